//! Puts jobs into an assignment one at a time, and moves none that are in.

use std::cmp::Reverse;

use crate::model::Person;
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::FitRule::{self, BestFit, Fair, FirstFit, LastFit, WorstFit};
use crate::planner::rules::problem::{Assignment, Domain, GapIndex, GapRange, Job, JobIndex, Piece};

/// The best of three quick plans: by priority, and then by due day or by length.
pub fn greedy<'a>(possible: &Domain<'a>, budget: &mut Budget) -> Assignment<'a> {
    let jobs = &possible.instance.jobs;
    let by_due: fn(&Job) -> usize = |job| job.gaps().end.index();
    let by_length: fn(&Job) -> usize = |job| job.length;
    let plans = [(by_due, FirstFit), (by_length, FirstFit), (by_length, BestFit)].map(|(key, rule)| {
        let mut order: Vec<JobIndex> = possible.live().collect();
        order.sort_by_cached_key(|&job| (jobs[job].level, key(&jobs[job]), jobs[job].task));
        let mut plan = Assignment::empty(possible.instance);
        for job in order {
            insert(&mut plan, job, [FirstFit, rule], possible, budget);
        }
        plan.commit();
        plan
    });
    plans.into_iter().reduce(|best, next| if next.score > best.score { next } else { best }).expect("there are three")
}

/// Adds what still fits, down to `level`.
pub fn fill(plan: &mut Assignment, level: usize, possible: &Domain, budget: &mut Budget) {
    let jobs = &possible.instance.jobs;
    let mut order = left_out(plan, level, possible);
    order.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
    for job in order {
        insert(plan, job, [FirstFit, BestFit], possible, budget);
    }
    plan.commit();
}

/// The jobs down to `level` that are out, and could be in.
pub fn left_out(plan: &Assignment, level: usize, possible: &Domain) -> Vec<JobIndex> {
    possible.live().filter(|&job| !plan.has(job) && plan.instance.jobs[job].level <= level).collect()
}

/// Puts a job in, after whatever it waits for that is out, or else changes nothing. The first rule is for those,
/// and the second for the job itself.
pub fn insert(plan: &mut Assignment, job: JobIndex, rules: [FitRule; 2], possible: &Domain, budget: &mut Budget) {
    let ancestors = &plan.instance.jobs[job].ancestors;
    let mark = plan.mark();
    budget.spend(steps(2, ancestors.len()));
    for &next in ancestors.iter().chain([&job]) {
        if plan.has(next) {
            continue;
        }
        let own = possible.ranges[next];
        let range = GapRange { end: own.end.min(possible.ranges[job].end), ..own };
        let rule = rules[usize::from(next == job)];
        if budget.spend(200)
            && let Some(pieces) = find_room(plan, next, range, rule, possible, budget)
        {
            plan.set(next, pieces);
        } else {
            return plan.roll_back(mark);
        }
    }
}

/// Pieces for a job in the free room of a range: the best at any of its venues, or of any of its people.
fn find_room(
    plan: &Assignment,
    index: JobIndex,
    range: GapRange,
    rule: FitRule,
    possible: &Domain,
    budget: &mut Budget,
) -> Option<Vec<Piece>> {
    let instance = plan.instance;
    let job = &instance.jobs[index];
    let people = possible.people[index];
    let mut options: Vec<Vec<Piece>> = Vec::new();
    if job.is_meeting() {
        for &venue in possible.venues(index) {
            let seats = instance.seats(job, venue);
            budget.spend(steps(20, people.len()));
            if seats.clone().all(|seat| instance.pad(seat.size) <= plan.free[seat.gap]) {
                options.extend(Some(seats.collect::<Vec<Piece>>()).filter(|seats| plan.takes(index, seats, budget)));
            }
        }
    } else {
        let mut of = |person| {
            let window = plan.window(index, person, budget).within(range);
            room_of(plan, job, person, window, rule, budget)
        };
        if people.len() == 1 {
            return people.first().and_then(of);
        }
        options.extend(people.iter().filter_map(&mut of));
    }
    budget.spend(steps(60, options.len()));
    options.into_iter().min_by_key(|pieces| demerit(plan, pieces, rule))
}

/// Compares pieces at different venues, or of different people: the less the better.
fn demerit(plan: &Assignment, pieces: &[Piece], rule: FitRule) -> (i64, i64) {
    let instance = plan.instance;
    let last = pieces[pieces.len() - 1].gap;
    let end = instance.gaps[last].slot.after(instance.unit.minutes(instance.rooms[last] - plan.free[last]));
    let time = i64::from(end.day) << 16 | i64::from(end.start);
    let left: Units = pieces.iter().map(|piece| plan.free[piece.gap] - instance.pad(piece.size)).sum();
    match rule {
        Fair if instance.gaps.holder(pieces[0].gap) == instance.gaps.holder(last) => {
            let (free, all) = plan.room_of(instance.gaps.holder(last));
            (-((free as i64) << 16) / all as i64, time)
        }
        FirstFit | Fair => (time, 0),
        LastFit => (-time, 0),
        BestFit => (left as i64, pieces.len() as i64),
        WorstFit => (pieces.len() as i64, -(left as i64)),
    }
}

/// Pieces for a job in one person's free room within a window, if there is enough.
fn room_of(
    plan: &Assignment,
    job: &Job,
    person: Person,
    window: GapRange,
    rule: FitRule,
    budget: &mut Budget,
) -> Option<Vec<Piece>> {
    let instance = plan.instance;
    budget.spend(steps(8, job.pins.len()));
    if !job.pins.iter().all(|pin| window.contains(pin.gap)) {
        return None;
    }
    let rest = job.length - job.pins.iter().map(|pin| pin.size).sum::<Units>();
    if rest == 0 {
        return Some(job.pins.clone());
    }
    let mut looked_at = 0;
    let gaps = instance.gaps.of(person, window).iter().copied().inspect(|_| looked_at += 1);
    let usable = gaps
        .filter(|&gap| plan.free[gap] >= instance.pad(job.least) && instance.owners[gap].is_none())
        .map(|gap| (gap, instance.holds(plan.free[gap])));
    let pieces = match rule {
        FirstFit | Fair => cut(job, rest, usable),
        LastFit => cut(job, rest, usable.rev()),
        BestFit if job.is_whole() => cut(job, rest, usable.min_by_key(|&(_, holds)| holds)),
        WorstFit if job.is_whole() => cut(job, rest, usable.min_by_key(|&(_, holds)| Reverse(holds))),
        BestFit | WorstFit => {
            let mut sorted: Vec<(GapIndex, Units)> = usable.collect();
            budget.spend(steps(24, sorted.len()));
            sorted.sort_by_key(|&(_, holds)| if rule == BestFit { holds } else { Units::MAX - holds });
            cut(job, rest, sorted)
        }
    };
    budget.spend(steps(4, looked_at) + steps(40, pieces.as_ref().map_or(0, Vec::len)));
    pieces
}

/// A job's pins, and its `rest` in as large pieces as the gaps hold, each gap in turn.
pub fn cut(job: &Job, mut rest: Units, gaps: impl IntoIterator<Item = (GapIndex, Units)>) -> Option<Vec<Piece>> {
    let mut pieces = job.pins.clone();
    for (gap, holds) in gaps {
        // What is left over must be enough for a piece of its own.
        let size = if holds >= rest { rest } else { holds.min(rest - job.least) };
        if size >= job.least {
            pieces.push(Piece { gap, size });
            rest -= size;
        }
        if rest == 0 {
            pieces.sort_unstable();
            return Some(pieces);
        }
    }
    None
}
