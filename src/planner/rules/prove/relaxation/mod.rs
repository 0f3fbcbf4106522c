//! The linear relaxation, solved by column generation. Its master problem asks whether each gap can be filled with a mix of
//! patterns, so that every row holds. A pattern is a column, and the pricer (`knapsack`) finds new ones.
//!
//! The master problem minimises how far the rows are violated. A column that a domain forbids is given a cost in place of being
//! removed, so any basis stays feasible, and each node starts from the last one's.
//!
//! Floating point only proposes dual prices. A node is refuted only when those prices, as integers, show that even the best
//! pattern of every gap falls short.

pub mod constraints;
mod cuts;
mod knapsack;
mod pivots;
mod pricing;
mod remainder;

use index_vec::{IndexVec, define_index_type, index_vec};

use self::pivots::Edge;
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::problem::{Assignment, Domain, Fractional, GapIndex, Inclusion, Instance, JobIndex, Piece};
use crate::planner::rules::tuning::TUNING;
use crate::planner::simplex::{Basis, dot};
use constraints::{Constraint, Term};
use knapsack::{Knapsack, Pattern};

const EPSILON: f64 = 1e-7;
/// A cost below this is rounding.
const NEGLIGIBLE: f64 = 2e-4;

define_index_type! {
    pub struct RowIndex = u32;
}

pub enum Relaxed<'a> {
    Feasible(Fractional<'a>),
    Infeasible,
    /// Rounding errors, or the end of the budget, left it open.
    Undecided,
}

#[derive(Clone)]
enum Column {
    Pattern(Pattern),
    /// What a row has to spare.
    Slack(RowIndex),
    /// By how much a row is violated.
    Excess(RowIndex),
}

/// A column that may enter the basis, with its rows and coefficients.
type Candidate = (Column, Vec<(RowIndex, f64)>);

pub struct Master<'a> {
    instance: &'a Instance,
    pub rows: IndexVec<RowIndex, Constraint>,
    /// The row of each gap that has room.
    row_of: IndexVec<GapIndex, RowIndex>,
    /// For each job, its terms and their rows.
    terms: IndexVec<JobIndex, Vec<(RowIndex, Term)>>,
    basis: Basis,
    columns: Vec<Column>,
    /// Patterns to try before asking the knapsack.
    suggested: Vec<Pattern>,
    knapsack: Knapsack,
    pivots: usize,
    rows_at_start: usize,
}

/// What a domain makes of each column: 0 for one that it allows, and else 1.
struct Costs<'a> {
    domain: &'a Domain<'a>,
    required: Vec<(JobIndex, GapIndex)>,
    /// The rows that must have nothing to spare: that of a taken job, and that of a gap with a required piece.
    is_tight: IndexVec<RowIndex, bool>,
}

impl Costs<'_> {
    fn of(&self, column: &Column) -> f64 {
        match *column {
            Column::Slack(row) => f64::from(self.is_tight[row]),
            Column::Excess(_) => 1.0,
            Column::Pattern(Pattern { gap, ref pieces }) => {
                let lacks = |&(job, at): &(JobIndex, GapIndex)| at == gap && pieces.iter().all(|piece| piece.0 != job);
                let is_barred = pieces.iter().any(|&(job, _)| self.domain.piece(job, gap) == Inclusion::No);
                f64::from(is_barred || self.required.iter().any(lacks))
            }
        }
    }
}

impl<'a> Master<'a> {
    /// It starts from the patterns of a plan.
    pub fn near(plan: &Assignment, rows: Vec<Constraint>, instance: &'a Instance) -> Self {
        let mut patterns: IndexVec<GapIndex, Pattern> =
            instance.rooms.indices().map(|gap| Pattern { gap, pieces: Vec::new() }).collect();
        for (job, pieces) in plan.pieces.iter_enumerated() {
            for piece in pieces {
                patterns[piece.gap].pieces.push((job, piece.size));
            }
        }
        Self::new(instance, rows, patterns.into_iter().filter(|pattern| instance.rooms[pattern.gap] > 0).collect())
    }

    fn new(instance: &'a Instance, rows: Vec<Constraint>, suggested: Vec<Pattern>) -> Self {
        let mut master = Self {
            instance,
            rows_at_start: rows.len(),
            rows: IndexVec::new(),
            row_of: index_vec![RowIndex::new(0); instance.rooms.len()],
            terms: index_vec![Vec::new(); instance.jobs.len()],
            basis: Basis::default(),
            columns: Vec::new(),
            suggested,
            knapsack: Knapsack::default(),
            pivots: 0,
        };
        for row in rows {
            master.add_row(row);
        }
        master
    }

