//! What the team committed to, and what has become of it. Later plans do not change the first.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::{Booking, Condition, Courses, Day, Grain, Keyed, Part, Placement, Scale, Size, Sprint, Task};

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
    pub was: Was,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Was {
    Out,
    /// The user had kept it for later.
    Later,
    Done,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Done,
    /// With what remains, and its last day if it is planned.
    Open(Size, Option<Day>),
    /// It was abandoned or removed, or is back in the backlog.
    Dropped,
}

impl Fate {
    /// That of a story, from those of its parts.
    fn of_all(parts: &[Self], scale: Scale) -> Self {
        let open = || {
            parts.iter().filter_map(|&part| if let Self::Open(left, last) = part { Some((left, last)) } else { None })
        };
        match parts {
            [only] => *only,
            _ if open().next().is_some() => {
                let last = open().map(|(_, last)| last).try_fold(Day::FIRST, |all, last| Some(all.max(last?)));
                Self::Open(scale.total(open().map(|(left, _)| left)), last)
            }
            [] => Self::Dropped,
            _ if parts.contains(&Self::Dropped) => Self::Dropped,
            _ => Self::Done,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tracked {
    pub id: CompactString,
    /// As it was committed to or, if it was added, as it is estimated.
    pub size: Size,
    /// The last day that was committed to.
    pub promised: Option<Day>,
    pub fate: Fate,
    /// Whether what remains of it is.
    pub is_assumed: bool,
    /// Whether it was committed to, and now ends later or not at all. On the last day, an assumption does not save it.
    pub has_slipped: bool,
}

impl Tracked {
    pub fn remaining(&self) -> Size {
        if let Fate::Open(left, _) = self.fate { left } else { Size::default() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progress {
    pub scale: Scale,
    pub grain: Grain,
    pub committed: Vec<Tracked>,
    /// Other work that is done, or is in the sprint.
    pub added: Vec<Tracked>,
}

/// How many tasks, and how much work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally(pub usize, pub Size);

impl Progress {
    /// None if nothing was committed to.
    pub fn of(sprint: &Sprint, placements: &[Placement]) -> Option<Self> {
        let promises = Some(sprint.commitment()).filter(|promises| !promises.is_empty())?;
        let (scale, all) = (sprint.scale(), sprint.fates(placements));
        let key = |id| Keyed::of(id).short();
        let ids: HashSet<&str> = all.iter().map(|(task, ..)| task.id.as_str()).collect();
        let by_id: HashMap<&str, usize> = promises.iter().map(|promise| promise.id.as_str()).zip(0..).collect();
        // A promise whose task is gone is kept by the parts that it was split into, or by its key under another title.
        let orphans = promises.iter().zip(0..).filter(|(promise, _)| !ids.contains(promise.id.as_str()));
        let by_key: HashMap<&str, usize> = orphans.map(|(promise, place)| (key(&promise.id), place)).collect();

        let agreed: HashSet<&str> = sprint.agreed.iter().map(|line| line.id.as_str()).collect();
        let bystanders: HashMap<&str, Was> = sprint.bystanders.iter().map(|it| (it.id.as_str(), it.was)).collect();
        let knows_all = sprint.is_in_order && !sprint.committed.is_empty();
        let is_added = |id: &str, fate: Fate| match bystanders.get(id) {
            _ if fate == Fate::Dropped => false,
            Some(Was::Done) => false,
            bystander if knows_all && (bystander.is_none() || sprint.is_followed()) => true,
            _ => !matches!(fate, Fate::Open(_, None)) || agreed.contains(id),
        };

        let (mut parts, mut is_assumed) = (vec![Vec::new(); promises.len()], vec![false; promises.len()]);
        let mut added = Vec::new();
        for &(task, story, fate) in &all {
            let keys = story.map(key).into_iter().chain([key(&task.id)]).chain(Part::of(&task.id).map(|it| it.whole));
            let inherited = || keys.into_iter().find_map(|key| by_key.get(key));
            if let Some(&place) = by_id.get(task.id.as_str()).or_else(inherited) {
                parts[place].push(fate);
                is_assumed[place] |= sprint.is_assumed(task);
            } else if is_added(&task.id, fate) {
                let (size, is_assumed) = (sprint.estimate(task), sprint.is_assumed(task));
                added.push(Tracked { id: task.id.clone(), size, promised: None, fate, is_assumed, has_slipped: false });
            }
        }
        let committed = promises.iter().zip(0..).map(|(promise, place)| {
            let (fate, is_assumed) = (Fate::of_all(&parts[place], scale), is_assumed[place]);
            let has_slipped = match fate {
                Fate::Done => false,
                Fate::Open(_, Some(last)) => last > promise.last || is_assumed && sprint.is_at_its_end(),
                Fate::Open(_, None) | Fate::Dropped => true,
            };
            Tracked {
                id: promise.id.clone(),
                size: promise.size,
                promised: Some(promise.last),
                fate,
                is_assumed,
                has_slipped,
            }
        });
        Some(Self { scale, grain: sprint.grain(), committed: committed.collect(), added })
    }

    pub fn delivered(&self) -> impl Iterator<Item = &Tracked> {
        self.committed.iter().filter(|it| it.fate == Fate::Done)
    }

    pub fn dropped(&self) -> impl Iterator<Item = &Tracked> {
        self.committed.iter().filter(|it| it.fate == Fate::Dropped)
    }

    /// Whether a sum of what remains rests on an assumption.
    pub fn is_assumed(&self) -> bool {
        self.carried_over().any(|it| it.is_assumed)
    }

    /// The work that is still open, committed or added.
    pub fn carried_over(&self) -> impl Iterator<Item = &Tracked> {
        self.committed.iter().chain(&self.added).filter(|it| matches!(it.fate, Fate::Open(..)))
    }

    /// What remains of the committed work, planned or not.
    pub fn remaining(&self) -> Size {
        self.grain.round(self.scale.total(self.committed.iter().map(Tracked::remaining)))
    }

    pub fn tally(&self, sizes: impl Iterator<Item = Size>) -> Tally {
        let sizes: Vec<Size> = sizes.collect();
        Tally(sizes.len(), self.grain.round(self.scale.total(sizes)))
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
        let was = |task| if self.has_rule(task, &Condition::Later) { Was::Later } else { Was::Out };
        let open = self.tasks.iter().zip(self.task_indices().map(was));
        let all = open.chain(self.done.iter().map(|done| (&done.task, Was::Done)));
        let others = all.filter(|(task, _)| !ids.contains(task.id.as_str()));
        others.map(|(task, was)| Bystander { id: task.id.clone(), was }).collect()
    }

    /// Each task, done or open, with its story and its fate.
    fn fates(&self, placements: &[Placement]) -> Vec<(&Task, Option<&str>, Fate)> {
        let courses = Courses::new(self, placements);
        let open = self.task_indices().zip(&self.tasks).map(|(index, task)| {
            let fate = Fate::Open(self.size(task), courses.of(&[index]).map(|course| course.last));
            (task, self.story(index), if self.has_rule(index, &Condition::Later) { Fate::Dropped } else { fate })
        });
        let done =
            self.done.iter().map(|it| (&it.task, it.rules.iter().find_map(|(rule, _)| rule.story()), Fate::Done));
        done.chain(open).collect()
    }

    /// Whether `now` is on the last day or after it, when a team holds its review.
    pub fn is_at_its_end(&self) -> bool {
        self.now().day >= self.last_day() && (self.is_followed() || self.is_over())
    }

    /// Whether `now` is after the last day.
    pub fn is_over(&self) -> bool {
        self.now().day > self.last_day()
    }
}
