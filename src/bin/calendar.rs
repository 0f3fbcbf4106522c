//! The WebAssembly for calendar files. Its zone data is large, so the page loads it only when needed.

use wasm_bindgen::prelude::wasm_bindgen;

/// Answers a request to the worker.
#[wasm_bindgen]
#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    sprintfit::web::respond_about_calendars(request)
}

fn main() {}
