//! The way to the Programs screen, which is a WebAssembly program of its own and loads on first use.

use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::{DataTransfer, FileList};

#[wasm_bindgen(raw_module = "./programs-link.js")]
extern "C" {
    pub fn show(lang: &str) -> Promise;
    pub fn sample(lang: &str, name: &str) -> Promise;
    /// Each item is a file, or the entry of a dropped folder.
    pub fn open(lang: &str, items: Vec<JsValue>) -> Promise;
}

pub fn chosen(list: Option<FileList>) -> Vec<JsValue> {
    let Some(list) = list else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.get(index)).map(JsValue::from).collect()
}

/// What was dropped, and whether any of it is a folder, a zip or a source file.
pub fn dropped(transfer: &DataTransfer) -> (Vec<JsValue>, bool) {
    let list = transfer.items();
    let mut items = Vec::new();
    let mut has_programs = false;
    for item in (0..list.length()).filter_map(|index| list.get(index)) {
        if let Some(folder) = item.webkit_get_as_entry().ok().flatten().filter(web_sys::FileSystemEntry::is_directory) {
            has_programs = true;
            items.push(folder.into());
        } else if let Ok(Some(file)) = item.get_as_file() {
            let extension = file.name().rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
            has_programs |= matches!(extension.as_deref(), Some("c" | "cc" | "cpp" | "cxx" | "py" | "zip"));
            items.push(file.into());
        }
    }
    (items, has_programs)
}
