//! What the team committed to, and what has become of it. Later plans do not change the first.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::{Booking, Courses, Day, Placement, Scale, Size, Sprint};

/// One task, as it was committed to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Promise {
    pub id: CompactString,
    pub size: Size,
    pub first: Day,
    pub last: Day,
}

/// A task that a sprint in order had when it was committed to, and that was left out or done. Any other is new.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bystander {
    pub id: CompactString,
    pub was_done: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Done,
    /// With what remains, and its last day if it is planned.
    Open(Size, Option<Day>),
    /// It is no longer in the sprint.
    Gone,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tracked {
    pub id: CompactString,
    /// As it was committed to or, if it was added, as it is now.
    pub size: Size,
    /// The last day that was committed to.
    pub promised: Option<Day>,
    pub fate: Fate,
}

impl Tracked {
    /// Whether it was committed to, and now ends later or not at all.
    pub fn has_slipped(&self) -> bool {
        match (self.promised, self.fate) {
            (None, _) | (_, Fate::Done) => false,
            (Some(promised), Fate::Open(_, Some(last))) => last > promised,
            (Some(_), _) => true,
        }
    }

    pub fn remaining(&self) -> Size {
        if let Fate::Open(left, _) = self.fate { left } else { Size::default() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progress {
    pub scale: Scale,
    pub committed: Vec<Tracked>,
    /// Other work that is new, done, planned or agreed.
    pub added: Vec<Tracked>,
}

/// How many tasks, and how much work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally(pub usize, pub Size);

impl Progress {
    /// None if nothing was committed to.
    pub fn of(sprint: &Sprint, placements: &[Placement]) -> Option<Self> {
        let promises = Some(sprint.commitment()).filter(|promises| !promises.is_empty())?;
        let courses = Courses::new(sprint, placements);
        let open = sprint
            .task_indices()
            .zip(&sprint.tasks)
            .map(|(index, task)| (task, Fate::Open(sprint.size(task), courses.of(&[index]).map(|it| it.last))));
        let all = sprint.done.iter().map(|done| (&done.task, Fate::Done)).chain(open);
        let mut fates: HashMap<&str, Fate> = all.clone().map(|(task, fate)| (task.id.as_str(), fate)).collect();
        let committed = promises.into_iter().map(|Promise { id, size, last, .. }| Tracked {
            fate: fates.remove(id.as_str()).unwrap_or(Fate::Gone),
            id,
            size,
            promised: Some(last),
        });
        let committed = committed.collect();
        let agreed: HashSet<&str> = sprint.agreed.iter().map(|line| line.id.as_str()).collect();
        let others = all.filter(|(task, _)| fates.contains_key(task.id.as_str()));
        let knows_all = sprint.is_in_order && !sprint.committed.is_empty();
        let bystanders: HashMap<&str, bool> =
            sprint.bystanders.iter().map(|it| (it.id.as_str(), it.was_done)).collect();
        let added = others.filter(|(task, fate)| match bystanders.get(task.id.as_str()) {
            Some(true) => false,
            None if knows_all => true,
            _ => !matches!(fate, Fate::Open(_, None)) || agreed.contains(task.id.as_str()),
        });
        let added =
            added.map(|(task, fate)| Tracked { id: task.id.clone(), size: sprint.size(task), promised: None, fate });
        Some(Self { scale: sprint.scale(), committed, added: added.collect() })
    }

    pub fn delivered(&self) -> impl Iterator<Item = &Tracked> {
        self.committed.iter().filter(|it| it.fate == Fate::Done)
    }

    /// The work that is still open, committed or added.
    pub fn carried_over(&self) -> impl Iterator<Item = &Tracked> {
        self.committed.iter().chain(&self.added).filter(|it| matches!(it.fate, Fate::Open(..)))
    }

    /// What remains of the committed work, planned or not.
    pub fn remaining(&self) -> Size {
        self.scale.total(self.committed.iter().map(Tracked::remaining))
    }

    pub fn tally(&self, sizes: impl Iterator<Item = Size>) -> Tally {
        let sizes: Vec<Size> = sizes.collect();
        Tally(sizes.len(), self.scale.total(sizes))
    }
}

impl Sprint {
    /// Until it is written down, it is the agreed plan.
    pub fn commitment(&self) -> Vec<Promise> {
        if self.committed.is_empty() { self.promises(&self.agreed) } else { self.committed.clone() }
    }

    /// What the lines of a plan come to for each task, in the order in which the tasks start.
    pub fn promises(&self, lines: &[Booking]) -> Vec<Promise> {
        let (mut all, mut places) = (Vec::<Promise>::new(), HashMap::<&str, usize>::default());
        for booked in self.booked(lines) {
            let (id, day) = (&booked.booking.id, booked.slot.day);
            let place = *places.entry(id).or_insert(all.len());
            if place == all.len() {
                all.push(Promise { id: id.clone(), size: Size::default(), first: day, last: day });
            }
            all[place].size = Size::default().with_amount(all[place].size.amount() + u64::from(booked.length));
            all[place].last = day;
        }
        // Points are committed to as points, so that they stay when the rate changes.
        for promise in &mut all {
            promise.size = self.points.get(&promise.id).map_or(promise.size, |&points| Size::Points(points));
        }
        all
    }

    /// The tasks that are not among some promises.
    pub fn bystanders_of(&self, promises: &[Promise]) -> Vec<Bystander> {
        let ids: HashSet<&str> = promises.iter().map(|promise| promise.id.as_str()).collect();
        let all = self.tasks.iter().map(|task| (task, false)).chain(self.done.iter().map(|done| (&done.task, true)));
        let others = all.filter(|(task, _)| !ids.contains(task.id.as_str()));
        others.map(|(task, was_done)| Bystander { id: task.id.clone(), was_done }).collect()
    }

    /// Whether `now` is after the last day.
    pub fn is_over(&self) -> bool {
        self.now().day > self.last_day()
    }
}
