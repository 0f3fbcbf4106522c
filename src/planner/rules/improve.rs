//! Finds good plans, and proves nothing: it takes the jobs out of a few gaps, and puts them back another way.

use std::cmp::Reverse;

use super::domain::Domain;
use super::draft::{Draft, Taste};
use super::problem::Problem;
use crate::generator::Random;
use crate::planner::Budget;

/// How many jobs that are out get a try in one move.
const NEWCOMERS: usize = 8;
const POLISHING_MOVES_PER_JOB: usize = 12;

pub struct Improver<'a> {
    pub problem: &'a Problem,
    pub possible: &'a Domain,
    pub random: Random,
}

impl Improver<'_> {
    /// The best of three quick plans: by priority, and then by length, by due day or as listed.
    pub fn greedy(&mut self) -> Draft {
        let jobs = &self.problem.jobs;
        let plans =
            [(true, Taste::Tightest), (true, Taste::Earliest), (false, Taste::Earliest)].map(|(by_length, taste)| {
                let mut order: Vec<usize> = self.possible.live().collect();
                order.sort_by_key(|&job| {
                    (jobs[job].level, if by_length { jobs[job].length } else { jobs[job].gaps.end }, jobs[job].task)
                });
                let mut draft = Draft::empty(self.problem);
                for job in order {
                    self.admit(&mut draft, job, taste, Taste::Earliest);
                }
                draft.commit();
                draft
            });
        plans.into_iter().max_by(|a, b| a.score.cmp(&b.score)).expect("there are three")
    }

    /// Adds what still fits, down to `level`.
    pub fn fill(&mut self, draft: &mut Draft, level: usize) {
        let jobs = &self.problem.jobs;
        let mut order = self.left_out(draft, level);
        order.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
        for job in order {
            self.admit(draft, job, Taste::Tightest, Taste::Earliest);
        }
        draft.commit();
    }

    /// Makes moves that raise the score down to `level`, or that keep it and leave more room in fewer gaps.
    pub fn improve(&mut self, draft: &mut Draft, level: usize, moves: usize, budget: &mut Budget) {
        let problem = self.problem;
        let roominess = |draft: &Draft| draft.free.iter().map(|&free| free * (free + 32)).sum::<usize>();
        for _ in 0..moves {
            let mut newcomers = self.left_out(draft, level);
            if newcomers.is_empty() || budget.is_spent() {
                return;
            }
            let before = (draft.score[..=level].to_vec(), roominess(draft).saturating_sub(self.below(64)));
            self.shuffle(&mut newcomers);
            newcomers.truncate(NEWCOMERS);
            let removed = self.ruin(draft, Some(newcomers[0]));
            let order = self.order(draft, removed, newcomers);
            let ties: usize = order.iter().map(|&job| (problem.jobs[job].ancestors.len() + 1).pow(2)).sum();
            budget.spend(40 * problem.jobs.len() + (order.len() + 4) * (200 + 4 * problem.rooms.len()) + 4 * ties);
            for job in order {
                let taste = self.pick(&[
                    Taste::Tightest,
                    Taste::Tightest,
                    Taste::Tightest,
                    Taste::Tightest,
                    Taste::Roomiest,
                    Taste::Earliest,
                    Taste::Latest,
                ]);
                let for_earlier = self.pick(&[Taste::Earliest, Taste::Tightest]);
                self.admit(draft, job, taste, for_earlier);
            }
            draft.drop_orphans(problem);
            draft.drop_idle(problem, level);
            if (&draft.score[..=level], roominess(draft)) < (&before.0, before.1) {
                draft.roll_back(problem, 0);
            }
            draft.commit();
        }
    }

    /// Keeps the same jobs, in fewer pieces and with high priorities earlier.
    pub fn polish(&mut self, draft: &mut Draft) {
        let problem = self.problem;
        let cost = |draft: &Draft| {
            let lateness = |(job, pieces): (usize, &Vec<_>)| {
                let weight = (problem.levels - problem.jobs[job].level).pow(2);
                pieces.iter().map(|piece: &super::problem::Piece| (weight * piece.gap * piece.size) as u64).sum::<u64>()
            };
            (
                draft.pieces.iter().map(Vec::len).sum::<usize>(),
                draft.pieces.iter().enumerate().map(lateness).sum::<u64>(),
            )
        };
        let mut best = cost(draft);
        let count = draft.score.iter().sum::<usize>();
        for attempt in 0..(POLISHING_MOVES_PER_JOB * count).min(4_000) {
            // The first move starts over, which is all that a sprint with room to spare needs.
            let mut removed = if attempt == 0 { self.take_out(draft, |_| true) } else { self.ruin(draft, None) };
            let by_priority = attempt == 0 || self.below(2) == 0;
            removed
                .sort_by_key(|&job| (by_priority.then_some(problem.jobs[job].level), Reverse(problem.jobs[job].least)));
            for &job in &removed {
                let few_pieces = !problem.jobs[job].is_whole() && attempt % 2 == 1;
                self.admit(draft, job, if few_pieces { Taste::Roomiest } else { Taste::Earliest }, Taste::Earliest);
            }
            if removed.iter().all(|&job| draft.has(job)) && cost(draft) <= best {
                best = cost(draft);
            } else {
                draft.roll_back(problem, 0);
            }
            draft.commit();
        }
    }

    /// Puts a job in, after whatever it waits for that is out, or else changes nothing.
    pub fn admit(&self, draft: &mut Draft, job: usize, taste: Taste, for_earlier: Taste) {
        let mark = draft.mark();
        let end = self.possible.spans[job].end;
        for &next in self.problem.jobs[job].ancestors.iter().chain([&job]) {
            if !draft.has(next) {
                let span = &self.possible.spans[next];
                let window = draft.window(self.problem, next, &(span.start..span.end.min(end)));
                match draft.find_room(self.problem, next, window, if next == job { taste } else { for_earlier }) {
                    Some(pieces) => draft.set(self.problem, next, pieces),
                    None => return draft.roll_back(self.problem, mark),
                }
            }
        }
    }

    fn left_out(&self, draft: &Draft, level: usize) -> Vec<usize> {
        self.possible.live().filter(|&job| !draft.has(job) && self.problem.jobs[job].level <= level).collect()
    }

    /// Empties a few gaps, some of them where `newcomer` could go, and returns the jobs that were in them.
    fn ruin(&mut self, draft: &mut Draft, newcomer: Option<usize>) -> Vec<usize> {
        let count = self.problem.rooms.len();
        let near = newcomer.map_or(0..count, |job| self.possible.spans[job].clone());
        let mut gaps = vec![near.start + self.below(near.len())];
        for _ in 0..=self.below(4) {
            // Of two gaps, the one with more room left has more to gain.
            let pair = [self.below(count), (gaps[0] + count + self.below(17) % count - 8 % count) % count];
            gaps.push(if self.below(2) == 0 {
                self.pick(&pair)
            } else {
                pair[usize::from(draft.free[pair[1]] > draft.free[pair[0]])]
            });
        }
        self.take_out(draft, |gap| gaps.contains(&gap))
    }

    fn take_out(&self, draft: &mut Draft, is_emptied: impl Fn(usize) -> bool) -> Vec<usize> {
        let is_hit = |&job: &usize| draft.pieces[job].iter().any(|piece| is_emptied(piece.gap));
        let removed: Vec<usize> = (0..self.problem.jobs.len()).filter(is_hit).collect();
        for &job in &removed {
            draft.set(self.problem, job, Vec::new());
        }
        removed
    }

    /// Either packs the same jobs and one more, hardest first, or chooses anew by priority.
    fn order(&mut self, draft: &Draft, mut removed: Vec<usize>, mut newcomers: Vec<usize>) -> Vec<usize> {
        let jobs = &self.problem.jobs;
        if self.below(4) == 0 {
            removed.append(&mut newcomers);
            removed.sort_by_cached_key(|&job| {
                let is_needed = jobs[job].leads_to.iter().any(|&later| draft.has(later));
                (!is_needed, jobs[job].level, jobs[job].length * (8 + self.below(8)))
            });
            return removed;
        }
        // The newcomer may take the place of one of its own level.
        if self.below(2) == 0 {
            let newcomer = newcomers.remove(0);
            let rival = removed
                .iter()
                .position(|&job| jobs[job].level == jobs[newcomer].level && jobs[job].length >= jobs[newcomer].length);
            newcomers.extend(rival.map(|index| removed.swap_remove(index)));
            removed.push(newcomer);
        }
        removed.sort_by_cached_key(|&job| (!jobs[job].is_whole(), Reverse(jobs[job].least * (8 + self.below(8)))));
        newcomers.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
        [removed, newcomers].concat()
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.random.between(0, count as u32 - 1) as usize
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    fn shuffle(&mut self, jobs: &mut [usize]) {
        for index in 0..jobs.len().min(NEWCOMERS) {
            jobs.swap(index, index + self.below(jobs.len() - index));
        }
    }
}
