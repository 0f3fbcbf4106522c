//! Inputs on which a plain reading of the rules, or of a limit, is easy to get wrong.

use std::path::Path;

use serde_json::json;

use crate::{Folder, Ran, read};

fn case(name: &str) -> String {
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/faults").join(name))
}

/// The output, which the checker must call optimal.
fn planned(input: &str) -> String {
    let folder = Folder::with(&[("input.txt", input)]);
    folder.run(&["plan", "-o", "output.txt"]);
    assert!(folder.run(&["check", "input.txt", "output.txt"]).out.starts_with("optimal"), "{input}");
    folder.read("output.txt")
}

fn broken_rule(input: &str, answer: &str) -> serde_json::Value {
    let folder = Folder::with(&[("in", input), ("out", answer)]);
    folder.run(&["check", "--format", "json", "in", "out"]).json()["faults"][0]["rule"].clone()
}

#[test]
fn a_job_may_use_a_gap_that_a_split_job_skipped() {
    assert_eq!(planned(&case("false-proof.txt")), case("false-proof.ans"));
    assert!(planned(&case("false-proof-tail.txt")).starts_with("1 9:00\n4\n"));
}

#[test]
fn a_whole_break_stands_in_for_the_buffer_after_any_event() {
    assert!(planned(&case("buffer-break.txt")).ends_with("A 1 12:15\n"));
    assert!(planned(&case("buffer-break-pin.txt")).ends_with("A 1 12:15\n"));
    let into_the_break = case("buffer-break.txt").replace("m 1 9 3", "m 1 9 3h05").replace("4h45", "4h");
    assert!(planned(&into_the_break).ends_with("A 1 12:35\n"));
    assert_eq!(broken_rule(&into_the_break, "1 12:35\n1\nA 1 12:15"), "in_buffer");
}

#[test]
fn a_fixed_event_runs_on_through_nights_and_days_off() {
    let trip = case("fixed-multi-day.txt");
    assert_eq!(planned(&trip), "-1 -1\n0\n");
    assert_eq!(broken_rule(&trip, "-1 -1\n1\nA 2 9"), "overlaps_fixed");
    assert_eq!(planned(&trip.replace("56h", "50h")), "3 11\n1\nA 3 11\n");
    assert_eq!(planned(&format!("start 2027-01-08\n{trip}")), "2 9\n1\nA 2 9\n");
    assert_eq!(planned(&format!("start 2027-01-04\n{}", trip.replace("trip 1", "trip 2027-01-03"))), "3 9\n1\nA 3 9\n");
    let grid = Folder::with(&[("input.txt", &trip)]).run(&["plan", "--format", "grid"]).out;
    assert_eq!(grid.matches("(trip").count(), 3, "{grid}");
}

#[test]
fn a_setting_with_its_unit_apart_is_read_or_refused_and_a_title_is_still_a_title() {
    let with = |line: &str| Folder::with(&[("input.txt", &format!("{line}\n1\n0\n2\na 1 2\nb 1 1"))]).run(&["plan"]);
    for (line, start) in
        [("buffer 10 min", "10:10"), ("Buffer: 1 hour 5 minutes", "11:05"), ("Buffer overflow 2", "10")]
    {
        assert!(with(line).out.ends_with(&format!("b 1 {start}\n")), "{line}");
    }
    for line in ["buffer 1 30", "buffer 30 sec", "buffer -5m", "now 1 at 11 am", "now 1 25:00"] {
        assert!(with(line).code == 1 && with(line).err.contains("expected"), "{line}");
    }
}

#[test]
fn limits_count_what_is_held() {
    let daily = format!("days 1000000\nfixed:\n{} daily 9 1", "x".repeat(5_000));
    let refused = Folder::with(&[("input.txt", &daily)]).run(&["plan"]);
    assert!(refused.code == 1 && refused.err.contains("ids of repeated events"), "{}", refused.err);

    let wide = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/faults/wide.xlsx");
    let imported = Ran::of(Folder::with(&[]).command(&["import"]).arg(wide));
    assert!(imported.code == 0 && imported.out.contains("\nt2 1h 1\n"), "{}", imported.err);
    assert_eq!(planned("buffer 1000000h\n2\n0\n3\na 5m 3\nb 5m 2\nc 5m 1"), "1 9:00\n2\na 1 9:00\nb 2 9:00\n");
}

#[test]
fn a_long_chain_ends_and_says_how_much_of_it_is_proven() {
    let links: Vec<String> = (1..1000).map(|link| format!("T{link} 1h {link} after T{}", link - 1)).collect();
    let chain = format!("days 125\nto plan:\nbig 500h 9999 split 2h\nT0 1h 0\n{}", links.join("\n"));
    let ran = Folder::with(&[("input.txt", &chain)]).run(&["plan", "--format", "json"]);
    let score = ran.json()["score"].clone();
    assert_eq!(score[0], json!({ "priority": 9999, "planned": 1, "asked": 1, "at_most": 1 }));
    assert_eq!(score.as_array().unwrap().iter().filter(|level| level["planned"] == 1).count(), 501);
    assert!(ran.err.contains("Best down to ★") && ran.err.contains("At most one more ★"), "{}", ran.err);
}
