use serde_json::{Value, json};

use crate::{Folder, cases};

const INPUT: &str =
    "days 2\nfixed:\nstandup daily 9:00 15m\nreview 2 15:00 2h\nto plan:\nform 2h 5 after api\napi 10h 1 split 2h\n";

fn run(input: &str, args: &[&str]) -> crate::Ran {
    Folder::with(&[("input.txt", input)]).run(args)
}

#[test]
fn the_cases_get_their_best_score_proven_and_the_checker_agrees() {
    for (name, input, best) in cases("rules", "best") {
        let folder = Folder::with(&[("input.txt", &input)]);
        let plan = folder.run(&["plan", "--format", "json"]).json();
        let score: Vec<String> = plan["score"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| format!("{} {}", it["priority"], it["planned"]))
            .collect();
        assert_eq!((score.join("\n").as_str(), &plan["proven"]), (best.trim(), &json!(true)), "{name}");
        folder.run(&["plan", "-o", "output.txt"]);
        assert!(folder.run(&["check", "input.txt", "output.txt"]).out.starts_with("optimal"), "{name}");
    }
}

#[test]
fn each_piece_is_in_the_json_the_grid_and_the_calendar_file() {
    let plan = run(INPUT, &["plan", "--format", "json"]).json();
    let pieces: Value = plan["planned"].as_array().unwrap().iter().map(|it| json!([it["id"], it["minutes"]])).collect();
    assert_eq!(pieces, json!([["api", 465], ["api", 135], ["form", 120]]));
    let grid = run(INPUT, &["plan", "--format", "grid"]).out;
    assert!(grid.contains(" 2/2 ") && grid.contains("2 of 2 events planned"), "{grid}");
    let calendar = run(&format!("start 2027-01-04\n{INPUT}"), &["plan", "--format", "ics"]).out;
    let uids: std::collections::HashSet<_> = calendar.lines().filter(|line| line.starts_with("UID:")).collect();
    assert!(uids.len() == 3 && calendar.contains("DTEND:20270105T113000"), "{calendar}");
}

#[test]
fn the_three_reasons_are_told_apart_and_a_missed_deadline_is_named() {
    let input = "days 1\nto plan:\nbig 7h 9\nlate 1h 3 from 2\nlong 2h 2 due 1\nnext 1h 1 after long";
    let plan = run(input, &["plan", "--format", "json"]).json();
    let reasons: Value = plan["left_out"].as_array().unwrap().iter().map(|it| it["reason"].clone()).collect();
    assert_eq!(
        reasons,
        json!([{ "kind": "no_time_within_rules" }, { "kind": "no_room" }, { "kind": "waits_for", "id": "long" }])
    );
    assert!(run(input, &["plan", "--format", "grid"]).out.contains("Missed deadlines: long."));
}

#[test]
fn generated_sprints_with_rules_repeat_and_can_be_planned() {
    let generated = run("", &["generate", "--rules", "--seed", "7", "--days", "5"]).out;
    assert_eq!(generated, include_str!("../cases/generate/seed-7-days-5-rules.in"));
    assert_eq!(run(&generated, &["plan"]).code, 0);
    assert_eq!(run("", &["generate", "--rules", "--days", "201"]).code, 1);
}
