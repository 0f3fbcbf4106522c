use std::path::Path;

use serde_json::{Value, json};

use crate::{Folder, Ran};

fn import(folder: &str, args: &[&str]) -> Ran {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(folder);
    let dates = ["--start", "2027-01-04", "--days", "10", "--zone", "UTC"];
    Ran::of(Folder::with(&[]).command(&["import"]).args(args).args(dates).current_dir(cases))
}

fn planned(input: &str, format: &str) -> Ran {
    Folder::with(&[("input.txt", input)]).run(&["plan", "--format", format])
}

#[test]
fn the_shop_is_planned_at_its_own_pace_and_within_its_components() {
    let Ran { out: input, err, .. } = import("shop", &["planning-day.csv", "--learn"]);
    assert!(err.contains("In its last 4 sprints, the team finished 57 points on average."), "{err}");
    let plan = planned(&input, "json").json();
    assert_eq!((&plan["proven"], &plan["pace"]["usual"]), (&json!(true), &json!({ "points": 57 })));
    assert!((45.0..=60.0).contains(&plan["pace"]["planned"]["points"].as_f64().expect("points")), "{}", plan["pace"]);

    let trades = [
        ("Anika", "Backend"),
        ("Bram", "Backend"),
        ("Chen", "Backend"),
        ("Dara", "Frontend"),
        ("Emil", "Frontend"),
        ("Farah", "QA"),
        ("Gus", "Design"),
    ];
    let mut export = csv::Reader::from_reader(include_str!("../cases/shop/planning-day.csv").as_bytes());
    let rows: Vec<csv::StringRecord> = export.records().map(|row| row.expect("a row")).collect();
    for piece in plan["planned"].as_array().expect("pieces") {
        let word =
            |value: &Value| value.as_str().and_then(|text| text.split(' ').next()).map(String::from).expect("text");
        let component = &rows.iter().find(|row| row[1] == word(&piece["id"])).expect("its row")[14];
        assert!(component.is_empty() || trades.contains(&(&word(&piece["people"][0]), component)), "{piece}");
    }

    let summary = planned(&input, "summary").out;
    assert!(
        summary.contains("points · usually 57 points · ") && summary.contains("Best for these estimates"),
        "{summary}"
    );
    assert!(
        planned(&input, "issues")
            .out
            .starts_with("Issue key,Summary,Assignee,First day,Last day,Hours,Outcome,Story points,Epic\n")
    );
    assert!(planned(&input, "csv").out.contains(",story,late,points,epic\n"));
}

#[test]
fn without_the_flag_it_only_says_that_there_is_one() {
    let plain = import("shop", &["planning-day.csv", "--team", "--in-order"]);
    assert!(plain.err.contains("Add --learn") && !plain.out.contains("history:") && !plain.out.contains(" epic "));
    assert!(!import("points", &["points-in-labels.json"]).err.contains("--learn"));
}

#[test]
fn a_sprint_that_has_learned_goes_on_that_way() {
    let input = import("shop", &["planning-day.csv", "anika.ics", "dara.ics", "--learn"]).out;
    let folder = Folder::with(&[("sprint.txt", &input), ("day-4.csv", include_str!("../cases/shop/day-4.csv"))]);
    let newer = folder.run(&["import", "day-4.csv", "--into", "sprint.txt"]);
    let history = |text: &str| {
        text.lines().filter(|line| line.starts_with("\"SHOP Sprint")).map(String::from).collect::<Vec<_>>()
    };
    assert_eq!((history(&newer.out).len(), history(&newer.out)), (4, history(&input)));
    assert_eq!(planned(&newer.out, "json").json()["pace"]["unit"], "points");
}

#[test]
fn points_are_found_in_labels_titles_and_under_a_description() {
    for file in ["points-in-labels.json", "trello-points-unspaced.json", "points-after-description.md"] {
        let sizes = |flags: &[&str], key: &str| {
            let plan = planned(&import("points", &[&[file], flags].concat()).out, "json").json();
            let mut pieces = plan["planned"].as_array().expect("pieces").clone();
            pieces.dedup_by_key(|piece| piece["id"].clone());
            let mut sizes: Vec<u64> = pieces.iter().filter_map(|piece| piece[key].as_u64()).collect();
            sizes.sort_unstable();
            sizes
        };
        assert_eq!((sizes(&[], "minutes"), sizes(&["--learn"], "points")), (vec![120, 240], vec![1, 2]), "{file}");
    }
}

#[test]
fn a_plan_of_guesses_says_so_and_claims_no_proof() {
    let input = "point 20h guessed\ngoal \"Ship *it*\"\ndays 5\nto plan in order:\na 1p 1 guessed\nb 1p 1 guessed\nc 1p 1 guessed";
    let summary = planned(input, "summary").out;
    let head =
        "Goal: Ship \\*it\\*\n\n2 of 3 issues planned · the pace is a guess · no estimates, so all count the same";
    assert!(summary.contains(head) && !summary.contains("Best"), "{summary}");
}
