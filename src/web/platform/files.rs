//! Files that the user opens, and files that the page gives them.

use gloo::file::futures::read_as_bytes;
use gloo::file::{Blob, BlobContents, File, FileList, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, TextDecoder};
use yew::Callback;

use crate::formats::decode::{Foreign, decode, recognise};
use crate::formats::text::{Limit, Limits, Trouble};
use crate::web::state::OpenedFile;

pub fn open(list: Option<web_sys::FileList>, on_opened: Callback<Vec<OpenedFile>>) {
    let files = list.map(|list| FileList::from(list).to_vec()).unwrap_or_default();
    yew::platform::spawn_local(async move {
        let mut opened = Vec::new();
        for file in &files {
            opened.push(read(file).await);
        }
        on_opened.emit(opened);
    });
}

async fn read(file: &File) -> OpenedFile {
    let name = file.name();
    if file.size() > Limits::PAGE.bytes as u64 {
        return OpenedFile { name, content: Err(Trouble::PastLimit(Limit::Bytes(Limits::PAGE.bytes))), workbook: None };
    }
    let bytes = read_as_bytes(file).await.map_err(|_| Foreign::Binary);
    let workbook = bytes.as_ref().ok().filter(|bytes| recognise(bytes) == Some(Foreign::Spreadsheet)).cloned();
    OpenedFile {
        name,
        content: bytes.and_then(|bytes| decode(bytes, windows_1250)).map_err(Trouble::Foreign),
        workbook,
    }
}

pub fn windows_1250(bytes: &[u8]) -> String {
    TextDecoder::new_with_label("windows-1250")
        .and_then(|decoder| decoder.decode_with_u8_array(bytes))
        .unwrap_or_default()
}

pub fn download(name: &str, media_type: &str, content: impl BlobContents) {
    let url = ObjectUrl::from(Blob::new_with_options(content, Some(media_type)));
    download_url(name, &url);
    // The download must have begun before its address is revoked.
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn download_url(name: &str, url: &str) {
    if let Ok(link) = document().create_element("a") {
        let _ = link.set_attribute("href", url).and(link.set_attribute("download", name));
        link.unchecked_into::<HtmlElement>().click();
    }
}
