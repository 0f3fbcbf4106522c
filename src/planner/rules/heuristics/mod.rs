//! All that finds plans. A heuristic gives a plan or nothing, and nothing proves nothing: no type here can say "no".
//!
//! | module | its job |
//! |---|---|
//! | `insertion` | Builds a plan greedily, one job at a time. |
//! | `local_search` | The one loop that changes a plan, with `improve`, `repair` or `polish` as its objective. |
//! | `rounding`, `sizes` | Guess a plan from the linear relaxation's solution. |
//! | `starts`, `warm_start` | Propose a start for a meeting, and carry a plan over to the instance in which it is pinned. |

mod improve;
pub mod insertion;
mod local_search;
mod polish;
mod repair;
pub mod rounding;
pub mod sizes;
pub mod starts;
mod warm_start;

pub use improve::Improve;
pub use local_search::LocalSearch;
pub use polish::Polish;
pub use repair::Repair;
pub use warm_start::WarmStart;
