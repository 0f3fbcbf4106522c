//! Turns the bytes of a file into text, or says what else the file is.

/// Something that is not an input or an answer at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Foreign {
    Pdf,
    Zip,
    Spreadsheet,
    Document,
    Calendar,
    Binary,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub text: String,
    /// The bytes were not Unicode, so they were taken for Windows-1250.
    pub assumed_code_page: bool,
}

/// Decodes a file. Each shell brings its own Windows-1250 decoder, since a browser has one built in.
pub fn decode(bytes: Vec<u8>, windows_1250: fn(&[u8]) -> String) -> Result<Decoded, Foreign> {
    if let Some(foreign) = recognise(&bytes).filter(|&foreign| foreign != Foreign::Calendar) {
        return Err(foreign);
    }
    let (mut text, assumed_code_page) = match byte_order(&bytes) {
        Some(unit) => (utf_16(&bytes, unit).ok_or(Foreign::Binary)?, false),
        None => match String::from_utf8(bytes) {
            Ok(text) => (text, false),
            Err(error) => match String::from_utf8(unfolded(error.as_bytes())) {
                Ok(text) => (text, false),
                Err(_) => (windows_1250(without_mark(error.as_bytes())), true),
            },
        },
    };
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    if text.contains('\0') { Err(Foreign::Binary) } else { Ok(Decoded { text, assumed_code_page }) }
}

/// Knows the files that people most often mistake for an input, by how they begin.
pub fn recognise(bytes: &[u8]) -> Option<Foreign> {
    let mentions = |name: &[u8]| bytes.windows(name.len()).take(1 << 20).any(|window| window == name);
    match without_mark(bytes).trim_ascii_start() {
        [b'%', b'P', b'D', b'F', b'-', ..] => Some(Foreign::Pdf),
        [b'P', b'K', 3 | 5, 4 | 6, ..] if mentions(b"xl/w") || mentions(b".spreadsheet") => Some(Foreign::Spreadsheet),
        [b'P', b'K', 3 | 5, 4 | 6, ..] if mentions(b"word/") || mentions(b"opendocument") => Some(Foreign::Document),
        [b'P', b'K', 3 | 5, 4 | 6, ..] => Some(Foreign::Zip),
        [0xD0, 0xCF, 0x11, 0xE0, ..] if mentions(b"W\0o\0r\0d\0D\0") => Some(Foreign::Document),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Some(Foreign::Spreadsheet),
        text if text.starts_with(b"{\\rtf") => Some(Foreign::Document),
        text if text.get(..15)?.eq_ignore_ascii_case(b"BEGIN:VCALENDAR") => Some(Foreign::Calendar),
        _ => None,
    }
}

pub fn is_calendar(name: &str, text: &str) -> bool {
    let extension = name.rsplit_once('.').map(|(_, extension)| extension);
    extension.is_some_and(|it| it.eq_ignore_ascii_case("ics")) || recognise(text.as_bytes()) == Some(Foreign::Calendar)
}

/// A calendar file may fold a line between the bytes of one character.
fn unfolded(mut bytes: &[u8]) -> Vec<u8> {
    let mut joined = Vec::with_capacity(bytes.len());
    loop {
        bytes = match bytes {
            [] => return joined,
            [b'\r', b'\n', b' ' | b'\t', rest @ ..] | [b'\n' | b'\r', b' ' | b'\t', rest @ ..] => rest,
            [byte, rest @ ..] => {
                joined.push(*byte);
                rest
            }
        };
    }
}

fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes)
}

/// How to read a UTF-16 unit, if this is UTF-16. With no mark, the zero halves of digits give it away.
fn byte_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let zeros = |half: usize| bytes.iter().take(4096).skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    match bytes {
        [0xFF, 0xFE, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => Some(u16::from_be_bytes),
        _ if (zeros(0) + zeros(1)) * 16 <= bytes.len().min(4096) => None,
        _ if zeros(1) > zeros(0) => Some(u16::from_le_bytes),
        _ => Some(u16::from_be_bytes),
    }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    // An 8-bit program may have added a last line end, or DOS's end-of-file byte.
    let (pairs, [] | [b'\n' | 0x1A]) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}
