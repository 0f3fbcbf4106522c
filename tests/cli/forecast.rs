use serde_json::{Value, json};

use crate::Folder;

const TEAM: &str = "\
start 2027-01-04
focus 6h
days 10
people:
Ana in api
Dan in web
history:
A 17p in 120h
B 21p in 120h
to plan in order:
api 8p 1 for api epic Cards
form 2p 1 for web epic Cards guessed
audit 20p 1 for api epic Cards
rewrite 5000p 1 epic Someday
";

#[test]
fn a_forecast_has_each_items_chance_and_each_epics_dates() {
    let all = Folder::with(&[("input.txt", TEAM)]).run(&["forecast", "--format", "json"]).json();
    let (items, epics) = (&all["items"], &all["epics"]);
    assert_eq!((&all["version"], &all["is_guess"]), (&json!(1), &json!(false)));
    assert_eq!([&epics[0]["left"], &epics[0]["guessed"]], [&json!({ "points": 30 }), &json!({ "points": 2 })]);
    assert_eq!((&epics[0]["held_up_by"], &epics[0]["date_85"]), (&json!("api"), &items[2]["date_85"]));
    assert_eq!([&epics[1]["day_50"], &epics[1]["date_85"]], [&Value::Null; 2]);
    // The same on every machine.
    let [date_50, date_85] = ["2027-01-12", "2027-01-27"];
    let api =
        json!({ "id": "api", "chance": 0.643, "day_50": 7, "day_85": 18, "date_50": date_50, "date_85": date_85 });
    assert_eq!(items[0], api);
}

#[test]
fn the_text_and_the_summary_say_what_the_dates_assume_and_a_guessed_pace_gives_none() {
    let guessed =
        TEAM.replace("history:\nA 17p in 120h\nB 21p in 120h\n", "").replace("days 10", "point 6h guessed\ndays 10");
    let folder = Folder::with(&[("input.txt", TEAM), ("guessed.txt", &guessed)]);
    let [text, summary] = [&["forecast"][..], &["plan", "--format", "summary"]].map(|args| folder.run(args).out);
    for out in [&text, &summary] {
        let parts = ["85 times in 100", "30 points, 2 of them guessed · likely by ", "over a year", "no new work"];
        assert!(parts.iter().all(|part| out.contains(part)) && !out.contains("100%"), "{out}");
    }
    assert!(text.contains("api holds it up") && summary.contains("95% likely"), "{text}{summary}");
    let text = folder.run(&["forecast", "guessed.txt"]).out;
    assert!(text.contains("The pace is a guess") && !text.contains("likely by") && !text.contains('%'), "{text}");
}

#[test]
fn a_sprint_that_counts_priorities_has_no_forecast() {
    let ran = Folder::with(&[("input.txt", "1\n0\n1\na 1 1")]).run(&["forecast"]);
    assert!(ran.code == 1 && ran.out.is_empty() && ran.err.contains("needs a sprint in order"), "{ran:?}");
}
