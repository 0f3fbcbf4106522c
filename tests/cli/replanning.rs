use std::collections::BTreeSet;
use std::fs;

use crate::Folder;

const DATES: [&str; 6] = ["--start", "2027-01-04", "--days", "10", "--zone", "Europe/Bucharest"];

fn fortnight() -> Folder {
    Folder::with(&[
        ("backlog-day-1.csv", include_str!("../cases/fortnight/backlog-day-1.csv")),
        ("backlog-day-3.csv", include_str!("../cases/fortnight/backlog-day-3.csv")),
        ("irina-day-1.ics", include_str!("../cases/fortnight/irina-day-1.ics")),
        ("irina-day-3.ics", include_str!("../cases/fortnight/irina-day-3.ics")),
        ("leave.ics", include_str!("../cases/fortnight/leave.ics")),
    ])
}

/// Runs a command that must leave `input.txt` alone, and then puts what it printed there.
fn update(folder: &Folder, args: &[&str]) -> String {
    let before = fs::read(folder.path("input.txt")).ok();
    let ran = folder.run(args);
    assert_eq!((ran.code, fs::read(folder.path("input.txt")).ok()), (0, before), "{ran:?}");
    fs::write(folder.path("input.txt"), &ran.out).expect("a file");
    ran.out
}

fn import(folder: &Folder, args: &[&str]) -> String {
    update(folder, &[&["import"], args, &DATES].concat())
}

/// The UIDs of the events that are cancelled, or of the others.
fn uids(calendar: &str, cancelled: bool) -> BTreeSet<String> {
    let events = calendar.split("BEGIN:VEVENT").filter(|event| event.contains("STATUS:CANCELLED") == cancelled);
    events.flat_map(str::lines).filter(|line| line.starts_with("UID:")).map(String::from).collect()
}

fn exported(input: &str) -> String {
    Folder::with(&[("input.txt", input)]).run(&["plan", "--format", "ics"]).out
}

#[test]
fn a_team_comes_from_assignees_and_each_calendar_blocks_its_owner() {
    let folder = fortnight();
    let text = import(
        &folder,
        &["backlog-day-1.csv", "irina-day-1.ics", "leave.ics", "--team", "--owner", "leave.ics=Oana Toma"],
    );
    for part in [
        "people:\n\"Irina Vlad\"\n\"Matei Rusu\"\n\"Oana Toma\"\n\"Petru Sava\"\n\"Sanda Marin\"\n",
        "\"Vendor call\" 4 14:00 1 for \"Irina Vlad\"\n",
        "for \"Matei Rusu\" after \"LIB-2 Search by author\"",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert!(text.lines().any(|line| line.starts_with("\"LIB-10") && !line.contains(" for ")), "{text}");
    let plan = folder.run(&["plan"]).out;
    assert!(plan.contains("labels\" 3 9:00 for \"Oana Toma\"") && plan.contains("profile\" 1 9:00"), "{plan}");
    assert!(!import(&folder, &["backlog-day-1.csv", "irina-day-1.ics"]).contains(" for "));
}

#[test]
fn newer_files_replace_what_the_older_ones_brought_and_leave_what_was_typed() {
    let folder = fortnight();
    let text = import(&folder, &["backlog-day-1.csv", "irina-day-1.ics", "--team"]);
    fs::write(folder.path("input.txt"), text.replace("fixed:\n", "fixed:\nAudit 9 15:00 1h # mine\n")).unwrap();
    let agreed = update(&folder, &["plan", "--agree"]);
    assert_eq!(update(&folder, &["plan", "--agree"]), agreed);

    let newer = ["import", "--into", "input.txt", "backlog-day-3.csv", "irina-day-3.ics"];
    let text = update(&folder, &newer);
    let lines = |start: &str| {
        text.split("agreed:").next().unwrap().lines().filter(|it| it.starts_with(start)).collect::<Vec<_>>()
    };
    assert_eq!(lines("\"Vendor"), ["\"Vendor call\" 5 15:00 1 for \"Irina Vlad\""]);
    assert_eq!((lines("Audit"), lines("Stand-up").len()), (vec!["Audit 9 15:00 1h # mine"], 10));
    assert!(lines("\"LIB-1 ")[0].ends_with(" done") && lines("\"LIB-4")[0].contains("for \"Sanda Marin\""), "{text}");
    assert_eq!(update(&folder, &newer), text);
}

#[test]
fn a_newer_calendar_warns_of_older_events_that_it_cannot_replace() {
    let folder = fortnight();
    for (first, warns) in [(&["irina-day-1.ics"][..], true), (&["irina-day-1.ics", "backlog-day-1.csv"], false)] {
        import(&folder, first);
        let ran = folder.run(&["import", "--into", "input.txt", "irina-day-3.ics"]);
        assert_eq!(ran.err.contains("Remove any that the calendar has since moved"), warns, "{ran:?}");
    }
}

#[test]
fn one_persons_sprint_loses_what_was_reassigned() {
    let folder = fortnight();
    assert!(import(&folder, &["backlog-day-1.csv", "--assignee", "Irina Vlad"]).contains("LIB-4"));
    let text = update(&folder, &["import", "--into", "input.txt", "backlog-day-3.csv"]);
    assert!(text.contains("LIB-3") && !text.contains("LIB-4") && !text.contains("LIB-5"), "{text}");
}

#[test]
fn a_new_export_cancels_the_future_blocks_that_left_and_keeps_the_past() {
    let head = "name \"S\"\nstart 2027-01-04\ndays 3\nto plan:\n";
    let agreed = "agreed:\npast 1 9:00\ngone 2 9:00 2h\ncut 2 11:00 2h\ncut 3 9:00 2h\n";
    let first = exported(&format!("{head}past 2h 1\ngone 2h 1\ncut 4h 1 split 2h\n{agreed}"));
    let second = exported(&format!("now 2 9:00\n{head}past 2h 1 done\ncut 2h 1 split 2h\n{agreed}"));
    let (live, cancelled) = (uids(&second, false), uids(&second, true));
    assert_eq!((live.len(), cancelled.len(), &live | &cancelled), (2, 2, uids(&first, false)), "{second}");
    assert!(second.contains("DTSTART:20270104T090000"), "{second}");
    assert!(second.contains("SUMMARY:Cancelled: gone"), "{second}");
    assert!(!exported(&format!("calendar unexported\n{head}cut 2h 1\n{agreed}")).contains("CANCELLED"));
}

#[test]
fn names_keep_sprints_apart_and_a_colleagues_plan_is_busy_time() {
    let sprint = |name: &str| format!("name \"{name}\"\nstart 2027-01-04\nzone UTC\ndays 1\nto plan:\nreview 2h 1\n");
    let [mine, theirs] = ["Ina 1", "Oz 1"].map(|name| exported(&sprint(name)));
    assert!(uids(&mine, false).len() == 1 && uids(&mine, false).is_disjoint(&uids(&theirs, false)));
    let folder = Folder::with(&[("input.txt", &sprint("Ina 1")), ("mine.ics", &mine), ("theirs.ics", &theirs)]);
    let merged = |file| folder.run(&["import", "--into", "input.txt", file]).out;
    assert_eq!(merged("mine.ics"), sprint("Ina 1"));
    assert!(merged("theirs.ics").contains(" 1 9:00 2"));
}
