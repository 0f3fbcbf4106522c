//! The page's WebAssembly.

use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the app into `#app`.
#[wasm_bindgen]
pub fn mount() {
    sprintfit::web::mount();
}

fn main() {}
