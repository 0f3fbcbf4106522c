//! How much a team finishes: its past sprints, the rate that they give, and a plan beside them.

use compact_str::CompactString;

use super::{
    Condition, Day, Fixed, HOUR, Measure, Minutes, Off, People, Placement, Points, Progress, Rate, Scale, Settings,
    Size, Sprint, Task, TaskIndex,
};

/// The pace is that of so many sprints at the end of the history.
pub const RECENT_SPRINTS: usize = 6;
/// From fewer, no pace is learned.
pub const FEWEST_SPRINTS: usize = 2;

/// A line of the history.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PastSprint {
    pub name: CompactString,
    pub finished: Size,
    /// All the team's time for work.
    pub time: Minutes,
    /// It was no usual sprint, and counts for nothing.
    pub is_out: bool,
}

/// A plan beside what its team usually finishes. The sizes are in the team's measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Volume {
    pub measure: Measure,
    pub planned: Size,
    /// The part of that whose estimates are guesses.
    pub guessed: Size,
    /// Whether that is so for most of the planned tasks.
    pub is_mostly_guessed: bool,
    pub usual: Option<Size>,
    pub is_pace_guessed: bool,
}

impl Sprint {
    /// What remains of a task, in the unit of its estimate.
    pub fn size(&self, task: &Task) -> Size {
        self.points.get(&task.id).map_or(Size::Time(task.length), |&points| Size::Points(points))
    }

    /// Whether it has anything that a sprint in plain hours lacks.
    pub fn has_pace(&self) -> bool {
        let settings = &self.settings;
        !self.points.is_empty() || !self.past.is_empty() || settings.point.is_some() || settings.limit.is_some()
    }

    /// The sprints that the pace is taken from, the latest first.
    pub fn recent(&self) -> impl Iterator<Item = &PastSprint> {
        self.past.iter().rev().filter(|past| !past.is_out).take(RECENT_SPRINTS)
    }

    pub fn has_enough_history(&self) -> bool {
        self.recent().count() >= FEWEST_SPRINTS
    }

    /// `point`, or else the history's.
    pub fn rate(&self) -> Option<Rate> {
        self.settings.point.map(Rate::per_point).or_else(|| self.past_rate())
    }

    /// The time of the recent sprints over their points. None if they finished no points.
    pub fn past_rate(&self) -> Option<Rate> {
        let in_points = || self.recent().filter(|past| past.finished.points().is_some());
        let minutes = in_points().map(|past| u64::from(past.time)).sum();
        let hundredths = in_points().map(|past| past.finished.amount()).sum();
        (minutes > 0 && hundredths > 0).then_some(Rate { minutes, hundredths })
    }

    /// That of most tasks or, if there are none, of the history.
    pub fn measure(&self) -> Measure {
        let tasks = self.tasks.len() + self.done.len();
        let counts_points = if tasks == 0 { self.rate().is_some() } else { 2 * self.points.len() >= tasks };
        if !counts_points {
            return Measure::Hours;
        }
        let done = self.done.iter().flat_map(|done| &done.rules).map(|(rule, _)| rule);
        let guesses = self.rules.iter().map(|rule| &rule.condition).chain(done).filter(|it| **it == Condition::Guessed);
        let estimate = |id, points| self.under_way.get(id).map_or(Size::Points(points), |it| it.estimate);
        let are_alike = self.points.iter().all(|(id, &points)| estimate(id, points) == Size::Points(Points::ONE));
        if are_alike && 2 * guesses.count() > tasks { Measure::Issues } else { Measure::Points }
    }

    pub fn scale(&self) -> Scale {
        // The reader refuses points that have no rate, so without one there is nothing to convert.
        Scale { measure: self.measure(), rate: self.rate().unwrap_or(Rate::per_point(HOUR)) }
    }

    /// The size of some tasks together.
    pub fn size_of(&self, scale: Scale, tasks: &[TaskIndex]) -> Size {
        scale.total(tasks.iter().map(|&task| self.size(&self.tasks[task])))
    }

