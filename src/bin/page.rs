//! The page's WebAssembly. It runs on the page, and again in a worker when a plan needs a search.

use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the app into `#app`.
#[wasm_bindgen]
pub fn mount() {
    sprintfit::web::mount();
}

/// Answers a request to the worker.
#[wasm_bindgen]
#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    sprintfit::web::respond(request)
}

fn main() {}
