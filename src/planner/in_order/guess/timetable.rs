//! Turns a schedule into times on the clock.
//!
//! Each person goes on with what they have begun, and else takes the highest task that is ready. Nobody does so for
//! longer than their other tasks can wait, so each ends within its window.

use crate::model::{Day, Gap, Minutes, Person, Placement, Slot, TaskIndex, Window};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::prove::{hours_of, ready_after};
use crate::planner::in_order::search::Schedule;
use crate::planner::in_order::timeline::Timeline;

struct Timetable<'a> {
    instance: &'a Instance,
    schedule: &'a Schedule,
    /// For each task: the work that is left, and the end of its last piece so far.
    left: Vec<Minutes>,
    ends: Vec<Slot>,
}

/// One person's work.
struct Desk {
    /// The hours that they work, without their meetings.
    timeline: Timeline,
    /// What they have begun, the latest first, and then the rest in the order of the list.
    queue: Vec<TaskIndex>,
    /// The same tasks, each after the position that it must end by, and in that order.
    limits: Vec<(Minutes, TaskIndex)>,
}

/// In order of time. `ranked` has the schedule's tasks, the most important first.
pub fn of(instance: &Instance, schedule: &Schedule, ranked: &[TaskIndex]) -> Vec<Placement> {
    let mut left: Vec<Minutes> = instance.jobs.iter().map(|job| job.length).collect();
    let mut placements: Vec<Placement> = ranked.iter().flat_map(|&task| instance.jobs[task].pins.clone()).collect();
    for &task in ranked {
        let (job, domain) = (&instance.jobs[task], schedule[task]);
        if let [slot] = *job.starts_in(domain.window) {
            placements.push(Placement { slot, task, length: std::mem::take(&mut left[task]), people: domain.people });
        }
    }
    placements.sort_unstable();
    let mut ends = vec![instance.days.earliest; instance.jobs.len()];
    for placed in &placements {
        ends[placed.task] = placed.end();
    }

    let mut table = Timetable { instance, schedule, left, ends };
    let people = (0..instance.timelines.len() as u8).map(Person);
    let mut desks: Vec<Desk> = people.map(|person| table.desk(person, ranked, &placements)).collect();
    // Work changes hands only at midnight, so within a day each person can go alone.
    for day in (1..instance.days.latest.day.0).map(Day) {
        for desk in &mut desks {
            let today: Vec<Gap> = desk.timeline.gaps_on(day).to_vec();
            for gap in today {
                table.fill(desk, gap, &mut placements);
            }
        }
    }
    placements.sort_unstable();
    placements
}

impl Timetable<'_> {
    /// `taken` is in order of time.
    fn desk(&self, person: Person, ranked: &[TaskIndex], taken: &[Placement]) -> Desk {
        let mut between = Vec::new();
        let mut earliest = self.instance.days.earliest;
        for placed in taken.iter().filter(|placed| placed.people.contains(person)) {
            between.push(Window { earliest, latest: placed.slot });
            earliest = placed.end();
        }
        between.push(Window { earliest, ..Window::ALWAYS });
        let gaps = hours_of(self.instance, self.schedule, person);
        let timeline = Timeline::without_focus(
            between.iter().flat_map(|&it| gaps.iter().filter_map(move |gap| gap.within(it))).collect(),
        );

        let is_theirs =
            |&task: &TaskIndex| self.left[task] > Minutes::ZERO && self.schedule[task].people.contains(person);
        let queue: Vec<TaskIndex> = ranked.iter().copied().filter(is_theirs).collect();
        let mut limits: Vec<_> =
            queue.iter().map(|&task| (timeline.position(self.schedule[task].window.latest), task)).collect();
        limits.sort_unstable();
        Desk { timeline, queue, limits }
    }

    fn fill(&mut self, desk: &mut Desk, gap: Gap, placements: &mut Vec<Placement>) {
        let mut now = gap.slot;
        while now < gap.end()
            && let Some((task, most)) = self.next(desk, now)
        {
            let length = most.min(gap.end().start - now.start);
            match placements.last_mut().filter(|last| last.task == task && last.end() == now && now > gap.slot) {
                Some(last) => last.length += length,
                None => placements.push(Placement { slot: now, task, length, people: self.schedule[task].people }),
            }
            now = now.after(length);
            self.left[task] -= length;
            self.ends[task] = self.ends[task].max(now);
            desk.queue.retain(|&other| other != task);
            if self.left[task] > Minutes::ZERO {
                desk.queue.insert(0, task);
            } else {
                desk.limits.retain(|&(_, other)| other != task);
            }
        }
    }

    /// The task to work on, and for how long at the most.
    fn next(&self, desk: &Desk, now: Slot) -> Option<(TaskIndex, Minutes)> {
        let mut most = vec![Minutes::ZERO; self.left.len()];
        // The time that can be spent on other work, before a task with an earlier limit would miss it.
        let (mut done_by, mut slack) = (desk.timeline.position(now), desk.timeline.total());
        for same_limit in desk.limits.chunk_by(|one, other| one.0 == other.0) {
            for &(_, task) in same_limit {
                most[task] = self.left[task].min(slack);
                done_by += self.left[task];
            }
            slack = slack.min(same_limit[0].0 - done_by);
        }
        let possible =
            desk.queue.iter().copied().filter(|&task| most[task] > Minutes::ZERO && self.is_ready(task, now));
        let is_begun = |task: TaskIndex| self.left[task] < self.instance.jobs[task].length;
        let chosen =
            possible.clone().find(|&task| most[task] == self.left[task] || is_begun(task) && task == desk.queue[0]);
        let task = chosen.or_else(|| possible.min_by_key(|&task| self.schedule[task].window.latest))?;
        Some((task, most[task]))
    }

    fn is_ready(&self, task: TaskIndex, now: Slot) -> bool {
        let (job, people) = (&self.instance.jobs[task], self.schedule[task].people);
        job.demand.window_if_late(people).earliest <= now
            && job.waits_for().iter().all(|&earlier| {
                self.left[earlier] == Minutes::ZERO
                    && ready_after(self.ends[earlier], self.schedule[earlier].people, people) <= now
            })
    }
}
