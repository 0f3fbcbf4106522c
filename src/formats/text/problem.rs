//! What can be wrong with a text, and what is worth a note.

use super::settings::Setting;
use super::values::Flaw;
use crate::formats::decode::Foreign;
use crate::model::Span;

/// A reason that a text cannot be read. Line 0 stands for the text as a whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub span: Span,
    pub trouble: Trouble,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Trouble {
    Empty,
    Foreign(Foreign),
    IsAnAnswer,
    IsAnInput,
    PastLimit(Limit),
    /// The whole line that holds this is missing.
    NoLine(What),
    MissingField {
        shape: Shape,
        what: What,
    },
    ExtraField {
        shape: Shape,
    },
    UnclosedQuote,
    BadField {
        what: What,
        found: String,
        flaw: Flaw,
    },
    WrongCount {
        what: What,
        declared: usize,
        found: usize,
    },
    RepeatedId {
        id: String,
        first_line: u32,
    },
    RepeatedSetting {
        setting: Setting,
        first_line: u32,
    },
    LateSetting(Setting),
    TrailingText,
    /// A changed sprint, once written, would be read as another.
    Unwritable,
    /// A heading comes before `days N`.
    NoDaysLine,
    /// An event comes before any heading.
    NoHeading,
    /// With the heading that it nearly is.
    NearHeading(&'static str),
    UnknownRule(String),
    /// With an id that starts like it.
    UnknownId {
        id: String,
        like: Option<String>,
    },
    /// Each waits for the next, and the last for the first.
    Cycle(Vec<String>),
    Staff(Staff),
    Order(Order),
}

/// What can be wrong with the words of a sprint in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    /// This word has no meaning in any other sprint.
    Needed(&'static str),
    Repeated(&'static str),
    /// There is a heading of each kind.
    BothKinds {
        first_line: u32,
    },
    StoryHasAnEventsId {
        id: String,
        line: u32,
    },
    /// An `after` or a `before` names this story, and no event.
    NamesAStory(String),
    /// Points have no meaning in any other sprint.
    NeededForPoints,
    /// There are points, and neither a `point` nor a history that has finished any.
    NoRate,
    /// A line of the history is not a name, a size, `in` and a time.
    BadHistory,
}

impl From<Order> for Trouble {
    fn from(trouble: Order) -> Self {
        Self::Order(trouble)
    }
}

/// What can be wrong with a person's line, or with a `for`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Staff {
    UnknownTrait(String),
    RepeatedHours,
    RepeatedName {
        name: String,
        first_line: u32,
    },
    NoPeople,
    UnknownName {
        name: String,
        nearest: String,
    },
    /// Two names have neither `and` nor `or` between them.
    NotJoined,
    AndWithOr,
    ChoiceOnFixed,
    RepeatedFor,
    SplitMeeting,
    PinWithChoice,
}

impl From<Staff> for Trouble {
    fn from(trouble: Staff) -> Self {
        Self::Staff(trouble)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Bytes(usize),
    /// In bytes.
    RepeatedIds(usize),
    Days(u32),
    Events(usize),
    Breaks(usize),
    Rules(usize),
    People(usize),
    /// One person's groups and days off.
    Traits(usize),
    DaysOff(usize),
    WithPeople {
        days: u32,
        fixed: usize,
    },
    WithRules {
        tasks: usize,
        days: u32,
    },
}

/// The part that a field plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum What {
    Days,
    FixedCount,
    TaskCount,
    FirstSlot,
    PlannedCount,
    Id,
    Day,
    Start,
    Length,
    Priority,
    /// That of a person or a group.
    Name,
    DayOff,
    /// What a past sprint finished, and the time that it had.
    Finished,
    TeamTime,
    Setting(Setting),
    /// The value of the rule with this keyword.
    Rule(&'static str),
}

/// The part that a line plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Single(What),
    FirstSlot,
    Fixed,
    Task,
    Entry,
    Promise,
    /// An entry, in a sprint with people.
    TeamEntry,
}

impl Shape {
    /// The part that the field at this index plays.
    pub fn part(self, index: usize) -> What {
        match (self, index) {
            (Self::Single(what), _) => what,
            (Self::FirstSlot, 0) | (Self::Fixed | Self::Entry | Self::TeamEntry, 1) | (Self::Promise, 2..) => What::Day,
            (Self::FirstSlot, _) | (Self::Fixed | Self::Entry | Self::TeamEntry, 2) => What::Start,
            (_, 0) => What::Id,

            (Self::Task, 2) => What::Priority,
            _ => What::Length,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub span: Span,
    pub remark: Remark,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    Skipped(String),
    ReadAsStream,
    AssumedCodePage,
    /// With a buffer that is a bare number.
    BufferInHours(String),
    /// With a line such as `limit 50`, which is taken for a title.
    LacksUnit(Setting, String),
    /// With the id of a fixed event.
    OnNoWorkingDay(String),
}

/// As much of a text as a message should quote.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => [&text[..cut], "…"].concat(),
        None => text.to_owned(),
    }
}
