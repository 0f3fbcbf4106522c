//! Remembers the forks that have lately led to dead ends, so that the search takes those first.
//!
//! A search that is stuck usually fails for one small reason, such as one person's two long jobs, and meets it again
//! under every choice that it makes for the others. Forking on that reason first refutes it once.

use super::domain::Domain;
use super::forks::{Fork, TRACE};
use super::fractional::Fractional;
use super::tuning::TUNING;

#[derive(Default)]
pub struct Culprits {
    /// With their blame, the most first.
    forks: Vec<(Fork, f64)>,
    /// The fork that led to the last node, if that was refused.
    last_refused: Option<Fork>,
}

impl Culprits {
    /// Takes note of a node, and of the fork that led to it.
    pub fn note(&mut self, fork: Option<Fork>, is_refused: bool) {
        let before = std::mem::replace(&mut self.last_refused, fork.filter(|_| is_refused));
        let Some(fork) = self.last_refused else { return };
        let blame = if before == Some(fork) { 1.0 } else { TUNING.blame_for_one_half };
        self.forks.iter_mut().for_each(|(_, blame)| *blame *= TUNING.blame_kept);
        let earlier = self.forks.iter().position(|&(other, _)| other == fork).map_or(0.0, |at| self.forks.remove(at).1);
        let place = self.forks.partition_point(|&(_, other)| other > blame + earlier);
        self.forks.insert(place, (fork, blame + earlier));
        self.forks.truncate(TUNING.most_culprits);
    }

    /// The one with the most blame that is still open, and the answer to try first. One that the fractional solution has
    /// settled needs more blame than a fork gets once for having both halves refused.
    pub fn choose(&self, domain: &Domain, fractional: &Fractional) -> Option<(Fork, bool)> {
        let open = self.forks.iter().filter(|(fork, _)| fork.is_open(domain));
        let mut rated = open.map(|&(fork, blame)| (fork, blame, fork.support(domain, fractional)));
        let found = rated.find(|&(_, blame, yes)| blame > 1.0 || (TRACE..1.0 - TRACE).contains(&yes));
        found.map(|(fork, _, yes)| (fork, yes >= 0.5))
    }
}
