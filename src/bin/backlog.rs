//! The WebAssembly for backlogs and CSV. The page loads it only when needed.

use wasm_bindgen::prelude::wasm_bindgen;

/// Answers a request to the worker.
#[wasm_bindgen]
#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    sprintfit::web::respond_about_backlogs(request)
}

fn main() {}
