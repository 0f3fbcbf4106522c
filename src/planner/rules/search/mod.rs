//! Decides which questions to ask, and shares the budget between the heuristics and the proofs.

pub mod decomposition;
pub mod group;
pub mod meetings;
pub mod solver;
