use std::fs;

use crate::{Folder, Ran};

const DATES: [&str; 4] = ["--start", "04.01.2027", "--days", "2"];

fn calendar(title: &str, start: &str) -> String {
    format!(
        "BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:{title}\nDTSTART:{start}\nDURATION:PT90M\nEND:VEVENT\nEND:VCALENDAR\n"
    )
}

#[test]
fn several_calendars_give_one_input_in_the_machines_zone() {
    let folder = Folder::with(&[
        ("a.ics", &calendar("Team sync", "20270104T080000Z")),
        ("b.ics", &calendar("1:1", "20270105T120000Z")),
    ]);
    let ran = Ran::of(folder.command(&["import", "a.ics", "b.ics", "a.ics"]).args(DATES).env("TZ", "Europe/Bucharest"));
    let settings = "start 2027-01-04\nweekdays mon-fri\nzone Europe/Bucharest\nhours 9:00-17:00\n";
    assert_eq!(ran.out, format!("{settings}2\n2\n\"Team sync\" 1 10:00 1h30\n1:1 2 14:00 1h30\n0\n"));
    assert!(ran.err.contains("Took 2 events. Already there: 1."), "{ran:?}");
}

#[test]
fn an_exported_plan_imports_as_the_same_times() {
    let folder = Folder::with(&[("input.txt", "start 2027-01-04\nzone Asia/Tokyo\n2\n0\n2\n\"a, b\" 7h45 2\nc 1 1")]);
    fs::write(folder.path("plan.ics"), folder.run(&["plan", "--format", "ics"]).out).unwrap();
    let ran = Ran::of(folder.command(&["import", "plan.ics", "--zone", "Asia/Tokyo"]).args(DATES));
    assert!(ran.out.ends_with("\"a, b\" 1 9:00 7h45\nc 2 9:00 1\n0\n"), "{ran:?}");
}

#[test]
fn a_refusal_names_its_cause() {
    let folder = Folder::with(&[("a.ics", &calendar("A", "20270104T080000Z")), ("notes.ics", "hello")]);
    for ([file, start, zone], code, message) in [
        (["notes.ics", "2027-01-04", "UTC"], 1, "notes.ics is not a calendar file"),
        (["a.ics", "2027-01-04", "Mars/Base"], 1, "“Mars/Base” is not a known time zone"),
        (["a.ics", "04/01/2027", "UTC"], 2, "could be read two ways"),
    ] {
        let ran = folder.run(&["import", file, "--start", start, "--zone", zone, "--days", "1"]);
        assert!(ran.code == code && ran.out.is_empty() && ran.err.contains(message), "{ran:?}");
    }
}