    /// Those of the tasks that are in points, together. None if there are none.
    pub fn points_of(&self, tasks: &[TaskIndex]) -> Option<Points> {
        let each = tasks.iter().filter_map(|&task| self.points.get(&self.tasks[task].id).copied());
        each.reduce(|all, more| Points(all.0.saturating_add(more.0)))
    }

    /// What the recent sprints finished, on average.
    pub fn usual(&self) -> Option<Size> {
        let all = self.scale().total(self.recent().map(|past| past.finished));
        Some(all.with_amount(all.amount().checked_div(self.recent().count() as u64)?))
    }

    /// With hours, a sprint that has nothing to go by takes each hour of an estimate for an hour of the day.
    pub fn is_pace_guessed(&self) -> bool {
        let has_nothing_to_go_by = !self.has_enough_history() && self.settings.limit.is_none();
        self.settings.is_point_guessed || self.measure() == Measure::Hours && has_nothing_to_go_by
    }

    pub fn volume(&self, placements: &[Placement]) -> Volume {
        let (scale, is_planned) = (self.scale(), self.planned(placements));
        let planned: Vec<TaskIndex> = self.task_indices().filter(|&task| is_planned[task]).collect();
        let guessed: Vec<TaskIndex> =
            planned.iter().copied().filter(|&task| self.has_rule(task, &Condition::Guessed)).collect();
        Volume {
            measure: scale.measure,
            planned: self.size_of(scale, &planned),
            guessed: self.size_of(scale, &guessed),
            is_mostly_guessed: 2 * guessed.len() > planned.len(),
            usual: self.usual(),
            is_pace_guessed: self.is_pace_guessed(),
        }
    }

    /// The limit sizes the commitment. After a followed sprint's first day, only the team's time counts.
    pub fn limit(&self) -> Option<Size> {
        let is_under_way = self.is_followed() && self.now().day > Day::FIRST;
        self.settings.limit.filter(|_| !is_under_way)
    }

    /// The sizes of the committed tasks that are done. They still count towards the limit.
    pub fn delivered(&self) -> Vec<Size> {
        Progress::of(self, &[]).iter().flat_map(Progress::delivered).map(|tracked| tracked.size).collect()
    }

    /// Some people's time for work in the whole sprint, days that are over included.
    pub fn capacity(&self, people: People) -> Minutes {
        let whole = self.whole_sprint();
        let gaps = (people & self.everybody()).iter().flat_map(|person| whole.time_for_work(person, &[]));
        gaps.map(|gap| gap.length).sum()
    }

    /// The same, had nobody any leave. A weekday that is always off is no leave.
    pub fn ordinary_capacity(&self, people: People) -> Minutes {
        self.ordinary_capacities(people).sum()
    }

    /// That of each of them.
    pub fn ordinary_capacities(&self, people: People) -> impl Iterator<Item = Minutes> {
        let mut ordinary = self.whole_sprint();
        ordinary.fixed.retain(|event| !self.is_leave(event));
        for days_off in ordinary.team.iter_mut().map(|member| &mut member.off).chain([&mut ordinary.settings.off]) {
            days_off.retain(|off| matches!(off, Off::Every(_)));
        }
        let own = move |person| ordinary.time_for_work(person, &[]).iter().map(|gap| gap.length).sum();
        (people & self.everybody()).iter().map(own)
    }

    /// Whether an event takes a whole day or more.
    pub fn is_leave(&self, event: &Fixed) -> bool {
        let day = self.settings.hours_on(event.slot.day).length();
        event.length >= day.min(self.longest_day(event.people & self.everybody()))
    }

    /// All its days, those that are over too, with no work in them.
    pub(super) fn whole_sprint(&self) -> Self {
        let settings = Settings { now: None, ..self.settings.clone() };
        let (team, fixed) = (self.team.clone(), self.fixed.clone());
        Self { settings, days: self.days, team, fixed, is_in_order: self.is_in_order, ..Self::default() }
    }
}
