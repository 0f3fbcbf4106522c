//! The linear relaxation: may gaps be filled with patterns a fractional number of times?
//!
//! It minimises the length of the tasks left over, by the revised simplex method with one row per
//! task length and one per gap length. Patterns are generated as they are needed: one knapsack over
//! the tasks' prices finds the best for every gap at once. If some task must be left over, those
//! same prices are a weighting that proves it.

use std::iter::zip;
use std::ops::Add;

use super::tally::{Tally, Units};
use crate::planner::budget::{Budget, steps};
use crate::planner::simplex::Basis;

const EPSILON: f64 = 1e-7;
/// Prices become whole numbers at this scale. The largest sprint then weighs less than 2^58.
const PRICE_SCALE: f64 = (1 << 24) as f64;

pub enum Relaxation {
    /// These patterns, used so often, cover every task.
    Fits(Vec<Usage>),
    /// The tasks outweigh the gaps under this weighting, given for each length.
    Overflows(Vec<i64>),
    /// Rounding errors, or the end of the budget, left it open.
    Undecided,
}

pub struct Usage {
    pub room: Units,
    pub pattern: Vec<Units>,
    pub times: f64,
}

/// Solves the relaxation. Any weighting in the result goes up to `longest`.
pub fn relax(tasks: &Tally, gaps: &Tally, longest: Units, budget: &mut Budget) -> Relaxation {
    let mut simplex = Simplex::new(tasks, gaps);
    let per_pivot =
        steps(simplex.basis.len() as u64, simplex.basis.len()) + steps(longest as u64, simplex.lengths.len());
    while simplex.left_over() > 1e-5 {
        if !budget.spend(per_pivot) {
            return Relaxation::Undecided;
        }
        let Some((column, gain)) = simplex.best_column() else {
            return overflow(&simplex, tasks, gaps, longest);
        };
        if simplex.pivot(column, gain).is_none() {
            return Relaxation::Undecided;
        }
    }
    let used = zip(simplex.basis, simplex.numbers.values).filter_map(|(column, times)| match column {
        Column::Pattern(room, pattern) if times > 1e-4 => Some(Usage { room, pattern, times }),
        _ => None,
    });
    Relaxation::Fits(used.collect())
}

/// Rounds the prices to a weighting, and checks in integers that it proves what it seems to.
fn overflow(simplex: &Simplex, tasks: &Tally, gaps: &Tally, longest: Units) -> Relaxation {
    let prices = zip(&simplex.lengths, &simplex.numbers.prices);
    let whole = prices.map(|(&length, price)| (length, (price.min(length as f64) * PRICE_SCALE) as i64));
    let weights = knapsack(whole, longest);
    let weigh = |tally: &Tally| tally.counts().map(|(length, count)| weights[length] * count as i64).sum::<i64>();
    if weigh(tasks) > weigh(gaps) { Relaxation::Overflows(weights) } else { Relaxation::Undecided }
}

/// The most that can be packed into each room up to `longest`. This is always a weighting.
fn knapsack<T>(worths: impl Iterator<Item = (Units, T)>, longest: Units) -> Vec<T>
where
    T: Copy + Default + PartialOrd + Add<Output = T>,
{
    let mut best = vec![T::default(); longest + 1];
    for (length, worth) in worths {
        // A length adds nothing if shorter ones are worth as much in its place.
        if best.get(length).is_some_and(|&shorter| worth > shorter) {
            for room in length..=longest {
                let with = best[room - length] + worth;
                best[room] = if with > best[room] { with } else { best[room] };
            }
        }
    }
    best
}

enum Column {
    /// A gap of some length, and the tasks in it.
    Pattern(Units, Vec<Units>),
    /// A task of this row is left over, at the cost of its length.
    LeftOver(usize),
    /// This row has more than it needs: a task is covered twice, or a gap stays empty.
    Spare(usize),
}

struct Simplex {
    /// The first rows are these task lengths, and the rest are these gap lengths.
    lengths: Vec<Units>,
    rooms: Vec<Units>,
    basis: Vec<Column>,
    numbers: Basis,
}

