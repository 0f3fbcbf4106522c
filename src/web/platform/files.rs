//! Files that the user opens, and files that the page gives them.

use futures_util::StreamExt;
use gloo::file::futures::read_as_bytes;
use gloo::file::{Blob, BlobContents, File, FileList, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, TextDecoder};
use yew::Callback;

use super::worker::Request;
use crate::formats::backlog::Content;
use crate::formats::decode::{Decoded, Foreign, decode};
use crate::formats::ics;
use crate::formats::text::{Limit, Limits, Trouble};
use crate::web::state::OpenedFile;
use crate::web::workers::backlogs::Unzip;

pub fn open(list: Option<web_sys::FileList>, on_opened: Callback<Vec<OpenedFile>>) {
    let files = list.map(|list| FileList::from(list).to_vec()).unwrap_or_default();
    yew::platform::spawn_local(async move {
        let mut opened = Vec::new();
        for file in &files {
            opened.extend(read(file).await);
        }
        on_opened.emit(opened);
    });
}

/// A zip of calendars gives each of them.
async fn read(file: &File) -> Vec<OpenedFile> {
    let name = file.name();
    let refused = |name, trouble| vec![OpenedFile { name, content: Err(trouble), bytes: None }];
    if file.size() > Limits::PAGE.bytes as u64 {
        return refused(name, Trouble::PastLimit(Limit::Bytes(Limits::PAGE.bytes)));
    }
    let Ok(raw) = read_as_bytes(file).await else { return refused(name, Trouble::Foreign(Foreign::Binary)) };
    let content = decode(raw.clone(), windows_1250);
    let bytes = match &content {
        Err(Foreign::Zip) => {
            return calendars_in(raw).await.unwrap_or_else(|| refused(name, Trouble::Foreign(Foreign::Zip)));
        }
        Err(Foreign::Spreadsheet) => Some(Content::Workbook(raw)),
        Ok(decoded) if decoded.assumed_code_page => Some(Content::Legacy(raw)),
        _ => None,
    };
    vec![OpenedFile { name, content: content.map_err(Trouble::Foreign), bytes }]
}

async fn calendars_in(zip: Vec<u8>) -> Option<Vec<OpenedFile>> {
    let (sender, mut receiver) = yew::platform::pinned::mpsc::unbounded();
    let _worker = Unzip(zip).ask(move |files| _ = sender.send_now(files));
    let opened = |ics::File { name, text }| OpenedFile {
        name,
        content: Ok(Decoded { text, assumed_code_page: false }),
        bytes: None,
    };
    Some(receiver.next().await??.into_iter().map(opened).collect())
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
