//! The tests that a program is graded on. A seed names its suite for good, so nothing here may change.

use crate::formats::text::{Limits, read_input};
use crate::generator::{Difficulty, generate};
use crate::model::Sprint;

pub const DEFAULT_SEED: u64 = 1;
pub const RANDOM_TESTS: u32 = 20;

/// Each is aimed at one usual mistake. A `/` stands for a line end.
const EDGES: [&str; 12] = [
    // No fixed events, and an event that takes the whole day.
    "1/0/1/E1 8 1",
    // The only room is the day's last hour.
    "1/1/E1 1 9 7/1/E2 1 1",
    // An event may not run past 17, or into the next morning.
    "2/2/E1 1 9 6/E2 2 11 6/2/E3 2 1/E4 3 2",
    // Part (a) is for the first event listed, and reserves nothing.
    "1/1/E1 1 11 2/2/E2 2 1/E3 4 2",
    // A larger priority is the more important, and 10 is larger than 9.
    "1/1/E1 1 13 4/3/E2 4 9/E3 4 10/E4 4 1",
    // Fixed events come in any order, and may touch.
    "2/4/E1 2 14 3/E2 1 12 5/E3 2 9 2/E4 1 10 2/2/E5 3 1/E6 1 1",
    // One that does not fit is passed over, and the next is still tried.
    "1/1/E1 1 12 2/3/E2 3 5/E3 4 3/E4 3 1",
    // The answer is sorted by time, not by priority or by id.
    "2/2/E1 1 10 7/E2 2 9 4/3/E3 3 9/E4 1 5/E5 1 1",
    // Days past 9 sort as numbers, and only the last day has room for the long one.
    "11/10/E1 1 9 8/E2 2 9 7/E3 3 9 8/E4 4 9 8/E5 5 9 8/E6 6 9 8/E7 7 9 8/E8 8 9 8/E9 9 9 8/E10 10 9 8/2/E11 8 2/E12 1 1",
    // Events that are alike are each planned.
    "1/0/4/E1 2 3/E2 2 3/E3 2 3/E4 2 3",
    // One important event outweighs any number of lesser ones.
    "1/1/E1 1 9 4/4/E2 1 4/E3 1 4/E4 2 4/E5 4 5",
    // There is no free time at all.
    "1/1/E1 1 9 8/1/E2 1 1",
];

const TRAPS: [&str; 4] = [
    // Longest first, or input order: two short ones beat a long one.
    "1/1/E1 1 13 4/3/E2 4 1/E3 2 1/E4 2 1",
    // First fit puts the short one in the only long gap.
    "1/1/E1 1 13 2/2/E2 2 1/E3 4 1",
    // Best fit, longest first, leaves two holes of an hour.
    "2/2/E1 1 16 1/E2 2 16 1/6/E3 3 1/E4 3 1/E5 2 1/E6 2 1/E7 2 1/E8 2 1",
    // A higher priority must move aside for the best score.
    "2/1/E1 1 9 2/3/E2 6 1/E3 4 2/E4 4 2",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Example,
    Edge,
    Random,
    Greedy,
    Large,
}

impl Group {
    /// In the order in which they are run.
    pub const ALL: [Self; 5] = [Self::Example, Self::Edge, Self::Random, Self::Greedy, Self::Large];

    /// How the names of its tests start.
    pub fn name(self) -> &'static str {
        match self {
            Self::Example => "example",
            Self::Edge => "edge",
            Self::Random => "random",
            Self::Greedy => "greedy",
            Self::Large => "large",
        }
    }

    /// The test sets no size, so the large sprint is only shown.
    pub fn decides(self) -> bool {
        self != Self::Large
    }

    fn sprints(self, seed: u64) -> Vec<Sprint> {
        let hard = (0..12).map(|index| generated(seed, index, Difficulty::Hard));
        match self {
            Self::Example => vec![written(include_str!("../../static/examples/statement.txt"))],
            Self::Edge => EDGES.map(written).into(),
            Self::Random => (0..RANDOM_TESTS).map(|index| random_sprint(seed, index)).collect(),
            Self::Greedy => TRAPS.map(written).into_iter().chain(hard).collect(),
            Self::Large => vec![generate(seed, 250, Difficulty::Ordinary)],
        }
    }
}

fn generated(seed: u64, index: u32, difficulty: Difficulty) -> Sprint {
    generate(seed.wrapping_mul(100).wrapping_add(index.into()), 1 + index / 2, difficulty)
}

/// That of one test of the group `random`, counted from 0.
pub fn random_sprint(seed: u64, index: u32) -> Sprint {
    generated(seed, index, Difficulty::Ordinary)
}

fn written(text: &str) -> Sprint {
    read_input(&text.replace('/', "\n"), Limits::PAGE).result.expect("the suite's own inputs read").sprint
}

#[derive(Debug)]
pub struct Test {
    pub group: Group,
    /// As in `random-07`.
    pub name: String,
    pub sprint: Sprint,
}

pub fn suite(seed: u64) -> Vec<Test> {
    let tests = |group: Group| {
        let test = move |(sprint, number)| Test { group, name: format!("{}-{number:02}", group.name()), sprint };
        group.sprints(seed).into_iter().zip(1..).map(test)
    };
    Group::ALL.into_iter().flat_map(tests).collect()
}

pub fn is_test_name(name: &str) -> bool {
    name.split_once('-').is_some_and(|(start, number)| {
        Group::ALL.iter().any(|group| group.name() == start) && number.len() == 2 && number.parse::<u8>().is_ok()
    })
}
