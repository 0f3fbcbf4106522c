//! Share links, and the document that they and saved drafts carry. Both are stored formats: see `docs/format.md`.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The most that a link may unpack to.
pub const MOST_BYTES: usize = 16 << 20;
/// Chat programs cut or refuse longer messages; Discord's limit is the lowest of the common ones.
pub const CHAT_LENGTH: usize = 2_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document {
    pub input: Rc<str>,
    pub answer: Rc<str>,
    pub view: View,
    pub strict: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum View {
    #[default]
    Plan,
    Check,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadLink {
    Damaged,
    UnknownVersion,
    TooLarge,
}

/// The fragment of a link, without its `#`.
pub fn encode(document: &Document) -> Result<String, BadLink> {
    let json = serde_json::to_vec(document).ok().filter(|json| json.len() <= MOST_BYTES).ok_or(BadLink::TooLarge)?;
    Ok(format!("v1={}", BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&json, 6))))
}

pub fn decode(fragment: &str) -> Result<Document, BadLink> {
    let (version, payload) = fragment.split_once('=').ok_or(BadLink::Damaged)?;
    match version.strip_prefix('v').and_then(|number| number.parse::<u32>().ok()) {
        Some(1) => {}
        Some(_) => return Err(BadLink::UnknownVersion),
        None => return Err(BadLink::Damaged),
    }
    let packed = BASE64_URL_SAFE_NO_PAD.decode(payload).map_err(|_| BadLink::Damaged)?;
    let json = decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { BadLink::TooLarge } else { BadLink::Damaged }
    })?;
    serde_json::from_slice(&json).map_err(|_| BadLink::Damaged)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn document() -> Document {
        Document {
            input: "1\n0\n1\n\"ședință <b>\" 2 5\n".into(),
            answer: "1 9\n0\n".into(),
            view: View::Check,
            strict: true,
        }
    }

    #[test]
    fn a_version_1_link_opens_for_good() {
        assert_eq!(
            decode(
                "v1=eJyrVsrMKygtUbJSMozJM4jJA5IxSidmpqZk5p2YfaRZwSbJLkZJwUjBNCZPSUcpMa-4PLUIpFjBEqwcKFaWmVoOFEnOSE3OBnKLS4oyk4HmlRSVptYCAOjGH2U"
            ),
            Ok(document())
        );
    }

    #[test]
    fn a_link_opens_whole_or_not_at_all() {
        let link = encode(&document()).unwrap();
        assert_eq!(decode(&link), Ok(document()));
        for cut in 0..link.len() {
            assert_eq!(decode(&link[..cut]), Err(BadLink::Damaged), "cut at {cut}");
        }
        for at in 3..link.len() {
            let other = if link.as_bytes()[at] == b'A' { "g" } else { "A" };
            let damaged = decode(&[&link[..at], other, &link[at + 1..]].concat());
            assert!(damaged == Err(BadLink::Damaged) || damaged == Ok(document()), "changed at {at}");
        }
    }

    #[test]
    fn later_versions_and_bombs_are_refused() {
        assert_eq!(decode("v2=AAAA"), Err(BadLink::UnknownVersion));
        let bomb = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&vec![b' '; MOST_BYTES + 1], 1));
        assert_eq!(decode(&format!("v1={bomb}")), Err(BadLink::TooLarge));
    }
}
