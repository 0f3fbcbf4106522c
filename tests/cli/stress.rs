use std::fs;
use std::process::Command;

use crate::{Folder, Ran, SPRINTFIT};

#[test]
fn a_right_program_passes_by_files_or_by_streams() {
    let folder = Folder::with(&[("input.txt", "not this one")]);
    std::os::unix::fs::symlink(SPRINTFIT, folder.path("solution")).unwrap();
    for command in [&["./solution", "plan", "-"][..], &["solution", "plan", "input.txt", "-o", "output.txt"]] {
        let ran = folder.run(&[&["stress", "--runs", "12", "--strict", "--"], command].concat());
        assert_eq!((ran.code, ran.out.as_str()), (0, "Passed 12 runs: 12 optimal, 0 accepted.\n"), "{ran:?}");
    }
}

#[test]
fn first_fit_is_caught_and_its_failure_shrunk() {
    let folder = Folder::with(&[("first_fit.awk", include_str!("first_fit.awk"))]);
    for (seed, strictness) in (1..=5).flat_map(|seed| [(seed * 1000, &[][..]), (seed, &["--strict"])]) {
        let ran = folder.run(
            &[&["stress", "--seed", &seed.to_string()], strictness, &["--", "awk", "-f", "first_fit.awk"]].concat(),
        );
        let sections: Vec<&str> =
            ran.out.split("\n\n").filter_map(|section| Some(section.split_once(":\n")?.1)).collect();
        let [input, answer, fault, right] = sections[..] else { panic!("{ran:?}") };
        assert!(ran.code == 1 && input.matches('E').count() <= 6 && fault.contains("falls short"), "{ran:?}");

        let replay = Folder::with(&[("in", input), ("answer", answer), ("right", right)]);
        assert_eq!(["answer", "right"].map(|file| replay.run(&["check", "--strict", "in", file]).code), [1, 0]);
    }
}

#[test]
fn crashes_hangs_and_floods_are_failures() {
    for (script, timeout, message) in [
        ("printf 'oops\\033[2J' >&2; exit 3", "30", "oops\\u{1b}[2J"),
        ("kill -9 $$", "30", "crashed"),
        ("sleep 60", "0.05", "timed out after 0.05 s"),
        ("yes", "30", "wrote too much"),
        ("yes > output.txt", "30", "wrote too much"),
        ("true", "30", "unreadable"),
    ] {
        let ran = Folder::with(&[]).run(&["stress", "--timeout", timeout, "--", "sh", "-c", script]);
        assert!(ran.code == 1 && ran.out.contains(message), "{script}: {ran:?}");
    }
    assert_eq!(Folder::with(&[]).run(&["stress", "--", "./missing"]).code, 2);
}

#[test]
#[cfg(target_os = "linux")]
fn no_process_is_left_behind() {
    let folder = Folder::with(&[("pids", "")]);
    let script = "sleep 60 & echo $! >> \"$0\"; setsid sleep 60 & echo $! >> \"$0\"; wait";
    assert_eq!(folder.run(&["stress", "--timeout", "0.2", "--", "sh", "-c", script, "pids"]).code, 1);
    let pids = folder.read("pids");
    assert!(
        pids.lines().count() >= 2 && pids.lines().all(|pid| !fs::exists(format!("/proc/{pid}")).unwrap()),
        "{pids}"
    );
}

#[test]
fn output_through_dev_stdout_is_kept_whole() {
    let script = "\"$0\" plan | while read -r line; do echo \"$line\" > /dev/stdout; done";
    let ran = Folder::with(&[]).run(&["stress", "--runs", "3", "--", "sh", "-c", script, SPRINTFIT]);
    assert_eq!(ran.code, 0, "{ran:?}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_ends_the_program_too_but_nohup_outlives_a_hangup() {
    let folder = Folder::with(&[("pid", "")]);
    for signal in ["HUP", "QUIT", "TERM"] {
        let script = format!("echo $$ > \"$0\"; kill -{signal} $PPID; sleep 60");
        let mut command = Command::new("env");
        command.args(["--default-signal", SPRINTFIT, "stress", "--", "sh", "-c", &script]).arg(folder.path("pid"));
        let ran = Ran::of(&mut command);
        assert!(ran.code == 2 && !fs::exists(format!("/proc/{}", folder.read("pid").trim())).unwrap(), "{ran:?}");
    }
    let script = "kill -HUP $PPID; exec \"$0\" plan";
    let ran =
        Ran::of(Command::new("nohup").args([SPRINTFIT, "stress", "--runs", "3", "--", "sh", "-c", script, SPRINTFIT]));
    assert_eq!(ran.code, 0, "{ran:?}");
}

#[test]
fn the_suite_grades_a_program_and_saves_its_inputs() {
    let folder = Folder::with(&[("first_fit.awk", include_str!("first_fit.awk"))]);
    let right = folder.run(&["suite", "--strict", "--", SPRINTFIT, "plan"]);
    assert!(
        right.code == 0 && right.out.starts_with("optimal\n") && right.out.contains("(a) 20/20  (b) 20/20"),
        "{right:?}"
    );
    let greedy = folder.run(&["suite", "--", "awk", "-f", "first_fit.awk"]);
    assert!(
        greedy.code == 1 && greedy.out.starts_with("wrong\n") && greedy.out.contains("A right answer"),
        "{greedy:?}"
    );
    assert_eq!(folder.run(&["suite", "--save", "saved"]).code, 0);
    assert_eq!(folder.read("saved/example-01.in"), crate::STATEMENT);
    assert_eq!(folder.run(&["suite"]).code, 2);
}

#[test]
fn the_suite_passes_over_labels_around_a_right_answer() {
    let script = "echo 'Enter the input:'; \"$0\" plan; echo 'Time taken: 0.02 s'; echo Goodbye";
    let graded = Folder::with(&[]).run(&["suite", "--", "sh", "-c", script, SPRINTFIT]);
    assert!(graded.code == 0 && graded.out.starts_with("optimal\n"), "{graded:?}");
    assert!(graded.out.contains("Goodbye"), "{graded:?}");
}

#[test]
fn the_answer_is_chosen_as_on_the_page_and_the_input_may_have_another_name() {
    let stress = |flags: &[&str], script: &str| {
        Folder::with(&[]).run(&[&["stress", "--runs", "2"], flags, &["--", "sh", "-c", script, SPRINTFIT]].concat())
    };
    assert_eq!(stress(&[], ": > output.txt; echo started > log.txt; \"$0\" plan").code, 0);
    assert_eq!(stress(&[], "\"$0\" plan -o date.out; echo Done").code, 0);
    assert_eq!(stress(&[], "\"$0\" plan data/date.in").code, 1);
    assert_eq!(stress(&["--input", "data/date.in"], "\"$0\" plan data/date.in").code, 0);
    assert_eq!(stress(&["--input", "../date.in"], "true").code, 2);
}
