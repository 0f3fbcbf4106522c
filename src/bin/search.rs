//! The WebAssembly of the search with rules. The page loads it for the first sprint that has any.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

/// Answers a request to the worker. `on_progress` is called with each answer on the way to the last.
#[wasm_bindgen]
#[must_use]
pub fn respond(request: &[u8], on_progress: &Function) -> Option<Vec<u8>> {
    sprintfit::web::respond_with_a_search(request, &|reply| {
        drop(on_progress.call1(&JsValue::NULL, &Uint8Array::from(reply)));
    })
}

fn main() {}
