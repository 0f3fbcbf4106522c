//! Refutes counts for one instance, in which meetings may still float. Each step that rules plans out gives its reason in a
//! comment that starts with "Sound", and `tests/witness.rs` checks that none rules out a valid plan.
//!
//! | module | its job |
//! |---|---|
//! | `branch_and_price` | The search tree. Each node is propagated, relaxed, rounded, and then branched on. |
//! | `heads_and_tails` | The propagator: narrows a node by the order between jobs. |
//! | `relaxation` | The linear relaxation of a node, with its pricer and its cuts. |
//! | `branching`, `conflict_history` | The ways to divide a node, and the rules that choose one. |
//! | `bounds` | What the answers so far, and the total room, leave open for each level. |

mod bounds;
mod branch_and_price;
pub mod branching;
mod conflict_history;
pub mod heads_and_tails;
pub mod relaxation;

pub use bounds::Bounds;
pub use branch_and_price::BranchAndPrice;

/// To the question whether some counts can be reached.
pub enum Answer<T> {
    Yes(T),
    /// It is proven that no plan has at least each of the counts.
    No,
    /// The budget ran out.
    Unknown,
}

impl<T> Answer<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Answer<U> {
        match self {
            Self::Yes(found) => Answer::Yes(change(found)),
            Self::No => Answer::No,
            Self::Unknown => Answer::Unknown,
        }
    }
}
