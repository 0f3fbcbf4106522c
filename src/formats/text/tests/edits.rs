use super::edit::Edit;
use super::*;
use crate::model::{Day, Event, Minutes, Placement, Slot, TaskIndex};

const COMMENTED: &str =
    "# Sprint 14\nhours 9-17 # core\nbreak 12-13\n2\n1 # fixed\nF 1 9 1 # daily\n# wishes\n2\nA 2 5 # soon\nB 1 1";

fn edited(text: &str, edit: &Edit) -> String {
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
    let without = |task| edited(COMMENTED, &Edit { remove: Some(Event::Task(TaskIndex(task))), ..Edit::default() });
    assert!(without(0).ends_with("# wishes\n1\n# soon\nB 1 1"));
    assert!(without(1).ends_with("# wishes\n1\nA 2 5 # soon\n"));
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
        let pin = Edit::pin(
            &crate::testing::sprint(text),
            Placement { slot: Slot { day: Day(1), start: Minutes(600) }, task: TaskIndex(0), length: Minutes(120) },
        );
        assert_eq!(tidy(&edited(text, &pin)), "2\n2\nF 1 9 1\nA 1 10 2\n1\nB 1 1\n", "{text}");
    }
}
