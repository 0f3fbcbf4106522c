//! Work in the unit that a team counts, and a plan beside the team's pace.

use super::Lang;
use super::quantities::{ISSUES, Noun, POINTS};
use crate::model::{HOUR, Measure, Points, Size, Volume};

pub(super) fn whole_hours(minutes: u64) -> u64 {
    (minutes + u64::from(HOUR) / 2) / u64::from(HOUR)
}

impl Lang {
    /// As in `3.5 points`, `12 issues` or `2 hours 30 minutes`.
    pub fn work(self, measure: Measure, size: Size) -> String {
        match size {
            Size::Time(length) => self.duration(length),
            Size::Points(points) => self.points(points, if measure == Measure::Issues { ISSUES } else { POINTS }),
        }
    }

    /// The same for a sum or an average, which is no finer than it deserves.
    pub fn rough(self, measure: Measure, size: Size) -> String {
        self.work(measure, rough(size))
    }

    /// Without its unit.
    pub fn rough_number(self, size: Size) -> String {
        match rough(size) {
            Size::Time(length) => self.number(whole_hours(length.into())),
            Size::Points(points) => self.decimal(points),
        }
    }

    fn decimal(self, points: Points) -> String {
        points.to_string().replace('.', self.pick(".", ","))
    }

    fn points(self, points: Points, noun: Noun) -> String {
        if points.0.is_multiple_of(Points::ONE.0) {
            self.count((points.0 / Points::ONE.0).into(), noun)
        } else {
            format!("{} {}", self.decimal(points), self.plural(noun))
        }
    }

    /// What the team usually finishes, or that nobody knows. None if the user has set the pace without a history.
    pub fn pace(self, volume: &Volume) -> Option<String> {
        if volume.is_pace_guessed {
            return Some(say!(self, "the pace is a guess", "ritmul este ghicit"));
        }
        let usual = self.rough(volume.measure, volume.usual?);
        Some(say!(self, "usually {usual}", "de obicei {usual}"))
    }

    pub fn how_much_is_guessed(self, volume: &Volume) -> String {
        let guessed = self.rough(volume.measure, volume.guessed);
        match volume.measure {
            Measure::Issues => {
                say!(self, "no estimates, so all count the same", "fără estimări, deci toate contează la fel")
            }
            _ if volume.guessed.amount() == 0 => say!(self, "no estimate is guessed", "nicio estimare ghicită"),
            _ => say!(self, "{guessed} guessed", "ghicit: {guessed}"),
        }
    }
}

/// Whole points or hours from ten up, and below that tenths of a point or 5 minutes.
fn rough(size: Size) -> Size {
    let one = size.with_amount(1).whole();
    match size.amount() {
        0 => size,
        amount if amount >= 10 * one.amount() => size.whole(),
        _ => size.rounded(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_is_told_in_the_teams_unit_and_no_finer_than_it_is_known() {
        let points = |hundredths| Size::Points(Points(hundredths));
        assert_eq!(Lang::En.work(Measure::Points, points(50)), "0.5 points");
        assert_eq!(Lang::Ro.work(Measure::Points, points(250)), "2,5 puncte");
        assert_eq!(Lang::En.rough(Measure::Points, points(5675)), "57 points");
        assert_eq!(Lang::En.rough(Measure::Issues, points(100)), "1 issue");
        assert_eq!(Lang::En.rough(Measure::Hours, Size::default().with_amount(14_272)), "238 hours");
    }
}
