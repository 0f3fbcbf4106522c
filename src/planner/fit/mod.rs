//! The one question that planning asks: do these lengths fit in these gaps?
//!
//! Up to [`TABLE_LENGTH`] a table of weightings answers it outright. Beyond, the cheapest method
//! that has an answer gives it: a known weighting, a greedy packing, the linear relaxation, and
//! last a search. Floating point only proposes; every packing and weighting is made in integers.

mod greedy;
mod packer;
mod packing;
mod relaxation;
mod scales;
mod search;
mod table;
mod tally;

pub use greedy::fullest;
pub use packer::Packer;
pub use packing::{Fit, Packing, Partial};
pub use scales::{Scales, Weighting};
pub use table::TABLE_LENGTH;
pub use tally::{Tally, Unit, Units};
