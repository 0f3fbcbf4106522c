//! Every sentence that a person reads, in English and in Romanian.
//!
//! Each is written once, in both languages side by side. The two macros below take no fewer, so a
//! missing translation does not compile.

/// Formats one of two sentences. Each may name the variables in scope.
macro_rules! say {
    ($lang:expr, $english:literal, $romanian:literal $(,)?) => {
        match $lang {
            Lang::En => format!($english),
            Lang::Ro => format!($romanian),
        }
    };
}

/// Defines a method of [`Lang`] for each text that never varies.
macro_rules! labels {
    ($($name:ident: $english:literal, $romanian:literal;)*) => {
        impl Lang {
            $(pub fn $name(self) -> &'static str {
                self.pick($english, $romanian)
            })*
        }
    };
}

#[cfg(any(feature = "cli", feature = "page"))]
mod backlog_reports;
#[cfg(any(feature = "cli", feature = "page"))]
mod backlogs;
#[cfg(feature = "page")]
mod board;
#[cfg(any(feature = "cli", feature = "page"))]
mod calendars;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "page")]
mod editing;
#[cfg(feature = "page")]
mod importing;
mod in_order;
#[cfg(feature = "page")]
mod lines;
#[cfg(feature = "page")]
mod page;
mod plans;
mod problems;
#[cfg(any(feature = "cli", feature = "page"))]
mod programs;
#[cfg(any(feature = "cli", feature = "page"))]
mod progress;
mod quantities;
#[cfg(feature = "page")]
mod replanning;
mod rules;
mod shortages;
#[cfg(any(feature = "cli", feature = "page"))]
mod summary;
#[cfg(feature = "page")]
mod team_view;
mod teams;
mod verdicts;
#[cfg(feature = "page")]
mod workbench;

use serde::{Deserialize, Serialize};

use crate::formats::text::is_invisible;
#[cfg(feature = "page")]
pub use summary::List;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Lang {
    #[default]
    En,
    Ro,
}

impl Lang {
    pub fn pick<T>(self, english: T, romanian: T) -> T {
        match self {
            Self::En => english,
            Self::Ro => romanian,
        }
    }
}

/// Spells out the characters that could steer a terminal or reorder a line.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\t' => shown.push(' '),
            '\u{200C}' | '\u{200D}' => shown.push(c),
            _ if c.is_control() || is_invisible(c) => shown.extend(c.escape_unicode()),
            _ => shown.push(c),
        }
    }
    shown
}
