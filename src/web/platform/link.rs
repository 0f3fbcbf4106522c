//! Share links: `#v1=`, and then a document in zlib and Base64. This is a stored format.

use gloo::utils::{history, window};
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::formats::document::{BadLink, Document, MOST_BYTES};

#[wasm_bindgen(raw_module = "./zlib.js")]
extern "C" {
    fn pack(text: &str) -> Promise;
    fn unpack(base64: &str, limit: usize) -> Promise;
}

/// The fragment of a link, without its `#`.
pub async fn encode(document: &Document) -> Result<String, BadLink> {
    let text = Some(document.to_string()).filter(|text| text.len() <= MOST_BYTES).ok_or(BadLink::TooLarge)?;
    let packed = pack(&text).await.ok().and_then(|packed| packed.as_string());
    Ok(format!("v1={}", packed.ok_or(BadLink::Damaged)?))
}

pub async fn decode(fragment: &str) -> Result<Document, BadLink> {
    let (version, packed) = fragment.split_once('=').ok_or(BadLink::Damaged)?;
    match version.strip_prefix('v').and_then(|number| number.parse::<u32>().ok()) {
        Some(1) => {}
        Some(_) => return Err(BadLink::UnknownVersion),
        None => return Err(BadLink::Damaged),
    }
    let text = unpack(packed, MOST_BYTES).await.map_err(|_| BadLink::Damaged)?;
    Document::read(&text.as_string().ok_or(BadLink::TooLarge)?).ok_or(BadLink::Damaged)
}

/// The fragment in the address bar, without its `#`.
pub fn fragment() -> Option<String> {
    Some(window().location().hash().ok()?.strip_prefix('#')?.to_owned())
}

pub fn address_with(fragment: Option<&str>) -> String {
    let address = window().location().href().unwrap_or_default();
    let base = address.split_once('#').map_or(address.as_str(), |(base, _)| base);
    fragment.map_or(base.to_owned(), |fragment| format!("{base}#{fragment}"))
}

pub fn set_fragment(fragment: Option<&str>) {
    let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&address_with(fragment)));
}
