//! The problem, as jobs to assign to gaps, and the three things that a search holds: an [`Assignment`], which is one
//! solution; a [`Domain`], which is a set of them; and a [`Fractional`] solution of the linear relaxation.

mod assignment;
mod domain;
mod fractional;
mod gaps;
mod instance;
mod job;
mod scope;
mod set_up;
mod solution;

pub use assignment::{Assignment, FitRule};
pub use domain::{Conflict, Domain, Inclusion};
pub use fractional::{Fractional, Portion};
pub use gaps::{GapIndex, GapRange};
pub use instance::{Instance, may_follow};
pub use job::{Job, JobIndex, Meeting, Piece, Venue};
pub use scope::{Problem, Scope};
pub use solution::Solution;
