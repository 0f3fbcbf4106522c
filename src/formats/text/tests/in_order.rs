use super::*;
use crate::formats::text::edit::Edit;
use crate::model::{Day, Person};
use crate::testing::{sprint, tiny_backlog};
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

#[test]
fn a_story_stands_where_its_first_line_does_even_when_that_is_done() {
    let text = "days 1\nto plan in order:\na 1 1 of s done\nb 1 1\nc 1 1 of s";
    let ids = |text: &str| sprint(text).items().iter().map(|item| item.id).collect::<String>();
    assert_eq!([ids(text), ids(&Written(&sprint(text)).to_string())], ["sb", "sb"]);
    let input = read_input(text, Limits::COMMAND).result.unwrap();
    assert_eq!(ids(&Edit::moving(&input.sprint, 0, 1).apply(text, &input)), "bs");
}

#[test]
fn a_sprint_in_order_reads_back_as_it_is_written_and_can_change_its_kind() {
    for text in (0..300).map(tiny_backlog) {
        let written = Written(&sprint(&text)).to_string();
        assert_eq!(Written(&sprint(&written)).to_string(), written);
        let mut text = text;
        for is_in_order in [false, true] {
            let input = read_input(&text, Limits::COMMAND).result.unwrap();
            text = Edit::kind(&input.sprint, is_in_order).apply(&text, &input);
            assert_eq!((sprint(&text).is_in_order, sprint(&text).tasks.len()), (is_in_order, input.sprint.tasks.len()));
        }
    }
    let counted = read_input("1\n0\n1\na 1 1", Limits::COMMAND).result.unwrap();
    assert!(sprint(&Edit::kind(&counted.sprint, true).apply("1\n0\n1\na 1 1", &counted)).is_in_order);
}
