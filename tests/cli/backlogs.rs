use std::path::Path;

use serde_json::Value;

use crate::{Folder, Ran};

const DATES: [&str; 6] = ["--start", "2027-01-04", "--days", "10", "--zone", "Europe/Bucharest"];

/// Runs `import` in one folder of the cases.
fn import(folder: &str, args: &[&str]) -> Ran {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(folder);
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
fn every_form_of_backlog_and_every_fault_of_public_ones_gives_the_right_events() {
    let forms = include_str!("../cases/backlogs/expected.jsonl").lines().map(|line| ("backlogs", line));
    let faults = include_str!("../cases/real-backlogs/expected.jsonl").lines().map(|line| ("real-backlogs", line));
    let misread = include_str!("../cases/misread/expected.jsonl").lines().map(|line| ("misread", line));
    let trackers = include_str!("../cases/trackers/expected.jsonl").lines().map(|line| ("trackers", line));
    for (folder, line) in forms.chain(faults).chain(misread).chain(trackers) {
        let case: Value = serde_json::from_str(line).unwrap();
        if let Some(question) = case["asks"].as_str() {
            let unanswered = import(folder, &[case["file"].as_str().unwrap()]);
            assert!(unanswered.err.contains(question), "{unanswered:?}");
        }
        if case["planned"].is_array() {
            let plan = plan(&import(folder, &[case["file"].as_str().unwrap(), "--in-order"]).out, "json").json();
            for key in ["planned", "left_out"] {
                assert!(
                    list(&case[key]).iter().all(|it| plan[key].to_string().contains(it.as_str().unwrap())),
                    "{plan}"
                );
            }
            continue;
        }
        if let Some(people) = case["people"].as_array() {
            let team = import(folder, &[case["file"].as_str().unwrap(), "--team"]).out;
            let found = team.lines().skip_while(|line| *line != "people:").skip(1).take_while(|line| !line.is_empty());
            assert!(
                found.map(|line| line.trim_matches('"')).eq(people.iter().map(|it| it.as_str().unwrap())),
                "{team}"
            );
            continue;
        }
        let args = [&case["file"]].into_iter().chain(list(&case["flags"]));
        let ran = import(folder, &args.map(|arg| arg.as_str().unwrap()).collect::<Vec<_>>());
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
fn a_trackers_hours_are_planned_as_it_counts_them() {
    let days = import("trackers", &["gitlab-days.csv", "--in-order", "--focus", "5h"]).out;
    assert!(days.contains("\"#2 Eight hours\" 8h 1\n\"#3 Forty hours\" 40h 1\n\"#4 160 hours\" 160h 1\n"), "{days}");
    let parent = import("trackers", &["parent-with-own-hours.csv"]).out;
    assert!(parent.ends_with("\"A-1/1 Build it\" 16h 1 split 2h\n\"A-2 Review\" 1h 1\n"), "{parent}");
}

#[test]
fn a_workbook_gives_its_times_and_dates() {
    let ran = import("backlogs", &["sheet.xlsx"]);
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

#[test]
fn a_merge_loses_no_task_estimate_or_priority() {
    let two_sheets = import("faults", &["merge-a.csv", "merge-b.csv"]);
    assert!(two_sheets.out.ends_with("\"101 Fix login\" 3h 1\n\"101 Order laptops\" 1h 1\n"), "{two_sheets:?}");
    assert!(two_sheets.err.contains("101 Fix login has the same key"), "{two_sheets:?}");
    let newer = import("faults", &["merge-old.csv", "merge-new.csv"]);
    assert!(newer.out.ends_with("\"AB-1 Fix login\" 3h 4\n\"AB-2 Docs\" 2h 5\n"), "{newer:?}");
}

#[test]
fn an_unknown_header_is_a_question_that_a_flag_answers() {
    let folder = Folder::with(&[("fi.csv", "Tehtävä,Tekijä,Tunnit\nMaalaa aita,Aino,2\nOsta maali,Eino,1\n")]);
    let import = |flags: &[&str]| Ran::of(folder.command(&["import", "fi.csv"]).args(DATES).args(flags));
    let asked = import(&[]);
    assert!(asked.code == 1 && asked.out.is_empty(), "{asked:?}");
    assert!(asked.err.contains("“Tehtävä”") && asked.err.contains("--column title=HEADER"), "{asked:?}");
    let answered = import(&["--column", "title=tehtävä", "--column", "estimate=3"]);
    assert!(answered.out.ends_with("\"Maalaa aita\" 2h 1\n\"Osta maali\" 1h 1\n"), "{answered:?}");
    let no_such = import(&["--column", "title=Task"]);
    assert!(no_such.code == 1 && no_such.err.contains("no column “Task”. It has: “Tehtävä”"), "{no_such:?}");
    let no_role = import(&["--column", "colour=Tunnit"]);
    assert!(no_role.code == 2 && no_role.err.contains("blocked-by"), "{no_role:?}");
}

#[test]
fn a_sheet_can_be_chosen_even_if_it_is_hidden() {
    let import = |sheet| import("real-backlogs", &["wrong-sheet-1.xlsx", "--sheet", sheet]);
    assert!(import("old").out.ends_with("\n\"Last year inventory\" 4h 1\n"));
    assert!(import("New").err.contains("no sheet “New”. It has: “Old”, “Now”"));
}

#[test]
fn the_report_tells_of_missing_estimates_other_sprints_and_colleagues() {
    let export = "Summary,Issue key,Status,Assignee,Sprint,Sprint,Inward issue link (Blocks),Inward issue link (Blocks)\n\
        a,AB-1,To Do,Ana,S 1,S 2,AB-2,AB-3\nb,AB-2,To Do,Dan,S 2,,,\nc,AB-3,To Do,Ana,S 3,,,\n";
    let folder = Folder::with(&[("jira.csv", export)]);
    let import = |flags: &[&str]| Ran::of(folder.command(&["import", "jira.csv"]).args(DATES).args(flags));
    let all = import(&[]).err;
    assert!(all.lines().next().unwrap().contains("no open row has an estimate"), "{all}");
    assert!(
        all.contains("“S 2”, “S 3”. (--sprint NAME)") && all.contains("2 people is going onto one calendar"),
        "{all}"
    );
    let mine = import(&["--sprint", "s 2", "--assignee", "Ana"]);
    assert!(mine.out.ends_with("to plan:\n\"AB-1 a\" 1h 1\n"), "{mine:?}");
    assert!(mine.err.contains("AB-2 b, which is still open, and is assigned to Dan"), "{mine:?}");
    assert!(mine.err.contains("AB-3 c, which is still open, in the sprint “S 3”"), "{mine:?}");
    assert!(import(&["--sprint", "S 9"]).err.contains("no sprint “S 9”. It has: “S 2”, “S 3”"));
}

#[test]
fn each_kind_of_workbook_gives_its_merged_cells_and_passes_over_hidden_rows() {
    for file in ["looks.xlsx", "looks.ods", "looks.xls"] {
        let ran = import("backlogs", &[file]);
        let shown = "\"Photo upload\" 3h 1 due 2027-01-06\nQueue 3h 1 due 2027-01-06\n";
        assert!(ran.out.contains(&format!("to plan:\n{shown}")), "{ran:?}");
        // calamine does not tell which rows an .xls file hides.
        let is_told = ran.out.ends_with(shown) && ran.err.contains("Old idea: skipped, since it is in a hidden row");
        assert_eq!(is_told, file != "looks.xls", "{ran:?}");
    }
}

#[test]
fn a_zip_of_calendars_is_read_as_its_files() {
    let ran = import("backlogs", &["ana@example.com.ical.zip"]);
    assert!(ran.out.ends_with("Sync 1 9 1\nGym 2 9 1\n0\n"), "{ran:?}");
}

#[test]
fn a_flag_settles_what_the_file_leaves_open() {
    let sheet = "Club,Spring\nTask,Lane,Status,Prio\na,x,Icebox,1\nb,y,Live,2\nc,z,Cooking,3\n";
    let folder = Folder::with(&[
        ("s.csv", sheet),
        ("bare.csv", "Paint,Fence\nSweep,Yard\n"),
        ("l.md", "## Live\n- a\n## Next\n- b\n"),
    ]);
    std::fs::write(folder.path("old.csv"), b"Task,Hours\nR\xE3spuns,2\n").unwrap();
    let import = |args: &[&str]| Ran::of(folder.command(&["import"]).args(args).args(DATES));
    let asked = import(&["s.csv"]).err;
    assert!(asked.contains("“Live”. (--finished VALUE") && asked.contains("(--priorities one-first)"), "{asked}");
    let settled =
        import(&["s.csv", "--in-order", "--finished", "live", "--started", "Cooking", "--priorities", "one-first"]);
    assert!(settled.out.contains(":\nc 1h 3 started guessed\na 1h 5 guessed\n\n"), "{settled:?}");
    assert!(import(&["s.csv", "--finished", "Gone"]).err.contains("It has: “Cooking”, “Icebox”, “Live”"));
    assert!(import(&["l.md", "--finished", "Live"]).out.ends_with("to plan:\nb 1h 1\n"));
    assert!(
        import(&["bare.csv", "--header-row", "0", "--column", "title=1"]).out.ends_with("Paint 1h 1\nSweep 1h 1\n")
    );
    assert!(import(&["s.csv", "--header-row", "9"]).err.contains("Row 9 cannot be the header"));
    assert!(import(&["old.csv"]).err.contains("windows-1250, which gives “Răspuns”. (--encoding NAME)"));
    assert!(import(&["old.csv", "--encoding", "latin1"]).out.contains("Rãspuns"));
    assert_eq!(import(&["old.csv", "--encoding", "klingon"]).code, 2);
}
