//! What a column of a backlog can mean.

use serde::{Deserialize, Serialize};

/// The page stores these by name, and older pages by number, so a new one goes last.
///
/// Where several columns have one role, a row's first cell that says something counts. Links add up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Ignored,
    Title,
    Key,
    Remaining,
    Estimate,
    Points,
    Priority,
    /// A priority in which 1 comes first.
    Rank,
    Start,
    Due,
    BlockedBy,
    Blocks,
    Status,
    /// A tick, a date or a share.
    Finished,
    Assignee,
    Parent,
    /// Such as bug, story or epic.
    Type,
    Sprint,
    /// Another name for the row in links.
    OtherKey,
    /// The story that the row's task is part of. It is the title of a row that names no task.
    Story,
    /// How far the row is indented below its parent.
    Depth,
    /// Anything in it means that the work is over.
    Resolution,
    /// Among them may be a priority.
    Labels,
    /// That of the estimate.
    Unit,
    /// The row's place in the backlog, such as Jira's Rank. Only a sprint in order has a use for it.
    Order,
    /// A tick or a date in it means that the work has begun.
    Started,
    /// Another name for the assignee.
    Login,
    /// Links of several kinds, as in `Blocked by #3, Precedes #5`.
    Relations,
    /// The part of the product, or the trade, that the row belongs to. Only an import that learns has a use for it.
    Component,
    /// The same holds for this one.
    Epic,
    /// The time that has gone into the row so far.
    Spent,
}

impl Role {
    /// Those that a user may give to a column.
    pub const OFFERED: [Self; 22] = [
        Self::Ignored,
        Self::Title,
        Self::Key,
        Self::Remaining,
        Self::Estimate,
        Self::Points,
        Self::Priority,
        Self::Rank,
        Self::Start,
        Self::Due,
        Self::BlockedBy,
        Self::Blocks,
        Self::Status,
        Self::Finished,
        Self::Assignee,
        Self::Parent,
        Self::Type,
        Self::Sprint,
        Self::Order,
        Self::Started,
        Self::Component,
        Self::Epic,
    ];
}
