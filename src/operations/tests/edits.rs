//! Changes to single issues and meetings, and to the order.

use super::*;
use crate::formats::text::Written;
use crate::model::{Condition, Issue, When};
use crate::planner::Remedy;
use crate::testing::tiny_backlog;

#[test]
fn in_a_sprint_too_large_for_rules_a_pin_makes_a_meeting_in_any_layout() {
    let plain = "2000\n1\nF 1 9 1\n2\nA 2 5\nB 1 1\n";
    for text in [
        plain,
        &plain.replace('\n', " "),
        &plain.replace(' ', "\n"),
        &plain.replace(' ', ";").replace('\n', ";;\n"),
        &plain.replace(['\n', ' '], ","),
    ] {
        let pinned =
            edited(text, |spec, sprint| pin(spec, sprint, sprint.place(TaskIndex(0), slot(1, 11)), slot(1, 10)));
        assert_eq!(tidy(&pinned), "2000\n2\nF 1 9 1\nA 1 10 2\n1\nB 1 1\n", "{text}");
    }
}

const RULED: &str = "days 2\nfixed:\nsync daily 9:00 1h # mine\nto plan:\nA 2h 1 due 1 # soon\n";

#[test]
fn a_pin_is_added_moved_and_removed_within_the_rules() {
    let a_at = |slot| sprint(RULED).place(TaskIndex(0), slot);
    let pin = |text: &str, from, to| {
        Room::of(&sprint(text), a_at(from), |_| None)
            .allows(to)
            .map(|()| edited(text, |spec, sprint| pin(spec, sprint, a_at(from), to)))
    };
    assert_eq!(pin(RULED, slot(1, 10), slot(1, 9)), Err(Obstacle::NotFree));
    assert_eq!(pin(RULED, slot(1, 10), slot(1, 16)), Err(Obstacle::NotFree));
    assert_eq!(pin(RULED, slot(1, 10), slot(2, 10)), Err(Obstacle::OwnRules));

    let pinned = pin(RULED, slot(1, 10), slot(1, 12)).unwrap();
    assert_eq!(pinned, RULED.replace("due 1", "due 1 at 1 12:00"));
    assert_eq!(pin(&pinned, slot(1, 12), slot(1, 13)), Ok(pinned.replace("12:00", "13:00")));
    assert_eq!(edited(&pinned, |spec, sprint| unpin(spec, sprint, a_at(slot(1, 12)))), RULED);
}

#[test]
fn a_daily_meeting_stays_daily_when_it_moves() {
    let moved = edited(RULED, |spec, sprint| move_meeting(spec, &sprint.fixed[1], slot(2, 11), Minutes(30)));
    assert_eq!(moved, RULED.replace("9:00 1h", "11:00 30m"));
}

#[test]
fn an_edit_changes_only_the_words_that_it_means() {
    let remedied = |text: &str, remedy| edited(text, |spec, sprint| apply_remedy(spec, sprint, TaskIndex(0), remedy));
    let off_day = include_str!("../../../tests/cases/faults/offday-rule.txt");
    assert_eq!(remedied(off_day, Remedy::Shorten(Minutes(480))), off_day.replace("notes 9h", "notes 8h"));
    assert_eq!(remedied(off_day, Remedy::Split(Minutes(60))).trim(), format!("{} split 1h", off_day.trim()));

    let odd = "start 2027-01-04\ndays 5\nto plan:\n\"A\"   1,5  +3 DUE 05.01.2027  Split 0:45 due 4 # note";
    assert_eq!(remedied(odd, Remedy::Due(3)), odd.replace("05.01.2027", "2027-01-06"));
    assert_eq!(remedied(odd, Remedy::Split(Minutes(30))), odd.replace("0:45", "30m"));
    assert_eq!(remedied(odd, Remedy::Shorten(Minutes(60))), odd.replace("1,5", "1h"));
    assert_eq!(
        remedied("1;;\n0;;\n1;;\nBig job;9;1;;", Remedy::Split(Minutes(60))),
        "1;;\n0;;\n1;;\nBig job;9;1;split;1h;;"
    );

    let by_date = Condition::Due(When::Date("2027-01-05".parse().unwrap()));
    let rules = vec![by_date, Condition::Due(When::Day(5)), Condition::From(When::Day(2))];
    let revised = edited(odd, |spec, _| {
        revise(spec, "A", Issue { id: "A".into(), size: Minutes(90).into(), priority: 4, rules });
    });
    assert!(revised.ends_with("\"A\"   1,5  4 DUE 05.01.2027 due 5 from 2 # note"), "{revised}");
}

#[test]
fn a_moved_meeting_keeps_how_the_rest_of_it_is_written() {
    let text = "start 2027-01-04\ndays 2\nfixed:\n\"sync\" 04.01.2027 9 1,5";
    let moved = |to| edited(text, |spec, sprint| move_meeting(spec, &sprint.fixed[0], to, Minutes(90)));
    assert_eq!(moved(slot(1, 10)), text.replace(" 9 ", " 10:00 "));
    assert_eq!(moved(slot(2, 9)), text.replace("04.01.2027", "2027-01-05"));
}

#[test]
fn a_story_stands_where_its_first_line_does_even_when_that_is_done() {
    let text = "days 1\nto plan in order:\na 1 1 of s done\nb 1 1\nc 1 1 of s";
    let ids = |text: &str| sprint(text).items().iter().map(|item| item.id).collect::<String>();
    assert_eq!([ids(text), ids(&tidy(text))], ["sb", "sb"]);
    assert_eq!(ids(&edited(text, |spec, _| move_item(spec, "s", |_| 1))), "bs");
}

#[test]
fn a_sprint_in_order_reads_back_as_it_is_written_and_can_change_its_kind() {
    for text in (0..300).map(tiny_backlog) {
        let written = Written(&sprint(&text)).to_string();
        assert_eq!(tidy(&written), written);
        let counting = edited(&text, |spec, _| count_priorities(spec));
        let ordered = edited(&counting, |spec, _| order_by_priority(spec));
        let count = sprint(&text).tasks.len();
        let kinds = [counting, ordered].map(|text| (sprint(&text).is_in_order, sprint(&text).tasks.len()));
        assert_eq!(kinds, [(false, count), (true, count)]);
    }
    assert!(sprint(&edited("1\n0\n1\na 1 1", |spec, _| order_by_priority(spec))).is_in_order);
}

#[test]
fn removing_an_event_leaves_no_rule_that_names_it() {
    let text = "2\n1\nf daily 9 1\n2\na 1 1\nb 1 1 after a before f # x";
    assert_eq!(edited(text, |spec, _| remove_issue(spec, "a")), "2\n1\nf daily 9 1\n1\nb 1 1 before f # x");
    assert_eq!(
        edited(text, |spec, sprint| remove_meeting(spec, &sprint.fixed[1])),
        "2\n0\n2\na 1 1\nb 1 1 after a # x"
    );
}
