//! An input as it was read: the sprint, and where its parts stand in the text.

use super::lines::{Field, Line};
use super::memos::Memos;
use super::people::MOST_TRAITS;
use super::problem::{Limit, Order, Trouble, What};
use super::reader::Reader;
use super::settings::{self, Setting};
use super::values;
use crate::model::{Span, Sprint};

/// Each break multiplies the gaps of every day.
const MOST_BREAKS: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub sprint: Sprint,
    pub layout: Layout,
}

/// Where the parts of an input stand.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub has_counts: bool,
    /// Whether its fields were read without regard to lines.
    pub is_stream: bool,
    pub settings: Vec<(Setting, Span)>,
    pub days: Span,
    pub people: List,
    /// The fixed events that are from no calendar file.
    pub fixed: List,
    pub sources: Vec<Source>,
    /// The lines of the fixed events that are daily, or on some weekdays.
    pub repeating: Vec<Span>,
    pub tasks: List,
    pub agreed: List,
    pub cancelled: List,
    pub committed: List,
    /// Each open row of the last export, as a task's line.
    pub exported: Memos,
    /// The flags of the last import, each with its value.
    pub choices: Memos,
    /// What each calendar file has after this sprint.
    pub later: Vec<Source>,
    /// Whether the last heading was a source's.
    pub(super) is_in_source: bool,
}

/// A calendar file, and the lines under its heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub name: String,
    pub head: Span,
    pub rows: Vec<Span>,
}

impl Source {
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        self.rows.iter().copied().chain([self.head])
    }
}

impl Layout {
    pub(super) fn add_fixed(&mut self, row: Span) {
        match self.sources.last_mut().filter(|_| self.is_in_source) {
            Some(source) => source.rows.push(row),
            None => self.fixed.add(row),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct List {
    /// Its count or its heading. It is on line 0 if a section is left out.
    pub head: Span,
    /// Its last event, if it has one.
    pub last: Span,
    /// How many events are written. A daily one counts once.
    pub rows: usize,
}

impl List {
    pub fn add(&mut self, row: Span) {
        self.last = row;
        self.rows += 1;
    }
}

impl Input {
    /// The setting that a line gives. Where `focus` has no meaning, only one that is clearly meant is taken, to be refused.
    pub(super) fn setting_on<'a>(&self, line: &Line<'a>) -> Option<(Setting, Field<'a>)> {
        let is_meant = |value: &Field| !self.layout.has_counts && settings::focus(&value.text()).is_ok();
        Setting::on(line)
            .filter(|(setting, value)| *setting != Setting::Focus || self.sprint.is_in_order || is_meant(value))
    }

    pub(super) fn setting(&mut self, reader: &mut Reader, setting: Setting, value: Field, span: Span) {
        let earlier = self.layout.settings.iter().find(|&&(other, _)| {
            other == setting && !matches!(other, Setting::Break | Setting::HoursOn | Setting::Off)
        });
        if let Some((_, earlier)) = earlier {
            return reader.report(span, Trouble::RepeatedSetting { setting, first_line: earlier.line });
        }
        reader.value(value, What::Setting(setting), |text| setting.apply(text, &mut self.sprint.settings));
        if self.sprint.settings.breaks.len().max(self.sprint.settings.other_hours.len()) > MOST_BREAKS {
            reader.report(span, Trouble::PastLimit(Limit::Breaks(MOST_BREAKS)));
        }
        if self.sprint.settings.off.len() > MOST_TRAITS {
            reader.report(span, Trouble::PastLimit(Limit::DaysOff(MOST_TRAITS)));
        }
        if setting == Setting::Focus && !self.sprint.is_in_order {
            reader.report(span, Order::Needed("focus").into());
        }
        if reader.is_clean() {
            self.layout.settings.push((setting, span));
        }
    }

    pub(super) fn days(&mut self, reader: &mut Reader, field: Option<Field>) {
        let Some(field) = field else { return };
        self.layout.days = field.span;
        self.sprint.days = reader.value(field, What::Days, values::day).unwrap_or_default().0;
        if self.sprint.days > reader.limits.days {
            reader.report(field.span, Trouble::PastLimit(Limit::Days(reader.limits.days)));
        }
    }
}
