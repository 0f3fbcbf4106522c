use super::edit::{Edit, Revision};
use super::moves::Obstacle;
use super::*;
use crate::model::{Day, Event, Minutes, Slot, TaskIndex};
use crate::planner::Remedy;
use crate::testing::sprint;

const COMMENTED: &str =
    "# Sprint 14\nhours 9-17 # core\nbreak 12-13\n2\n1 # fixed\nF 1 9 1 # daily\n# wishes\n2\nA 2 5 # soon\nB 1 1";

pub(super) fn edited(text: &str, edit: &Edit) -> String {
    edit.apply(text, &read_input(text, Limits::PAGE).result.unwrap())
}

#[test]
fn adding_keeps_counts_and_comments() {
    let edit =
        Edit { add_fixed: vec!["G 2 9 1".into()], add_tasks: vec!["C 1 1".into(), "D 1 1".into()], ..Edit::default() };
    let expected = "# Sprint 14\nhours 9-17 # core\nbreak 12-13\n2\n2 # fixed\nF 1 9 1 # daily\nG 2 9 1\n# wishes\n4\nA 2 5 # soon\nB 1 1\nC 1 1\nD 1 1";
    assert_eq!(edited(COMMENTED, &edit), expected);
}

#[test]
fn removing_takes_the_line_but_not_its_comment() {
    let without = |task| edited(COMMENTED, &Edit { remove: vec![Event::Task(TaskIndex(task))], ..Edit::default() });
    assert!(without(0).ends_with("# wishes\n1\n# soon\nB 1 1"));
    assert!(without(1).ends_with("# wishes\n1\nA 2 5 # soon"));
}

#[test]
fn settings_are_replaced_added_and_removed() {
    let settings = vec![
        (Setting::Start, vec!["2027-01-04".into()]),
        (Setting::Hours, vec!["8-16".into()]),
        (Setting::Break, vec![]),
    ];
    let text = edited(COMMENTED, &Edit { settings, days: Some("10".into()), ..Edit::default() });
    assert!(text.starts_with("# Sprint 14\nhours 8-16 # core\nstart 2027-01-04\n10\n1 # fixed\n"), "{text}");
}

#[test]
fn pinning_works_in_any_layout() {
    let plain = "2\n1\nF 1 9 1\n2\nA 2 5\nB 1 1\n";
    for text in [
        plain,
        &plain.replace('\n', " "),
        &plain.replace(' ', "\n"),
        &plain.replace(' ', ";").replace('\n', ";;\n"),
        &plain.replace(['\n', ' '], ","),
    ] {
        let pin = Edit::as_fixed(&sprint(text), sprint(text).place(TaskIndex(0), slot(1, 10)));
        assert_eq!(tidy(&edited(text, &pin)), "2\n2\nF 1 9 1\nA 1 10 2\n1\nB 1 1\n", "{text}");
    }
}

const RULED: &str = "days 2\nfixed:\nsync daily 9:00 1h # mine\nto plan:\nA 2h 1 due 1 # soon\n";

pub(super) fn slot(day: u32, hour: u32) -> Slot {
    Slot { day: Day(day), start: Minutes(hour * 60) }
}

#[test]
fn a_pin_is_added_moved_and_removed_within_the_rules() {
    let a_at = |slot| sprint(RULED).place(TaskIndex(0), slot);
    let pin = |text: &str, from, to| Edit::pin_at(&sprint(text), a_at(from), to).map(|edit| edited(text, &edit));
    assert_eq!(pin(RULED, slot(1, 10), slot(1, 9)), Err(Obstacle::NotFree));
    assert_eq!(pin(RULED, slot(1, 10), slot(1, 16)), Err(Obstacle::NotFree));
    assert_eq!(pin(RULED, slot(1, 10), slot(2, 10)), Err(Obstacle::OwnRules));

    let pinned = pin(RULED, slot(1, 10), slot(1, 12)).unwrap();
    assert_eq!(pinned, RULED.replace("due 1", "due 1 at 1 12:00"));
    assert_eq!(pin(&pinned, slot(1, 12), slot(1, 13)), Ok(pinned.replace("12:00", "13:00")));
    assert_eq!(edited(&pinned, &Edit::unpin(&sprint(&pinned), a_at(slot(1, 12))).unwrap()), RULED);
}

#[test]
fn a_daily_meeting_stays_daily_when_it_moves() {
    let sprint = sprint(RULED);
    let edit = Edit::reschedule(RULED, &sprint, &sprint.fixed[1], slot(2, 11), Minutes(30));
    assert_eq!(edited(RULED, &edit), RULED.replace("9:00 1h", "11:00 30m"));
}

#[test]
fn an_edit_changes_only_the_words_that_it_means() {
    let remedied = |text: &str, remedy| edited(text, &Edit::remedy(&sprint(text), TaskIndex(0), remedy));
    let off_day = include_str!("../../../../tests/cases/faults/offday-rule.txt");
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

    let rules = ["due 2027-01-05", "due 5", "from 2"].map(String::from).into();
    let revision = Revision { id: "A", length: "1h30".into(), priority: "4".into(), rules };
    let revised = edited(odd, &revision.of(&sprint(odd), TaskIndex(0)));
    assert!(revised.ends_with("\"A\"   1,5  4 DUE 05.01.2027 due 5 from 2 # note"), "{revised}");
}

#[test]
fn a_moved_meeting_keeps_how_the_rest_of_it_is_written() {
    let text = "start 2027-01-04\ndays 2\nfixed:\n\"sync\" 04.01.2027 9 1,5";
    let moved = |to| edited(text, &Edit::reschedule(text, &sprint(text), &sprint(text).fixed[0], to, Minutes(90)));
    assert_eq!(moved(slot(1, 10)), text.replace(" 9 ", " 10:00 "));
    assert_eq!(moved(slot(2, 9)), text.replace("04.01.2027", "2027-01-05"));
}
