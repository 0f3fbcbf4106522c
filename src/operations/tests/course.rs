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
