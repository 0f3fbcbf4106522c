use super::*;
use crate::model::{Day, Person};
use crate::testing::sprint;
use crate::wording::Lang;

#[test]
fn days_off_are_days_ranges_or_weekdays_in_either_kind_of_sprint() {
    for heading in ["to plan:", "to plan in order:"] {
        let people = "people:\nDan off fri\nEva off 2027-01-09..2027-01-12 off 1..2";
        let sprint = sprint(&format!("start 2027-01-04\noff 2027-01-06\ndays 10\n{people}\n{heading}"));
        let off = |person| {
            sprint.each_day().filter(|&day| sprint.is_off(Person(person), day)).map(|day| day.0).collect::<Vec<_>>()
        };
        assert_eq!([off(0), off(1)], [vec![3, 5, 10], vec![1, 2, 3, 6, 7]]);
    }
    assert_eq!(sprint("off 1..2\n3\n0\n1\na 1 1").first_slot().unwrap().day, Day(3));
}

#[test]
fn what_read_before_the_new_words_keeps_its_meaning() {
    for title in ["Focus on payments", "Focus 2027", "Off site", "Off to a good start", "Off 2 days"] {
        for rest in ["1\n0\n0", "days 1\nto plan:"] {
            assert_eq!(sprint(&format!("{title}\n{rest}")).settings, sprint(rest).settings, "{title}");
        }
    }
    let named = sprint("days 1\npeople:\nof in started\nto plan:\nfocus 1 1 for all started\noff 1 1 for of");
    assert_eq!((named.tasks.len(), named.rules.len()), (2, 2));
    assert_eq!(sprint("1\n0\n1\nPhase 1 2 of demo;2;1").tasks[0].id, "Phase 1 2 of demo");
}

#[test]
fn a_mistake_is_named_with_its_fix() {
    for (text, cause) in [
        ("focus 6h\ndays 1\nto plan:", "“focus” is for a sprint in order"),
        ("days 1\npeople:\nAna focus 4h\nto plan:", "“focus” is for a sprint in order"),
        ("days 1\nto plan:\na 1 1 of s", "“to plan in order:”, or remove “of”"),
        ("1\n0\n1\na 1 1 started", "or remove “started”"),
        ("focus 25h\ndays 1\nto plan in order:", "25h is too large"),
        ("focus 6x\ndays 1\nto plan in order:", "expected hours or minutes"),
        ("off 3..1\ndays 3\nto plan:", "Put the earlier day first"),
        ("off 1, 2\ndays 3\nto plan:", "expected one day, range or set of weekdays"),
        ("off fri\ndays 3\nto plan:", "needs a start date"),
        ("days 1\nto plan in order:\nto plan:", "the heading on line 2"),
        ("days 1\nto plan in order:\na 1 1 of s of t", "already has “of”"),
        ("days 1\nto plan in order:\ns 1 1\na 1 1 of s", "the id of the event on line 3"),
        ("days 1\nto plan in order:\na 1 1 of s\nb 1 1 after s", "s is a story"),
        ("days 1001\nto plan in order:", "past the limit"),
    ] {
        let problems = read_input(text, Limits::COMMAND).result.unwrap_err();
        let [english, romanian] = [Lang::En, Lang::Ro].map(|lang| lang.first_problem(&problems));
        assert!(problems.items.len() == 1 && english.contains(cause) && english != romanian, "{text}: {english}");
    }
}
