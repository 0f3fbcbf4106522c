//! Sprints that an earlier release committed to, followed to their ends.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::{Folder, Ran, read};

fn case(name: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(name).to_string_lossy().into_owned()
}

struct Sprint(Folder);

impl Sprint {
    fn of(name: &str) -> Self {
        Self(Folder::with(&[("input.txt", &read(Path::new(&case(name))))]))
    }

    fn update(&self, args: &[&str]) -> Ran {
        let ran = self.0.run(args);
        assert_eq!(ran.code, 0, "{ran:?}");
        fs::write(self.0.path("input.txt"), &ran.out).expect("a file");
        ran
    }

    /// A second time it changes nothing.
    fn bring(&self, file: &str, now: &str) -> Ran {
        let args = ["import", "--into", "input.txt", &case(file), "--now", now];
        let ran = self.update(&args);
        assert_eq!(self.0.run(&args).out, ran.out);
        ran
    }

    fn edit(&self, from: &str, to: &str) {
        let text = self.0.read("input.txt");
        let (own, record) = text.split_at(text.find("last export:").expect("a record"));
        let (record, rest) = record.split_at(record.find("\n\n").expect("more sections"));
        assert!(own.contains(from), "{from} in {own}");
        fs::write(self.0.path("input.txt"), own.replace(from, to) + record + &rest.replace(from, to)).expect("a file");
    }

    fn plan(&self) -> Value {
        self.0.run(&["plan", "--format", "json"]).json()
    }

    fn progress(&self, list: &str) -> Vec<String> {
        let mut all = keys(self.plan()["progress"][list].as_array().expect("a list").iter());
        all.sort();
        all
    }

    /// How many minutes of an issue are planned.
    fn planned(&self, key: &str) -> u64 {
        let plan = self.plan();
        let pieces = plan["planned"].as_array().expect("a plan").iter();
        pieces.filter(|piece| keys([&piece["id"]]) == [key]).filter_map(|piece| piece["minutes"].as_u64()).sum()
    }

    fn order(&self) -> Vec<String> {
        keys(self.plan()["items"].as_array().expect("items").iter().map(|item| &item["id"]))
    }

    fn line(&self, key: &str) -> String {
        let text = self.0.read("input.txt");
        let issues = text.lines().skip_while(|line| !line.starts_with("to plan")).take_while(|line| !line.is_empty());
        issues.map(String::from).find(|line| line.starts_with(&format!("\"{key} "))).unwrap_or_default()
    }

    fn summary(&self) -> String {
        self.0.run(&["plan", "--format", "summary"]).out
    }
}

fn keys<'a>(ids: impl IntoIterator<Item = &'a Value>) -> Vec<String> {
    ids.into_iter().filter_map(|id| id.as_str()?.split(' ').next()).map(String::from).collect()
}

#[test]
fn an_export_after_the_last_day_gives_the_review_and_the_next_history() {
    let sprint = Sprint::of("clinic/committed.txt");
    let next = sprint.0.run(&["next", "input.txt", &case("clinic/monday-after.csv")]).out;
    sprint.bring("clinic/monday-after.csv", "2027-02-15 9:00");
    assert!(sprint.summary().contains("Delivered: 11 issues, 117 hours"), "{}", sprint.summary());
    assert_eq!(sprint.progress("added"), ["CLN-123", "CLN-126"]);
    assert_eq!(sprint.progress("dropped"), ["CLN-119"]);
    for part in ["name \"CLN Sprint 18 #", "delivered 117h of 211h", "\"CLN Sprint 17\" 125h in ", "\"CLN-140 "] {
        assert!(next.contains(part), "{part} in {next}");
    }
    assert_eq!(sprint.update(&["next", "input.txt"]).out, next);
    let again = sprint.update(&["import", "--into", "input.txt", &case("clinic/monday-after.csv")]).out;
    assert!(again.contains("delivered 117h of 211h") && again.contains("\" 125h in "), "{again}");
}

#[test]
fn an_export_that_comes_after_the_next_sprint_still_counts_in_the_old_one() {
    let sprint = Sprint::of("clinic/committed.txt");
    sprint.update(&["next", "input.txt"]);
    sprint.update(&["plan", "--agree"]);
    let text = sprint.bring("clinic/monday-after.csv", "2027-02-16 9:00").out;
    assert!(text.contains("delivered 117h of 211h") && text.contains("\" 125h in "), "{text}");
    assert_eq!(sprint.progress("delivered"), [""; 0]);
}

