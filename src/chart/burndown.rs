//! The work that remains at the end of each day, by the agreed plan and by the present one.

use crate::model::{Day, Minutes, Placement, Sprint};

/// In minutes. Each list starts before its first day, and has a number for the end of each day from there.
#[derive(Debug, PartialEq, Eq)]
pub struct Burndown {
    /// From day 1.
    pub agreed: Vec<u64>,
    /// From the day of `now`.
    pub planned: Vec<u64>,
}

impl Burndown {
    pub fn of(sprint: &Sprint, placements: &[Placement]) -> Self {
        let booked = sprint.booked(&sprint.agreed);
        let today = sprint.now().day.clamp(Day::FIRST, sprint.last_day().next());
        Self {
            agreed: remaining(sprint, booked.iter().map(|booked| (booked.slot.day, booked.length))),
            planned: remaining(sprint, placements.iter().map(|placed| (placed.slot.day, placed.length)))
                .split_off(today.index()),
        }
    }
}

fn remaining(sprint: &Sprint, work: impl Iterator<Item = (Day, Minutes)>) -> Vec<u64> {
    let mut left = vec![0; sprint.days as usize + 1];
    work.for_each(|(day, length)| left[day.index()] += u64::from(length));
    for day in (0..sprint.days as usize).rev() {
        left[day] += left[day + 1];
    }
    left
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planner::plan;
    use crate::testing::sprint;

    #[test]
    fn finished_work_counts_as_agreed_and_what_remains_starts_today() {
        let sprint = sprint(
            "now 2 9:00\ndays 3\nto plan:\na 4h 1 done\nb 8h 1\nc 2h 1\nagreed:\na 1 9:00\nb 1 13:00 4h\nc 3 9:00",
        );
        let expected = Burndown { agreed: vec![600, 120, 120, 0], planned: vec![600, 120, 0] };
        assert_eq!(Burndown::of(&sprint, &plan(&sprint).placements), expected);
    }
}
