//! Committing, and the next sprint.

use super::*;
use crate::formats::text::{Limits, Output, write_anew};
use crate::model::Progress;
use crate::planner::plan;

/// Each new part of the format, as it was first released.
const STORED: &str = "\
name \"Sprint 42\"
start 2027-01-04
now 2027-01-06 9:00
days 10

people:
Ina in api hours 9:00-15:00 off 2027-01-08 off 2027-01-19
Oz

fixed:
gym tue,thu 16:00 1h for Oz
party 2 12:00 1h

fixed from \"work.ics\":
sync 1 10:00 30m for Ina
sync 6 10:00 30m for Ina
visit 4 10:00 1h for Ina

to plan:
design 3h 5 for Ina done
API 6h 5 for api split 2h after design due 2027-01-20
demo 1h 1 for all after API due 2027-01-15

agreed:
design 1 11:00 for Ina
API 2 9:00 4h for Ina
API 2027-01-06 9:00 6h for Ina
demo 4 13:00 for Ina and Oz

cancelled:
docs 5 9:00 2h for Oz
";

fn next(text: &str) -> String {
    write_anew(&next_sprint(&spec(text), None), Limits::COMMAND).unwrap()
}

#[test]
fn a_stored_sprint_opens_whole_and_keeps_its_plan() {
    let sprint = sprint(STORED);
    assert_eq!(sprint.settings.name.as_deref(), Some("Sprint 42"));
    let gym = sprint.fixed.iter().filter(|event| event.id == "gym").map(|event| event.slot.day.0);
    assert_eq!(gym.collect::<Vec<_>>(), [2, 4, 7, 9]);
    assert_eq!((sprint.done.len(), sprint.history().len(), sprint.cancelled.len()), (1, 2, 1));
    assert_eq!(
        Output(&sprint, &plan(&sprint)).to_string(),
        "3 9:00\n2\nAPI 3 9:00 for Ina\ndemo 4 13:00 for Ina and Oz\n"
    );
}

#[test]
fn agreeing_twice_changes_nothing_and_works_on_the_counted_form() {
    let once = agreed("1\n1\nF 1 9 1 # mine\n1\nA 2 5\n");
    assert_eq!(tidy(&once), tidy("days 1\nfixed:\nF 1 9 1\nto plan:\nA 2 5\nagreed:\nA 1 10:00"));
    assert!(once.contains("# mine") && agreed(&once) == once, "{once}");
}

#[test]
fn a_block_that_leaves_the_plan_is_kept_as_cancelled_until_it_is_back() {
    let gone = agreed("days 1\nto plan:\na 8h 2\nb 1h 1\nagreed:\nb 1 9:00\n");
    assert!(gone.contains("agreed:\na 1 9:00\n\ncancelled:\nb 1 9:00 1h"), "{gone}");
    let back = agreed(&gone.replace("a 8h", "a 7h"));
    assert!(back.contains("b 1 16:00") && !back.contains("cancelled"), "{back}");
}

#[test]
fn the_next_sprint_has_the_open_work_the_people_and_what_repeats() {
    let next = next(STORED);
    let expected = "name \"Sprint 43 #b494b\"\nstart 2027-01-18\ndelivered 3h of 14h\ndays 10\npeople:\nIna in api hours 9-15 off 2027-01-19\nOz\n\
                    fixed:\ngym tue,thu 16:00 1h for Oz\nsync mon 10:00 30m for Ina\n\
                    to plan:\nAPI 6h 5 for api split 2h due 2027-01-20\ndemo 1h 1 for all after API";
    assert_eq!(tidy(&next), tidy(expected));
}

/// What a sprint in order keeps, as it was first released.
const KEPT: &str = "\
start 2027-01-04
delivered 30h of 41h30
calendar unexported
days 5

fixed from \"work.ics\":
leave 1 9:00 8
leave 2 9:00 8
leave 3 9:00 8
leave 4 9:00 8

to plan in order:
a 2h 1 done
b 3h 1 started

last export:
a 2h 0
b 4h 1 for \"Ina, B\" started

imported with:
point 4h
sprint \"S 1\"

later from \"work.ics\":
sync mon,thu 10:00 30m
trip 2027-01-12 9:00 8h
fair 2027-01-20 9:00 1h

committed:
a 2h 5 5
b 4h 5 5
c out
";

#[test]
fn the_next_sprint_has_what_the_calendar_said_and_knows_what_was_delivered() {
    let expected = "delivered 2h of 6h\ndays 5\n\nhistory:\n\"2027-01-04 – 2027-01-08\" 2h in 8h\n\nfixed:\n\nfixed from \"work.ics\":\nsync mon,thu 10:00 30m\ntrip 2027-01-12 9:00 8h\n\n\
        to plan in order:\nb 3h 1 started\n\nlast export:\nb 4h 1 for \"Ina, B\" started\na 2h 1 done\n\nimported with:\npoint 4h\n\n\
        later from \"work.ics\":\nfair 2027-01-20 9:00 1h\n";
    let text = next(KEPT);
    assert!(text.ends_with(expected), "{text}");
    assert_eq!(next(&KEPT.replace("point 4h", "point 4h\nno\tchoice  at all")), text);
    let older = KEPT.split("last export:").next().unwrap();
    assert!(!next(older).contains("leave"));
}

#[test]
fn a_new_plan_keeps_the_first_one_as_the_commitment() {
    let once = agreed("days 2\nto plan:\na 8h 2\nb 1h 1\nagreed:\nb 1 9:00\n");
    assert!(once.ends_with("committed:\nb 1h 1 1\n") && agreed(&once) == once, "{once}");
}

