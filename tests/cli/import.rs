use std::fs;
use std::path::Path;
use std::process::Command;

use crate::{Folder, Ran, SPRINTFIT};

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

/// The fixed events that an import prints, as in `2 10:00-11:00`.
fn busy_times(input: &str) -> Vec<String> {
    let minutes = |text: &str| {
        let (hours, minutes) = text.split_once([':', 'h']).unwrap_or((text, "0"));
        hours.parse::<u32>().expect("hours") * 60 + minutes.parse::<u32>().expect("minutes")
    };
    let busy = |line: &str| {
        let [length, start, day, _] = line.rsplitn(4, ' ').collect::<Vec<_>>()[..] else { return None };
        let (start, end) = (minutes(start), minutes(start) + minutes(length));
        Some(format!("{day} {}:{:02}-{}:{:02}", start / 60, start % 60, end / 60, end % 60))
    };
    input.lines().filter_map(busy).collect()
}

#[test]
fn the_cases_give_their_busy_time() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/import");
    for line in include_str!("../cases/import/expected.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let words = |key| case[key].as_array().into_iter().flatten().map(|word| word.as_str().unwrap());
        let mut command = Command::new(SPRINTFIT);
        command.args(["import", "--start", "2027-01-04", "--days", "5", "--zone", case["zone"].as_str().unwrap()]);
        let ran = Ran::of(command.args(words("files")).args(words("flags")).current_dir(&folder));
        assert_eq!((ran.code, busy_times(&ran.out)), (0, words("busy").map(String::from).collect()), "{line}");
        assert!(ran.out.contains(case["title"].as_str().unwrap_or_default()), "{ran:?}");
        assert!(ran.err.contains(case["says"].as_str().unwrap_or_default()), "{ran:?}");
    }
}

#[test]
fn tz_may_name_a_file_and_the_version_names_the_zone_data() {
    let folder = Folder::with(&[("a.ics", &calendar("A", "20270104T010000Z"))]);
    let with_zone = |zone| Ran::of(folder.command(&["import", "a.ics"]).args(DATES).env("TZ", zone));
    for zone in [":/usr/share/zoneinfo/Asia/Tokyo", "/usr/share/zoneinfo/posix/Asia/Tokyo"] {
        let ran = with_zone(zone);
        assert!(ran.out.contains("zone Asia/Tokyo\n") && ran.out.contains("A 1 10:00"), "{ran:?}");
    }
    assert!(with_zone(":/no/such/file").err.contains("“/no/such/file” is not a known time zone"));
    assert!(folder.run(&["--version"]).out.contains("\ntime zones: tzdb 20"));
}
