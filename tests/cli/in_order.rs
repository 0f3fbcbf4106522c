use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use crate::{Folder, Ran, cases};

const SPRINT: &str = "start 2027-01-04\nfocus 6h\ndays 2\npeople:\nAna\nDan\nto plan in order:\n\
    api 8h 1 for Dan of cards due 1\nform 2h 1 for Ana of cards\narchive 5h 9 for Dan\n";

fn items(input: &str) -> Vec<Value> {
    let plan = Folder::with(&[("input.txt", input)]).run(&["plan", "--format", "json"]).json();
    plan["items"].as_array().expect("items").clone()
}

fn outcomes(input: &str) -> Vec<String> {
    let line =
        |item: &Value| format!("{} {}", item["id"].as_str().expect("an id"), item["outcome"].as_str().expect("one"));
    items(input).iter().map(line).collect()
}

fn import(folder: &str, args: &[&str]) -> Ran {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(folder);
    let dates = ["--start", "2027-01-04", "--days", "10", "--zone", "Europe/Berlin"];
    Ran::of(Folder::with(&[]).command(&["import"]).args(args).args(dates).current_dir(cases))
}

#[test]
fn each_case_gets_the_score_that_cp_sat_proved() {
    for (name, input, best) in cases("in-order", "best") {
        assert_eq!(outcomes(&input), best.lines().collect::<Vec<&str>>(), "{name}");
        let folder = Folder::with(&[("input.txt", &input)]);
        folder.run(&["plan", "-o", "output.txt"]);
        assert!(folder.run(&["check", "input.txt", "output.txt"]).out.starts_with("optimal"), "{name}");
    }
}

#[test]
fn every_format_tells_of_the_items() {
    let folder = Folder::with(&[("input.txt", SPRINT)]);
    let plan = folder.run(&["plan", "--format", "json", "--remedies"]).json();
    assert_eq!(plan["score"][0], json!({ "priority": 9, "planned": 0, "asked": 1, "at_most": 1 }));
    assert_eq!((&plan["items"][0]["events"], &plan["items"][0]["outcome"]), (&json!(["api", "form"]), &json!("late")));
    let archive = &plan["items"][1];
    assert_eq!((&archive["proven"], &archive["reason"]["left_minutes"]), (&json!(true), &json!(240)));
    assert_eq!(archive["remedies"][0]["to"], "Ana");
    assert_eq!(archive["remedies"][1]["worse"], json!([{ "id": "cards", "outcome": "out" }]));

    let grid = folder.run(&["plan", "--format", "grid", "--remedies"]).out;
    assert!(grid.contains("2. archive (5h): Dan has 4h left after the work above, and this needs 5h.\n"), "{grid}");
    assert!(grid.contains("→ Pull it in, above cards. Goes out: cards.") && grid.contains("1 of 2 issues"), "{grid}");
    assert!(!folder.run(&["plan", "--format", "grid"]).out.contains('→'));
    assert!(
        folder.run(&["plan", "--format", "csv"]).out.ends_with("api,2,2027-01-05,9:00,11:00,120,1,Dan,cards,late\n")
    );
    assert_eq!(folder.run(&["plan", "--format", "ics"]).out.matches("SUMMARY:api (Dan)").count(), 2);
    assert_eq!(folder.run(&["plan", "--remedies"]).code, 1);
}

#[test]
fn the_checker_knows_the_rules_and_the_score_of_a_sprint_in_order() {
    let check = |input: &str, lines: &str| {
        let answer = format!("-1 -1\n{}\n{lines}", lines.lines().count());
        Folder::with(&[("in", input), ("out", &answer)]).run(&["check", "in", "out", "--format", "json"]).json()
    };
    let input = &SPRINT.replace("api 8h", "api 9h");
    let api = "api 1 9:00 6h for Dan\napi 2 9:00 3h for Dan\n";
    let rule = |input: &str, last: &str| check(input, &[api, last].concat())["faults"][0]["rule"].clone();
    assert_eq!(rule(input, "form 2 9:00 for Ana"), Value::Null);
    assert_eq!(rule(input, "form 2 14:00 for Ana"), Value::Null);
    let past_the_focus = check(input, "api 1 9:00 7h for Dan\napi 2 9:00 2h for Dan\nform 2 9:00 for Ana");
    assert_eq!(past_the_focus["faults"][0]["rule"], "in_spare_time");
    assert_eq!(rule(input, ""), "part_of_story");
    let agreed = input.replace(" for Ana", "") + "agreed:\nform 1 9:00 for Ana";
    assert_eq!(rule(&agreed, "form 2 12:00 for Dan"), "not_as_agreed");

    let report = check(input, "archive 1 9:00 for Dan");
    assert_eq!(report["verdict"], "wrong");
    assert_eq!(report["shortfall"]["item"], json!({ "id": "cards", "outcome": "out", "could_be": "late" }));
}

