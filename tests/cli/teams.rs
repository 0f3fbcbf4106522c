use serde_json::{Value, json};

use crate::{Folder, Ran};

const INPUT: &str = "start 2027-01-04\ndays 2\npeople:\nIna\nOz off 1 hours 9-14\nto plan:\n\
                     demo 1h 1 for all after api\napi 10h 5 for Ina split 2h\ndocs 4h 1 for Oz\nbig 7h 1 for all\n";

fn run(args: &[&str]) -> Ran {
    Folder::with(&[("input.txt", INPUT)]).run(args)
}

#[test]
fn every_format_says_who() {
    let plan = run(&["plan", "--format", "json"]).json();
    let people: Value = plan["planned"].as_array().unwrap().iter().map(|it| json!([it["id"], it["people"]])).collect();
    assert_eq!(people, json!([["api", ["Ina"]], ["api", ["Ina"]], ["docs", ["Oz"]], ["demo", ["Ina", "Oz"]]]));
    assert_eq!((&plan["score"][1]["at_most"], &plan["proven"]), (&json!(2), &json!(true)));
    assert!(run(&["plan"]).out.ends_with("docs 2 9:00 for Oz\ndemo 2 13:00 for Ina and Oz\n"));
    assert!(run(&["plan", "--format", "csv"]).out.lines().any(|row| row.contains("docs") && row.contains("Oz")));
    let grid = run(&["plan", "--format", "grid"]).out;
    assert!(grid.contains("Ina") && grid.contains("Oz"), "{grid}");
}

#[test]
fn a_calendar_file_is_for_one_person_or_for_all() {
    let events =
        |more: &[&str]| run(&[&["plan", "--format", "ics"], more].concat()).out.matches("BEGIN:VEVENT").count();
    assert_eq!([events(&[]), events(&["--person", "Ina"]), events(&["--person", "Oz"])], [4, 3, 2]);
    let unknown = run(&["plan", "--format", "ics", "--person", "Uma"]);
    assert!(unknown.code != 0 && unknown.err.contains("The people are: Ina, Oz."), "{unknown:?}");
}

#[test]
fn the_checker_names_each_fault_that_only_a_team_can_have() {
    let input =
        "days 2\npeople:\nIna\nOz off 2 hours 10-14\nto plan:\na 2h 1 split 1h\nb 1h 1 after a\nm 1h 1 for all\n";
    for (lines, rule) in [
        ("a 1 9:00 for Uma", "unknown_person"),
        ("m 1 10:00 for Ina", "wrong_people"),
        ("a 1 9:00", "wrong_people"),
        ("a 1 9:00 1h for Ina\na 1 10:00 1h for Oz", "changes_hands"),
        ("m 1 10:05 for Ina and Oz", "off_quarter_hour"),
        ("a 2 10:00 for Oz", "day_off"),
        ("a 1 9:00 for Oz", "outside_hours"),
        ("a 1 9:00 for Ina\nb 1 12:00 for Oz", "hand_over"),
        ("a 1 10:00 for Oz\nm 1 11:00 for Ina and Oz", "overlaps_planned"),
    ] {
        let answer = format!("1 9:00\n{}\n{lines}\n", lines.lines().count());
        let folder = Folder::with(&[("input.txt", input), ("answer.txt", &answer)]);
        let report = folder.run(&["check", "input.txt", "answer.txt", "--format", "json"]).json();
        let rules: Vec<&Value> = report["faults"].as_array().unwrap().iter().map(|fault| &fault["rule"]).collect();
        assert_eq!(rules, [rule], "{lines}");
    }
}

#[test]
fn a_seed_keeps_its_team_and_the_plan_passes() {
    let input = Folder::with(&[]).run(&["generate", "--seed", "7", "--days", "3", "--people", "3"]).out;
    assert_eq!(input, include_str!("../cases/generate/seed-7-days-3-people-3.in"));
    let folder = Folder::with(&[("input.txt", &input)]);
    folder.run(&["plan", "-o", "output.txt"]);
    assert!(folder.run(&["check", "input.txt", "output.txt"]).out.starts_with("optimal"));
    assert_eq!(folder.run(&["generate", "--people", "65"]).code, 2);
}
