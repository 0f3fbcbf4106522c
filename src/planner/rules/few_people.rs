//! Plans one or two people again, exactly, while the others stay as they are. It proves nothing.

use super::assignment::Assignment;
use super::branch_and_price::Answer;
use super::excerpt::Excerpt;
use super::gaps::GapRange;
use super::heads_and_tails::possible;
use super::insertion::left_out;
use super::job::{Job, JobIndex, Piece};
use super::local_search::LocalSearch;
use super::tuning::TUNING;
use crate::model::{People, Person};
use crate::planner::budget::Budget;
use crate::random::Random;

impl LocalSearch<'_> {
    /// Tries for one more job of a level with each person who could take one: alone, and then with somebody else.
    pub fn replan_few(&mut self, plan: &mut Assignment, level: usize, budget: &mut Budget) {
        let everybody = plan.instance.people;
        let wanting =
            left_out(plan, level, self.possible).into_iter().filter(|&job| plan.instance.jobs[job].level == level);
        let wanting = wanting.fold(People::NOBODY, |all, job| all | self.possible.people[job]);
        let mut crews: Vec<People> = wanting.iter().map(People::only).collect();
        self.random.sample(&mut crews, usize::MAX);
        for first in crews.clone().into_iter().filter(|_| everybody.len() > 2) {
            crews.push(first | People::only(self.one_of(everybody - first)));
        }
        for people in crews {
            while !budget.is_spent() && self.replan(plan, people, level, budget) {}
        }
    }

    /// Tells whether it raised the score.
    fn replan(&mut self, plan: &mut Assignment, people: People, level: usize, budget: &mut Budget) -> bool {
        let excerpt = self.excerpt(plan, people, level, budget);
        let part = excerpt.part_of(plan);
        let possible = possible(&excerpt.instance, budget);
        let mut search = LocalSearch { possible: &possible, random: Random::new(self.random.below(1 << 30) as u64) };
        let wanted = part.score_with(level + 1, 1);
        let mut share = budget.take(TUNING.few_people_steps);
        let answer = search.reach(part, &wanted, &mut share);
        budget.take_back(share);
        let Answer::Yes(better) = answer else { return false };
        excerpt.originals.iter().for_each(|&job| plan.set(job, Vec::new()));
        excerpt.originals.iter().zip(better.pieces).for_each(|(&job, pieces)| plan.set(job, pieces));
        plan.drop_idle(level);
        plan.commit();
        true
    }

    /// The jobs that these people have to themselves, and those that they could add, in the room that the others leave.
    fn excerpt(&self, plan: &Assignment, people: People, level: usize, budget: &mut Budget) -> Excerpt {
        let instance = plan.instance;
        let jobs = &instance.jobs;
        let is_theirs = |piece: &Piece| people.contains(instance.gaps.holder(piece.gap));
        let mut is_free = vec![false; jobs.len()];
        let mut rooms = plan.free.clone();
        for (index, job) in jobs.iter_enumerated() {
            let can_staff = if job.is_meeting() { (job.people - people).is_empty() } else { job.people.meets(people) };
            let can_start = job.waits_for.iter().all(|&earlier| plan.has(earlier) || is_free[earlier.index()]);
            is_free[index.index()] =
                self.possible.is_live(index) && can_staff && can_start && plan.pieces[index].iter().all(is_theirs);
            for piece in plan.pieces[index].iter().filter(|_| is_free[index.index()]) {
                rooms[piece.gap] += instance.pad(piece.size);
            }
        }
        let adapt = |index: JobIndex| {
            let stays = |&&other: &&JobIndex| plan.has(other) && !is_free[other.index()];
            let mut job: Job = is_free[index.index()].then(|| jobs[index].clone())?;
            let earlier =
                jobs[index].waits_for.iter().filter(stays).map(|&other| (&jobs[other], &plan.pieces[other][..]));
            let later = jobs[index].leads_to.iter().filter(stays).map(|&other| (&jobs[other], &plan.pieces[other][..]));
            job.people &= people;
            job.level = if later.clone().next().is_some() { 0 } else { job.level.min(level + 1) + 1 };
            if let Some(meeting) = &mut job.meeting {
                meeting.venues.retain(|&venue| {
                    let seats: Vec<Piece> = instance.seats(&jobs[index], venue).collect();
                    let own = (&jobs[index], &seats[..]);
                    earlier.clone().all(|other| instance.is_in_order(other, own))
                        && later.clone().all(|other| instance.is_in_order(own, other))
                });
                return Some(job);
            }
            let limits = |person: Person| {
                let after = earlier.clone().map(move |(_, pieces)| instance.after(pieces, person));
                after.chain(later.clone().map(move |(_, pieces)| instance.before(pieces, person)))
            };
            for person in job.people.iter() {
                job.windows[person] = limits(person).fold(job.windows[person], GapRange::within);
            }
            Some(job)
        };
        Excerpt::new(instance, people, rooms, adapt, budget)
    }
}
