//! The linear relaxation: may each gap be filled with a blend of fillings, so that every row holds?
//!
//! It minimises how far the rows are broken. What a domain forbids is not taken out but given a cost, so any basis
//! stays feasible and each node starts from the last. Floating point only proposes prices. "No" is said only when
//! those prices, as integers, show that the best filling of every gap still falls short.

use super::domain::{Choice, Domain};
use super::knapsack::{Filling, Knapsack, Offer};
use super::problem::Problem;
use super::rows::{Blend, Row, Term};
use crate::planner::Budget;
use crate::planner::simplex::{Basis, dot};

const EPSILON: f64 = 1e-7;
/// A cost below this is rounding.
const NEGLIGIBLE: f64 = 2e-4;
/// Prices become whole numbers at this scale.
const PRICE_SCALE: f64 = (1_u64 << 36) as f64;
const HIGHEST_PRICE: f64 = 1e3;
/// After so many pivots, or so many more cuts, it starts from a fresh basis without the idle cuts.
const MOST_PIVOTS: usize = 6_000;
const MOST_NEW_CUTS: usize = 80;

pub enum Relaxed {
    Feasible(Blend),
    Infeasible,
    /// Rounding errors, or the end of the budget, left it open.
    Undecided,
}

#[derive(Clone)]
enum Column {
    Filling(usize, Filling),
    /// What a row has to spare.
    Slack(usize),
    /// By how much a row is broken.
    Excess(usize),
}

/// A column that may enter the basis, with its rows and coefficients.
type Candidate = (Column, Vec<(usize, f64)>);

pub struct Master<'a> {
    problem: &'a Problem,
    /// The first are the gaps, in order.
    rows: Vec<Row>,
    /// For each job, its terms and their rows.
    terms: Vec<Vec<(usize, Term)>>,
    basis: Basis,
    columns: Vec<Column>,
    /// Fillings to try before asking the knapsack.
    suggested: Vec<(usize, Filling)>,
    knapsack: Knapsack,
    pivots: usize,
    rows_at_start: usize,
}

