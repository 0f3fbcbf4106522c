use std::path::Path;

use serde_json::Value;

use crate::{Folder, Ran};

const DATES: [&str; 6] = ["--start", "2027-01-04", "--days", "10", "--zone", "Europe/Bucharest"];

/// Runs `import` in the folder of the cases.
fn import(args: &[&str]) -> Ran {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/backlogs");
    Ran::of(Folder::with(&[]).command(&["import"]).args(args).args(DATES).current_dir(cases))
}

fn plan(input: &str, format: &str) -> Ran {
    Folder::with(&[("input.txt", input)]).run(&["plan", "--format", format])
}

/// An event to plan, as the planner understood it.
struct Event {
    id: String,
    minutes: u64,
    priority: u64,
    rules: String,
}

fn event(input: &str, plan: &Value, title: &Value) -> Event {
    let id_of = |entry: &Value| entry["id"].as_str().expect("an id").to_owned();
    let has_title = |entry: &&Value| id_of(entry).contains(title.as_str().expect("a title"));
    let pieces: Vec<_> = plan["planned"].as_array().expect("a plan").iter().filter(has_title).collect();
    let id = id_of(pieces.first().unwrap_or_else(|| panic!("{title} is not planned: {input}")));
    Event {
        minutes: pieces.iter().map(|piece| piece["minutes"].as_u64().expect("a length")).sum(),
        priority: pieces[0]["priority"].as_u64().expect("a priority"),
        rules: input.lines().find_map(|line| line.strip_prefix(&format!("\"{id}\""))).expect("its line").to_owned(),
        id,
    }
}

/// The last day of the sprint that is not after this date of January. The sprint starts on Monday the 4th.
fn working_day(date: u64) -> u64 {
    (date - 4) / 7 * 5 + ((date - 4) % 7).min(4) + 1
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

#[test]
fn every_form_of_backlog_gives_the_right_events() {
    for line in include_str!("../cases/backlogs/expected.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let args = [&case["file"]].into_iter().chain(list(&case["flags"]));
        let ran = import(&args.map(|arg| arg.as_str().unwrap()).collect::<Vec<_>>());
        let plan = plan(&ran.out, "json").json();
        let expected = list(&case["tasks"]);
        let asked: u64 = list(&plan["score"]).iter().map(|level| level["asked"].as_u64().unwrap()).sum();
        assert_eq!(asked, expected.len() as u64, "{ran:?}");

        let find = |title| event(&ran.out, &plan, title);
        for task in expected {
            let found = find(&task["has"]);
            assert_eq!(found.minutes, task["minutes"], "{ran:?}");
            assert_eq!(found.rules.contains("split 2h"), found.minutes > 240, "{ran:?}");
            for rule in ["from", "due"] {
                let date = found.rules.split_once(&format!(" {rule} 2027-01-")).map(|(_, rest)| &rest[..2]);
                assert_eq!(date.map(|date| working_day(date.parse().unwrap())), task[rule].as_u64(), "{ran:?}");
            }
            for other in expected {
                let other_found = find(&other["has"]);
                let rank = |task: &Value| task["rank"].as_u64();
                assert_eq!(found.priority.cmp(&other_found.priority), rank(task).cmp(&rank(other)), "{ran:?}");
                let waits = list(&task["after"]).contains(&other["has"]);
                assert_eq!(found.rules.contains(&other_found.id), waits, "{ran:?}");
            }
        }
        for title in list(&case["skipped"]) {
            assert!(ran.err.contains(title.as_str().unwrap()), "{ran:?}");
        }
    }
}

#[test]
fn a_workbook_gives_its_times_and_dates() {
    let ran = import(&["sheet.xlsx"]);
    assert!(ran.out.ends_with("\"Ședință cu clientul\" 1h30 4 due 2027-01-06\nRaport 2h15 2\n"), "{ran:?}");
}

#[test]
fn a_backlog_and_a_calendar_give_a_plan_whose_csv_holds_no_formula() {
    let meeting = "BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Sync\nDTSTART:20270104T070000Z\nDURATION:PT1H\nEND:VEVENT\nEND:VCALENDAR\n";
    let folder = Folder::with(&[("list.txt", "=SUM(A1) 2h 3"), ("work.ics", meeting)]);
    let ran = Ran::of(folder.command(&["import", "list.txt", "work.ics"]).args(DATES));
    let csv = plan(&ran.out, "csv").out;
    assert_eq!(csv.lines().nth(1), Some("'=SUM(A1),1,2027-01-04,10:00,12:00,120,3"), "{csv}");
}

#[test]
fn a_date_that_reads_two_ways_needs_an_order() {
    let folder = Folder::with(&[("tasks.csv", "Task,Hours,Due\nReport,2,05/01/2027\n")]);
    let import = |flags: &[&str]| Ran::of(folder.command(&["import", "tasks.csv"]).args(DATES).args(flags));
    let unsettled = import(&[]);
    assert!(unsettled.code == 1 && unsettled.out.is_empty(), "{unsettled:?}");
    assert!(unsettled.err.contains("05/01/2027") && unsettled.err.contains("--date-order"), "{unsettled:?}");
    assert!(import(&["--date-order", "day-first"]).out.contains("due 2027-01-05"));
}

#[test]
fn only_a_backlog_can_do_without_dates() {
    let folder = Folder::with(&[("list.txt", "Report 2h 3"), ("work.ics", "BEGIN:VCALENDAR\nEND:VCALENDAR\n")]);
    assert_eq!(folder.run(&["import", "work.ics"]).code, 2);
    assert!(folder.run(&["import", "list.txt"]).out.contains("\ndays 10\n"));
}
