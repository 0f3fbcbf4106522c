//! What share links and saved drafts carry. This is a stored format: see `docs/format.md`.

use std::fmt;
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// The most that a link may unpack to.
pub const MOST_BYTES: usize = 16 << 20;
/// Chat programs cut or refuse longer messages; Discord's limit is the lowest of the common ones.
pub const CHAT_LENGTH: usize = 2_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    pub input: Rc<str>,
    pub answer: Rc<str>,
    pub view: View,
    pub strict: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Plan,
    Check,
}

/// A line such as `check strict 120`, then the input, which has so many bytes, and then the answer.
impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { input, answer, view, strict } = self;
        let view = if *view == View::Check { "check" } else { "plan" };
        write!(f, "{view} {} {}\n{input}{answer}", if *strict { "strict" } else { "lenient" }, input.len())
    }
}

impl Document {
    /// The fragment of a share link, without its `#`.
    pub fn to_link(&self) -> Result<String, BadLink> {
        let text = Some(self.to_string()).filter(|text| text.len() <= MOST_BYTES).ok_or(BadLink::TooLarge)?;
        Ok(format!("v1={}", pack(text.as_bytes())))
    }

    pub fn from_link(fragment: &str) -> Result<Self, BadLink> {
        let (version, packed) = fragment.split_once('=').ok_or(BadLink::Damaged)?;
        match version.strip_prefix('v').and_then(|number| number.parse::<u32>().ok()) {
            Some(1) => {}
            Some(_) => return Err(BadLink::UnknownVersion),
            None => return Err(BadLink::Damaged),
        }
        let bytes = unpack(packed, MOST_BYTES)?;
        Self::read(&String::from_utf8_lossy(&bytes)).ok_or(BadLink::Damaged)
    }

    pub fn read(text: &str) -> Option<Self> {
        let (head, texts) = text.split_once('\n')?;
        let words: Vec<&str> = head.splitn(3, ' ').collect();
        let [view @ ("plan" | "check"), grading @ ("lenient" | "strict"), length] = words[..] else { return None };
        let (input, answer) = texts.split_at_checked(length.parse().ok()?)?;
        let view = if view == "check" { View::Check } else { View::Plan };
        Some(Self { input: input.into(), answer: answer.into(), view, strict: grading == "strict" })
    }
}

/// In zlib, and then in unpadded URL-safe Base64.
pub fn pack(bytes: &[u8]) -> String {
    BASE64.encode(compress_to_vec_zlib(bytes, 6))
}

pub fn unpack(text: &str, most_bytes: usize) -> Result<Vec<u8>, BadLink> {
    let packed = BASE64.decode(text.trim_end_matches('=')).map_err(|_| BadLink::Damaged)?;
    decompress_to_vec_zlib_with_limit(&packed, most_bytes).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => BadLink::TooLarge,
        _ => BadLink::Damaged,
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadLink {
    Damaged,
    UnknownVersion,
    TooLarge,
}
