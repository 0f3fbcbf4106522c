//! Zip files, in and out.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::candidates::{Dropped, MOST_UNPACKED, Refusal, is_wanted};

/// The files in a zip that could be part of a candidate. The others are never unpacked.
pub fn unpack(bytes: &[u8]) -> Result<Vec<Dropped>, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Refusal::BadZip)?;
    let mut files = Vec::new();
    let mut room = MOST_UNPACKED;
    for index in 0..archive.len() {
        let path = archive.by_index_raw(index).map_err(|_| Refusal::BadZip)?.name_raw().to_vec();
        let path = String::from_utf8_lossy(&path).replace('\\', "/");
        if is_wanted(&path) {
            let mut bytes = Vec::new();
            let entry = archive.by_index(index).map_err(|_| Refusal::BadZip)?;
            // The size that a zip declares may be a lie.
            entry.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|_| Refusal::BadZip)?;
            room = room.checked_sub(bytes.len()).ok_or(Refusal::TooLarge)?;
            files.push(Dropped { path, bytes: Ok(bytes) });
        }
    }
    Ok(files)
}

pub fn pack(files: impl Iterator<Item = (String, String)>) -> zip::result::ZipResult<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        writer.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        writer.write_all(text.as_bytes())?;
    }
    Ok(writer.finish()?.into_inner())
}
