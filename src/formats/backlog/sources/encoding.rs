//! Finds the encoding of a backlog that is not in Unicode.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1250};

use crate::formats::backlog::report::Guess;
use crate::formats::text::excerpt;

/// The encodings that the page offers.
pub const COMMON: [&str; 13] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "macintosh",
    "Shift_JIS",
    "GBK",
    "Big5",
    "EUC-KR",
];

/// The usual name of an encoding, if it is one that can be read.
pub fn named(label: &str) -> Option<&'static str> {
    Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::name)
}

/// The text, and what to tell the user.
pub(super) fn decode(bytes: &[u8], chosen: Option<&str>) -> (String, Guess) {
    let chosen = chosen.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    let encoding = chosen.unwrap_or_else(|| if is_romanian(bytes) { WINDOWS_1250 } else { detect(bytes) });
    let text = encoding.decode_without_bom_handling(bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes)).0;
    let word = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric()).find(|word| !word.is_ascii());
    let guess = Guess::Encoding(encoding.name().into(), excerpt(word.unwrap_or_default()));
    (text.into_owned(), guess)
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether nearly all its letters beyond ASCII are Romanian ones in Windows-1250. A few are too little for the detector.
fn is_romanian(bytes: &[u8]) -> bool {
    const LETTERS: &[u8] = b"\xE3\xE2\xEE\xBA\xFE\xC3\xC2\xCE\xAA\xDE";
    let is_ours = |at: usize| {
        let (before, after) =
            (at.checked_sub(1).map_or(b' ', |before| bytes[before]), bytes.get(at + 1).copied().unwrap_or(b' '));
        // In Windows-1252 the same bytes spell the Portuguese "não" and "mãe", and "1º".
        let is_portuguese = matches!((bytes[at], after), (0xE3, b'o' | b'e')) || before.is_ascii_digit();
        LETTERS.contains(&bytes[at]) && !is_portuguese && (before.is_ascii_alphabetic() || after.is_ascii_alphabetic())
    };
    let letters = (0..bytes.len()).filter(|&at| bytes[at] >= 0xC0 || LETTERS.contains(&bytes[at]));
    let (ours, all) = letters.fold((0, 0), |(ours, all), at| (ours + usize::from(is_ours(at)), all + 1));
    ours > 0 && ours * 4 >= all * 3
}
