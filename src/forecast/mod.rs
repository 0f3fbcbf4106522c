//! Says how sure a plan is, and when the rest of the backlog will be done, by playing the year forward many times.
//!
//! | part | its job |
//! |---|---|
//! | `luck` | The model: what is drawn, and how. |
//! | `year` | What is known beforehand. |
//! | `run`, `runs` | One run, and a thousand. |
//! | `epics` | What those say of each epic. |

mod epics;
mod luck;
mod run;
mod runs;
#[cfg(test)]
mod tests;
mod year;

use serde::{Deserialize, Serialize};

use crate::model::{Condition, Day, Fate, Item, Measure, Meeting, Placement, Progress, Size, Slot, Sprint, TaskIndex};
pub use epics::Epic;
use luck::{History, Luck};
use runs::{RUNS, Runs};

/// In so many runs of a hundred.
const LIKELY: usize = 50;
const SURE: usize = 85;

/// The last task of anybody's full sprint has about an even chance, so an even one is not enough to count on.
const GOOD_CHANCE: f64 = 2.0 / 3.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// One for each item.
    pub items: Vec<Outlook>,
    /// Those with open work, the soonest first.
    pub epics: Vec<Epic>,
    /// So much of the sprint is done, or more, 85 times in 100. That has what is done already.
    pub sure: Size,
    /// Whether the pace is a guess, so that the dates mean little.
    pub is_guess: bool,
    /// Whether the lengths rest on that guess too, so that the chances are not worth showing.
    pub lacks_chances: bool,
}

/// The days by which work is done in 50 and in 85 runs of 100. None is beyond a year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dates {
    pub likely: Option<Day>,
    pub sure: Option<Day>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    pub dates: Dates,
    /// That of being done by the last day, or by its due day if that is earlier.
    pub chance: f64,
    /// Whether it misses its due day in most runs.
    pub is_likely_late: bool,
    /// Whether all of it is planned, or is in a sprint that is followed.
    pub is_in_sprint: bool,
    /// Whether a sprint that is trimmed keeps it: it has a good chance, or is started, or such work waits for it.
    pub survives_trim: bool,
}

impl Outlook {
    pub fn is_doubtful(&self) -> bool {
        self.chance < GOOD_CHANCE
    }
}

impl Forecast {
    /// For a plan of a sprint in order. `ahead` has the meetings that are known after it.
    pub fn of(sprint: &Sprint, placements: &[Placement], ahead: &[Meeting]) -> Self {
        let runs = &Runs::play(sprint, placements, ahead, Luck::of(sprint));
        let (items, is_planned) = (sprint.items(), sprint.planned(placements));
        let is_in =
            |&task: &TaskIndex| is_planned[task] || sprint.is_followed() && !sprint.has_rule(task, &Condition::Later);
        let stays = what_stays(sprint, runs, &items, &is_planned);
        let outlook = |Item { tasks, .. }: &Item| Outlook {
            dates: runs.dates(tasks),
            chance: runs.chance(tasks, |task| runs.year.jobs[task].deadline),
            is_likely_late: runs.is_likely_late(tasks),
            is_in_sprint: tasks.iter().all(is_in),
            survives_trim: stays[tasks[0]],
        };
        Self {
            items: items.iter().map(outlook).collect(),
            epics: Epic::of_each(sprint, runs, &items),
            sure: surely_done(sprint, runs, &sprint.task_indices().filter(is_in).collect::<Vec<TaskIndex>>()),
            lacks_chances: sprint.settings.is_point_guessed,
            is_guess: sprint.is_pace_guessed() || sprint.measure() == Measure::Hours && History::of(sprint).is_none(),
        }
    }
}

fn end_of(sprint: &Sprint) -> year::Time {
    year::time(Slot::start_of(sprint.last_day().next()))
}

/// For each task, whether a trimmed sprint keeps it.
fn what_stays(sprint: &Sprint, runs: &Runs, items: &[Item], is_planned: &[bool]) -> Vec<bool> {
    let is_likely = |item: &Item| {
        item.tasks.iter().all(|&task| is_planned[task]) && runs.chance(&item.tasks, |_| end_of(sprint)) >= GOOD_CHANCE
    };
    let is_wanted = |item: &&Item| is_likely(item) || item.tasks.iter().any(|&task| sprint.is_started(task));
    let mut wanted: Vec<&Item> = items.iter().filter(is_wanted).collect();
    let mut stays = vec![false; sprint.tasks.len()];
    while let Some(item) = wanted.pop() {
        for &task in item.tasks.iter().filter(|&&task| !std::mem::replace(&mut stays[task], true)) {
            let waits = &runs.year.jobs[task].waits_for;
            wanted.extend(waits.iter().filter_map(|earlier| items.iter().find(|it| it.tasks.contains(earlier))));
        }
    }
    stays
}

/// Each task counts with its whole estimate, as it will in the history.
fn surely_done(sprint: &Sprint, runs: &Runs, tasks: &[TaskIndex]) -> Size {
    let (scale, progress) = (sprint.scale(), Progress::of(sprint, &[]));
    let tracked = progress.iter().flat_map(|progress| progress.committed.iter().chain(&progress.added));
    let already = scale.total(tracked.filter(|it| it.fate == Fate::Done).map(|it| it.size));
    let estimates: Vec<Size> = tasks.iter().map(|&task| sprint.estimate(&sprint.tasks[task])).collect();
    let done_in = |run: usize| {
        let done = tasks.iter().zip(&estimates).filter(|&(&task, _)| runs.ends[task][run] <= end_of(sprint));
        scale.total(done.map(|(_, &size)| size).chain([already]))
    };
    let mut totals: Vec<Size> = (0..RUNS).map(done_in).collect();
    radsort::sort_by_key(&mut totals, |size| size.amount());
    totals[RUNS * (100 - SURE) / 100]
}
