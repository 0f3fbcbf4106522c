//! Google Calendar exports a zip, with a calendar file for each calendar.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::File;
use crate::formats::decode::decode;

/// The calendar files in a zip. None if it has none, is damaged, or unpacks to more than so many bytes.
pub fn unzip(bytes: &[u8], mut room: usize) -> Option<Vec<File>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index(index).ok()?;
        let name = String::from_utf8_lossy(entry.name_raw()).rsplit('/').next()?.to_owned();
        if name.rsplit('.').next().is_some_and(|it| it.eq_ignore_ascii_case("ics")) && !name.starts_with("._") {
            let mut bytes = Vec::new();
            // The size that a zip declares may be a lie.
            room = room.checked_sub(entry.take(room as u64 + 1).read_to_end(&mut bytes).ok()?)?;
            files.push(File {
                name,
                text: decode(bytes, |bytes| String::from_utf8_lossy(bytes).into_owned()).ok()?.text,
            });
        }
    }
    (!files.is_empty()).then_some(files)
}
