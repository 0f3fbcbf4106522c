//! Makes the prices whole numbers, and asks each gap for its best pattern. Only here does the relaxation say "no".

use index_vec::{IndexVec, index_vec};

use super::constraints::Constraint;
use super::knapsack::{Pattern, PricedPiece};
use super::{Costs, Master, Relaxed, RowIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::problem::{Domain, GapIndex, Inclusion};

/// Prices become whole numbers at this scale, and no larger than the next. So no gap's worth comes near 63 bits.
const PRICE_SCALE: f64 = (1_u64 << 32) as f64;
const HIGHEST_PRICE: f64 = 1e3;

impl<'a> Master<'a> {
    /// The best pattern of each gap at the present prices, unless they prove that the rows cannot all hold.
    ///
    /// Sound for any prices, by Farkas' lemma: a row that may have slack gets no positive price, so the patterns of a
    /// plan are worth at least the priced totals. If even the best patterns are worth less, there is no plan.
    pub(super) fn price(&mut self, costs: &Costs, budget: &mut Budget) -> Result<Vec<Pattern>, Relaxed<'a>> {
        let whole = |(&price, &is_tight): (&f64, &bool)| {
            (price.clamp(-HIGHEST_PRICE, if is_tight { HIGHEST_PRICE } else { 0.0 }) * PRICE_SCALE) as i64
        };
        let prices: IndexVec<RowIndex, i64> = self.basis.prices.iter().zip(&costs.is_tight).map(whole).collect();
        let others = self.rows.iter().zip(&prices).filter(|&(&row, _)| !matches!(row, Constraint::Gap(_)));
        let mut needed: i128 = others.map(|(row, &price)| i128::from(row.total() * price)).sum();
        let mut patterns = Vec::new();
        let items = self.items(&prices, costs.domain, budget);
        for gap in self.instance.open_gaps() {
            let (worth, pattern) =
                self.knapsack.best(self.instance, gap, &items[gap], budget).ok_or(Relaxed::Infeasible)?;
            if budget.is_spent() {
                return Err(Relaxed::Undecided);
            }
            needed -= i128::from(worth);
            patterns.push(pattern);
        }
        if needed > 0 { Err(Relaxed::Infeasible) } else { Ok(patterns) }
    }

    /// For each gap, the pieces that must be in it or could be worth something there.
    fn items(
        &self,
        prices: &IndexVec<RowIndex, i64>,
        domain: &Domain,
        budget: &mut Budget,
    ) -> IndexVec<GapIndex, Vec<PricedPiece>> {
        let instance = self.instance;
        let mut items = index_vec![Vec::new(); instance.rooms.len()];
        for job in domain.live() {
            let (length, least) = (instance.jobs[job].length as i64, instance.pad(instance.jobs[job].least));
            let terms: Vec<_> = self.terms[job].iter().filter(|&&(row, _)| prices[row] != 0).collect();
            for gap in domain.gaps(job).filter(|&gap| least <= instance.rooms[gap]) {
                budget.spend(steps(2, 5 + terms.len()));
                let (mut per_share, mut per_piece, mut remainders) = (0, 0, Vec::new());
                for &&(row, term) in terms.iter().filter(|(_, term)| term.covers(gap, instance)) {
                    per_share += prices[row] * term.per_share;
                    per_piece += prices[row] * term.per_piece;
                    // Only a cut has a remainder, and no cut is tight. So its price is negative, and the piece gains.
                    remainders.extend(term.less.map(|remainder| (remainder, prices[row].unsigned_abs())));
                }
                let inclusion = domain.piece(job, gap);
                let may_pay = per_share.max(0) + per_piece > 0 || !remainders.is_empty();
                if inclusion == Inclusion::Yes || inclusion == Inclusion::Open && may_pay {
                    // Sound: rounding a value up can only make the proof harder.
                    let per_unit = -(-per_share).div_euclid(length);
                    items[gap].push(PricedPiece {
                        job,
                        per_unit,
                        per_piece,
                        remainders,
                        is_required: inclusion == Inclusion::Yes,
                    });
                }
            }
        }
        items
    }
}
