//! What a header says its column is. The values have the last word.

use super::vocabulary::{Concept, VOCABULARY};
use crate::formats::backlog::cells::priorities::says_one_is_highest;
use crate::formats::backlog::cells::statuses::{Status, status, tick};
use crate::formats::backlog::words::{folded, words};
use crate::model::Role;

/// In characters. Anything longer is a sentence.
const LONGEST: usize = 70;
const LONGEST_PHRASE: usize = 3;

#[derive(Clone, Debug, Default)]
pub struct Header {
    concepts: Vec<Concept>,
    /// How many of its words, outside brackets, are not known.
    unknown: usize,
    /// As in Jira's `Custom field (Effort)`.
    pub is_custom: bool,
    one_is_highest: bool,
}

impl Header {
    pub fn read(text: &str) -> Self {
        if text.is_empty() || text.chars().nth(LONGEST).is_some() {
            return Self::default();
        }
        let text =
            folded(&spaced(&text.replace("MoSCoW", "moscow")).replace('#', " number ").replace('%', " percent "));
        let (name, remark) = text.split_once(['(', '[']).unwrap_or((&text, ""));
        let mut header = Self::of_words(name);
        let remark = Self::of_words(remark);
        if header.concepts == [Concept::Custom] {
            return Self { is_custom: true, ..remark };
        }
        // A remark may list the values, as in "Status (to do, done)", so only these count in it.
        let counts = |concept: &Concept| matches!(concept, Concept::Points | Concept::Blocks | Concept::Remaining);
        header.concepts.extend(remark.concepts.iter().copied().filter(counts));
        if header.concepts == [Concept::Time] && remark.has(Concept::Foreign) {
            header.concepts.push(Concept::Foreign);
        }
        header.one_is_highest = header.has(Concept::Priority) && says_one_is_highest(&text);
        header
    }

    fn of_words(text: &str) -> Self {
        let words: Vec<&str> = words(text).collect();
        let mut header = Self::default();
        let mut rest = &words[..];
        while !rest.is_empty() {
            let phrases = (1..=rest.len().min(LONGEST_PHRASE)).rev();
            let mut meanings = phrases.map(|count| (count, VOCABULARY.all(&rest[..count].join(" "))));
            let (count, concepts) = meanings.find(|(_, concepts)| !concepts.is_empty()).unwrap_or((1, &[]));
            header.concepts.extend(concepts.iter().filter(|&&concept| concept != Concept::Filler));
            // A header such as "Delivered" asks whether the work is finished.
            let says_finished = concepts.is_empty()
                && words.len() == 1
                && tick(rest[0]).is_none()
                && status(rest[0]) == Some(Status::Finished);
            if says_finished {
                header.concepts.push(Concept::Done);
            } else if concepts.is_empty() {
                header.unknown += 1;
            }
            rest = &rest[count..];
        }
        // Beside other words these say less, as in "% of total" and "Person days".
        match words[..] {
            ["percent" | "percentage"] => header.concepts.push(Concept::Done),
            ["person" | "people" | "persona" | "personne" | "osoba"] => header.concepts.push(Concept::Assignee),
            _ => {}
        }
        header
    }

    pub fn has(&self, concept: Concept) -> bool {
        self.concepts.contains(&concept)
    }

    pub fn has_any(&self, concepts: &[Concept]) -> bool {
        concepts.iter().any(|&concept| self.has(concept))
    }

    /// Whether every word is known.
    pub fn is_exact(&self) -> bool {
        self.unknown == 0
    }

    pub fn is_unknown(&self) -> bool {
        self.concepts.is_empty()
    }

