//! Answers that were worked out elsewhere, and handed in as a file for each test.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::paths::{ending, folder, stem};
use super::prompts::without_prompts;
use super::run::Source;
use super::suite::{DEFAULT_SEED, RANDOM_TESTS, Test, random_sprint};
use crate::checker::{Answer, Claim};
use crate::formats::text::{Limits, read_answer, read_input};
use crate::model::{FreeTime, Minutes, Slot, Sprint};

/// The seeds up to this are tried, and any number in the files' paths.
const MOST_SEEDS: u64 = 10_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outputs {
    /// The one that they are in, or the first of those.
    pub folder: String,
    /// By the names of their tests.
    pub answers: BTreeMap<String, String>,
    /// That of the suite that they answer, if that can be told.
    pub seed: Option<u64>,
}

/// How well the ending of a file that is named after a test suits an answer, with 0 for best. None if it cannot be one.
fn suitability(file: &Source) -> Option<u8> {
    match ending(&file.path).to_lowercase().as_str() {
        "in" | "err" | "stderr" | "log" | "time" => None,
        // The inputs often come back beside the outputs, under any ending.
        _ if read_input(&file.text, Limits::PAGE).result.is_ok() => None,
        "out" | "output" | "stdout" => Some(0),
        "ok" | "ref" | "expected" => Some(2),
        _ => Some(1),
    }
}

impl Outputs {
    /// The sets of outputs among some files. Two folders are two sets if both answer one test.
    pub fn among(files: impl Iterator<Item = Source>, origin: &str) -> Vec<Self> {
        let mut answers: Vec<(u8, Source)> = files.filter_map(|file| Some((suitability(&file)?, file))).collect();
        answers.sort_by_key(|&(suitability, _)| suitability);
        let mut folders: BTreeMap<String, BTreeMap<String, String>> = BTreeMap::new();
        for (_, Source { path, text }) in answers {
            folders.entry(folder(&path).to_owned()).or_default().entry(stem(&path).to_lowercase()).or_insert(text);
        }
        let mut sets: Vec<Self> = Vec::new();
        for (folder, mut answers) in folders {
            match sets.iter_mut().find(|set| answers.keys().all(|test| !set.answers.contains_key(test))) {
                Some(set) => set.answers.append(&mut answers),
                None => sets.push(Self { folder, answers, seed: None }),
            }
        }
        for set in &mut sets {
            set.seed = set.find_seed(&format!("{origin}/{}", set.folder));
        }
        sets
    }

    pub fn name(&self) -> String {
        format!("{}*.out", self.folder)
    }

    pub fn is_complete(&self, tests: &[Test]) -> bool {
        tests.iter().all(|test| !test.group.decides() || self.answers.contains_key(&test.name))
    }

    /// A seed is theirs if they suit three in four of its random sprints. By chance, few suit even half.
    fn find_seed(&self, path: &str) -> Option<u64> {
        let read = |index: u32| {
            let text = self.answers.get(&format!("random-{:02}", index + 1))?;
            let bare = without_prompts(text).map(|(bare, _)| bare);
            read_answer(bare.as_deref().unwrap_or(text), Limits::PAGE).result.ok()
        };
        let answers: Vec<Option<Answer>> = (0..RANDOM_TESTS).map(read).collect();
        let most_misses = RANDOM_TESTS as usize / 4;
        let is_theirs = |&seed: &u64| {
            let misses = |(answer, index): &(&Option<Answer>, u32)| {
                answer.as_ref().is_none_or(|answer| !suits(answer, &random_sprint(seed, *index)))
            };
            answers.iter().zip(0..).filter(misses).nth(most_misses).is_none()
        };
        if answers.iter().filter(|answer| answer.is_none()).count() > most_misses {
            return None;
        }
        let in_path = path.split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok());
        [DEFAULT_SEED].into_iter().chain(in_path).chain(0..=MOST_SEEDS).find(is_theirs)
    }
}

/// Whether an answer seems meant for a sprint: it plans something, and only events of that sprint in its free time.
fn suits(answer: &Answer, sprint: &Sprint) -> bool {
    let free = FreeTime::of(sprint);
    let fits = |id: &str, Claim { day, start }| {
        let task = sprint.tasks.iter().find(|task| task.id == id)?;
        free.gap_with(Slot { day: sprint.day(day)?, start: Minutes(u16::try_from(start).ok()?.into()) }, task.length)
    };
    !answer.entries.is_empty() && answer.entries.iter().all(|entry| fits(&entry.id, entry.claim).is_some())
}
