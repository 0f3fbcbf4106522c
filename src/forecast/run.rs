//! Plays the year once. People follow the plan. Then whoever is free takes the first task that they may do, once what it
//! waits for is done. Nobody knows a length beforehand, so nobody picks work because it fits.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter::zip;

use super::luck::Draw;
use super::year::{NEVER, Step, Stretch, Time, Year, next_morning, time};
use crate::model::{People, Person, TaskIndex};

pub struct Run<'a> {
    year: &'a Year,
    lengths: &'a [f64],
    workers: Vec<Worker<'a>>,
    /// For each task that has been begun, when it ends and who does it.
    ends: Vec<(Time, People)>,
}

/// Of two at one moment, the first kind comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    /// With the rank of a task.
    Ready(usize),
    Free(Person),
}

impl<'a> Run<'a> {
    pub fn new(year: &'a Year, draw: &'a Draw) -> Self {
        let worker = |(stretches, speeds): (&'a Vec<Stretch>, &'a Vec<f64>)| Worker { stretches, speeds, free: 0 };
        let workers = zip(&year.stretches, &draw.speeds).map(worker).collect();
        Self { year, lengths: &draw.lengths, workers, ends: vec![(NEVER, People::NOBODY); year.jobs.len()] }
    }

    /// When each task ends. `may_do` has the ranks that are open to each person.
    pub fn play(mut self, may_do: &[Ranks]) -> impl Iterator<Item = Time> + use<> {
        for step in &self.year.plan {
            self.follow(step, step.not_before);
        }
        self.work_off_backlog(may_do);
        self.ends.into_iter().map(|(end, _)| end)
    }

    /// Does a piece of the plan. Returns when it could have started, had it not been held back.
    pub fn follow(&mut self, &Step { placed, is_set, .. }: &Step, not_before: Time) -> Time {
        let (task, ready) = (placed.task, self.ready(placed.task, placed.people));
        let (could_start, end) = match placed.people.first().filter(|_| !is_set) {
            Some(person) => {
                let worker = &mut self.workers[person];
                (worker.wait_until(ready), worker.work(not_before, f64::from(placed.length.0) * self.lengths[task]))
            }
            None => (time(placed.slot), ready.max(time(placed.slot)).saturating_add(placed.length.0)),
        };
        let earlier_piece = Some(self.ends[task]).filter(|(_, people)| !people.is_empty());
        self.ends[task] = (earlier_piece.map_or(end, |(other, _)| other.max(end)), placed.people);
        could_start
    }

    /// When some people may start a task. What a colleague hands over goes on the next day.
    fn ready(&self, task: TaskIndex, people: People) -> Time {
        let job = &self.year.jobs[task];
        let ends = job.waits_for.iter().map(|&earlier| self.ends[earlier]);
        ends.map(|(end, others)| if others.meets(people) { end } else { next_morning(end) })
            .fold(job.earliest, Time::max)
    }

    fn work_off_backlog(&mut self, may_do: &[Ranks]) {
        let Year { backlog, jobs, now, .. } = self.year;
        let (mut ready, mut events) = (Ranks::none(backlog.len()), BinaryHeap::new());
        let mut unbegun: Vec<usize> = backlog.iter().map(|&task| self.unbegun_before(task)).collect();
        for (rank, &task) in backlog.iter().enumerate().filter(|&(rank, _)| unbegun[rank] == 0) {
            match self.ready(task, People::EVERYBODY) {
                at if at <= *now => ready.insert(rank),
                at => events.push(Reverse((at, Event::Ready(rank)))),
            }
        }
        let everybody = People::team_of(self.workers.len()).iter();
        events.extend(everybody.map(|person| Reverse((self.workers[person].wait_until(0), Event::Free(person)))));

        let mut idle = People::NOBODY;
        while let Some(Reverse((at, event))) = events.pop().filter(|Reverse((at, _))| *at < NEVER) {
            match event {
                Event::Ready(rank) => {
                    ready.insert(rank);
                    let woken = idle & jobs[backlog[rank]].people;
                    idle = idle - woken;
                    events.extend(woken.iter().map(|it| Reverse((self.workers[it].wait_until(at), Event::Free(it)))));
                }
                Event::Free(person) if let Some(rank) = ready.take_first_of(&may_do[person]) => {
                    let free = self.do_whole(backlog[rank], person);
                    events.push(Reverse((free, Event::Free(person))));
                    for &later in &jobs[backlog[rank]].holds_up {
                        unbegun[later] -= 1;
                        if unbegun[later] == 0 {
                            events.push(Reverse((self.ready(backlog[later], People::EVERYBODY), Event::Ready(later))));
                        }
                    }
                }
                Event::Free(person) => idle |= People::only(person),
            }
        }
    }

