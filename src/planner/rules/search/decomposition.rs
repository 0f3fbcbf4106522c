//! Rules out some counts by planning each person alone.
//!
//! One search for a whole team meets each person's dead ends again under every choice that it makes for the others.
//! Searches for one person at a time only add up.

use super::levels::maximise;
use super::question::Solver;
use crate::model::{People, Person};
use crate::planner::budget::Budget;
use crate::planner::rules::heuristics::insertion::greedy;
use crate::planner::rules::problem::{Choice, Domain, Instance, JobIndex, subproblem};
use crate::planner::rules::prove::Bounds;
use crate::planner::rules::prove::heads_and_tails::possible;

/// Whether it is proven that no plan in a domain has the `wanted` counts.
///
/// Sound: leave each person the jobs that are theirs for certain and their seats in meetings, and drop the order between
/// people. A plan is then a plan for each, with no better a score than their best. A job that has a choice of people
/// is counted as planned, and a meeting counts for one of its people.
pub fn falls_short(root: &Domain, wanted: &[usize], budget: &mut Budget) -> bool {
    let jobs = &root.instance.jobs;
    let mut most = vec![0; wanted.len()];
    for job in root.live().filter(|&job| root.taken[job] == Choice::Yes || !is_settled(job, root)) {
        if let Some(count) = most.get_mut(jobs[job].level) {
            *count += 1;
        }
    }
    for person in root.instance.people.iter() {
        let own = alone(person, root, wanted.len(), budget);
        let possible = &possible(&own, budget);
        let (mut best, mut bounds) = (greedy(possible, budget), Bounds::new(possible));
        let mut solver = Solver::new(possible, None);
        let reach =
            |best: &mut _, wanted: &[usize], _: &Bounds, budget: &mut Budget| solver.reach(best, wanted, budget);
        maximise(&mut best, wanted.len() + 1, &mut bounds, budget, reach);
        if bounds.at_most(&[]) < own.jobs.iter().filter(|job| job.level == 0).count() {
            return true;
        }
        if !bounds.are_reached_by(&best.score[..=wanted.len()]) {
            return false;
        }
        most.iter_mut().zip(&best.score[1..]).for_each(|(most, count)| *most += count);
    }
    *most < *wanted
}

fn is_settled(job: JobIndex, root: &Domain) -> bool {
    root.instance.jobs[job].is_meeting() || root.people[job].len() == 1
}

fn alone(person: Person, root: &Domain, levels: usize, budget: &mut Budget) -> Instance {
    let (whole, people) = (root.instance, People::only(person));
    let adapt = |index: JobIndex| {
        let is_theirs = root.is_live(index) && is_settled(index, root) && root.people[index].contains(person);
        let mut job = is_theirs.then(|| whole.jobs[index].clone())?;
        job.level = match root.taken[index] {
            Choice::Yes => 0,
            _ if job.counted().contains(person) => job.level.min(levels) + 1,
            _ => levels + 1,
        };
        job.people = people;
        job.windows[person] = job.windows[person].within(root.ranges[index]);
        job.meeting.iter_mut().for_each(|meeting| meeting.venues = root.venues(index).to_vec());
        Some(job)
    };
    subproblem(whole, people, adapt, budget)
}
