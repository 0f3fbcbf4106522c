//! What an import is given.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::formats::text::clean_id;

/// The longest sprint that can be imported.
pub const MOST_DAYS: u32 = 1_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub text: String,
}

impl File {
    /// What the input calls it: its name without the folders.
    pub fn source_name(&self) -> String {
        let name = clean_id(self.name.rsplit(['/', '\\']).next().unwrap_or_default());
        if name.is_empty() { "calendar".to_owned() } else { name }
    }

    /// The calendar's own name, which may be an address.
    pub fn title(&self) -> Option<&str> {
        Some(self.text.lines().take(20).find_map(|line| line.strip_prefix("X-WR-CALNAME"))?.split_once(':')?.1.trim())
    }
}

/// What counts as free besides what the files themselves say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// The address whose declined meetings are free.
    pub me: Option<String>,
    pub all_day: AllDay,
    /// Whether the sprint is being planned anew, so that an earlier plan for it is free.
    pub replans: bool,
    /// Whether those who have no calendar get the meetings that are in all the others'.
    pub shares_meetings: bool,
    /// By a file's name, where the user has said so: whose it is. With no name, it is everybody's.
    pub owners: BTreeMap<String, Option<String>>,
    /// The same for the older file that it takes the place of, if any.
    pub older: BTreeMap<String, Option<String>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum AllDay {
    #[default]
    Busy,
    Free,
}
