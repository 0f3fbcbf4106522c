//! The text of a file, or of standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::formats::decode::decode;
use crate::formats::text::{Limit, Limits, Note, Reading, Remark, Trouble};
use crate::model::Span;
use crate::wording::Lang;

/// A file's text, and what to call the file.
pub struct Source {
    pub name: String,
    pub text: String,
    /// Why there is no text, or else whether its code page had to be assumed.
    decoding: Result<bool, Trouble>,
}

impl Source {
    /// Reads a file, or standard input for `-`. The error is a sentence.
    pub fn open(path: &Path, lang: Lang) -> Result<Self, String> {
        read_bytes(path, lang).map(|(name, bytes)| Self::of(name, bytes))
    }

    /// There are no bytes if there were too many.
    pub fn of(name: String, bytes: Option<Vec<u8>>) -> Self {
        match bytes {
            Some(bytes) => Self::decode(name, bytes),
            None => Self::refused(name, Trouble::PastLimit(Limit::Bytes(Limits::COMMAND.bytes))),
        }
    }

    pub fn decode(name: String, bytes: Vec<u8>) -> Self {
        match decode(bytes, |bytes| encoding_rs::WINDOWS_1250.decode_without_bom_handling(bytes).0.into_owned()) {
            Ok(decoded) => Self { name, text: decoded.text, decoding: Ok(decoded.assumed_code_page) },
            Err(foreign) => Self::refused(name, Trouble::Foreign(foreign)),
        }
    }

    fn refused(name: String, trouble: Trouble) -> Self {
        Self { name, text: String::new(), decoding: Err(trouble) }
    }

    pub fn has_assumed_code_page(&self) -> bool {
        self.decoding == Ok(true)
    }

    pub fn read<T>(&self, read: impl FnOnce(&str, Limits) -> Reading<T>) -> Reading<T> {
        let mut reading = match &self.decoding {
            Ok(_) => read(&self.text, Limits::COMMAND),
            Err(trouble) => Reading::refusal(trouble.clone()),
        };
        if self.has_assumed_code_page() {
            let note = Note { span: Span::default(), remark: Remark::AssumedCodePage };
            reading.notes.insert_by_key(note, |note| note.span.line);
        }
        reading
    }
}

/// What to call a file, and its bytes unless there are too many.
pub fn read_bytes(path: &Path, lang: Lang) -> Result<(String, Option<Vec<u8>>), String> {
    let (name, bytes) = if is_standard(path) {
        (lang.standard_input().to_owned(), read_within_limit(io::stdin(), 0))
    } else {
        let read = |file: File| read_within_limit(&file, file.metadata()?.len());
        (path.display().to_string(), File::open(path).and_then(read))
    };
    let bytes = bytes.map_err(|error| lang.cannot_read(&name, &error))?;
    Ok((name, bytes))
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// All the bytes, or `None` as soon as there are known to be too many.
fn read_within_limit(from: impl Read, expected: u64) -> io::Result<Option<Vec<u8>>> {
    let most = Limits::COMMAND.bytes;
    if expected > most as u64 {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(expected as usize);
    from.take(most as u64 + 1).read_to_end(&mut bytes)?;
    Ok((bytes.len() <= most).then_some(bytes))
}
