//! Deadlines, order, splitting, pins and people, just as the user wrote them. `demands` has what they come to.

use chrono::NaiveDate;
use compact_str::CompactString;

use super::{Crew, HOUR, MOST_TEAM_DAYS, MOST_TEAM_FIXED, Minutes, Report, Span, Sprint, TaskIndex};

/// The most that a sprint with rules may have.
pub const MOST_RULED_TASKS: usize = 2_000;
pub const MOST_RULED_DAYS: u32 = 1_000;
pub const MOST_RULES: usize = 10_000;

/// Where Sprintfit writes the rules, longer work may be cut into pieces of [`PIECE`].
pub const LONGEST_WHOLE: Minutes = Minutes(4 * HOUR.0);
pub const PIECE: Minutes = Minutes(2 * HOUR.0);

/// A day as it is written. It need not be one of the sprint's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    Day(i64),
    Date(NaiveDate),
}

/// A day and a time of day.
pub type Moment = (When, Minutes);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub task: TaskIndex,
    pub condition: Condition,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    From(When),
    Due(When),
    /// With the id of an event of either kind.
    After(CompactString),
    Before(CompactString),
    /// With the shortest that a piece may be.
    Split(Minutes),
    /// A pin: a day, a time and, for one piece of the task, a length.
    At(When, Minutes, Option<Minutes>),
    For(Crew),
    /// With the name of a story. It needs a sprint in order, as the next five do.
    Of(CompactString),
    /// It is planned even if the rest of its story is not.
    Started,
    /// Its length is a guess. That changes no plan.
    Guessed,
    /// It is not for this sprint.
    Later,
    /// With the name of its epic. That changes no plan.
    Epic(CompactString),
    /// With the name of its component. That changes no plan either.
    Component(CompactString),
    /// The reader sets such a task aside, so no planner meets this.
    Done,
    Left(Report),
    /// Only a row of the last export has this: a later export lacked it, and the user was told.
    Missing,
}

impl Condition {
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::From(_) => "from",
            Self::Due(_) => "due",
            Self::After(_) => "after",
            Self::Before(_) => "before",
            Self::Split(_) => "split",
            Self::At(..) => "at",
            Self::For(_) => "for",
            Self::Of(_) => "of",
            Self::Started => "started",
            Self::Guessed => "guessed",
            Self::Later => "later",
            Self::Epic(_) => "epic",
            Self::Component(_) => "component",
            Self::Done => "done",
            Self::Left(_) => "left",
            Self::Missing => "missing",
        }
    }

    /// Whether they are rules of one kind.
    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub fn needs_order(&self) -> bool {
        matches!(self, Self::Of(_) | Self::Started | Self::Guessed | Self::Later | Self::Epic(_) | Self::Component(_))
    }

    pub fn is_pin(&self) -> bool {
        matches!(self, Self::At(..))
    }

    pub fn crew(&self) -> Option<&Crew> {
        if let Self::For(crew) = self { Some(crew) } else { None }
    }

    pub fn epic(&self) -> Option<&str> {
        if let Self::Epic(epic) = self { Some(epic) } else { None }
    }

    pub fn component(&self) -> Option<&str> {
        if let Self::Component(component) = self { Some(component) } else { None }
    }

    /// The id that it names.
    pub fn other(&self) -> Option<&str> {
        match self {
            Self::After(id) | Self::Before(id) => Some(id),
            _ => None,
        }
    }
}

impl Sprint {
    /// People and an order count as rules, since they too decide where each task may go.
    pub fn has_rules(&self) -> bool {
        !self.rules.is_empty() || self.has_people() || self.is_in_order
    }

    pub fn is_within_rule_limits(&self) -> bool {
        !self.has_rules()
            || self.tasks.len() <= MOST_RULED_TASKS && self.days <= MOST_RULED_DAYS && self.rules.len() <= MOST_RULES
    }

    pub fn is_within_team_limits(&self) -> bool {
        !self.has_people() || self.days <= MOST_TEAM_DAYS && self.fixed.len() <= MOST_TEAM_FIXED
    }

    pub fn has_rule(&self, task: TaskIndex, wanted: &Condition) -> bool {
        self.rules_of(task).any(|rule| rule.condition == *wanted)
    }

    pub fn rules_of(&self, task: TaskIndex) -> impl Iterator<Item = &Rule> + Clone {
        let first = self.rules.partition_point(|rule| rule.task < task);
        self.rules[first..].iter().take_while(move |rule| rule.task == task)
    }
}