    /// How many of the tasks that it waits for nobody has begun.
    fn unbegun_before(&self, task: TaskIndex) -> usize {
        self.year.jobs[task].waits_for.iter().filter(|&&earlier| self.ends[earlier].1.is_empty()).count()
    }

    /// Returns when the person can take the next one.
    fn do_whole(&mut self, task: TaskIndex, person: Person) -> Time {
        let (job, people) = (&self.year.jobs[task], People::only(person));
        let (ready, factor) = (self.ready(task, people), if job.is_meeting { 1.0 } else { self.lengths[task] });
        let worker = &mut self.workers[person];
        self.ends[task] = (worker.work(ready, job.minutes * factor), people);
        worker.wait_until(0)
    }
}

struct Worker<'a> {
    /// Those that are not over.
    stretches: &'a [Stretch],
    speeds: &'a [f64],
    free: Time,
}

impl Worker<'_> {
    /// Moves on to the first moment, from this one on, at which they have time for work.
    fn wait_until(&mut self, moment: Time) -> Time {
        let moment = moment.max(self.free);
        while let [first, rest @ ..] = self.stretches
            && first.end <= moment
        {
            self.stretches = rest;
        }
        self.free = self.stretches.first().map_or(NEVER, |stretch| stretch.start.max(moment));
        self.free
    }

    /// Returns when the work ends.
    fn work(&mut self, from: Time, mut minutes: f64) -> Time {
        self.wait_until(from);
        for (place, stretch) in self.stretches.iter().enumerate() {
            let (start, speed) = (stretch.start.max(self.free), self.speeds[stretch.sprint]);
            let room = f64::from(stretch.end - start) * speed;
            if minutes <= room {
                (self.stretches, self.free) =
                    (&self.stretches[place..], start + ((minutes / speed + 0.5) as Time).max(1));
                return self.free;
            }
            minutes -= room;
        }
        self.wait_until(NEVER)
    }
}

/// A set of the backlog's ranks, a bit for each.
pub struct Ranks(Vec<u64>);

impl Ranks {
    const WORD: usize = u64::BITS as usize;

    fn none(ranks: usize) -> Self {
        Self(vec![0; ranks.div_ceil(Self::WORD)])
    }

    /// Those of the tasks that a person may do.
    pub fn open_to(person: Person, year: &Year) -> Self {
        let mut ranks = Self::none(year.backlog.len());
        let own = year.backlog.iter().enumerate().filter(|&(_, &task)| year.jobs[task].people.contains(person));
        own.for_each(|(rank, _)| ranks.insert(rank));
        ranks
    }

    fn insert(&mut self, rank: usize) {
        self.0[rank / Self::WORD] |= 1 << (rank % Self::WORD);
    }

    fn take_first_of(&mut self, others: &Self) -> Option<usize> {
        let word = zip(&self.0, &others.0).position(|(ours, theirs)| ours & theirs != 0)?;
        let bit = (self.0[word] & others.0[word]).trailing_zeros();
        self.0[word] ^= 1 << bit;
        Some(word * Self::WORD + bit as usize)
    }
}
