//! The rows of a backlog as they were read, and what became of each, for the table in the preview.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use crate::formats::backlog::{Absence, Remark, Summary, Table, Verdict};
use crate::model::{Issue, Role, Size, Spec};
use crate::wording::Lang;

/// Of a cell that has no role, so many characters are shown.
const EXCERPT: usize = 80;
/// An estimate of over so many times the median may be a slip.
const HUGE: u64 = 10;

#[derive(Serialize, Deserialize)]
pub struct ReadRow {
    pub number: u32,
    pub cells: Vec<String>,
    /// Whether it is a title, a heading or prose, and so has no columns.
    pub is_aside: bool,
    pub fate: Fate,
    /// What its issue has, in words.
    pub issue: String,
    pub remarks: Vec<String>,
    /// Whether any of those is more than routine.
    pub has_news: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fate {
    Taken,
    /// By the user, now or after an earlier import.
    LeftOut,
    Skipped,
}

impl ReadRow {
    /// In the order of the file. Until an import has succeeded, each is taken. `before` has the sprint's issues before it.
    pub fn of_each(table: &Table, before: &[Issue], outcome: Option<(&Summary, &Spec)>, lang: Lang) -> Vec<Self> {
        let issues: HashMap<&str, &Issue> =
            outcome.iter().flat_map(|it| &it.1.issues).map(|it| (&*it.id, it)).collect();
        let (sprint, unread) = (outcome.map(|(_, spec)| spec.empty_sprint()).unwrap_or_default(), Verdict::default());
        let before: HashMap<&str, &Issue> = before.iter().map(|issue| (issue.key(), issue)).collect();
        let usual = median(issues.values().map(|issue| issue.size));
        let news_of = |issue: &Issue| {
            let old = before.get(issue.key()).map(|old| lang.as_read(&sprint, old));
            let change = old.filter(|old| *old != lang.as_read(&sprint, issue)).map(|old| lang.was_before(&old));
            let is_huge = usual.is_some_and(|it| {
                it.points().is_some() == issue.size.points().is_some() && issue.size.amount() > HUGE * it.amount()
            });
            change.or(is_huge.then(|| lang.far_larger().to_owned()))
        };
        let cell = |(cell, role): (&String, &Role)| {
            if *role == Role::Ignored { cell.chars().take(EXCERPT).collect() } else { cell.clone() }
        };
        let rows = table.rows.iter().take(Summary::MOST_LISTED).map(|row| {
            let verdict = outcome.and_then(|(summary, _)| summary.rows.get(&row.number)).unwrap_or(&unread);
            let own = verdict.issues.iter().filter_map(|id| issues.get(id.as_str()));
            let news: Vec<String> = own.clone().filter_map(|issue| news_of(issue)).collect();
            let own: Vec<String> = own.map(|issue| lang.as_read(&sprint, issue)).collect();
            let is_left_out =
                |remark: &Remark| matches!(remark, Remark::Skipped(Absence::LeftOut) | Remark::StaysRemoved);
            let fate = match outcome {
                _ if verdict.remarks.iter().any(is_left_out) || table.left_out.contains(&row.number) => Fate::LeftOut,
                Some(_) if own.is_empty() => Fate::Skipped,
                _ => Fate::Taken,
            };
            // A finished row whose issue is now done was not skipped.
            let remarks = verdict.remarks.iter().filter(|it| fate != Fate::Taken || !matches!(it, Remark::Skipped(_)));
            Self {
                number: row.number,
                cells: row.cells.iter().zip(&table.roles).map(cell).collect(),
                is_aside: false,
                fate,
                has_news: !news.is_empty() || verdict.remarks.iter().any(|remark| !remark.is_routine()),
                issue: own.join("; "),
                remarks: remarks.map(|remark| lang.remark_on_row(remark)).chain(news).collect(),
            }
        });
        let asides = table.asides.iter().take(Summary::MOST_LISTED).map(|aside| Self {
            number: aside.number,
            cells: vec![aside.cells.join(" ").chars().take(2 * EXCERPT).collect()],
            is_aside: true,
            fate: Fate::Skipped,
            has_news: false,
            issue: String::new(),
            remarks: vec![lang.remark_on_row(&Remark::Skipped(Absence::NotATask))],
        });
        let mut all: Vec<Self> = rows.chain(asides).collect();
        all.sort_by_key(|row| row.number);
        all
    }
}

fn median(sizes: impl Iterator<Item = Size>) -> Option<Size> {
    let mut sizes: Vec<Size> = sizes.collect();
    sizes.sort_unstable_by_key(|size| (size.points().is_some(), size.amount()));
    sizes.get(sizes.len() / 2).copied()
}
