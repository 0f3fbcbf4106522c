//! Chooses the column that enters the basis, and the one that leaves.

use super::{Candidate, Column, Costs, EPSILON, Master, RowIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::tuning::TUNING;
use crate::planner::simplex::dot;

/// A way to go from the present solution.
pub(super) struct Edge {
    pub column: Column,
    /// The column in terms of the basis.
    pub direction: Vec<f64>,
    /// How fast it lowers the cost.
    pub gain: f64,
}

impl Master<'_> {
    /// Of the few columns with the most gain, the steepest: the one that gains most for how far it moves the solution.
    pub(super) fn entering(&self, candidates: &[Candidate], costs: &Costs, budget: &mut Budget) -> Option<Edge> {
        let edges = self.shortlist(candidates, costs).into_iter().map(|(gain, (column, entries))| {
            budget.spend(200 + steps(1, (entries.len() + 3) * self.rows.len()) / 2);
            let direction = self.basis.direction(entries.into_iter().map(|(row, times)| (row.index(), times)));
            (gain * gain / (1.0 + dot(&direction, &direction)), Edge { column, direction, gain })
        });
        edges.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, edge)| edge)
    }

    /// The few columns with the most gain, from the most down.
    fn shortlist(&self, candidates: &[Candidate], costs: &Costs) -> Vec<(f64, Candidate)> {
        let mut best: Vec<(f64, Candidate)> = Vec::new();
        let mut offer = |gain: f64, candidate: &dyn Fn() -> Candidate| {
            if gain > best.get(TUNING.shortlist - 1).map_or(EPSILON, |last| last.0) {
                best.insert(best.partition_point(|it| it.0 >= gain), (gain, candidate()));
                best.truncate(TUNING.shortlist);
            }
        };
        let price = |row: RowIndex| self.basis.prices[row.index()];
        for candidate @ (_, entries) in candidates {
            offer(entries.iter().map(|&(row, times)| price(row) * times).sum(), &|| candidate.clone());
        }
        for (row, &is_tight) in costs.is_tight.iter_enumerated() {
            offer(price(row) - f64::from(is_tight), &|| self.candidate(Column::Slack(row)));
            offer(-price(row) - 1.0, &|| self.candidate(Column::Excess(row)));
        }
        best
    }

    /// Of the places that reach zero first, give or take rounding, the one that is safest to divide by.
    pub(super) fn leaving(&self, direction: &[f64]) -> Option<usize> {
        const ROUNDING: f64 = 1e-10;
        let values = &self.basis.values;
        let limits = (0..direction.len()).filter(|&place| direction[place] > EPSILON);
        let step = limits.clone().map(|at| (values[at].max(0.0) + ROUNDING) / direction[at]).min_by(f64::total_cmp)?;
        limits.filter(|&at| values[at] / direction[at] <= step).max_by(|&a, &b| direction[a].total_cmp(&direction[b]))
    }
}
