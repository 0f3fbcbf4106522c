//! The numbers that steer the search. They change how soon a plan or a proof is found, and never whether it holds.
//!
//! The cost in steps of each piece of work, and the tolerances for rounding errors, stand beside their code.

use crate::planner::budget::Steps;
use crate::planner::rules::problem::FitRule::{self, BestFit, FirstFit, LastFit, WorstFit};

pub struct Tuning {
    /// One part in so many of the budget is kept for filling and polishing the last plan.
    pub polishing_share: u64,
    /// One part in so many of a level's budget is kept for bounding its count, should the proof fail.
    pub bounding_share: u64,
    /// One part in so many of a group's budget is kept for finding starts for its meetings.
    pub meetings_share: u64,
    /// Each start that is tried gets one part in so many of what is left of that.
    pub start_share: u64,
    /// After so many rounds of pinning starts in a dive, the meetings that still float are left out.
    pub deepest_dive: usize,
    /// One part in so many of what is left is kept for the levels below.
    pub lower_levels_share: u64,
    /// The nodes in the first turn of branch and price, for each two people.
    pub first_nodes: usize,
    /// A turn ends early if its nodes take more than this on average.
    pub steps_per_node: Steps,
    /// The local search's turn has so many moves for each of those nodes and each person.
    pub moves_per_node: usize,
    /// The repair's turn is so many times as long as that.
    pub repair_turn: usize,
    /// With more rows than this, one relaxation would take the whole budget.
    pub most_rows: usize,
    /// The master problem starts from a fresh basis, without its idle cuts, after so many pivots or so many more cuts.
    pub most_pivots: usize,
    pub most_new_cuts: usize,
    /// Within one node, it stops adding cuts at so many.
    pub most_cuts: usize,
    /// A cut that is violated by less than this is not worth a row.
    pub least_violation: f64,
    /// After so many pivots the prices have changed enough that new patterns are worth asking for.
    pub pivots_per_pricing: usize,

    /// A move empties one gap, and then up to so many more.
    pub more_gaps: usize,
    /// They are one person's. In one move of so many, twice as many are drawn, from two people.
    pub second_person_one_in: usize,
    /// A gap counts as near the first if it is within so many gaps of it.
    pub reach: usize,
    /// How many jobs that are out get a try in one move.
    pub newcomers: usize,
    /// One move in so many chooses its jobs anew by priority. The others put back the same ones, hardest first.
    pub rechoose_one_in: usize,
    /// One of these is drawn for each job that is put back, and one of the next for what it waits for.
    pub fit_rules: &'static [FitRule],
    pub fit_rules_for_earlier: &'static [FitRule],
    /// Jobs are sorted by their lengths, each stretched at random by up to 100%, in so many steps.
    pub length_noise: usize,
    /// In the repair, a job's weight has doubled once it has been lacking for so many moves.
    pub patience: u64,
    /// One of its moves in so many first puts in a job that could stand in for another of its level.
    pub substitute_first_one_in: usize,

    /// A branch's merit is stretched at random by up to 50%, in so many steps.
    pub branch_noise: usize,
    /// A branch gains an activity of 1 when both its children are refuted, and this much when one is.
    pub activity_for_one_child: f64,
    /// Each conflict multiplies all activities by this.
    pub activity_decay: f64,
    /// How many branches the conflict history keeps.
    pub history_length: usize,

    /// The length of the polishing.
    pub polishing_moves_per_job: usize,
    pub most_polishing_moves: usize,
}

pub const TUNING: Tuning = Tuning {
    polishing_share: 10,
    bounding_share: 8,
    meetings_share: 6,
    start_share: 8,
    deepest_dive: 12,
    lower_levels_share: 4,
    first_nodes: 60,
    steps_per_node: 5_000_000,
    moves_per_node: 2,
    repair_turn: 20,
    most_rows: 500,
    most_pivots: 6_000,
    most_new_cuts: 80,
    most_cuts: 240,
    least_violation: 0.02,
    pivots_per_pricing: 20,
    more_gaps: 4,
    second_person_one_in: 3,
    reach: 8,
    newcomers: 8,
    rechoose_one_in: 4,
    fit_rules: &[BestFit, BestFit, BestFit, BestFit, WorstFit, FirstFit, LastFit],
    fit_rules_for_earlier: &[FirstFit, BestFit],
    length_noise: 8,
    patience: 100,
    substitute_first_one_in: 8,
    branch_noise: 8,
    activity_for_one_child: 0.1,
    activity_decay: 0.95,
    history_length: 60,
    polishing_moves_per_job: 12,
    most_polishing_moves: 4_000,
};
