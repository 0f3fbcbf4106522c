//! The workers' WebAssembly for every search: for plans, verdicts and remedies. It also forecasts.

use sprintfit::web::workers::{self, Call};
use wasm_bindgen::prelude::wasm_bindgen;

/// Answers a request. `static/app/worker.js` calls this.
#[wasm_bindgen]
#[must_use]
pub fn respond(name: &str, request: &[u8], on_progress: &js_sys::Function) -> Option<Vec<u8>> {
    workers::search(&Call { name, request, on_progress })
}

fn main() {}
