//! A team's sprint, followed from its first import to the next one.

use std::fs;
use std::path::Path;

use crate::{Folder, Ran};

const CALENDARS: [&str; 4] = ["ana.pop", "dan.ionescu", "mihai.radulescu", "sofia.marin"];

struct Team(Folder);

impl Team {
    fn on_day_1(flags: &[&str]) -> Self {
        let (team, calendars) =
            (Self(Folder::with(&[])), CALENDARS.map(|name| case(&format!("day-1/{name}@acme.example.ics"))));
        let dates = [
            "--start",
            "2027-01-04",
            "--days",
            "10",
            "--zone",
            "Europe/Bucharest",
            "--sprint",
            "PAY Sprint 42",
            "--point",
            "4h",
        ];
        team.update(
            &[
                &["import", "--team", &case("day-1/Jira.csv")],
                &calendars.each_ref().map(String::as_str)[..],
                &dates,
                flags,
            ]
            .concat(),
        );
        team
    }

    fn update(&self, args: &[&str]) -> Ran {
        let ran = self.0.run(args);
        assert_eq!(ran.code, 0, "{ran:?}");
        fs::write(self.0.path("input.txt"), &ran.out).expect("a file");
        ran
    }

    fn import(&self, file: &str) -> Ran {
        self.update(&["import", "--into", "input.txt", &case(file)])
    }

    /// Changes each section but the last export, as a user would.
    fn edit(&self, change: impl Fn(&str) -> String) {
        let text = self.0.read("input.txt");
        let parts = text
            .split_inclusive("\n\n")
            .map(|part| if part.starts_with("last export:") { part.to_owned() } else { change(part) });
        let changed: String = parts.collect();
        assert_ne!(changed, text);
        fs::write(self.0.path("input.txt"), changed).expect("a file");
    }

    fn line(&self, start: &str) -> Option<String> {
        let text = self.0.read("input.txt");
        let tasks = text.lines().skip_while(|line| !line.starts_with("to plan")).take_while(|line| !line.is_empty());
        tasks.map(String::from).find(|line| line.starts_with(&format!("\"{start} ")))
    }
}

fn case(name: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/pay-42").join(name).to_string_lossy().into_owned()
}

#[test]
fn what_left_the_sprint_leaves_the_plan_and_the_choices_are_remembered() {
    for (first, again) in [(&["--in-order"][..], &[][..]), (&[], &["--sprint", "PAY Sprint 42", "--point", "4h"])] {
        let team = Team::on_day_1(first);
        let others = ["PAY-103", "PAY-105"].map(|key| team.line(key).expect("a line").replace(" (v2)", ""));
        assert!(team.line("PAY-116").is_some() && team.line("PAY-113").is_some());
        let ran = team.update(&[&["import", "--into", "input.txt", &case("day-3/Jira (1).csv")], again].concat());
        assert_eq!([team.line("PAY-116"), team.line("PAY-113")], [None, None]);
        assert_eq!(["PAY-103", "PAY-105"].map(|key| team.line(key).expect("a line").replace(" (v2)", "")), others);
        assert_eq!(ran.err.matches("it has left the sprint").count(), 2, "{}", ran.err);
    }
}

#[test]
fn only_the_trackers_own_changes_are_brought_in() {
    let team = Team::on_day_1(&["--in-order"]);
    let [untouched, both, unwanted] = ["PAY-103", "PAY-102", "PAY-118"].map(|key| team.line(key).expect("a line"));
    let (id, _) = untouched.split_once("\" ").expect("an id");
    let mine = format!("{id}\" 1h 9 for \"Sofia Marin\" due 9");
    team.edit(|text| text.replace(&untouched, &mine).replace(&both, &both.replace(" 20h ", " 30h ")));
    let ran = team.import("day-3/Jira (1).csv");
    assert!(team.line("PAY-103").expect("a line").contains("\" 1h 9 for \"Sofia Marin\" due 9"), "{ran:?}");
    assert!(
        team.line("PAY-102").expect("a line").contains("(v2)\" 16h ") && ran.err.contains("wins over your “30h”"),
        "{ran:?}"
    );
    assert_ne!(team.line("PAY-118"), Some(unwanted));

    let unwanted = team.line("PAY-121").expect("a line");
    team.edit(|text| text.replace(&format!("{unwanted}\n"), ""));
    let before = team.0.read("input.txt");
    let ran = team.import("day-3/Jira (1).csv");
    assert!(ran.out == before && ran.err.contains("you removed it"), "{ran:?}");
}

#[test]
fn somebody_who_was_renamed_stays_one_person() {
    for (flags, name) in [(&["--in-order"][..], "Mike"), (&[], "Mihai")] {
        let team = Team::on_day_1(flags);
        team.edit(|text| text.replace("\"Mihai Rădulescu\"", name));
        team.import("day-3/Jira (1).csv");
        let ran = team.import("others/mihai.radulescu@acme.example.ics");
        assert!(team.line("PAY-121").expect("a line").contains(&format!(" for {name}")), "{ran:?}");
        assert_eq!(
            ran.out.lines().skip_while(|line| *line != "people:").take_while(|line| !line.is_empty()).count(),
            5,
            "{ran:?}"
        );
    }
}

#[test]
fn a_meeting_that_its_organiser_moved_moves_for_all() {
    let ran = Team::on_day_1(&[]).import("day-3/ana.pop@acme.example (1).ics");
    let days: Vec<&str> =
        ran.out.lines().filter_map(|line| line.strip_prefix("Refinement ")?.split(' ').next()).collect();
    assert!(days == ["5"; 4] && ran.err.contains("for everybody: Refinement."), "{ran:?}");
}

#[test]
fn the_commitment_outlives_a_new_plan_and_the_summary_follows_now() {
    let team = Team::on_day_1(&["--in-order"]);
    let committed = |ran: Ran| {
        ran.out
            .lines()
            .skip_while(|line| *line != "committed:")
            .take_while(|line| !line.is_empty())
            .filter(|line| !line.ends_with(" out"))
            .count()
    };
    let count = committed(team.update(&["plan", "--agree"])) - 1;
    team.import("day-3/Jira (1).csv");
    team.edit(|text| text.replace("days 10", "now 3 9:00\ndays 10"));
    assert_eq!(committed(team.update(&["plan", "--agree"])) - 1, count);
    let summary = team.0.run(&["plan", "--format", "summary"]).out;
    for part in
        [&format!("3 of {count} committed issues done"), "**Slipped**", "→ left the sprint", "**Added**\n- PAY-121 "]
    {
        assert!(summary.contains(part), "{part} in {summary}");
    }
    team.edit(|text| text.replace("now 3", "now 11"));
    let review = team.0.run(&["plan", "--format", "summary"]).out;
    assert!(
        review.contains("Delivered: 3 issues, 12 hours")
            && review.contains("**Carried over**")
            && review.lines().count() <= 25,
        "{review}"
    );
}
