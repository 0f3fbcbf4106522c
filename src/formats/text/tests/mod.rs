mod forms;
mod in_order;
mod pace;
mod properties;
mod refusals;
mod rewriting;
mod rules;
mod teams;

use super::*;
use crate::formats::decode::decode;
use crate::testing::tidy;

const INPUT: &str = "3\n2\nE1 1 10 2\nședință 2 9 1\n2\nE8 4 3\nE9 3 -2\n";
const ANSWER: &str = "1 12\n2\nE8 1 12\nședință 2 10\n";

fn text_of(bytes: &[u8]) -> Result<String, crate::formats::decode::Foreign> {
    decode(bytes.to_vec(), |bytes| encoding_rs::WINDOWS_1250.decode(bytes).0.into_owned()).map(|decoded| decoded.text)
}
