//! The Programs screen's WebAssembly. The page loads it on first use, through `static/app/programs-link.js`.

use sprintfit::web::programs;
use wasm_bindgen::prelude::wasm_bindgen;

/// The screen, drawn into `#workbench`.
#[wasm_bindgen]
pub struct Screen(programs::Screen);

#[wasm_bindgen]
impl Screen {
    /// Draws it.
    #[must_use]
    pub fn mount(lang: &str) -> Self {
        Self(programs::Screen::mount(lang))
    }

    /// Changes its language.
    pub fn speak(&mut self, lang: &str) {
        self.0.speak(lang);
    }

    /// Grades files, each given with its path.
    pub fn open(&mut self, paths: Vec<String>, files: Vec<web_sys::File>) {
        self.0.open(paths.into_iter().zip(files).collect());
    }

    /// Grades the sample program with this name.
    pub fn sample(&mut self, name: &str) {
        self.0.sample(name);
    }
}

fn main() {}
