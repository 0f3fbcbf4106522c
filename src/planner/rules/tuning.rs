//! The numbers that steer the search. They change how soon a plan or a proof is found, and never whether it holds.

use super::assignment::Heuristic::{self, BestFit, FirstFit, LastFit, WorstFit};

pub struct Tuning {
    /// One part in so many of the budget is kept for filling and polishing the last plan.
    pub finishing_share: u64,
    /// One part in so many of a level's budget is kept for bounding its count, should the proof fail.
    pub bounding_share: u64,
    /// The nodes in the first turn of branch and price.
    pub first_nodes: usize,
    /// The local search's turn has so many moves for each of those nodes.
    pub moves_per_node: usize,
    /// With more rows than this, one relaxation would take the whole budget.
    pub most_rows: usize,

    /// A move empties one gap, and then up to so many more.
    pub more_gaps: usize,
    /// Half of those are drawn from within so many gaps of the first.
    pub reach: usize,
    /// How many jobs that are out get a try in one move.
    pub newcomers: usize,
    /// One move in so many chooses its jobs anew by priority. The others put back the same ones, hardest first.
    pub rechoose_one_in: usize,
    /// One of these is drawn for each job that is put back, and one of the next for what it waits for.
    pub heuristics: &'static [Heuristic],
    pub heuristics_for_earlier: &'static [Heuristic],
    /// Jobs are sorted by their lengths, each stretched at random by up to 100%, in so many steps.
    pub length_noise: usize,
    /// Free room counts as its square, plus so many times itself.
    pub room_weight: u64,
    /// A move that keeps the score may lose up to so much by that count.
    pub tolerance: usize,

    /// A fork's merit is stretched at random by up to 50%, in so many steps.
    pub fork_noise: usize,

    pub polishing_moves_per_job: usize,
    pub most_polishing_moves: usize,
}

pub const TUNING: Tuning = Tuning {
    finishing_share: 10,
    bounding_share: 8,
    first_nodes: 60,
    moves_per_node: 4,
    most_rows: 500,
    more_gaps: 4,
    reach: 8,
    newcomers: 8,
    rechoose_one_in: 4,
    heuristics: &[BestFit, BestFit, BestFit, BestFit, WorstFit, FirstFit, LastFit],
    heuristics_for_earlier: &[FirstFit, BestFit],
    length_noise: 8,
    room_weight: 32,
    tolerance: 64,
    fork_noise: 8,
    polishing_moves_per_job: 12,
    most_polishing_moves: 4_000,
};