#[test]
fn new_work_is_added_even_if_it_does_not_fit_and_what_was_left_out_is_not() {
    let committed = agreed("days 1\nto plan in order:\na 8h 1\nstart 1h 1\nold 1h 1 done\n");
    let sprint = sprint(&committed.replace("a 8h 1\n", "a 8h 1\nnew 2h 1\n"));
    let added = Progress::of(&sprint, &plan(&sprint).placements).unwrap().added;
    assert_eq!(added.iter().map(|it| it.id.as_str()).collect::<Vec<_>>(), ["new"], "{committed}");
}

/// All that following a sprint adds to the format, as it was first released.
const FOLLOWED: &str = "\
name \"Sprint 42\"
start 2027-01-04
since 2027-01-04 9:00
now 2027-01-05 9:00
days 3

people:
Ina was \"Irina Vlad\"
Oz

to plan in order:
\"K-1 a\" 12h 1 for Ina started
\"K-2 b\" 8h 1 for Oz left 3h 2027-01-04 15:00
\"K-3 c\" 30h 1
\"K-4 d\" 20h 1 later
\"K-5 e\" 2h 1 for Ina later
\"K-6 f\" 4h 1 later

agreed:
\"K-1 a\" 1 9:00 8h for Ina
\"K-2 b\" 1 9:00 8h for Oz
\"K-1 a\" 2 9:00 4h for Ina
\"K-3 c\" 0 0:00 for Oz

committed:
\"K-1 a\" 12h 1 2
\"K-2 b\" 8h 1 1
\"K-4 d\" later

last export:
\"K-1 a\" 12h 1 for \"Irina Vlad\" started
\"K-4 d\" 20h 1 later missing
\"K-0 z\" 1h 1 done

imported with:
ranked yes
";

fn lengths(text: &str) -> Vec<u32> {
    sprint(text).tasks.iter().take(2).map(|task| task.length.0 / 60).collect()
}

#[test]
fn a_followed_sprint_opens_whole_with_what_remains() {
    let (spec, sprint) = (spec(FOLLOWED), sprint(FOLLOWED));
    assert_eq!(lengths(FOLLOWED), [4, 1]);
    assert_eq!(spec.team[0].all_names().collect::<Vec<_>>(), ["Ina", "Irina Vlad"]);
    assert_eq!((spec.last_export.len(), spec.choices.is_ranked), (3, true));
    assert_eq!(sprint.agreed_owners().last(), Some(&(TaskIndex(2), crate::model::Person(1))));
}

#[test]
fn the_clock_leaves_a_small_rest_and_finishes_nothing() {
    let late = sprint(&edited(FOLLOWED, |spec, _| advance(spec, slot(3, 9))));
    assert_eq!((late.tasks[0].length, late.done.len()), (Minutes(30), 0));
}

#[test]
fn whoever_runs_out_is_offered_the_first_issue_that_they_can_finish() {
    let offered = |text: &str| {
        let sprint = sprint(text);
        offers(&sprint, &plan(&sprint).placements).into_iter().map(|offer| offer.item).collect::<Vec<_>>()
    };
    assert_eq!(offered(FOLLOWED), ["K-5 e", "K-6 f"]);
    let taken = edited(FOLLOWED, |spec, _| take_offer(spec, "K-6 f", Some("Oz")));
    assert!(taken.contains("\"K-3 c\" 30h 1\n\"K-6 f\" 4h 1 for Oz\n"), "{taken}");
}

#[test]
fn a_tick_in_the_old_sprint_reaches_the_next_one_and_so_does_taking_it_back() {
    let ticked = edited(FOLLOWED, |spec, _| finish(spec, "K-1 a"));
    let again = |next: &str, old: &str| edited(next, |next, _| carry_again(next, &spec(old)));
    let has_it = |text: &str| spec(text).issues.iter().any(|issue| issue.id == "K-1 a");
    let without = again(&next(FOLLOWED), &ticked);
    assert!(!has_it(&without) && without.contains("delivered 12h of 20h"), "{without}");
    let back = again(&without, FOLLOWED);
    assert!(has_it(&back) && back.contains("delivered 0h of 20h"), "{back}");
}

#[test]
fn what_came_from_a_calendar_keeps_its_date_when_the_sprint_moves_away_and_back() {
    let moved = |text: &str, day: u32| {
        edited(text, |spec, _| {
            let start = chrono::NaiveDate::from_ymd_opt(2027, 1, day);
            set_dates(spec, crate::model::Settings { start, ..spec.settings.clone() }, 10);
        })
    };
    let days = |text: &str, id: &str| {
        let events = sprint(text).fixed.into_iter().filter(|event| event.id == id);
        Vec::from_iter(events.map(|event| event.slot.day.0).collect::<std::collections::BTreeSet<u32>>())
    };
    let later = moved(STORED, 6);
    assert_eq!([days(&later, "sync"), days(&later, "visit"), days(&later, "party")], [[4], [2], [2]]);
    assert_eq!(days(&moved(&later, 4), "sync"), [1, 6]);
}

#[test]
fn a_sprint_that_is_left_early_does_not_lower_the_pace() {
    let is_out = |text: &str| spec(&next(text)).past[0].is_out;
    assert!(is_out(FOLLOWED) && !is_out(&FOLLOWED.replace("now 2027-01-05", "now 2027-01-06")));
}
