//! Zip files, in and out.

use std::io::{Cursor, Read, Write};

use foldhash::HashSet;
use zip::read::ZipFile;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::candidates::Refusal;
use super::suite::Test;
use crate::formats::text::Written;

type Unpacked = (String, Result<Vec<u8>, Refusal>);

/// The path of each file, and its bytes if it is within its limit. A file without a limit is never unpacked. `room` is for
/// all of them together.
pub fn unpack(bytes: &[u8], limit: fn(&str) -> Option<usize>, room: &mut usize) -> Result<Vec<Unpacked>, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Refusal::BadZip)?;
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let path = path(&archive.by_index_raw(index).map_err(|_| Refusal::BadZip)?);
        let mut bytes = Err(Refusal::NoSource);
        if let Some(limit) = limit(&path) {
            let mut read = Vec::new();
            let entry = archive.by_index(index).map_err(|_| Refusal::BadZip)?;
            // The size that a zip declares may be a lie.
            entry.take(limit.min(*room) as u64 + 1).read_to_end(&mut read).map_err(|_| Refusal::BadZip)?;
            *room = room.checked_sub(read.len()).ok_or(Refusal::TooLarge)?;
            bytes = if read.len() > limit { Err(Refusal::TooLarge) } else { Ok(read) };
        }
        if !path.is_empty() {
            files.push((path, bytes));
        }
    }
    // An empty folder may be a student's, and any other is known by its files.
    let filled: HashSet<String> = files.iter().flat_map(|(path, _)| folders(path)).map(String::from).collect();
    files.retain(|(path, _)| !filled.contains(path));
    Ok(files)
}

/// The folders that a path is in, each with its last slash.
fn folders(path: &str) -> impl Iterator<Item = &str> {
    path.trim_end_matches('/').match_indices('/').map(|(at, _)| &path[..=at])
}

/// Windows writes names in its old code page, and macOS in UTF-8 without saying so.
fn path<R: Read>(entry: &ZipFile<R>) -> String {
    let path =
        str::from_utf8(entry.name_raw()).map_or_else(|_| entry.name().unwrap_or_default().into_owned(), String::from);
    path.replace('\\', "/").trim_start_matches("./").trim_start_matches('/').to_owned()
}

pub fn pack(files: impl Iterator<Item = (String, impl AsRef<[u8]>)>) -> zip::result::ZipResult<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        writer.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        writer.write_all(content.as_ref())?;
    }
    Ok(writer.finish()?.into_inner())
}

/// The suite's inputs, for a program in any other language.
pub fn zip_of(tests: &[Test]) -> Option<Vec<u8>> {
    pack(tests.iter().map(|test| (format!("{}.in", test.name), Written(&test.sprint).to_string()))).ok()
}
