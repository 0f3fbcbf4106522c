//! What is still open at a node of the branching: which jobs are taken, and where each may have a piece.

use std::ops::Range;
use std::rc::Rc;

use super::narrow::narrow;
use super::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Open,
    Yes,
    No,
}

#[derive(Clone)]
pub struct Domain {
    /// Whether each job is taken.
    pub taken: Vec<Choice>,
    /// The gaps that each job may use, if it is taken.
    pub spans: Vec<Range<usize>>,
    /// Decisions on whether a job has a piece in one gap of its span: for each job, gaps and decisions.
    pieces: Vec<Vec<(usize, Choice)>>,
    owners: Rc<[Option<usize>]>,
}

impl Domain {
    /// All that the rules allow. The jobs that could not be planned even by themselves are already dropped.
    pub fn of(problem: &Problem) -> Self {
        let mut domain = Self {
            taken: vec![Choice::Open; problem.jobs.len()],
            spans: problem.jobs.iter().map(|job| job.gaps.clone()).collect(),
            pieces: vec![Vec::new(); problem.jobs.len()],
            owners: Rc::clone(&problem.owners),
        };
        narrow(&mut domain, problem).expect("nothing is taken yet, so nothing can fail");
        domain
    }

    pub fn is_live(&self, job: usize) -> bool {
        self.taken[job] != Choice::No
    }

    pub fn live(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.taken.len()).filter(|&job| self.is_live(job))
    }

    /// How many jobs of a level are not dropped.
    pub fn count(&self, problem: &Problem, level: usize) -> usize {
        self.live().filter(|&job| problem.jobs[job].level == level).count()
    }

    /// Takes or drops a job. Fails if it is already decided the other way.
    pub fn decide(&mut self, job: usize, choice: Choice) -> Option<()> {
        let before = std::mem::replace(&mut self.taken[job], choice);
        (before == Choice::Open || before == choice).then_some(())
    }

    pub fn piece(&self, job: usize, gap: usize) -> Choice {
        if !self.is_live(job) || !self.spans[job].contains(&gap) || self.owners[gap].is_some_and(|owner| owner != job) {
            return Choice::No;
        }
        self.pieces[job].iter().find(|&&(decided, _)| decided == gap).map_or(Choice::Open, |&(_, choice)| choice)
    }

    pub fn decide_piece(&mut self, job: usize, gap: usize, choice: Choice) {
        self.pieces[job].push((gap, choice));
    }

    /// Each job and gap where there must be a piece.
    pub fn required(&self) -> impl Iterator<Item = (usize, usize)> {
        let decided = self.pieces.iter().enumerate().flat_map(|(job, gaps)| gaps.iter().map(move |&it| (job, it)));
        decided.filter(|&(_, (_, choice))| choice == Choice::Yes).map(|(job, (gap, _))| (job, gap))
    }
}
