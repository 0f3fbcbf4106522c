use std::fs::{self, File};
use std::process::Stdio;

use serde_json::json;

use crate::{Folder, Ran, STATEMENT, STATEMENT_OUTPUT, cases};

#[test]
fn the_cases_match_byte_for_byte() {
    for (name, input, output) in cases("plan", "out") {
        let ran = Folder::with(&[("input.txt", &input)]).run(&["plan"]);
        assert_eq!((ran.code, ran.out), (0, output), "{name}");
    }
}

#[test]
fn the_cases_with_minutes_get_their_best_score_proven() {
    for (name, input, best) in cases("minutes", "best") {
        let plan = Folder::with(&[("input.txt", &input)]).run(&["plan", "--format", "json"]).json();
        let levels = plan["score"].as_array().unwrap().iter();
        let score: Vec<String> = levels.map(|level| format!("{} {}", level["priority"], level["planned"])).collect();
        assert_eq!((score.join("\n").as_str(), &plan["proven"]), (best.trim(), &json!(true)), "{name}");
    }
}

#[test]
fn a_search_that_runs_out_says_so_and_the_checker_claims_no_more() {
    let folder = Folder::with(&[("input.txt", include_str!("../cases/unproven.in"))]);
    let ran = folder.run(&["plan", "-o", "output.txt"]);
    assert!(ran.code == 0 && ran.err.contains("At most one more ★"), "{ran:?}");
    let plan = folder.run(&["plan", "--format", "json"]).json();
    assert_eq!((&plan["proven"], &plan["status"]), (&json!(false), &json!("best found, not proven")));
    let check = folder.run(&["check", "--format", "json", "input.txt", "output.txt"]);
    assert_eq!((check.code, &check.json()["verdict"], &check.json()["faults"]), (3, &json!("unproven"), &json!([])));
}

#[test]
fn minutes_and_quotes_are_written_back() {
    let folder = Folder::with(&[("input.txt", "hours 9:00-17:30\n1\n1\nstandup 1 9 15m\n1\n\"Design review\" 2 5")]);
    assert_eq!(folder.run(&["plan"]).out, "1 9:15\n1\n\"Design review\" 1 9:15\n");
}

#[test]
fn json_has_a_version_and_the_reasons() {
    let plan = Folder::with(&[("input.txt", STATEMENT)]).run(&["plan", "--format", "json"]).json();
    assert_eq!((&plan["version"], &plan["status"]), (&json!(1), &json!("proven best")));
    let first = json!({ "id": "E10", "day": 1, "date": null, "start": "9:00", "start_minute": 540, "minutes": 60, "priority": 1 });
    assert_eq!(plan["planned"][0], first);
    let out = &plan["left_out"][0];
    assert_eq!((&out["id"], &out["fits_at_minutes"]), (&json!("E11"), &json!(120)));
    assert_eq!(
        out["reason"],
        json!({ "kind": "too_few_blocks", "block_minutes": 180, "held": 2, "taken": 2, "needed": 1 })
    );
}

#[test]
fn the_grid_has_colour_only_when_it_is_wanted() {
    let folder = Folder::with(&[("input.txt", STATEMENT)]);
    let grid = || folder.command(&["plan", "--format", "grid"]);
    assert!(Ran::of(grid().env("CLICOLOR_FORCE", "1")).out.contains('\u{1B}'));
    let plain = Ran::of(grid().env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1")).out;
    assert!(
        !plain.contains('\u{1B}') && plain.contains("Day 1 [E10  ★1](E1              )·········(E4     )"),
        "{plain}"
    );
}

#[test]
fn standard_input_goes_to_an_output_file() {
    let folder = Folder::with(&[("sprint", STATEMENT), ("output.txt", "old")]);
    let ran =
        Ran::of(folder.command(&["plan", "-", "-o", "output.txt"]).stdin(File::open(folder.path("sprint")).unwrap()));
    assert_eq!(
        (ran.code, ran.out + &ran.err, folder.read("output.txt")),
        (0, String::new(), STATEMENT_OUTPUT.to_owned())
    );
}

#[test]
fn bad_input_is_marked_and_leaves_the_output_file_alone() {
    let folder = Folder::with(&[("input.txt", "1\n0\n1\n会议 two 1\n"), ("output.txt", "old")]);
    let ran = folder.run(&["plan", "-o", "output.txt"]);
    assert_eq!((ran.code, ran.out.as_str(), folder.read("output.txt").as_str()), (1, "", "old"));
    assert!(ran.err.ends_with("found “two”.\n --> input.txt:4:4\n  |\n4 | 会议 two 1\n  |      ^^^\n"), "{}", ran.err);
    assert!(folder.run(&["plan", "--lang", "ro"]).err.starts_with("eroare: Pentru durata"));
}

#[test]
fn warnings_and_notes_go_to_standard_error() {
    let folder = Folder::with(&[]);
    fs::write(folder.path("input.txt"), b"Input\n1\n3\nA 1 8 3\nB 1 10 2\nC 2 9 1\n1\n\xBAedin\xFE\xE3 1 1").unwrap();
    let ran = folder.run(&["plan"]);
    assert_eq!((ran.code, ran.out.as_str()), (0, "1 12\n1\nşedinţă 1 12\n"));
    for message in
        ["Windows-1250", ":1: Skipped “Input”", ":4: A runs outside", ":5: B overlaps A (line 4)", ":6: C lies past"]
    {
        assert!(ran.err.contains(message), "{message} in {}", ran.err);
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let folder = Folder::with(&[("input.txt", "\u{1B}]0;title\u{7}\n1\n0\n1\nA\u{1B}[2J\u{9B} 1 \u{202E}x")]);
    for args in [["plan", "input.txt"], ["plan", "\u{1B}[2J\u{7}"]] {
        let ran = folder.run(&args);
        assert!(ran.code == 1 && ran.err.contains("\\u{1b}"), "{ran:?}");
        assert!(!ran.err.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202E}'), "{ran:?}");
    }
}

#[test]
fn exit_codes_tell_bad_files_from_wrong_calls() {
    let folder = Folder::with(&[("sprint", STATEMENT)]);
    let codes = [
        &["plan"][..],
        &["plan", "sprint", "-o", "no/folder"],
        &["plan", "sprint", "--format", "ics"],
        &["plan", "--format", "xml"],
        &[],
    ];
    assert_eq!(codes.map(|args| folder.run(args).code), [1, 1, 1, 2, 2]);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = Folder::with(&[]);
    fs::write(folder.path("input.txt"), folder.run(&["generate", "--days", "20000"]).out).unwrap();
    for format in ["text", "json", "grid"] {
        let mut child = folder
            .command(&["plan", "--format", format])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn huge_counts_and_files_are_refused_in_little_memory() {
    let folder = Folder::with(&[("count", "3\n4000000000\n"), ("plausible", "3\n9000000\n")]);
    File::create(folder.path("huge")).unwrap().set_len(300 << 20).unwrap();
    for (file, message) in [
        ("count", "limit of 10,000,000 events"),
        ("plausible", "the list after it has 0"),
        ("huge", "limit of 256 MiB"),
    ] {
        let script = ["-c", "ulimit -v 262144 && exec \"$0\" plan \"$1\"", crate::SPRINTFIT];
        let ran = Ran::of(std::process::Command::new("sh").args(script).arg(folder.path(file)));
        assert!(ran.code == 1 && ran.err.contains(message), "{ran:?}");
    }
    assert!(folder.run(&["import", "huge"]).err.contains("Export fewer columns"));
}
