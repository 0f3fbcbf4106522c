//! The workers' WebAssembly for backlogs and zips.

use sprintfit::web::workers::{self, Call};
use wasm_bindgen::prelude::wasm_bindgen;

/// Answers a request. `static/app/worker.js` calls this.
#[wasm_bindgen]
#[must_use]
pub fn respond(name: &str, request: &[u8], on_progress: &js_sys::Function) -> Option<Vec<u8>> {
    workers::files(&Call { name, request, on_progress })
}

fn main() {}
