//! Fills in what a row leaves blank: from the issue that it is already, or else from the user, or else by a guess.

use super::learning::Means;
use crate::formats::backlog::{Guess, Remark, Row, Summary, Unestimated};
use crate::model::{HOUR, Measure, Minutes, Priority, Size};

/// What the user gives the rows that have no estimate. The most particular one counts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lengths {
    pub all: Option<Minutes>,
    pub by_kind: Vec<(String, Minutes)>,
    pub by_row: Vec<(u32, Minutes)>,
}

impl Lengths {
    fn of(&self, row: &Row) -> Option<Minutes> {
        let of_row = self.by_row.iter().find(|&&(number, _)| number == row.number).map(|&(_, length)| length);
        let of_kind = self.by_kind.iter().find(|(name, _)| *name == row.kind).map(|&(_, length)| length);
        of_row.or(of_kind).or(self.all)
    }
}

pub struct Blanks<'a> {
    lengths: &'a Lengths,
    /// In an import that learns.
    means: Option<(Measure, &'a Means<'a>)>,
    /// The lowest priority in the file.
    lowest: Option<Priority>,
    is_any_known: bool,
    /// The rows whose length is a guess.
    guessed: Vec<&'a Row>,
}

impl<'a> Blanks<'a> {
    pub fn new(rows: &[Row], lengths: &'a Lengths, means: Option<(Measure, &'a Means<'a>)>) -> Self {
        let lowest = rows.iter().filter_map(|row| row.work.as_ref().ok()?.priority).min();
        Self { lengths, means, lowest, is_any_known: false, guessed: Vec::new() }
    }

    /// `known` is the size that the row or its issue has.
    pub fn size(&mut self, row: &'a Row, known: Option<Size>, summary: &mut Summary) -> Size {
        if known.is_none() {
            summary.unestimated.push(Unestimated { row: row.number, id: row.label.id.clone(), kind: row.kind.clone() });
            summary.unestimated_kinds.insert(row.kind.clone());
        }
        let known = known.or_else(|| self.lengths.of(row).map(Size::Time));
        if known.is_some() {
            self.is_any_known = true;
        } else {
            self.guessed.push(row);
        }
        if let Some((_, means)) = self.means {
            return known.unwrap_or(means.for_row(row));
        }
        let size = known.unwrap_or(HOUR.into());
        summary.work += size.amount();
        summary.guessed_work += if known.is_some() { 0 } else { size.amount() };
        size
    }

    pub fn guess(&self, row: &Row) -> Size {
        self.means.map_or(HOUR.into(), |(_, means)| means.for_row(row))
    }

    /// A new issue without a priority goes below all that have one.
    pub fn priority(&self, row: &Row, known: Option<Priority>, summary: &mut Summary) -> Priority {
        match (known, self.lowest) {
            (Some(known), _) => known,
            (None, Some(lowest)) => {
                summary.note(row.number, &row.label.id, Remark::NoPriority);
                lowest.saturating_sub(1)
            }
            (None, None) => {
                summary.guess(Guess::NoPriorities);
                1
            }
        }
    }

    pub fn report(self, summary: &mut Summary) {
        if let Some((measure, means)) = self.means {
            if !self.guessed.is_empty() {
                summary.guess(Guess::Means { rows: self.guessed.len(), measure, mean: means.all });
            }
        } else if self.is_any_known {
            self.guessed.iter().for_each(|row| summary.note(row.number, &row.label.id, Remark::NoLength));
        } else {
            summary.has_no_estimates = !self.guessed.is_empty();
        }
    }
}