#[test]
fn a_seed_names_its_sprint_in_order_for_good() {
    let generated = Folder::with(&[]).run(&["generate", "--in-order", "--seed", "7", "--days", "3", "--people", "2"]);
    assert_eq!(generated.out, include_str!("../cases/generate/seed-7-days-3-in-order.in"));
}

#[test]
fn each_export_keeps_its_top_work() {
    for line in include_str!("../cases/in-order-imports/expected.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let sprint = import("in-order-imports", &["--in-order", case["file"].as_str().unwrap()]).out;
        let plan = Folder::with(&[("input.txt", &sprint)]).run(&["plan", "--format", "json"]).json();
        for key in ["planned", "left_out"] {
            let mut titles = case[key].as_array().unwrap().iter().map(|title| title.as_str().unwrap());
            assert!(titles.all(|title| plan[key].to_string().contains(title)), "{sprint}");
        }
    }
}

#[test]
fn a_team_plans_its_export_in_its_own_order() {
    let names = ["ana.ionescu", "dan.weber", "eva.novak", "marco.rossi", "priya.nair", "tom.becker"]
        .map(|it| format!("{it}.ics"));
    let mut args = vec!["jira-day-1.csv", "--team", "--point", "4h"];
    args.extend(names.iter().map(String::as_str));
    let counted = import("planning-day", &args);
    assert!(counted.err.contains("(--in-order)") && !counted.out.contains(" of \""), "{counted:?}");
    assert_eq!(import("planning-day", &[&args[..], &["--focus", "6h"]].concat()).code, 2);

    args.extend(["--in-order", "--focus", "6h"]);
    let sprint = import("planning-day", &args).out;
    assert!(sprint.starts_with("name \"SHOP Sprint 42\"") || sprint.contains("\nname \"SHOP Sprint 42\""), "{sprint}");
    let keys = |sprint: &str| {
        let fitting = outcomes(sprint).into_iter().take_while(|line| line.ends_with(" in"));
        fitting.map(|line| line[5..8].to_owned()).collect::<Vec<String>>().join(" ")
    };
    assert_eq!(keys(&sprint), "405 401 406 413 419 428 412 420 407 408 414 418");
    args.push("--by-rank");
    assert!(keys(&import("planning-day", &args).out).starts_with("401 405 406 407 408 412"));
}

#[test]
fn started_work_stays_without_its_story_an_epic_is_no_story_and_overdue_work_is_late() {
    let export = "Summary,Issue key,Issue id,Issue Type,Status,Original Estimate,Parent,Due date\n\
        Shop,A-1,1,Epic,In Progress,,,\nCart,A-2,2,Story,To Do,3600,1,2026-12-01\nPay,A-3,3,Story,In Progress,,1,\n\
        API,A-4,4,Sub-task,In Progress,7200,3,\nAll else,A-5,5,Sub-task,To Do,720000,3,\n";
    let newer = export.replace("\nCart,", "\nHotfix,A-6,6,Bug,To Do,3600,,\nCart,");
    let folder = Folder::with(&[("jira.csv", export), ("newer.csv", &newer)]);
    let sprint = folder.run(&["import", "--in-order", "jira.csv", "--start", "2027-01-04"]).out;
    assert_eq!(outcomes(&sprint), ["A-3 Pay partial", "A-2 Cart late"]);

    std::fs::write(folder.path("sprint.txt"), sprint).unwrap();
    let merged = folder.run(&["import", "--into", "sprint.txt", "newer.csv"]).out;
    assert_eq!(outcomes(&merged), ["A-3 Pay partial", "A-6 Hotfix in", "A-2 Cart late"]);
}

fn planning_day() -> Folder {
    let names = ["ana.ionescu", "dan.weber", "eva.novak", "marco.rossi", "priya.nair", "tom.becker"]
        .map(|it| format!("{it}.ics"));
    let mut args = vec!["--team", "--in-order", "--focus", "6h", "--point", "4h", "jira-day-1.csv"];
    args.extend(names.iter().map(String::as_str));
    Folder::with(&[("input.txt", &import("planning-day", &args).out)])
}