impl Simplex {
    /// Starts with every task left over and every gap empty.
    fn new(tasks: &Tally, gaps: &Tally) -> Self {
        let lengths: Vec<Units> = tasks.lengths().collect();
        let rooms: Vec<Units> = gaps.lengths().collect();
        let rows = lengths.len() + rooms.len();
        // A slightly different nudge for each row keeps the method from cycling.
        let nudge = |row: usize| if row < lengths.len() { -1e-8 } else { 1e-8 } * (1 + row * 37 % 101) as f64;
        let counts = tasks.counts().chain(gaps.counts()).enumerate();
        Self {
            basis: (0..rows)
                .map(|row| if row < lengths.len() { Column::LeftOver(row) } else { Column::Spare(row) })
                .collect(),
            numbers: Basis::identity(
                counts.map(|(row, (_, count))| count as f64 + nudge(row)).collect(),
                (0..rows).map(|row| lengths.get(row).map_or(0.0, |&length| length as f64)).collect(),
            ),
            lengths,
            rooms,
        }
    }

    fn left_over(&self) -> f64 {
        let left_over =
            zip(&self.basis, &self.numbers.values).filter(|(column, _)| matches!(column, Column::LeftOver(_)));
        left_over.map(|(_, value)| value).sum()
    }

    /// The column that lowers the cost fastest, and how fast, unless the cost is at its lowest.
    fn best_column(&self) -> Option<(Column, f64)> {
        let (task_prices, gap_prices) = self.numbers.prices.split_at(self.lengths.len());
        let worth = knapsack(zip(self.lengths.iter().copied(), task_prices.iter().copied()), *self.rooms.last()?);

        let mut best = (None, EPSILON);
        let mut offer = |column: Column, gain: f64| {
            if gain > best.1 {
                best = (Some(column), gain);
            }
        };
        for (row, (&length, &price)) in zip(&self.lengths, task_prices).enumerate() {
            offer(Column::LeftOver(row), price - length as f64);
            offer(Column::Spare(row), -price);
        }
        for (index, (&room, &price)) in zip(&self.rooms, gap_prices).enumerate() {
            offer(Column::Spare(self.lengths.len() + index), price);
            offer(Column::Pattern(room, Vec::new()), worth[room] + price);
        }
        match best {
            (Some(Column::Pattern(room, _)), gain) => Some((Column::Pattern(room, self.pattern(&worth, room)), gain)),
            (column, gain) => Some((column?, gain)),
        }
    }

    /// Traces the knapsack back to the tasks that make `room` worth what it is, long ones first.
    fn pattern(&self, worth: &[f64], mut room: Units) -> Vec<Units> {
        let mut pattern = Vec::new();
        for (&length, &price) in zip(&self.lengths, &self.numbers.prices).rev() {
            while length <= room && price > 0.0 && worth[room - length] + price >= worth[room] - 1e-11 {
                pattern.push(length);
                room -= length;
            }
        }
        pattern
    }

    /// The rows of a column, and their coefficients.
    fn entries(&self, column: &Column) -> Vec<(usize, f64)> {
        match *column {
            Column::Pattern(room, ref pattern) => {
                let gap = self.lengths.len() + self.rooms.partition_point(|&other| other < room);
                let tasks = pattern.iter().map(|&length| self.lengths.partition_point(|&other| other < length));
                [gap].into_iter().chain(tasks).map(|row| (row, 1.0)).collect()
            }
            Column::Spare(row) if row < self.lengths.len() => vec![(row, -1.0)],
            Column::Spare(row) | Column::LeftOver(row) => vec![(row, 1.0)],
        }
    }

    /// Brings a column into the basis. Only rounding errors can leave it none to replace.
    fn pivot(&mut self, column: Column, gain: f64) -> Option<()> {
        let direction = self.numbers.direction(self.entries(&column));
        let limits = (0..direction.len()).filter(|&row| direction[row] > EPSILON);
        let ratios = limits.map(|row| (row, self.numbers.values[row].max(0.0) / direction[row]));
        let (leaving, _) = ratios.min_by(|a, b| a.1.total_cmp(&b.1))?;
        self.numbers.pivot(direction, leaving, gain);
        self.basis[leaving] = column;
        Some(())
    }
}
