//! How much work something is: in time or in story points, and the rate between the two.

use serde::{Deserialize, Serialize};

use super::{FINEST_STEP, HOUR, LONGEST, Minutes};

/// Story points, in hundredths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Points(pub u32);

impl Points {
    pub const ONE: Self = Self(100);
    pub const MOST: Self = Self(100_000 * Self::ONE.0);

    /// The nearest to a number, from one hundredth to the most.
    pub fn near(number: f64) -> Self {
        Self(((number * f64::from(Self::ONE.0)).round() as u32).clamp(1, Self::MOST.0))
    }

    pub fn as_number(self) -> f64 {
        f64::from(self.0) / f64::from(Self::ONE.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Size {
    Time(Minutes),
    Points(Points),
}

impl Default for Size {
    fn default() -> Self {
        Self::Time(Minutes::ZERO)
    }
}

impl From<Minutes> for Size {
    fn from(length: Minutes) -> Self {
        Self::Time(length)
    }
}

impl Size {
    pub fn points(self) -> Option<Points> {
        if let Self::Points(points) = self { Some(points) } else { None }
    }

    /// Its minutes, or its hundredths of a point.
    pub fn amount(self) -> u64 {
        let (Self::Time(Minutes(amount)) | Self::Points(Points(amount))) = self;
        amount.into()
    }

    /// Another amount of the same unit.
    #[must_use]
    pub fn with_amount(self, amount: u64) -> Self {
        let amount = amount.try_into().unwrap_or(u32::MAX);
        match self {
            Self::Time(_) => Self::Time(Minutes(amount)),
            Self::Points(_) => Self::Points(Points(amount)),
        }
    }

    /// The nearest multiple of a tenth of a point or of 5 minutes, and at least one.
    #[must_use]
    pub fn rounded(self) -> Self {
        self.in_steps_of(if self.points().is_some() { Points::ONE.0 / 10 } else { FINEST_STEP.0 })
    }

    /// The same, in whole points or hours.
    #[must_use]
    pub fn whole(self) -> Self {
        self.in_steps_of(if self.points().is_some() { Points::ONE.0 } else { HOUR.0 })
    }

    /// One of so many parts, counted from 1, that add up to it. They are whole points or hours if they can be.
    #[must_use]
    pub fn share(self, number: u32, count: u32) -> Self {
        let (least, count) = (self.with_amount(1), u64::from(count));
        let steps = [least.whole(), least.rounded()].map(Self::amount);
        let suits = |&step: &u64| self.amount().is_multiple_of(step) && self.amount() >= step * count;
        let step = steps.into_iter().find(suits).unwrap_or(if self.points().is_some() { 1 } else { steps[1] });
        let all = self.amount() / step;
        self.with_amount((all / count + u64::from(u64::from(number) <= all % count)).max(1) * step)
    }

    pub(super) fn in_steps_of(self, step: u32) -> Self {
        let step = u64::from(step);
        self.with_amount(((self.amount() + step / 2) / step).max(1) * step)
    }
}

/// So many minutes for so many hundredths of a point. Neither is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rate {
    pub minutes: u64,
    pub hundredths: u64,
}

impl Rate {
    pub fn per_point(time: Minutes) -> Self {
        Self { minutes: time.into(), hundredths: Points::ONE.0.into() }
    }

    /// The length that work is planned with. Points are rounded to the nearest 5 minutes.
    pub fn time(self, size: Size) -> Minutes {
        match size {
            Size::Time(length) => length,
            Size::Points(_) => {
                let step = u64::from(FINEST_STEP) * self.hundredths;
                let steps = (size.amount() * self.minutes + step / 2) / step;
                steps.clamp(1, (LONGEST / FINEST_STEP).into()) as u32 * FINEST_STEP
            }
        }
    }

    /// Work of either unit as one exact number, so that it can be added up and compared.
    pub fn weight(self, size: Size) -> u128 {
        u128::from(size.amount()) * u128::from(if size.points().is_some() { self.minutes } else { self.hundredths })
    }

    /// The points that a weight comes to, rounded down.
    pub fn points(self, weight: u128) -> Points {
        Points((weight / u128::from(self.minutes)).try_into().unwrap_or(u32::MAX))
    }
}

/// What a team counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    #[default]
    Hours,
    Points,
    /// Nothing but its issues. Each is one point, and is marked as a guess.
    Issues,
}

impl Measure {
    /// One hour, or one point.
    pub fn one(self) -> Size {
        if self == Self::Hours { Size::Time(HOUR) } else { Size::Points(Points::ONE) }
    }

    pub fn is_unit_of(self, size: Size) -> bool {
        (self == Self::Hours) == size.points().is_none()
    }
}

/// Puts any work in the unit that a team counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    pub measure: Measure,
    pub rate: Rate,
}

impl Scale {
    pub fn total(self, sizes: impl IntoIterator<Item = Size>) -> Size {
        let sizes = sizes.into_iter();
        if self.measure == Measure::Hours {
            let planned = sizes.filter(|size| size.amount() > 0).map(|size| u64::from(self.rate.time(size)));
            Size::default().with_amount(planned.sum())
        } else {
            Size::Points(self.rate.points(sizes.map(|size| self.rate.weight(size)).sum()))
        }
    }

    /// The work that so many minutes are enough for.
    pub fn work_in(self, minutes: u64) -> Size {
        self.total([Size::default().with_amount(minutes)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_are_planned_to_the_nearest_five_minutes_and_add_up_exactly() {
        let rate = Rate { minutes: 240 * 60, hundredths: 3800 };
        let time = |hundredths| rate.time(Size::Points(Points(hundredths))).0;
        assert_eq!([1, 50, 100, 500].map(time), [5, 190, 380, 1895]);
        let scale = Scale { measure: Measure::Points, rate };
        assert_eq!(scale.total([Size::Points(Points(50)); 7]), Size::Points(Points(350)));
        assert_eq!(scale.total([Size::Points(Points(100)), Size::Time(120 * HOUR)]), Size::Points(Points(2000)));
    }
}
