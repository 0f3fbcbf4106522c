//! Reads what is typed into one field of a form, as the same value in a text is read.

use compact_str::CompactString;

use super::days;
use super::lines::clean_id;
use super::problem::{Trouble, What, excerpt};
use super::settings::{self, Setting};
use super::values::{self, Flaw};
use crate::model::{Interval, Measure, Minutes, Priority, Settings, Size, When};

fn field<T>(what: What, text: &str, read: impl FnOnce(&str) -> Result<T, Flaw>) -> Result<T, Trouble> {
    read(text).map_err(|flaw| Trouble::BadField { what, found: excerpt(text), flaw })
}

pub fn id(text: &str) -> Result<CompactString, Trouble> {
    field(What::Id, &clean_id(text), values::id)
}

pub fn name(text: &str) -> Result<CompactString, Trouble> {
    field(What::Name, &clean_id(text), values::id)
}

pub fn length(text: &str) -> Result<Minutes, Trouble> {
    field(What::Length, text, |text| values::length(&settings::in_one_word(text)))
}

/// An estimate. A bare number is in the team's own unit.
pub fn size(text: &str, measure: Measure) -> Result<Size, Trouble> {
    field(What::Length, text, |text| values::size(&with_unit(text, measure), values::length_to_plan))
}

/// What a team finishes in a sprint, or the most that it may plan.
pub fn usual(text: &str, measure: Measure) -> Result<Size, Trouble> {
    field(What::Finished, text, |text| values::size(&with_unit(text, measure), values::length))
}

/// What a sprint finished, which may be nothing.
pub fn finished(text: &str, measure: Measure) -> Result<Size, Trouble> {
    field(What::Finished, text, |text| values::size_or_zero(&with_unit(text, measure), values::length_or_zero))
}

fn with_unit(text: &str, measure: Measure) -> String {
    let lower = text.trim().to_lowercase();
    let in_words =
        ["points", "point", "pts", "pt", "sp", "puncte", "punct"].iter().find_map(|it| lower.strip_suffix(it));
    let is_bare = !lower.contains(|c: char| c.is_alphabetic() || c == ':');
    match in_words {
        Some(number) => format!("{}p", number.trim_end()),
        None if is_bare && measure != Measure::Hours => format!("{lower}p"),
        None => settings::in_one_word(text),
    }
}

pub fn priority(text: &str) -> Result<Priority, Trouble> {
    field(What::Priority, text, values::integer)
}

/// That of a fixed event.
pub fn day(text: &str, settings: &Settings) -> Result<When, Trouble> {
    field(What::Day, text, |text| days::fixed_day(text, settings))
}

pub fn time(text: &str) -> Result<Minutes, Trouble> {
    field(What::Start, text, values::time_of_day)
}

/// How many a sprint has.
pub fn days(text: &str) -> Result<u32, Trouble> {
    field(What::Days, text, values::day).map(|last| last.0)
}

pub fn hours(text: &str) -> Result<Interval, Trouble> {
    field(What::Setting(Setting::Hours), text, settings::interval)
}

pub fn focus(text: &str) -> Result<Minutes, Trouble> {
    field(What::Setting(Setting::Focus), text, settings::focus)
}

/// Gives a setting these values in place of its own. With none, it has its default.
pub fn set<'a>(
    settings: &mut Settings,
    setting: Setting,
    values: impl IntoIterator<Item = &'a str>,
) -> Result<(), Trouble> {
    setting.copy(&Settings::default(), settings);
    let mut apply = |text: &str| {
        if setting == Setting::Buffer && settings::lacks_unit(text) {
            Err(Flaw::NoUnit)
        } else {
            setting.apply(text, settings)
        }
    };
    values.into_iter().try_for_each(|value| field(What::Setting(setting), value, &mut apply))
}
