//! Compares a row with what the last export said of it, so that only the tracker's own changes are brought in.

use compact_str::CompactString;

use crate::formats::backlog::{Row, Value, Work};
use crate::model::{Condition, Crew, Issue, When};

/// What a tracker says of an issue. Its waits are not among these, since each of them is merged by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Length,
    Priority,
    Crew,
    From,
    Due,
    Story,
    Started,
    Epic,
    Component,
}

impl Field {
    const ALL: [Self; 9] = [
        Self::Length,
        Self::Priority,
        Self::Crew,
        Self::From,
        Self::Due,
        Self::Story,
        Self::Started,
        Self::Epic,
        Self::Component,
    ];

    pub fn of(rule: &Condition) -> Option<Self> {
        match rule {
            Condition::For(_) => Some(Self::Crew),
            Condition::From(_) => Some(Self::From),
            Condition::Due(_) => Some(Self::Due),
            Condition::Of(_) => Some(Self::Story),
            Condition::Started => Some(Self::Started),
            Condition::Epic(_) => Some(Self::Epic),
            Condition::Component(_) => Some(Self::Component),
            _ => None,
        }
    }

    /// What an issue has for it, which is nothing if that is blank.
    fn values(self, issue: &Issue) -> Vec<Value> {
        match self {
            Self::Length if issue.size.amount() > 0 => {
                vec![Value::Length(issue.report().map_or(issue.size, |report| report.left))]
            }
            Self::Priority if issue.priority != 0 => vec![Value::Priority(issue.priority)],
            _ => issue.rules.iter().filter(|rule| Self::of(rule) == Some(self)).cloned().map(Value::Rule).collect(),
        }
    }
}

/// One open row, by the export's own names.
pub struct News {
    /// What this export says. A length or a priority that is blank is 0.
    pub now: Issue,
    /// What the last one said, if it had the row.
    pub before: Option<Issue>,
}

pub fn said(row: &Row, work: &Work, all: &[Row]) -> Issue {
    let people: Vec<CompactString> = row.people.iter().map(Into::into).collect();
    let crew = (!people.is_empty()).then_some(Condition::For(Crew::OneOf(people)));
    let days = [work.from.map(When::Date).map(Condition::From), work.due.map(When::Date).map(Condition::Due)];
    let waits = work.after.iter().map(|&blocker| Condition::After(all[blocker].label.id.as_str().into()));
    let story = work.story.as_deref().map(|story| Condition::Of(story.into()));
    let epic = work.epic.as_deref().map(|epic| Condition::Epic(epic.into()));
    let component = row.component.as_deref().map(|component| Condition::Component(component.into()));
    let started = work.is_started.then_some(Condition::Started);
    Issue {
        id: row.label.id.as_str().into(),
        size: work.size.unwrap_or_default(),
        priority: work.priority.unwrap_or_default(),
        rules: crew
            .into_iter()
            .chain(days.into_iter().flatten())
            .chain(waits)
            .chain(story)
            .chain(epic)
            .chain(component)
            .chain(started)
            .collect(),
    }
}

impl News {
    /// All of a row is news that the last export lacked.
    pub fn has_changed(&self, field: Field) -> bool {
        self.before.as_ref().is_none_or(|before| field.values(before) != field.values(&self.now))
    }

    pub fn has_any_field_changed(&self) -> bool {
        let has_entered = self.before.as_ref().is_some_and(Issue::is_later) && !self.now.is_later();
        has_entered || self.is_reopened() || Field::ALL.into_iter().any(|field| self.has_changed(field))
    }

    pub fn is_reopened(&self) -> bool {
        self.before.as_ref().is_some_and(Issue::is_done)
    }

    /// What the user had changed an issue's fields to, where the tracker has now changed them to something else.
    pub fn overruled(&self, own: &Issue) -> Vec<Value> {
        let Some(before) = self.before.as_ref().filter(|before| !before.is_done()) else { return Vec::new() };
        let is_lost = |field: &Field| {
            let [own_values, old, new] = [own, before, &self.now].map(|issue| field.values(issue));
            let is_guess = *field == Field::Length && own.rules.contains(&Condition::Guessed);
            let is_kept = new.is_empty() && matches!(field, Field::Length | Field::Priority);
            old != new && own_values != old && own_values != new && !is_guess && !is_kept
        };
        Field::ALL.into_iter().filter(is_lost).flat_map(|field| field.values(own)).collect()
    }
}

/// The ids that an issue waits for.
pub fn waits(issue: &Issue) -> impl Iterator<Item = &str> + Clone {
    issue.rules.iter().filter_map(|rule| if let Condition::After(id) = rule { Some(id.as_str()) } else { None })
}
