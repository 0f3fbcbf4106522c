//! Chooses the column that enters the basis, and the one that leaves.

use std::borrow::Cow;

use super::{Candidate, Column, Costs, EPSILON, Master, RowIndex};
use crate::planner::budget::{Budget, steps};

/// A way to go from the present solution.
pub(super) struct Edge {
    pub column: Column,
    /// The column in terms of the basis.
    pub direction: Vec<f64>,
    /// How fast it lowers the cost.
    pub gain: f64,
}

impl Master<'_> {
    /// Dantzig's rule: the column that lowers the cost fastest.
    pub(super) fn entering(&self, candidates: &[Candidate], costs: &Costs, budget: &mut Budget) -> Option<Edge> {
        let price = |row: RowIndex| self.basis.prices[row.index()];
        let gain = |(_, entries): &Candidate| entries.iter().map(|&(row, times)| price(row) * times).sum();
        let patterns = candidates.iter().map(|candidate| (gain(candidate), Cow::Borrowed(&candidate.0)));
        let of_rows = costs.is_tight.iter_enumerated().flat_map(|(row, &is_tight)| {
            [(price(row) - f64::from(is_tight), Column::Slack(row)), (-price(row) - 1.0, Column::Excess(row))]
        });
        let all = patterns.chain(of_rows.map(|(gain, column)| (gain, Cow::Owned(column))));
        let (gain, column) = all.filter(|&(gain, _)| gain > EPSILON).min_by(|a, b| b.0.total_cmp(&a.0))?;
        let entries = self.entries(&column);
        budget.spend(200 + steps(1, (entries.len() + 3) * self.rows.len()) / 2);
        let direction = self.basis.direction(entries.into_iter().map(|(row, times)| (row.index(), times)));
        Some(Edge { column: column.into_owned(), direction, gain })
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
