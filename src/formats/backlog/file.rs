//! A backlog as it is handed in.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Content {
    Text(String),
    /// The bytes of an `.xlsx`, `.xls` or `.ods` file.
    Workbook(Vec<u8>),
    /// The bytes of a text that is not in Unicode.
    Legacy(Vec<u8>),
}
