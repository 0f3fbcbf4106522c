//! Why an item is late or left out, as data.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use crate::model::{Day, People, Size, Slot, TaskIndex};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// It waits for an item above it that is left out, whose id this is.
    WaitsFor(CompactString),
    /// This task is not for this sprint. It is one of the item's own, or else one that it cannot do without.
    Later { task: TaskIndex, is_own: bool },
    /// The work above leaves too little of the sprint's limit.
    PastLimit {
        left: Size,
        needed: Size,
        /// Whether some of the need is that of work further down, which the item waits for.
        has_prerequisites: bool,
    },
    /// This task's pin is not on free time, or contradicts the task.
    BadPin(TaskIndex),
    /// This task's pin comes before what it waits for can end, or outside its days.
    PinOutOfReach(TaskIndex, Option<Bind>),
    /// This task was due before there is any time for it.
    Overdue(TaskIndex),
    /// The people of this meeting are never all free for that long, in its days.
    NoSharedTime(TaskIndex),
    /// One person has too little time.
    Short(Shortage),
    /// One of several people could do it, and the one with the most time has too little.
    EachShort(Shortage),
    /// Several people have too little time between them.
    AllShort(Shortage),
    /// They have the time in all, but not in the right lengths or on the right days.
    Tangled(Shortage),
    /// The search ran out of budget.
    NoneFound,
    /// The reasons above it have used up the budget for them.
    Unexplained,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortage {
    pub people: People,
    /// The first and the last day that count, unless all do.
    pub days: Option<(Day, Day)>,
    /// The same to the minute: from when, and until when.
    pub times: (Slot, Slot),
    /// Both in minutes. What is left is after the work above.
    pub left: u64,
    pub needed: u64,
    /// The one task that needs the time, if the item has more.
    pub part: Option<TaskIndex>,
    /// Whether some of the need is that of work further down, which the item waits for.
    pub has_prerequisites: bool,
    /// Whether the item has more work, for other people or other days.
    pub is_share: bool,
    /// What leaves it only that time.
    pub binds: Vec<Bind>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Bind {
    /// It waits for this task, which cannot end before this day.
    Waits {
        task: TaskIndex,
        ends: Day,
        is_hand_over: bool,
    },
    /// It has a rule about the fixed event with this id.
    After(CompactString),
    Before(CompactString),
    /// Its `from` is this day, past the sprint or past its due day.
    From(Day),
}
