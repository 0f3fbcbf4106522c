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

#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod backlog_reports;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod backlog_rows;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod backlogs;
#[cfg(feature = "_page-logic")]
mod board;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod calendars;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "_page-logic")]
mod demo;
#[cfg(feature = "_page-logic")]
mod editing;
mod faults;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod forecast;
#[cfg(feature = "_page-logic")]
mod importing;
mod in_order;
#[cfg(feature = "_page-logic")]
mod lines;
#[cfg(feature = "_page-logic")]
mod listing;
mod pace;
#[cfg(feature = "_page-logic")]
mod page;
mod plans;
mod problems;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod programs;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod progress;
mod quantities;
mod reasons;
#[cfg(feature = "_page-logic")]
mod replanning;
mod rules;
mod shortages;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod summary;
#[cfg(feature = "_page-logic")]
mod team_pace;
#[cfg(feature = "_page-logic")]
mod team_view;
mod teams;
mod verdicts;
#[cfg(feature = "_page-logic")]
mod workbench;

use serde::{Deserialize, Serialize};

use crate::formats::text::is_invisible;
#[cfg(feature = "_page-logic")]
pub use summary::{Figure, List};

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