    pub fn solve(&mut self, domain: &Domain, budget: &mut Budget) -> Relaxed<'a> {
        if self.pivots > TUNING.most_pivots || self.rows.len() > self.rows_at_start + TUNING.most_new_cuts {
            budget.spend(steps(20, self.rows.len().pow(2)));
            self.refresh();
        }
        loop {
            let fractional = match self.minimise(domain, budget) {
                Relaxed::Feasible(fractional) => fractional,
                Relaxed::Infeasible => return Relaxed::Infeasible,
                Relaxed::Undecided => {
                    // The basis may have gone bad, so the next node starts afresh.
                    self.pivots = TUNING.most_pivots + 1;
                    return Relaxed::Undecided;
                }
            };
            let tried = self.instance.jobs.iter().zip(&fractional.portions);
            budget.spend(steps(150, tried.map(|(job, at)| at.len() * (2 * job.waits_for.len() + 1)).sum()));
            let room_for_cuts = (self.rows_at_start + TUNING.most_cuts).saturating_sub(self.rows.len());
            let broken = fractional.violated_cuts().into_iter();
            let cuts: Vec<Constraint> = broken.filter(|cut| !self.rows.contains(cut)).take(room_for_cuts).collect();
            if cuts.is_empty() {
                return Relaxed::Feasible(fractional);
            }
            for cut in cuts {
                budget.spend(steps(1, self.rows.len().pow(2)));
                self.add_row(cut);
            }
        }
    }

    fn refresh(&mut self) {
        let mut is_idle: IndexVec<RowIndex, bool> = index_vec![false; self.rows.len()];
        let mut patterns = Vec::new();
        for column in self.columns.drain(..) {
            match column {
                Column::Pattern(pattern) => patterns.push(pattern),
                Column::Slack(row) => is_idle[row] = self.rows[row].is_cut(),
                Column::Excess(_) => {}
            }
        }
        let rows = self.rows.iter().zip(is_idle).filter(|&(_, is_idle)| !is_idle).map(|(&row, _)| row).collect();
        *self = Self::new(self.instance, rows, patterns);
    }

    fn add_row(&mut self, constraint: Constraint) {
        let row = self.rows.push(constraint);
        if let Constraint::Gap(gap) = constraint {
            self.row_of[gap] = row;
        }
        for term in constraint.terms(self.instance) {
            self.terms[term.job].push((row, term));
        }
        let coefficient = |column: &Column| match column {
            Column::Pattern(_) => self.entries(column).iter().filter(|entry| entry.0 == row).map(|entry| entry.1).sum(),
            Column::Slack(_) | Column::Excess(_) => 0.0,
        };
        let coefficients: Vec<f64> = self.columns.iter().map(coefficient).collect();
        let sign = self.basis.add_row(&coefficients, constraint.total() as f64 + perturbation(row));
        self.columns.push(if sign > 0.0 { Column::Slack(row) } else { Column::Excess(row) });
    }

    fn entries(&self, column: &Column) -> Vec<(RowIndex, f64)> {
        let &Pattern { gap, ref pieces } = match column {
            &Column::Slack(row) => return vec![(row, 1.0)],
            &Column::Excess(row) => return vec![(row, -1.0)],
            Column::Pattern(pattern) => pattern,
        };
        let mut entries = vec![(self.row_of[gap], 1.0)];
        for &(job, size) in pieces {
            let terms = self.terms[job].iter().filter(|(_, term)| term.covers(gap, self.instance));
            entries.extend(terms.map(|&(row, term)| (row, term.of(size, self.instance))));
        }
        entries
    }

    fn minimise(&mut self, domain: &Domain, budget: &mut Budget) -> Relaxed<'a> {
        let is_taken = |&row: &Constraint| matches!(row, Constraint::Job(job) if domain.taken[job] == Inclusion::Yes);
        let mut costs =
            Costs { domain, required: domain.required().collect(), is_tight: self.rows.iter().map(is_taken).collect() };
        for &(_, gap) in &costs.required {
            costs.is_tight[self.row_of[gap]] = true;
        }
        let mut basic_costs: Vec<f64> = self.columns.iter().map(|column| costs.of(column)).collect();
        self.basis.reprice(&basic_costs);
        budget.spend(steps(1, self.rows.len().pow(2)));

        let mut patterns = std::mem::take(&mut self.suggested);
        let mut is_priced = false;
        loop {
            let allowed = patterns.into_iter().map(Column::Pattern).filter(|column| costs.of(column) == 0.0);
            let candidates: Vec<Candidate> = allowed.map(|column| self.candidate(column)).collect();
            let entries: usize = candidates.iter().map(|(_, entries)| entries.len()).sum();
            let pivots = self.pivots;
            let most = if is_priced { TUNING.pivots_per_pricing } else { TUNING.most_pivots };
            while self.pivots < pivots + most
                && dot(&basic_costs, &self.basis.values) > NEGLIGIBLE
                && let Some(Edge { column, direction, gain }) = self.entering(&candidates, &costs, budget)
            {
                if !budget.spend(steps(20, self.rows.len()) + steps(1, entries) + 1_000) {
                    return Relaxed::Undecided;
                }
                let Some(place) = self.leaving(&direction) else { return Relaxed::Undecided };
                budget.spend(steps(1, self.basis.pivot(direction, place, gain) / 3));
                basic_costs[place] = costs.of(&column);
                self.columns[place] = column;
                self.pivots += 1;
            }
            // If new patterns did not help, the cost is at its lowest, and too near to zero for the integers to tell.
            if dot(&basic_costs, &self.basis.values) <= NEGLIGIBLE || is_priced && pivots == self.pivots {
                return Relaxed::Feasible(self.fractional(&basic_costs));
            }
            is_priced = true;
            match self.price(&costs, budget) {
                Ok(best) => patterns = best,
                Err(end) => return end,
            }
        }
    }

    fn candidate(&self, column: Column) -> Candidate {
        let entries = self.entries(&column);
        (column, entries)
    }

    /// The patterns in use, less those that are forbidden.
    fn fractional(&self, costs: &[f64]) -> Fractional<'a> {
        let mut fractional = Fractional::empty(self.instance);
        for ((column, &times), &cost) in self.columns.iter().zip(&self.basis.values).zip(costs) {
            if let (&Column::Pattern(Pattern { gap, ref pieces }), 0.0) = (column, cost)
                && times > EPSILON
            {
                for &(job, size) in pieces {
                    fractional.add(job, Piece { gap, size }, times);
                }
            }
        }
        fractional
    }
}

/// A tiny amount, different from one row to the next, that keeps the simplex method from cycling.
fn perturbation(row: RowIndex) -> f64 {
    1e-8 * (10 + row.index() * 37 % 101) as f64
}
