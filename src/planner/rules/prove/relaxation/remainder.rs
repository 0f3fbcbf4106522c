//! The size cut, which follows from the sizes of a job's pieces adding up to its length.
//!
//! The relaxation would do a job of 6 hours as 2.4 pieces of 2h30. But divide by 2h30: the length leaves an hour over, and
//! those pieces leave nothing. Some other pieces must make up that hour, either by what they leave over, or by falling
//! short of a multiple by 1h30. This is Gomory's mixed-integer cut.

use crate::planner::fit::Units;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Remainder {
    divisor: Units,
    /// Of the job's length. It is not 0.
    over: Units,
}

impl Remainder {
    pub fn of(length: Units, divisor: Units) -> Option<Self> {
        Some(Self { divisor, over: length % divisor }).filter(|it| it.over > 0)
    }

    /// How much of it a piece makes up, as a numerator and a denominator.
    ///
    /// Sound: round each size down to a multiple of the divisor if it is no more over than the length, and else up. The
    /// length is no multiple, so either those rounded down lose all that it is over, or those rounded up gain all that
    /// it is short. So the fractions of a job's pieces add up to 1 at least.
    fn fraction(self, size: Units) -> (Units, Units) {
        match size % self.divisor {
            over if over <= self.over => (over, self.over),
            over => (self.divisor - over, self.divisor - self.over),
        }
    }

    pub fn made_up_by(self, size: Units) -> f64 {
        let (part, whole) = self.fraction(size);
        part as f64 / whole as f64
    }

    /// What a piece is worth if making up all of it is worth `price`, rounded up.
    pub fn worth(self, size: Units, price: u64) -> i64 {
        let (part, whole) = self.fraction(size);
        (price * part as u64).div_ceil(whole as u64) as i64
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;

    use super::*;
    use crate::testing::for_all;

    #[test]
    fn any_pieces_make_up_the_remainder_of_their_sum_and_no_worth_is_rounded_down() {
        for_all(5_000, (vec(1..40 as Units, 1..5), 1..40 as Units, 0..1_000_u64), |(sizes, divisor, price)| {
            let Some(remainder) = Remainder::of(sizes.iter().sum(), divisor) else { return };
            assert!(sizes.iter().map(|&size| remainder.made_up_by(size)).sum::<f64>() > 1.0 - 1e-9);
            for size in sizes {
                let excess = remainder.worth(size, price) as f64 - price as f64 * remainder.made_up_by(size);
                assert!((-1e-9..1.0).contains(&excess), "{excess}");
            }
        });
    }

    #[test]
    fn pieces_of_one_size_make_up_nothing_of_a_length_that_they_do_not_divide() {
        let remainder = Remainder::of(12, 5).unwrap();
        assert_eq!([5, 10, 1, 2, 8].map(|size| remainder.fraction(size)), [(0, 2), (0, 2), (1, 2), (2, 2), (2, 3)]);
        assert_eq!(Remainder::of(12, 4), None);
    }
}
