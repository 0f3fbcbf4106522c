//! The arithmetic of the revised simplex method, which both relaxations share.
//!
//! It is written out because column generation needs the prices, and a warm start after each new column or row.

use std::iter::zip;

/// Less than this is rounding.
const TINY: f64 = 1e-11;
/// Going to one entry of a row takes as long as going along so many.
const SPARSE_COST: usize = 3;

/// A column has a *place* in the basis. There are as many places as rows.
#[derive(Default)]
pub struct Basis {
    /// The inverse of the basis matrix: `inverse[row][place]`.
    inverse: Vec<Vec<f64>>,
    /// By place.
    pub values: Vec<f64>,
    /// By row.
    pub prices: Vec<f64>,
}

impl Basis {
    /// The basis in which each row has a column to itself.
    pub fn identity(values: Vec<f64>, prices: Vec<f64>) -> Self {
        let rows = values.len();
        Self {
            inverse: (0..rows).map(|one| (0..rows).map(|row| f64::from(row == one)).collect()).collect(),
            values,
            prices,
        }
    }

    /// A column, given as rows and coefficients, in terms of the basis.
    pub fn direction(&self, entries: impl IntoIterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut direction = vec![0.0; self.values.len()];
        for (row, coefficient) in entries {
            add_scaled(&mut direction, &self.inverse[row], coefficient);
        }
        direction
    }

    /// Puts a column in the place of another. `gain` is how fast it lowers the cost. Returns how much work it was.
    pub fn pivot(&mut self, mut direction: Vec<f64>, leaving: usize, gain: f64) -> usize {
        let pivot = direction[leaving];
        let step = self.values[leaving].max(0.0) / pivot;
        direction[leaving] -= 1.0;
        add_scaled(&mut self.values, &direction, -step);
        // One person's rows have little to do with another's, so in a team most of the direction is zero.
        let entries: Vec<(usize, f64)> = direction.iter().copied().enumerate().filter(|it| it.1.abs() > TINY).collect();
        let is_sparse = SPARSE_COST * entries.len() < direction.len();
        let mut changed = 0;
        for (inverse, price) in zip(&mut self.inverse, &mut self.prices) {
            let factor = inverse[leaving] / pivot;
            if factor.abs() <= TINY {
                continue;
            }
            if is_sparse {
                for &(place, entry) in &entries {
                    inverse[place] -= entry * factor;
                }
            } else {
                add_scaled(inverse, &direction, -factor);
            }
            *price -= gain * factor;
            changed += 1;
        }
        changed * direction.len().min(SPARSE_COST * entries.len())
    }

    /// Adds a row, given its coefficient for each place, and a column of its own that makes up the difference to
    /// `total`. Returns that column's coefficient: 1 if the row falls short of the total, and -1 if it is over.
    pub fn add_row(&mut self, coefficients: &[f64], total: f64) -> f64 {
        let difference = total - dot(coefficients, &self.values);
        let sign = difference.signum();
        let is_empty = coefficients.iter().all(|&coefficient| coefficient == 0.0);
        for inverse in &mut self.inverse {
            inverse.push(if is_empty { 0.0 } else { -sign * dot(coefficients, inverse) });
        }
        self.inverse.push(std::iter::repeat_n(0.0, self.values.len()).chain([sign]).collect());
        self.values.push(difference.abs());
        sign
    }

    /// Works out the prices anew, from the cost of the column in each place.
    pub fn reprice(&mut self, costs: &[f64]) {
        self.prices = self.inverse.iter().map(|inverse| dot(costs, inverse)).collect();
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    zip(a, b).map(|(a, b)| a * b).sum()
}

fn add_scaled(sum: &mut [f64], other: &[f64], factor: f64) {
    zip(sum, other).for_each(|(sum, other)| *sum += other * factor);
}