impl<'a> Master<'a> {
    pub fn new(problem: &'a Problem, rows: Vec<Row>, suggested: Vec<(usize, Filling)>) -> Self {
        let mut master = Self {
            problem,
            rows_at_start: rows.len(),
            rows: Vec::new(),
            terms: vec![Vec::new(); problem.jobs.len()],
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

    pub fn solve(&mut self, domain: &Domain, budget: &mut Budget) -> Relaxed {
        if self.pivots > MOST_PIVOTS || self.rows.len() > self.rows_at_start + MOST_NEW_CUTS {
            self.refresh();
        }
        loop {
            let blend = match self.minimise(domain, budget) {
                Relaxed::Feasible(blend) => blend,
                Relaxed::Undecided => {
                    self.pivots = usize::MAX / 2;
                    return Relaxed::Undecided;
                }
                Relaxed::Infeasible => return Relaxed::Infeasible,
            };
            let mut cuts = blend.broken_cuts(self.problem);
            cuts.retain(|cut| !self.rows.contains(cut));
            if cuts.is_empty() || self.rows.len() > self.rows_at_start + 3 * MOST_NEW_CUTS {
                return Relaxed::Feasible(blend);
            }
            budget.spend(cuts.len() * self.rows.len().pow(2));
            for cut in cuts {
                self.add_row(cut);
            }
        }
    }

    fn refresh(&mut self) {
        let mut is_idle = vec![false; self.rows.len()];
        let mut fillings = Vec::new();
        for column in self.columns.drain(..) {
            match column {
                Column::Filling(gap, filling) => fillings.push((gap, filling)),
                Column::Slack(row) => is_idle[row] = self.rows[row].is_cut(),
                Column::Excess(_) => {}
            }
        }
        let rows = self.rows.iter().zip(is_idle).filter(|&(_, is_idle)| !is_idle).map(|(&row, _)| row).collect();
        *self = Self::new(self.problem, rows, fillings);
    }

    fn add_row(&mut self, row: Row) {
        let index = self.rows.len();
        self.rows.push(row);
        row.terms(self.problem).into_iter().for_each(|term| self.terms[term.job].push((index, term)));
        let coefficient =
            |column| self.entries(column).into_iter().filter(|&(row, _)| row == index).map(|(_, it)| it).sum();
        let coefficients: Vec<f64> = self.columns.iter().map(coefficient).collect();
        // A slightly different nudge for each row keeps the method from cycling.
        let nudge = 1e-8 * (10 + index * 37 % 101) as f64;
        let sign = self.basis.add_row(&coefficients, row.total() as f64 + nudge);
        self.columns.push(if sign > 0.0 { Column::Slack(index) } else { Column::Excess(index) });
    }

    fn entries(&self, column: &Column) -> Vec<(usize, f64)> {
        let (gap, filling) = match *column {
            Column::Slack(row) => return vec![(row, 1.0)],
            Column::Excess(row) => return vec![(row, -1.0)],
            Column::Filling(gap, ref filling) => (gap, filling),
        };
        let mut entries = vec![(gap, 1.0)];
        for &(job, size) in filling {
            let share = size as f64 / self.problem.jobs[job].length as f64;
            let terms = self.terms[job].iter().filter(|(_, term)| term.gaps.contains(&gap));
            entries.extend(terms.map(|(row, term)| (*row, term.per_share as f64 * share + term.per_piece as f64)));
        }
        entries
    }

    fn minimise(&mut self, domain: &Domain, budget: &mut Budget) -> Relaxed {
        // A row is tight if it must have nothing to spare: that of a taken job, or of a gap with a required piece.
        let required: Vec<(usize, usize)> = domain.required().collect();
        let mut is_tight: Vec<bool> =
            self.rows.iter().map(|&row| matches!(row, Row::Job(job) if domain.taken[job] == Choice::Yes)).collect();
        for &(_, gap) in &required {
            is_tight[gap] = true;
        }
        let cost = |column: &Column| match *column {
            Column::Slack(row) => f64::from(is_tight[row]),
            Column::Excess(_) => 1.0,
            Column::Filling(gap, ref filling) => {
                let lacks = |&(job, at): &(usize, usize)| at == gap && filling.iter().all(|&(other, _)| other != job);
                f64::from(
                    filling.iter().any(|&(job, _)| domain.piece(job, gap) == Choice::No) || required.iter().any(lacks),
                )
            }
        };
        let mut costs: Vec<f64> = self.columns.iter().map(cost).collect();
        self.basis.reprice(&costs);

        let mut fillings = std::mem::take(&mut self.suggested);
        let mut is_first = true;
        loop {
            let columns = fillings.into_iter().map(|(gap, filling)| Column::Filling(gap, filling));
            let candidates: Vec<Candidate> = columns
                .filter(|column| cost(column) == 0.0)
                .map(|column| (column.clone(), self.entries(&column)))
                .collect();
            let pivots = self.pivots;
            while dot(&costs, &self.basis.values) > NEGLIGIBLE
                && let Some(((column, entries), gain)) = self.best_column(&candidates, &is_tight)
            {
                let direction = self.basis.direction(entries);
                let Some(place) = self.leaving(&direction).filter(|_| budget.spend(self.rows.len().pow(2) / 3 + 1_000))
                else {
                    return Relaxed::Undecided;
                };
                self.basis.pivot(direction, place, gain);
                costs[place] = cost(&column);
                self.columns[place] = column;
                self.pivots += 1;
                if self.pivots > pivots + MOST_PIVOTS {
                    return Relaxed::Undecided;
                }
            }
            if dot(&costs, &self.basis.values) <= NEGLIGIBLE {
                return Relaxed::Feasible(self.blend(&costs));
            }
            if pivots == self.pivots && !std::mem::take(&mut is_first) {
                // It is at its lowest, and too near to zero for the integers to tell.
                return Relaxed::Feasible(self.blend(&costs));
            }
            is_first = false;
            match self.best_fillings(domain, &is_tight, budget) {
                Some(best) => fillings = best,
                None => return Relaxed::Infeasible,
            }
        }
    }

    /// The column that lowers the cost fastest, and how fast.
    fn best_column(&self, candidates: &[Candidate], is_tight: &[bool]) -> Option<(Candidate, f64)> {
        let prices = &self.basis.prices;
        let gain =
            |(_, entries): &Candidate| entries.iter().map(|&(row, coefficient)| prices[row] * coefficient).sum::<f64>();
        let filling = candidates.iter().map(|it| (it, gain(it))).max_by(|a, b| a.1.total_cmp(&b.1));
        let mut best = (None, filling.map_or(EPSILON, |(_, gain)| gain.max(EPSILON)));
        for (row, &price) in prices.iter().enumerate() {
            for (column, gain) in
                [(Column::Slack(row), price - f64::from(is_tight[row])), (Column::Excess(row), -price - 1.0)]
            {
                if gain > best.1 {
                    best = (Some(column), gain);
                }
            }
        }
        match best {
            (Some(column), gain) => Some(((column.clone(), self.entries(&column)), gain)),
            (None, _) => filling.filter(|&(_, gain)| gain > EPSILON).map(|(candidate, gain)| (candidate.clone(), gain)),
        }
    }

    /// Of the places that reach zero first, give or take rounding, the one that is safest to divide by.
    fn leaving(&self, direction: &[f64]) -> Option<usize> {
        let values = &self.basis.values;
        let limits = (0..direction.len()).filter(|&place| direction[place] > EPSILON);
        let step =
            limits.clone().map(|place| (values[place].max(0.0) + 1e-10) / direction[place]).min_by(f64::total_cmp)?;
        limits
            .filter(|&place| values[place] / direction[place] <= step)
            .max_by(|&a, &b| direction[a].total_cmp(&direction[b]))
    }

    /// The best filling of each gap at the present prices, or none if they prove that the rows cannot all hold.
    fn best_fillings(
        &mut self,
        domain: &Domain,
        is_tight: &[bool],
        budget: &mut Budget,
    ) -> Option<Vec<(usize, Filling)>> {
        let problem = self.problem;
        let gaps = problem.rooms.len();
        let whole = |(&price, &is_tight): (&f64, &bool)| {
            (price.clamp(-HIGHEST_PRICE, if is_tight { HIGHEST_PRICE } else { 0.0 }) * PRICE_SCALE) as i64
        };
        let prices: Vec<i64> = self.basis.prices.iter().zip(is_tight).map(whole).collect();

        let mut offers = vec![Vec::new(); gaps];
        for job in domain.live() {
            let length = problem.jobs[job].length as i64;
            let least = problem.jobs[job].least;
            let terms: Vec<_> = self.terms[job].iter().filter(|(row, _)| prices[*row] != 0).collect();
            for gap in domain.spans[job].clone().filter(|&gap| least + problem.buffer <= problem.rooms[gap]) {
                let mut per_share = 0;
                let mut per_piece = 0;
                for (row, term) in terms.iter().filter(|(_, term)| term.gaps.contains(&gap)) {
                    per_share += prices[*row] * term.per_share;
                    per_piece += prices[*row] * term.per_piece;
                }
                let choice = domain.piece(job, gap);
                if choice == Choice::Yes || choice == Choice::Open && per_share.max(0) + per_piece > 0 {
                    // Rounded up, which can only make the proof harder.
                    let per_unit = -(-per_share).div_euclid(length);
                    offers[gap].push(Offer { job, per_unit, per_piece, is_required: choice == Choice::Yes });
                }
            }
            self.knapsack.steps += domain.spans[job].len() * (8 + 2 * terms.len());
        }

        let mut needed: i64 = self.rows.iter().zip(&prices).skip(gaps).map(|(row, price)| row.total() * price).sum();
        let mut fillings = Vec::with_capacity(gaps);
        for (gap, offers) in offers.iter().enumerate() {
            let (worth, filling) = self.knapsack.best(problem, problem.rooms[gap], offers)?;
            needed -= worth;
            fillings.push((gap, filling));
        }
        budget.spend(std::mem::take(&mut self.knapsack.steps) + 400 * gaps);
        (needed <= 0).then_some(fillings)
    }

    /// The fillings in use, less those that are forbidden.
    fn blend(&self, costs: &[f64]) -> Blend {
        let zeros = vec![vec![0.0; self.problem.rooms.len()]; self.problem.jobs.len()];
        let mut blend = Blend { shares: zeros.clone(), presence: zeros };
        for ((column, &times), &cost) in self.columns.iter().zip(&self.basis.values).zip(costs) {
            if let (&Column::Filling(gap, ref filling), 0.0) = (column, cost) {
                for &(job, size) in filling {
                    blend.shares[job][gap] += times * size as f64 / self.problem.jobs[job].length as f64;
                    blend.presence[job][gap] += times;
                }
            }
        }
        blend
    }
}
