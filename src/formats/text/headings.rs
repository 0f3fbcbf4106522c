//! The headings of an input without counts.

use super::lines::{Field, Line, lines};
use super::values;
use crate::model::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    People,
    History,
    Fixed,
    /// Fixed events from a calendar file.
    Source,
    Tasks,
    TasksInOrder,
    Agreed,
    Cancelled,
    Committed,
    Exported,
    Choices,
    /// What a calendar file has after the sprint.
    Later,
}

/// The section that a line would start, if its place allowed that.
pub fn heading(line: &Line) -> Option<Section> {
    if line.head.get(1).is_some_and(Field::is_numeric) {
        return None;
    }
    let words: Vec<_> = line.head.iter().map(Field::text).collect();
    match words.join(" ").trim_end_matches([':', ' ']).to_ascii_lowercase().as_str() {
        "people" => Some(Section::People),
        "history" => Some(Section::History),
        "fixed" => Some(Section::Fixed),
        "to plan" => Some(Section::Tasks),
        "to plan in order" => Some(Section::TasksInOrder),
        "agreed" => Some(Section::Agreed),
        "cancelled" => Some(Section::Cancelled),
        "committed" => Some(Section::Committed),
        "last export" => Some(Section::Exported),
        "imported with" => Some(Section::Choices),
        _ => source_name(line).map(|_| if line.head[0].is("later") { Section::Later } else { Section::Source }),
    }
}

/// The name in a heading such as `fixed from "work.ics":`.
pub fn source_name(line: &Line) -> Option<String> {
    let [kind, from, name] = line.head[..] else { return None };
    if !((kind.is("fixed") || kind.is("later")) && from.is("from")) {
        return None;
    }
    let name = name.raw.strip_suffix(':')?;
    values::id(&Field::new(name, Span::default()).text()).ok().map(String::from)
}

impl Section {
    /// The section that a line starts, given the one that it is in.
    pub fn started_by(line: &Line, within: Option<Self>, has_days: bool) -> Option<Self> {
        let section = heading(line)?;
        let whole = line.whole().raw;
        match (section, within) {
            // Above the events it could be a title, so it needs its colon and its place.
            (Self::Committed | Self::Exported | Self::Choices | Self::Later, _)
                if within.is_none() || !whole.ends_with(':') =>
            {
                None
            }
            (Self::History, _) if !has_days || !whole.ends_with(':') => None,
            (Self::People | Self::Source | Self::Agreed | Self::Cancelled, None)
                if !has_days || !whole.trim_end_matches('"').ends_with(':') =>
            {
                None
            }
            (_, Some(Self::People)) if whole.starts_with('"') && !whole.contains(':') => None,
            (section, _) => Some(section),
        }
    }
}

pub fn is_heading(text: &str) -> bool {
    lines(text).next().is_some_and(|line| Section::started_by(&line, Some(Section::Fixed), true).is_some())
}

pub fn tasks_heading(is_in_order: bool) -> &'static str {
    if is_in_order { "to plan in order:" } else { "to plan:" }
}
