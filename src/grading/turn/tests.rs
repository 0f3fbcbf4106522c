use std::cell::Cell;

use super::*;
use crate::formats::text::Output;
use crate::grading::Source;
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

fn program(files: &[&str]) -> Work {
    Work::of(files.iter().map(|&path| Source { path: path.into(), text: "int main() {}".into() }).collect())
}

fn grading(machine: &Pretend, work: &Work) -> Grading {
    pollster::block_on(take_turn(machine, work, Task::Suite { seed: 1, strict: false }))
}

fn outcome(machine: &Pretend, files: &[&str]) -> Outcome {
    grading(machine, &program(files)).outcome
}

fn entries(work: &Work) -> Vec<String> {
    grading(&Pretend::default(), work).entries.iter().map(|it| format!("{} {}", it.name, it.grade.name())).collect()
}

/// The right ones for a seed, as files in a folder, each between these words.
fn outputs(seed: u64, folder: &str, [before, after]: [&str; 2]) -> Vec<Source> {
    let file = |Test { name, sprint, .. }: &Test| Source {
        path: format!("{folder}{name}.out"),
        text: format!("{before}{}{after}", Output(sprint, &plan(sprint))),
    };
    suite(seed).iter().map(file).collect()
}

fn with_outputs(files: Vec<Source>, work: Work) -> Work {
    Work { outputs: Outputs::among(files.into_iter(), ""), ..work }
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

#[test]
fn every_entry_point_is_graded_and_the_best_counts() {
    let all = ["right.c optimal", "main.c unreadable", "broken.c not-compiled"];
    assert_eq!(entries(&program(&["main.c", "broken.c", "right.c"])), all);
}

#[test]
fn complete_outputs_count_before_a_script_and_a_program_before_a_few_outputs() {
    let all = outputs(1, "out/", ["Answer:\n", "Time: 3 ms"]);
    let one = all[..1].to_vec();
    assert_eq!(entries(&with_outputs(all.clone(), program(&["run.c"]))), ["out/*.out optimal", "run.c unreadable"]);
    assert_eq!(entries(&with_outputs(all, program(&["offline.c"]))), ["out/*.out optimal"]);
    assert_eq!(entries(&with_outputs(one, program(&["right.c"]))), ["right.c optimal", "out/*.out unreadable"]);
}

#[test]
fn logs_and_inputs_beside_the_outputs_are_passed_over_and_two_folders_are_two_entries() {
    let right = outputs(1, "final/", ["", ""]);
    let beside = |ending: &str, text: &str| -> Vec<Source> {
        right.iter().map(|file| Source { path: file.path.replace(".out", ending), text: text.into() }).collect()
    };
    let older = right.iter().map(|file| Source { path: file.path.replace("final", "a"), text: "-1 -1\n0".into() });
    let files = [beside(".err", "1 9\n0"), beside(".txt", "1\n0\n1\na 1 1"), older.collect(), right.clone()].concat();
    assert_eq!(entries(&with_outputs(files, Work::default())), ["final/*.out optimal", "a/*.out wrong"]);
}

#[test]
fn outputs_of_another_seed_are_graded_on_that_suite_which_is_named() {
    for (seed, folder) in [(0, ""), (2026, ""), (123_456_789, "suite-123456789/")] {
        let work = with_outputs(outputs(seed, folder, ["", ""]), Work::default());
        let Outcome::Graded(card, allowances) = grading(&Pretend::default(), &work).outcome else { panic!() };
        assert_eq!(card.grade(), Grade::Optimal);
        assert_eq!(allowances, [Allowance { kind: Habit::OtherSeed, subject: seed.to_string() }]);
    }
    assert_eq!(with_outputs(outputs(123_456_789, "", ["", ""]), Work::default()).outputs[0].seed, None);
}