#[test]
fn each_issue_goes_back_to_jira_once_with_its_own_title() {
    let titles = |sheet: &[u8]| {
        let mut reader = csv::Reader::from_reader(sheet);
        let rows = reader.deserialize::<BTreeMap<String, String>>().map(|row| row.expect("a row"));
        let mut titles: Vec<_> = rows.map(|row| (row["Issue key"].clone(), row["Summary"].clone())).collect();
        titles.sort();
        titles
    };
    let ran = planning_day().run(&["plan", "--format", "issues"]);
    assert_eq!(titles(ran.out.as_bytes()), titles(include_bytes!("../cases/planning-day/jira-day-1.csv")));
    assert!(ran.out.contains("\nSHOP-421,Archive orders older than two years,Dan Weber,,,12,out\n"), "{}", ran.out);
    assert!(!ran.err.contains("overlaps"), "{}", ran.err);
}

#[test]
fn a_summary_has_at_most_25_lines_and_its_titles_stay_text() {
    let summary = planning_day().run(&["plan", "--format", "summary"]).out;
    assert!(
        summary.starts_with("**SHOP Sprint 42 · Mon 4 Jan – Fri 15 Jan**\n")
            && summary.contains("**Left out**\n- SHOP-421 ")
    );
    assert_eq!(summary.lines().count(), 25, "{summary}");
    let (sprint, sheet) = (
        summary.split("**Left out**").next().expect("a start"),
        planning_day().run(&["plan", "--format", "issues"]).out,
    );
    let planned = sheet.lines().filter(|row| row.ends_with(",in")).filter_map(|row| row.split(',').next());
    let input = planning_day().read("input.txt");
    let is_a_part =
        |key: &&str| input.lines().any(|line| line.starts_with(&format!("\"{key} ")) && line.contains(" of \""));
    assert_eq!(planned.filter(|key| !is_a_part(key) && !sprint.contains(key)).collect::<Vec<&str>>(), [""; 0]);
    let folder = Folder::with(&[("input.txt", "days 1\nto plan:\n\"1. *a* <b> [c](d)\" 1h 1\nbig 9h 1")]);
    let summary = folder.run(&["plan", "--format", "summary"]).out;
    assert!(summary.ends_with("- 1\\. \\*a\\* \\<b\\> \\[c\\](d) — day 1\n\n**Left out**\n- big\n"), "{summary}");
}

#[test]
fn a_calendar_is_its_owners_alone_and_so_is_a_refusal() {
    let calendar = |title: &str| {
        format!(
            "BEGIN:VCALENDAR\nX-WR-CALNAME:{title}\nBEGIN:VEVENT\nUID:1\nSUMMARY:Sync\nDTSTART:20270104T090000\nDURATION:PT1H\n\
             ATTENDEE;CN=Ana Pop;PARTSTAT=DECLINED:mailto:ap@x.example\nATTENDEE;CN=Dan Ion:mailto:di@x.example\n\
             ATTENDEE;PARTSTAT=DECLINED:mailto:dan.marin@x.example\nEND:VEVENT\nEND:VCALENDAR\n"
        )
    };
    let input = "start 2027-01-04\nzone UTC\ndays 2\npeople:\n\"Ana Pop\"\n\"Dan Ion\"\nto plan in order:\na 1h 1";
    let holiday = "BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:2\nSUMMARY:Feast\nDTSTART:20270105\nEND:VEVENT\nEND:VCALENDAR\n";
    let [ana, dan, namesake] = ["Ana Pop", "Dan Ion", "Ana Stan"].map(calendar);
    let files =
        [("input.txt", input), ("1.ics", &ana), ("2.ics", &dan), ("3.ics", &namesake), ("team holidays.ics", holiday)];
    let ran =
        Folder::with(&files).run(&["import", "--into", "input.txt", "1.ics", "2.ics", "3.ics", "team holidays.ics"]);
    let mut busy: Vec<&str> = ran.out.lines().filter(|line| line.contains("9:00")).collect();
    busy.sort_unstable();
    assert_eq!(busy, ["Feast 2 9:00 8", "Sync 1 9:00 1 for \"Ana Stan\"", "Sync 1 9:00 1 for \"Dan Ion\""], "{ran:?}");
    assert!(ran.err.contains("New in the team: Ana Stan."));
}
