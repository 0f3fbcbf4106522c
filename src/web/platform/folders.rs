//! Dropped and chosen files and folders, which may hold programs.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DataTransfer, FileList};

#[wasm_bindgen(raw_module = "./folders.js")]
extern "C" {
    #[wasm_bindgen(js_name = filesIn)]
    fn list(items: Vec<JsValue>) -> Promise;
}

/// Every file, with its path. Each item is a file, or the entry of a dropped folder.
pub async fn files_in(items: Vec<JsValue>) -> Option<Vec<(String, web_sys::File)>> {
    let pairs: Array = list(items).await.ok()?.dyn_into().ok()?;
    let file = |pair: Array| Some((pair.get(0).as_string()?, pair.get(1).dyn_into().ok()?));
    pairs.iter().map(|pair| file(pair.dyn_into().ok()?)).collect()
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
            // Google Calendar names its export so.
            has_programs |= !file.name().contains(".ical")
                && matches!(
                    extension.as_deref(),
                    Some("c" | "cc" | "cpp" | "cxx" | "py" | "java" | "zip" | "rar" | "7z")
                );
            items.push(file.into());
        }
    }
    (items, has_programs)
}
