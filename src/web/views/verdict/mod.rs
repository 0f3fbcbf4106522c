//! The verdict on one answer, as the Check and Programs screens both show it.

mod comparison;
mod ruling;

pub use comparison::Comparison;
pub use ruling::{Ruling, Stamp, first_fault};