    /// The first that applies, so `Sprint status` is a status and `Task id` is a key.
    pub fn role(&self) -> Role {
        use Concept as C;
        let has = |concept| self.has(concept);
        let names_a_row = self.has_any(&[C::Key, C::Id, C::Number]);
        // The word for "spent" is itself a foreign one. A second, as in "Σ Time Spent", makes it another column.
        let is_own = self.concepts.iter().filter(|&&concept| concept == C::Foreign).count() == 1;
        let is_time = self.has_any(&[C::Time, C::Estimate]) && !self.has_any(&[C::Points, C::Percent]);
        first_that_applies([
            (has(C::Spent) && is_time && is_own && self.is_exact(), Role::Spent),
            (has(C::Foreign), Role::Ignored),
            (has(C::Inward) && has(C::Blocks) || has(C::Depends), Role::BlockedBy),
            (has(C::Blocks), Role::Blocks),
            (has(C::Inward) || has(C::Outward), Role::Ignored),
            (has(C::Parent), Role::Parent),
            (has(C::Epic) && self.has_any(&[C::Status, C::Priority]), Role::Ignored),
            (has(C::Epic) && !self.has_any(&[C::Task, C::Story]), Role::Parent),
            (self.has_any(&[C::Assignee, C::Status]) && names_a_row, Role::Ignored),
            (has(C::Assignee), Role::Assignee),
            // As in "Time in status" and "Time to resolution".
            (self.has_any(&[C::Status, C::Resolution]) && has(C::Time), Role::Ignored),
            (has(C::Status), Role::Status),
            (has(C::Resolution), Role::Resolution),
            (has(C::Type), Role::Type),
            (has(C::Indent), Role::Depth),
            (has(C::Labels), Role::Labels),
            (has(C::Begun), Role::Started),
            (has(C::Done) && has(C::Estimate), Role::Due),
            (has(C::Done) && self.has_any(&[C::Time, C::Points, C::Issue, C::Description]), Role::Ignored),
            (has(C::Done), Role::Finished),
            (has(C::Percent), Role::Ignored),
            (has(C::Start), Role::Start),
            (has(C::Due), Role::Due),
            (has(C::Points) || has(C::Size), Role::Points),
            (has(C::Remaining), Role::Remaining),
            (has(C::Estimate) || has(C::Time), Role::Estimate),
            (has(C::Sprint) && !self.has_any(&[C::Task, C::Issue, C::Story]), Role::Sprint),
            (has(C::Priority) && has(C::Id), Role::Ignored),
            (has(C::Rank) || self.one_is_highest, Role::Rank),
            (has(C::Order) && !has(C::Priority) && self.is_exact() && !names_a_row, Role::Order),
            (has(C::Priority) || has(C::Severity), Role::Priority),
            (has(C::Key) || has(C::Id), Role::Key),
            (names_a_row, Role::OtherKey),
            (self.title_rank().is_some() && !has(C::Category), Role::Title),
        ])
        .unwrap_or(Role::Ignored)
    }

    /// How well it names the title of the work, if at all. A task's name beats its story's, and both beat a description.
    pub fn title_rank(&self) -> Option<TitleRank> {
        use Concept as C;
        let is_named = self.has_any(&[C::Title, C::Name, C::Summary]);
        let is_task = self.has_any(&[C::Task, C::Issue]);
        first_that_applies([
            (is_task && self.has(C::Description) && !is_named, TitleRank::TaskDescription),
            (is_task && is_named, TitleRank::TaskName),
            (self.has(C::Topic) && !is_named, TitleRank::Topic),
            (self.has(C::Task), TitleRank::Task),
            (self.has(C::Story) && is_named, TitleRank::StoryName),
            (self.has(C::Story), TitleRank::Story),
            (self.has(C::Title), TitleRank::Title),
            // "Client name" is not the work's.
            (self.has(C::Name) && self.is_exact(), TitleRank::Name),
            (self.has(C::Summary), TitleRank::Summary),
            (is_task, TitleRank::Item),
            (self.has(C::Description), TitleRank::Description),
        ])
    }
}

/// From the worst up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TitleRank {
    Description,
    Story,
    StoryName,
    TaskDescription,
    Item,
    /// A word such as `Activity` or `Subject`, which beside a better one names a category.
    Topic,
    Summary,
    Name,
    Title,
    Task,
    TaskName,
}

/// With a space where a capital starts a word, as in `dueDate`.
fn spaced(text: &str) -> String {
    let is_camel = text.chars().filter(|c| c.is_uppercase()).count() * 2 < text.chars().count();
    let mut spaced = String::new();
    for c in text.chars() {
        if is_camel && c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
}

/// Reads a decision table from the top. Each row is a condition, and the result if it holds.
fn first_that_applies<T>(rows: impl IntoIterator<Item = (bool, T)>) -> Option<T> {
    rows.into_iter().find(|&(applies, _)| applies).map(|(_, result)| result)
}
