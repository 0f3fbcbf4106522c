//! Asks whether some counts can be reached, by branch and price.
//!
//! Each branching divides a domain in two and loses no plan, so a search that runs to its end is a proof.

mod split;

use super::domain::{Choice, Domain};
use super::draft::{Draft, Taste};
use super::improve::Improver;
use super::master::{Master, Relaxed};
use super::narrow::narrow;
use super::problem::{Job, Piece, Problem};
use super::rows::{Blend, Row};
use super::sizes::with_sizes;
use crate::planner::Budget;

/// With more rows than this, one relaxation would take the whole budget.
const MOST_ROWS: usize = 500;

pub enum Answer {
    Yes(Draft),
    No,
    Unknown,
}

pub struct Question<'a> {
    /// A count for each level, from the highest down.
    pub wanted: Vec<usize>,
    problem: &'a Problem,
    root: Domain,
    /// Pairs in which the first job could always stand in for the second, and so is taken first.
    stand_ins: Vec<(usize, usize)>,
    master: Option<Master<'a>>,
    asked: usize,
}

impl<'a> Question<'a> {
    /// `near` is a plan that almost reaches the counts.
    pub fn new(wanted: Vec<usize>, near: &Draft, improver: &Improver<'a>) -> Self {
        let problem = improver.problem;
        let level = wanted.len() - 1;
        let mut root = improver.possible.clone();
        (0..problem.jobs.len())
            .filter(|&job| !problem.matters(job, level))
            .for_each(|job| root.taken[job] = Choice::No);
        let rows = rows(problem, &root, &wanted);
        if rows.len() > MOST_ROWS {
            return Self { wanted, problem, root, stand_ins: Vec::new(), master: None, asked: 0 };
        }
        let mut fillings: Vec<_> = (0..problem.rooms.len()).map(|gap| (gap, Vec::new())).collect();
        for (job, pieces) in near.pieces.iter().enumerate() {
            for piece in pieces {
                fillings[piece.gap].1.push((job, piece.size));
            }
        }
        let master = Some(Master::new(problem, rows, fillings));
        Self { wanted, problem, stand_ins: stand_ins(problem, &root), root, master, asked: 0 }
    }

    /// Searches up to so many nodes. Each call starts over, and branches differently.
    pub fn ask(&mut self, nodes: usize, improver: &mut Improver, budget: &mut Budget) -> Answer {
        let problem = self.problem;
        self.asked += 1;
        let mut open = vec![self.root.clone()];
        let mut is_complete = true;
        for _ in 0..nodes {
            let Some(mut domain) = open.pop() else { return if is_complete { Answer::No } else { Answer::Unknown } };
            if self.propagate(&mut domain).is_none() {
                continue;
            }
            let can_go_on = budget.spend(problem.jobs.len() * (600 + 40 * problem.rooms.len()));
            let Some(master) = self.master.as_mut().filter(|_| can_go_on) else { return Answer::Unknown };
            let blend = match master.solve(&domain, budget) {
                Relaxed::Feasible(blend) => blend,
                Relaxed::Infeasible => continue,
                Relaxed::Undecided => return Answer::Unknown,
            };
            let guesses = [settled(problem, &blend), Some(self.rounded(&blend, &domain, improver))];
            if let Some(found) =
                guesses.into_iter().flatten().find(|draft| draft.score[..self.wanted.len()] >= self.wanted[..])
            {
                return Answer::Yes(found);
            }
            match split::split(&domain, &blend, self.asked.is_multiple_of(2), improver) {
                Some([likely, unlikely]) => open.extend([unlikely, likely]),
                None => is_complete = false,
            }
        }
        Answer::Unknown
    }

    /// Fails if the domain plainly cannot reach the counts.
    fn propagate(&self, domain: &mut Domain) -> Option<()> {
        let problem = self.problem;
        loop {
            let before = domain.taken.clone();
            narrow(domain, problem)?;
            for &(better, worse) in &self.stand_ins {
                if domain.taken[worse] == Choice::Yes {
                    domain.decide(better, Choice::Yes)?;
                } else if domain.taken[better] == Choice::No {
                    domain.decide(worse, Choice::No)?;
                }
            }
            for (level, &wanted) in self.wanted.iter().enumerate() {
                let spare = domain.count(problem, level).checked_sub(wanted)?;
                for job in 0..problem.jobs.len() {
                    let lost = problem.jobs[job].descendants.iter().chain([&job]);
                    if domain.taken[job] == Choice::Open
                        && lost.filter(|&&it| problem.jobs[it].level == level && domain.is_live(it)).count() > spare
                    {
                        domain.taken[job] = Choice::Yes;
                    }
                }
            }
            if domain.taken == before {
                return Some(());
            }
        }
    }

