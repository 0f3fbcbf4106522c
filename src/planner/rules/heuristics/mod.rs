//! All that finds plans. A heuristic gives a plan or nothing, and nothing proves nothing: no type here can say "no".

pub mod insertion;
pub mod local_search;
mod polish;
mod repair;
pub mod rounding;
pub mod sizes;
pub mod starts;
pub mod warm_start;
