//! The form without counts, dates as days, and rules.

use super::*;
use crate::model::FreeTime;
use crate::testing::{for_all, sprint, tiny_sprint_with_rules};

#[test]
fn each_new_form_reads_as_its_counted_twin() {
    for (typed, tidied) in [
        ("Sprint 14\nDAYS: 2\nTo Plan:\na 1 1\nfixed\nf daily 9 1", "2\n2\nf 1 9 1\nf 2 9 1\n1\na 1 1\n"),
        ("days 3", "3\n0\n0\n"),
        (
            "1\n1\nf Daily 9 1\n1\na 1 1 DUE 0 Split 1,5 after f",
            "1\n1\nf 1 9:00 1\n1\na 1 1 due 0 split 1h30 after f\n",
        ),
        ("days;1\nto plan:;;\n\"a,b,c\";1;1\nd;1;1;after;\"a,b,c\"", "1\n0\n2\na,b,c 1 1\nd 1 1 after a,b,c\n"),
        ("buffer 0\nnow 2 9:30\ndays 1", "now 2 9:30\n1\n0\n0\n"),
        // These have always been titles.
        ("Days 10\nBuffer zone\nNow or never\nfixed:\n1\n0\n0", "1\n0\n0\n"),
    ] {
        assert_eq!(tidy(typed), tidied, "{typed}");
        assert_eq!(tidy(tidied), tidied);
    }
}

#[test]
fn a_date_that_is_no_working_day_means_the_nearest_that_keeps_the_rule() {
    let rules = "a 1 1 from 2027-01-09 due 2027-01-17\nb 1 1 after party before 2027\nc 1 1 due 2026-12-01";
    let sprint = sprint(&format!(
        "start 2027-01-04\ndays 10\nfixed:\nparty 09.01.2027 20 2\n2027 2027-01-13 9 1\nto plan:\n{rules}"
    ));
    let demands = sprint.demands();
    let days: Vec<_> = sprint
        .task_indices()
        .map(|task| &demands[task])
        .map(|it| (it.window(crate::model::People::FIRST).earliest.day.0, it.due))
        .collect();
    assert_eq!(
        (days, sprint.fixed.len(), sprint.fixed[0].slot.day.0),
        (vec![(6, Some(10)), (6, None), (1, Some(0))], 1, 8)
    );
}

#[test]
fn now_the_buffer_and_a_weekdays_hours_shape_the_gaps() {
    let text =
        "start 2027-01-06\nhours fri 9-13\nbreak 12-12:30\nbuffer 10m\nnow 2027-01-07 11:00\ndays 3\nfixed:\nf 2 14 1";
    let gaps: Vec<_> = FreeTime::of(&sprint(text))
        .gaps
        .iter()
        .map(|gap| format!("{} {} {}", gap.slot.day, Clock(gap.slot.start), gap.length.0))
        .collect();
    assert_eq!(gaps, ["2 11:00 60", "2 12:30 80", "2 15:10 110", "3 9:00 180", "3 12:30 30"]);
}

#[test]
fn both_forms_are_written_so_that_they_read_back() {
    for_all(500, tiny_sprint_with_rules(), |text| {
        assert_eq!(tidy(&tidy(&text)), tidy(&text));
        assert_eq!(tidy(&Sectioned(&sprint(&text)).to_string()), tidy(&text));
    });
}

#[test]
fn a_pin_that_the_sprint_has_left_behind_is_named_in_the_reason() {
    for heading in ["to plan:", "to plan in order:"] {
        for (now, pin, why) in
            [("", "2027-01-04", "Mon 4 Jan, 10:00, which is on no day"), ("now 2\n", "1", "10:00, which is past")]
        {
            let sprint = sprint(&format!("start 2027-01-06\n{now}days 3\n{heading}\na 2h 1 at {pin} 10:00"));
            let out = crate::planner::left_out(&sprint, &crate::planner::plan(&sprint));
            let reason = crate::wording::Lang::En.left_out(&sprint, &out[0]);
            assert!(reason.starts_with("a is pinned to ") && reason.contains(why), "{reason}");
        }
    }
}
