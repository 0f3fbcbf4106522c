//! A network, and flow that is added to it along shortest paths (J. Edmonds and R. Karp, 1972).
//!
//! Of two paths that are as short, the one with the earlier edges is taken. So the order of the edges says what is preferred.

use std::collections::VecDeque;

use crate::model::Minutes;
use crate::planner::budget::{Budget, steps};

const STEPS_PER_LOOK: u64 = 4;

#[derive(Clone, Copy)]
pub struct Node(usize);

/// The edge back has the same number, but for its last bit.
#[derive(Clone, Copy)]
pub struct Edge(usize);

#[derive(Default)]
pub struct Network {
    /// For each node, the edges that leave it.
    leaving: Vec<Vec<Edge>>,
    /// For each edge, where it leads and how much more it can carry.
    edges: Vec<(Node, Minutes)>,
}

impl Network {
    pub fn node(&mut self) -> Node {
        self.leaving.push(Vec::new());
        Node(self.leaving.len() - 1)
    }

    pub fn edge(&mut self, from: Node, to: Node, capacity: Minutes) -> Edge {
        let edge = Edge(self.edges.len());
        self.edges.extend([(to, capacity), (from, Minutes::ZERO)]);
        self.leaving[from.0].push(edge);
        self.leaving[to.0].push(Edge(edge.0 ^ 1));
        edge
    }

    pub fn flow(&self, edge: Edge) -> Minutes {
        self.edges[edge.0 ^ 1].1
    }

    /// Sends so much more from one node to another, and tells whether all of it got through.
    pub fn send(&mut self, from: Node, to: Node, mut left: Minutes, budget: &mut Budget) -> bool {
        while left > Minutes::ZERO {
            let Some(path) = self.path(from, to, budget) else { return false };
            let amount = path.iter().map(|edge| self.edges[edge.0].1).fold(left, Minutes::min);
            for edge in path {
                self.edges[edge.0].1 -= amount;
                self.edges[edge.0 ^ 1].1 += amount;
            }
            left -= amount;
        }
        true
    }

    fn path(&self, from: Node, to: Node, budget: &mut Budget) -> Option<Vec<Edge>> {
        let mut arrivals: Vec<Option<Edge>> = vec![None; self.leaving.len()];
        let mut queue = VecDeque::from([from]);
        while arrivals[to.0].is_none() {
            let leaving = &self.leaving[queue.pop_front()?.0];
            budget.spend(steps(STEPS_PER_LOOK, leaving.len()));
            for &edge in leaving {
                let (next, room) = self.edges[edge.0];
                if room > Minutes::ZERO && next.0 != from.0 && arrivals[next.0].is_none() {
                    arrivals[next.0] = Some(edge);
                    queue.push_back(next);
                }
            }
        }
        let Node(last) = to;
        Some(std::iter::successors(arrivals[last], |edge| arrivals[self.edges[edge.0 ^ 1].0.0]).collect())
    }
}