    /// Gives each whole job the gap that the relaxation leans to, and fits the rest around them.
    fn rounded(&self, blend: &Blend, domain: &Domain, improver: &mut Improver) -> Draft {
        let problem = self.problem;
        let favourite = |job: usize| blend.shares[job].iter().copied().enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
        let mut leanings: Vec<(usize, (usize, f64))> =
            domain.live().filter(|&job| blend.done(job) > 0.5).filter_map(|job| Some((job, favourite(job)?))).collect();
        leanings.sort_by(|(_, (_, a)), (_, (_, b))| b.total_cmp(a));
        let mut draft = Draft::empty(problem);
        for &(job, (gap, _)) in leanings.iter().filter(|&&(job, _)| problem.jobs[job].is_whole()) {
            let size = problem.jobs[job].length;
            if draft.free[gap] >= size + problem.buffer && draft.window(problem, job, &domain.spans[job]).contains(&gap)
            {
                draft.set(problem, job, vec![Piece { gap, size }]);
            }
        }
        leanings.sort_by_key(|&(job, _)| std::cmp::Reverse(problem.jobs[job].least));
        for &(job, _) in &leanings {
            improver.admit(&mut draft, job, Taste::Tightest, Taste::Tightest);
        }
        draft.drop_orphans(problem);
        improver.fill(&mut draft, self.wanted.len() - 1);
        draft
    }
}

/// The plan with a piece wherever the relaxation mostly has one, if that is in order and the sizes work out.
fn settled(problem: &Problem, blend: &Blend) -> Option<Draft> {
    let mostly = |presence: &Vec<f64>| (0..presence.len()).filter(|&gap| presence[gap] > 0.5).collect();
    let gaps: Vec<Vec<usize>> = blend.presence.iter().map(mostly).collect();
    let is_in_order = |(job, own): (&Job, &Vec<usize>)| {
        own.first().is_none_or(|first| {
            job.waits_for.iter().all(|&earlier| gaps[earlier].last().is_some_and(|last| last <= first))
        })
    };
    problem.jobs.iter().zip(&gaps).all(is_in_order).then(|| with_sizes(problem, &gaps))?
}

fn rows(problem: &Problem, root: &Domain, wanted: &[usize]) -> Vec<Row> {
    let pieces = |job: usize| {
        let mut rooms = problem.rooms[root.spans[job].clone()].to_vec();
        rooms.sort_unstable_by(|a, b| b.cmp(a));
        let held = rooms.iter().scan(0, |held, room| Some(std::mem::replace(held, *held + room - problem.buffer)));
        let fewest = held.take_while(|&held| held < problem.jobs[job].length).count();
        (fewest > 1).then_some(Row::Pieces { job, fewest })
    };
    let gaps = problem.rooms.iter().map(|_| Row::Gap);
    let levels = wanted
        .iter()
        .enumerate()
        .filter(|&(_, &wanted)| wanted > 0)
        .map(|(level, &wanted)| Row::Level { level, wanted });
    let pins = |job: usize| problem.jobs[job].pins.iter().map(move |&piece| Row::Pin { job, piece });
    let of_jobs = root.live().filter_map(pieces).chain(root.live().flat_map(pins));
    gaps.chain(root.live().map(Row::Job)).chain(levels).chain(of_jobs).collect()
}

/// A job can stand in for another of its level if it is no harder in any way, and nothing waits for the other.
fn stand_ins(problem: &Problem, root: &Domain) -> Vec<(usize, usize)> {
    let can_replace = |a: usize, b: usize| {
        let first = &problem.jobs[a];
        let second = &problem.jobs[b];
        first.level == second.level
            && second.is_whole()
            && first.pins.is_empty()
            && second.pins.is_empty()
            && first.length <= second.length
            && root.spans[a].start <= root.spans[b].start
            && root.spans[a].end >= root.spans[b].end
            && first.waits_for.iter().all(|earlier| second.ancestors.contains(earlier))
            && !second.leads_to.iter().any(|&later| root.is_live(later))
    };
    let pairs = root.live().flat_map(|a| root.live().map(move |b| (a, b)));
    pairs.filter(|&(a, b)| a != b && can_replace(a, b) && (a < b || !can_replace(b, a))).collect()
}