#[test]
fn nothing_that_the_tracker_changed_is_misread_or_ignored() {
    let sprint = Sprint::of("clinic/committed.txt");
    let ran = sprint.bring("clinic/many-changes.csv", "2027-02-03 9:00");
    let open = sprint.progress("open");
    assert!(["CLN-111", "CLN-119", "CLN-120"].iter().all(|key| open.iter().any(|it| it == key)), "{open:?}");
    assert_eq!([sprint.progress("dropped"), sprint.progress("added")], [["CLN-109"], ["CLN-123"]]);
    assert_eq!((sprint.order()[0].as_str(), sprint.planned("CLN-120")), ("CLN-121", 30));
    assert!(sprint.line("CLN-120").contains("\" 14h ") && sprint.planned("CLN-130") == 8 * 60);
    let asks = |ran: &Ran| ran.err.contains("“CLN-119 Rate limit the login” was in the last export");
    assert!(asks(&ran) && !asks(&sprint.bring("clinic/many-changes.csv", "2027-02-04 9:00")), "{ran:?}");
}

#[test]
fn without_now_an_abandoned_or_used_up_issue_is_still_not_delivered() {
    let sprint = Sprint::of("clinic/committed.txt");
    let text = sprint.update(&["import", "--into", "input.txt", &case("clinic/many-changes.csv")]).out;
    assert_eq!((sprint.progress("delivered").len(), sprint.progress("dropped")), (0, vec!["CLN-109".to_owned()]));
    assert!(!text.contains("since") && !text.contains(" later\n") && !text.contains("ranked"), "{text}");
}

#[test]
fn started_work_goes_on_though_no_time_is_logged_and_work_that_is_not_started_is_whole() {
    let sprint = Sprint::of("clinic/committed.txt");
    sprint.bring("clinic/no-time-logged.csv", "2027-02-04 9:00");
    // Sam has had three mornings of three hours.
    assert_eq!(["CLN-121", "CLN-120", "CLN-110"].map(|key| sprint.planned(key)), [15 * 60, 30, 20 * 60]);
    assert!(sprint.line("CLN-121").contains("\" 24h ") && sprint.line("CLN-124").ends_with(" later"));
}

#[test]
fn hours_that_somebody_turns_out_not_to_have_had_were_not_spent() {
    let sprint = Sprint::of("clinic/committed.txt");
    sprint.bring("clinic/no-time-logged.csv", "2027-02-04 9:00");
    sprint.edit("\n\"Marcus O'Neill\"\n", "\n\"Marcus O'Neill\" off 2027-02-01..2027-02-03\n");
    assert_eq!(sprint.planned("CLN-120"), 14 * 60);
}

#[test]
fn a_story_whose_parts_are_done_is_done() {
    let sprint = Sprint::of("clinic/committed.txt");
    sprint.bring("clinic/subtasks-done.csv", "2027-02-03 9:00");
    assert_eq!(sprint.progress("delivered"), ["CLN-107", "CLN-108"]);
    assert!(!sprint.order().contains(&"CLN-106".to_owned()));
}

#[test]
fn started_work_keeps_its_person_and_late_work_stays_late() {
    let sprint = Sprint::of("clinic/review.txt");
    sprint.update(&["next", "input.txt"]);
    assert!(sprint.line("CLN-121").contains("\" 5h 3 started for \"Sam Okafor\""), "{}", sprint.line("CLN-121"));
    let place = sprint.order().iter().position(|key| key == "CLN-109").expect("it is carried over");
    assert_eq!(sprint.plan()["items"][place]["outcome"], "late");
}

#[test]
fn a_text_of_an_earlier_release_keeps_its_lengths_until_it_moves_on() {
    let sprint = Sprint::of("clinic/day-3.txt");
    assert_eq!(sprint.planned("CLN-120"), 4 * 60);
    sprint.bring("clinic/planning-day/priya.nair@clinic.example.ics", "2027-02-03 9:00");
    assert_eq!(sprint.planned("CLN-120"), 4 * 60);
    sprint.bring("clinic/planning-day/priya.nair@clinic.example.ics", "2027-02-03 13:00");
    assert_eq!(sprint.planned("CLN-120"), 2 * 60);
    let back = sprint.0.run(&["import", "--into", "input.txt", &case("clinic/many-changes.csv"), "--now", "2 9:00"]);
    assert!(back.code == 1 && back.err.contains("the past is never planned again"), "{back:?}");
}

