//! Zip files, in and out.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// Why a zip was not unpacked.
pub enum BadZip {
    Damaged,
    TooLarge,
}

/// The path and the bytes of each file that is wanted, if they take no more than `room`. The others are never unpacked.
pub fn unpack(bytes: &[u8], is_wanted: fn(&str) -> bool, mut room: usize) -> Result<Vec<(String, Vec<u8>)>, BadZip> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| BadZip::Damaged)?;
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let path = archive.by_index_raw(index).map_err(|_| BadZip::Damaged)?.name_raw().to_vec();
        let path = String::from_utf8_lossy(&path).replace('\\', "/");
        if is_wanted(&path) {
            let mut bytes = Vec::new();
            let entry = archive.by_index(index).map_err(|_| BadZip::Damaged)?;
            // The size that a zip declares may be a lie.
            entry.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|_| BadZip::Damaged)?;
            room = room.checked_sub(bytes.len()).ok_or(BadZip::TooLarge)?;
            files.push((path, bytes));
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
