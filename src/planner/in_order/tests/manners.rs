//! Which of the best plans is given.

use super::*;
use crate::testing::agreed;

/// The lines of part (b).
fn planned(text: &str) -> String {
    let sprint = sprint(text);
    score(&sprint);
    Output(&sprint, &plan(&sprint)).to_string().lines().skip(2).collect::<Vec<&str>>().join(", ")
}

#[test]
fn work_flows_around_meetings_in_the_longest_gaps_of_each_day() {
    let calendar = "focus 5h\nbuffer 10m\ndays 2\nfixed:\nx 1 9:35 12m\ny 1 12:00 1h\nto plan in order:\n";
    assert_eq!(planned(&format!("{calendar}a 6h 1\nb 1h 9")), "a 1 10:00 1h10, a 1 13:10 3h50, a 2 9:00 1h, b 2 10:00");
    assert_eq!(
        planned(&format!("{calendar}a 6h 1\nb 1h 9 at 1 16:00")),
        "a 1 10:00 1h10, a 1 13:10 2h50, b 1 16:00, a 2 9:00 2h"
    );
}

#[test]
fn people_work_down_the_list_unless_a_due_day_or_a_wait_calls_for_more() {
    assert_eq!(planned("days 2\nto plan in order:\na 2h 1\nb 2h 1 due 1"), "a 1 9:00, b 1 11:00");
    assert_eq!(planned("days 2\nto plan in order:\na 8h 1\nb 2h 1 due 1"), "b 1 9:00, a 1 11:00 6h, a 2 9:00 2h");
    assert_eq!(planned("days 1\nto plan in order:\na 1h 1 after c\nb 1h 1\nc 1h 1"), "c 1 9:00, a 1 10:00, b 1 11:00");
    assert_eq!(planned("days 2\nto plan in order:\na 1h 1 from 2\nb 9h 1"), "b 1 9:00 8h, b 2 9:00 1h, a 2 10:00");
}

#[test]
fn a_hand_over_comes_early_and_a_free_choice_goes_to_whoever_ends_it_soonest() {
    let team = "days 5\npeople:\nAna off 1\nDan hours 9-13\nto plan in order:\n";
    assert_eq!(planned(&format!("{team}a 2h 1\nb 1h 1 for Ana after a")), "a 1 9:00 for Dan, b 2 9:00 for Ana");
    assert_eq!(
        planned(&format!("{team}a 13h 1\nb 1h 1")),
        "b 1 9:00 for Dan, a 2 9:00 8h for Ana, a 3 9:00 5h for Ana"
    );
}

#[test]
fn one_late_part_makes_no_other_late() {
    let text = "days 2\nto plan in order:\na 9h 1 due 1 of s\nb 1h 1 due 1 of s";
    assert_eq!(planned(text), "b 1 9:00, a 1 10:00 7h, a 2 9:00 2h");
}

#[test]
fn agreeing_moves_planned_items_up_and_keeps_their_people() {
    let text =
        agreed("days 1\npeople:\nAna\nDan\nto plan in order:\nhuge 9h 1 # no\na 2h 1 of s\nb 3h 1\nc 1h 1 of s\n");
    assert!(text.contains("order:\na 2h 1 of s\nc 1h 1 of s\nb 3h 1\nhuge 9h 1 # no\n"), "{text}");
    let busy = text.replace("to plan in", "fixed:\nx 1 9:00 7h for Ana\nto plan in");
    assert_eq!(score(&sprint(&busy)), [Outcome::Out, Outcome::OnTime, Outcome::Out]);
    assert_eq!(score(&sprint(&busy.replacen("a 2h 1", "a 2h 1 for Dan", 1)))[0], Outcome::OnTime);
}

#[test]
fn an_agreed_plan_comes_back_as_it_is() {
    for text in (0..20).map(team).chain((0..300).map(tiny_backlog)) {
        assert_eq!(sorted(&planned(&agreed(&text))), sorted(&planned(&text)), "{text}");
    }
    assert_eq!(planned("days 2\nto plan in order:\na 1h 1\nagreed:\na 2 15:00"), "a 2 15:00");
    assert_eq!(planned("days 2\nto plan in order:\na 1h 1 due 1\nagreed:\na 2 15:00"), "a 1 9:00");
}

fn sorted(lines: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = lines.split(", ").collect();
    lines.sort_unstable();
    lines
}