#[test]
fn somebody_who_was_renamed_stays_one_person_when_their_work_is_done() {
    let sprint = Sprint::of("clinic/committed.txt");
    sprint.edit("\"Tomasz Wójcik\"", "Kit");
    let theirs = sprint
        .0
        .read("input.txt")
        .lines()
        .map(|line| {
            let is_issue = line.starts_with("\"CLN-") && line.contains(" 3 for Kit") || line.contains(" 4 for Kit due");
            line.to_owned() + if is_issue { " done\n" } else { "\n" }
        })
        .collect::<String>();
    fs::write(sprint.0.path("input.txt"), theirs).expect("a file");
    sprint.update(&["next", "input.txt"]);
    let text = sprint.update(&["import", "--into", "input.txt", &case("clinic/monday-after.csv")]).out;
    assert!(text.contains("\nKit was \"Tomasz Wójcik\"\n") && sprint.line("CLN-140").contains(" for Kit"), "{text}");
    assert!(!text.contains("\n\"Tomasz"), "{text}");
}

#[test]
fn the_backlog_stays_and_a_started_hotfix_is_in() {
    let sprint = Sprint::of("shop/committed.txt");
    let before = sprint.order().len();
    sprint.bring("shop/day-4.csv", "2027-01-07 9:00");
    assert_eq!((sprint.order().len(), sprint.progress("added")), (before + 1 - 2, vec!["SHOP-323".to_owned()]));
    assert_eq!(sprint.planned("SHOP-323"), 14 * 60);
}

#[test]
fn the_review_is_the_same_whichever_exports_were_brought() {
    let [with, without] = [(); 2].map(|()| Sprint::of("shop/committed.txt"));
    with.bring("shop/day-4.csv", "2027-01-07 9:00");
    for sprint in [&with, &without] {
        sprint.bring("shop/last-day.csv", "2027-01-15 16:00");
        assert!(sprint.line("SHOP-323").ends_with(" done") && sprint.progress("added") == ["SHOP-323"]);
        assert!(sprint.summary().contains("· 6 slipped · 1 added"), "{}", sprint.summary());
        assert!(sprint.plan()["planned"].as_array().expect("a plan").iter().all(|piece| piece["day"] == 10));
    }
    for list in ["committed", "delivered", "dropped", "open"] {
        assert_eq!(with.progress(list), without.progress(list));
    }
}

#[test]
fn the_next_backlog_has_the_trackers_order() {
    let sprint = Sprint::of("shop/committed.txt");
    sprint.update(&["next", "input.txt", &case("shop/last-day.csv")]);
    let started = sprint.order().iter().take_while(|key| sprint.line(key).contains(" started")).count();
    let priority = |key: &String| sprint.line(key).rsplit("h ").find_map(|rest| rest.get(..1)?.parse::<u32>().ok());
    let priorities: Vec<u32> = sprint.order()[started..].iter().filter_map(priority).collect();
    assert!(
        started == 3 && priorities.len() > 130 && priorities.is_sorted_by(|one, next| one >= next),
        "{priorities:?}"
    );
}

#[test]
fn an_export_that_is_older_than_the_last_gets_a_warning() {
    let sprint = Sprint::of("shop/committed.txt");
    let warns = |file: &str| sprint.bring(file, "2027-01-15 9:00").err.contains("may be older");
    assert!(!warns("shop/day-4.csv") && !warns("shop/last-day.csv") && warns("shop/day-4.csv"));
}

#[test]
fn a_renamed_story_has_its_new_title_everywhere_and_so_has_a_half_of_it() {
    let sprint = Sprint::of("clinic/committed.txt");
    let text = sprint.0.read("input.txt").replacen("books a slot online", "books a slot online (2)", 1);
    fs::write(sprint.0.path("input.txt"), text).expect("a file");
    let text = sprint.update(&["import", &case("clinic/story-renamed.csv"), "--into", "input.txt"]).out;
    assert!(!text.contains("books a slot") && text.contains("books an appointment online (2)"), "{text}");
}
