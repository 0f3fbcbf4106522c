use std::cell::Cell;

use super::*;
use crate::formats::text::Output;
use crate::grading::Source;
use crate::grading::suite::suite;
use crate::planner::plan;
use crate::testing::sprint;

/// Its programs do what their file's name says, and its clock moves only as they are built and run.
#[derive(Default)]
struct Pretend {
    clock: Cell<f64>,
    build_seconds: f64,
    run_seconds: f64,
}

impl Machine for Pretend {
    type Runnable = String;

    async fn build(&self, _: &Program, build: &Build<'_>) -> Result<Built<String>, NoCompiler> {
        self.clock.update(|now| now + self.build_seconds);
        match build.units[0] {
            "offline.c" => Err(NoCompiler("offline".into())),
            "broken.c" => Ok(Built::Refused("error".into())),
            "huge.c" => Ok(Built::TooLarge),
            name => Ok(Built::Ready(name.into(), Vec::new())),
        }
    }

    async fn run(&self, name: &String, input: &str) -> Result<Run, NoCompiler> {
        self.clock.update(|now| now + self.run_seconds);
        let sprint = sprint(input);
        let answer = if name == "right.c" { Output(&sprint, &plan(&sprint)).to_string() } else { "Hello".into() };
        Ok(Run { answer, ..Run::default() })
    }

    fn seconds(&self) -> f64 {
        self.clock.get()
    }

    fn tell(&self, _: Progress) {}
}

fn outcome(machine: &Pretend, files: &[&str]) -> Outcome {
    let sources = files.iter().map(|&path| Source { path: path.into(), text: "int main() {}".into() }).collect();
    pollster::block_on(take_turn(
        machine,
        &Work::Program(Program { sources }),
        &suite(1),
        Task::Suite { strict: false },
    ))
}

fn grade(machine: &Pretend, files: &[&str]) -> Grade {
    let Outcome::Graded(card, _) = outcome(machine, files) else { panic!("{files:?} was not graded") };
    card.grade()
}

#[test]
fn a_slow_compiler_is_no_verdict_and_hides_no_entry_point() {
    let slow = Pretend { build_seconds: 170.0, ..Pretend::default() };
    assert_eq!(grade(&slow, &["main.c", "broken.c", "right.c"]), Grade::Optimal);
}

#[test]
fn a_program_that_is_within_each_run_can_be_over_its_turn() {
    let slow = Pretend { run_seconds: 4.0, ..Pretend::default() };
    assert_eq!(grade(&slow, &["right.c"]), Grade::OverLimit);
    assert!(slow.seconds() < TURN_SECONDS + RUN_SECONDS);
}

#[test]
fn each_way_that_a_build_fails_has_its_outcome() {
    let machine = &Pretend::default();
    assert_eq!(grade(machine, &["huge.c"]), Grade::OverLimit);
    assert!(matches!(outcome(machine, &["broken.c"]), Outcome::NotCompiled(log) if log == "error"));
    assert!(matches!(outcome(machine, &["offline.c"]), Outcome::NoCompiler(_)));
}
