//! The one function that changes an input.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::model::{
    Calendar, Choices, Condition, DateOrder, Day, Direction, HOUR, Interval, Issue, Meeting, Minutes, Role, Slot, Spec,
};
use crate::model::{PastSprint, Points, Size};
use crate::testing::{
    agreed, edited, for_all, spec, tiny_backlog, tiny_backlog_with_pace, tiny_sprint_with_rules, tiny_team,
};

const COMMENTED: &str =
    "# Sprint 14\nhours 9-17 # core\nbreak 12-13\n2\n1 # fixed\nF 1 9 1 # daily\n# wishes\n2\nA 2 5 # soon\nB 1 1";

/// Ids that could be taken for something else.
const IDS: [&str; 9] = ["a b", "7", "fixed:", "#", "due", "x,y", "x;y", "\"", "PAY-1 Ș"];

fn issue(id: &str) -> Issue {
    Issue { id: id.into(), size: HOUR.into(), priority: 1, rules: Vec::new() }
}

fn meeting(id: &str, day: u32) -> Meeting {
    Meeting::at(id.into(), Slot { day: Day(day), start: 9 * HOUR }, HOUR, None)
}

#[test]
fn adding_keeps_counts_and_comments() {
    let text = edited(COMMENTED, |spec, _| {
        spec.meetings.push(meeting("G", 2));
        spec.issues.extend(["C", "D"].map(issue));
    });
    let expected = "# Sprint 14\nhours 9-17 # core\nbreak 12-13\n2\n2 # fixed\nF 1 9 1 # daily\nG 2 9:00 1h\n# wishes\n4\n\
                    A 2 5 # soon\nB 1 1\nC 1h 1\nD 1h 1";
    assert_eq!(text, expected);
}

#[test]
fn a_section_that_is_missing_is_added() {
    let both = |spec: &mut Spec, _: &_| {
        spec.meetings.push(meeting("f", 1));
        spec.issues.push(issue("b"));
    };
    assert_eq!(
        edited("days 1\nto plan:\na 1 1 # x\n", both),
        "days 1\nto plan:\na 1 1 # x\nb 1h 1\n\nfixed:\nf 1 9:00 1h\n"
    );
    assert_eq!(edited("days 1", both), "days 1\n\nfixed:\nf 1 9:00 1h\n\nto plan:\nb 1h 1");
}

#[test]
fn removing_takes_the_line_but_not_its_comment() {
    let without = |place| edited(COMMENTED, |spec, _| drop(spec.issues.remove(place)));
    assert!(without(0).ends_with("# wishes\n1\n# soon\nB 1 1"));
    assert!(without(1).ends_with("# wishes\n1\nA 2 5 # soon"));
}

#[test]
fn a_line_that_moves_takes_its_comment_and_its_spelling_along() {
    let text = edited(COMMENTED, |spec, _| spec.issues.reverse());
    assert!(text.ends_with("# wishes\n2\nB 1 1\nA 2 5 # soon"), "{text}");
}

#[test]
fn settings_are_replaced_added_and_removed() {
    let text = edited(COMMENTED, |spec, _| {
        spec.settings.start = "2027-01-04".parse().ok();
        spec.settings.hours = Interval { start: 8 * HOUR, end: 16 * HOUR };
        spec.settings.breaks.clear();
        spec.days = 10;
    });
    assert!(text.starts_with("# Sprint 14\nhours 8:00-16:00 # core\nstart 2027-01-04\n10\n1 # fixed\n"), "{text}");
}

#[test]
fn a_sprint_that_would_not_read_is_refused_with_the_cause() {
    let mut twins = spec(COMMENTED);
    twins.issues.push(issue("A"));
    assert!(matches!(rewrite(COMMENTED, &twins, Limits::PAGE), Err(Trouble::RepeatedId { .. })));
}

/// Every choice of an import, as it was first released.
const CHOICES: &str = "days 1\nto plan in order:\n\nimported with:\npoint 4h\nsprint \"S 1\"\nassignee \"Pop, Ana\"\n\
    date-order month-first\npriorities largest-first\nby-rank yes\nsheet Work\nheader-row 3\nencoding windows-1252\n\
    column title=Name\ncolumn \"blocked-by=Waits on\"\nfinished Live\nstarted \"In QA\"\nnot-started Ready";

#[test]
fn every_choice_of_an_import_is_read_and_written() {
    let text = |it: &str| Some(it.to_owned());
    let choices = Choices {
        tracker: None,
        is_ranked: false,
        learns: false,
        takes_all_sprints: false,
        point: Some(4 * HOUR),
        sprint: text("S 1"),
        assignee: text("Pop, Ana"),
        date_order: Some(DateOrder::MonthFirst),
        priorities: Some(Direction::LargestFirst),
        by_rank: true,
        sheet: text("Work"),
        header_row: Some(3),
        encoding: text("windows-1252"),
        columns: vec![(Role::Title, "Name".into()), (Role::BlockedBy, "Waits on".into())],
        finished: vec!["Live".into()],
        started: vec!["In QA".into()],
        not_started: vec!["Ready".into()],
        unusable: Vec::new(),
    };
    assert_eq!(spec(CHOICES).choices, choices);
    assert_eq!(edited("days 1\nto plan in order:", |spec, _| spec.choices = choices), CHOICES);
}

#[test]
fn a_choice_that_is_not_known_is_kept() {
    let text = format!("{CHOICES}\ncolour blue");
    assert_eq!(edited(&text, |spec, _| spec.choices.by_rank = false), text.replace("by-rank yes\n", ""));
}

/// A small input of any kind, with a plan agreed or without.
fn input() -> impl Strategy<Value = String> {
    let texts = prop_oneof![
        any::<u64>().prop_map(tiny_backlog),
        any::<u64>().prop_map(tiny_backlog_with_pace),
        any::<u64>().prop_map(|seed| tiny_team(seed).0),
        tiny_sprint_with_rules(),
        select(&[INPUT, "days 2\nto plan:\na 1 1", "days 2\nto plan:\na 1 1\nfixed:\nf 1 9 1"]).prop_map(String::from),
    ];
    (texts, any::<bool>()).prop_map(|(text, is_agreed)| if is_agreed { agreed(&text) } else { text })
}

/// The same input, as somebody else might have laid it out.
fn laid_out(text: &str, style: u8) -> String {
    let lines = text.lines().enumerate();
    match style {
        0 => text.to_owned(),
        1 => lines.map(|(index, line)| format!("  {line}   # note {index}.")).collect::<Vec<_>>().join("\n"),
        2 => lines.map(|(index, line)| format!("# note {index}.\r\n{line}\r\n\r\n")).collect::<Vec<_>>().concat(),
        _ => text.trim_end().replace(' ', "\t"),
    }
}

/// Changes one thing in a sprint, so that it stays one that can be written.
fn change(spec: &mut Spec, kind: u8, at: Index, id: &str) {
    let is_free = spec.issues.iter().all(|it| it.id != id) && spec.all_meetings().all(|it| it.id != id);
    let place = |count: usize| at.index(count.max(1));
    let (some_issue, some_meeting) = (place(spec.issues.len()), place(spec.meetings.len()));
    let own = spec.issues.get(some_issue).cloned();
    match (kind, own) {
        (0, _) if is_free => spec.issues.insert(place(spec.issues.len() + 1), issue(id)),
        (1, _) if is_free => spec.meetings.insert(place(spec.meetings.len() + 1), meeting(id, 1)),
        (2, _) if is_free => spec.calendars.push(Calendar { name: id.into(), meetings: vec![meeting(id, 1)] }),
        (3, Some(own)) if is_free => crate::operations::revise(spec, &own.id, Issue { id: id.into(), ..own.clone() }),
        (4, Some(own)) => crate::operations::remove_issue(spec, &own.id),
        (5, Some(_)) => spec.issues.rotate_left(some_issue),
        (6, Some(_)) => spec.issues[some_issue].priority -= 3,
        (7, Some(_)) => spec.issues[some_issue].mark(Condition::Done),
        (8, Some(_)) => spec.issues[some_issue].rules.retain(|rule| rule.crew().is_some()),
        (9, Some(_)) => spec.issues[some_issue].rules.reverse(),
        (10, _) if !spec.meetings.is_empty() => spec.meetings[some_meeting].length += Minutes(15),
        (11, _) => spec.settings.name = spec.settings.name.take().xor(Some(id.into())),
        (12, _) => spec.days += 1,
        (13, _) => spec.cancelled.append(&mut spec.agreed),
        (14, _) => spec.team.reverse(),
        (15, _) => spec.last_export.push(issue(id)),
        (16, _) => spec.choices.columns.push((Role::Title, id.into())),
        (17, _) => spec.is_in_order = true,
        (18, _) => (spec.committed, spec.bystanders) = (Vec::new(), Vec::new()),
        (19, _) if spec.is_in_order => {
            spec.past.insert(
                0,
                PastSprint { name: id.into(), finished: Size::Points(Points(250)), time: HOUR, is_out: id.len() > 3 },
            );
        }
        (20, _) if spec.is_in_order => spec.settings.goal = spec.settings.goal.take().xor(Some(id.into())),
        (21, _) if spec.is_in_order => {
            (spec.settings.point, spec.settings.is_point_guessed) = (Some(HOUR), spec.past.is_empty());
            spec.past.clear();
        }
        (22, Some(_)) if spec.sprint().rate().is_some() => {
            spec.issues[some_issue].size = Size::Points(Points(5));
            spec.settings.limit = spec.settings.limit.xor(Some(Size::Points(Points(1234))));
        }
        (23, Some(own)) if spec.is_in_order && own.rules.iter().all(|rule| rule.epic().is_none()) => {
            spec.issues[some_issue].rules.extend([Condition::Epic(id.into()), Condition::Later]);
        }
        _ => {}
    }
}

#[test]
fn reading_a_rewritten_text_gives_the_changed_sprint_and_no_comment_is_lost() {
    let edits = vec((0..=23_u8, any::<Index>(), select(&IDS)), 1..6);
    let mut changed_texts = 0;
    for_all(3_000, (input(), 0..4_u8, edits), |(text, style, edits)| {
        let text = laid_out(&text, style);
        let mut changed = spec(&text);
        assert_eq!(rewrite(&text, &changed, Limits::PAGE).as_ref(), Ok(&text));
        for (kind, at, id) in edits {
            change(&mut changed, kind, at, id);
        }
        let rewritten =
            rewrite(&text, &changed, Limits::PAGE).unwrap_or_else(|it| panic!("{it:?}\n{text}\n{changed:?}"));
        assert_eq!(spec(&rewritten), changed, "{rewritten}");
        assert_eq!(spec(&write_anew(&changed, Limits::PAGE).unwrap()), changed);
        for comment in text.lines().filter_map(|line| line.split_once("# note")) {
            assert_eq!(rewritten.matches(&format!("# note{}", comment.1)).count(), 1, "{rewritten}");
        }
        changed_texts += usize::from(rewritten != text);
    });
    assert!(changed_texts > 2_500);
}

#[test]
fn a_change_to_one_value_touches_one_word() {
    for_all(500, (input(), 0..4_u8, any::<Index>()), |(text, style, at)| {
        let text = laid_out(&text, style);
        let rewritten = edited(&text, |spec, _| at.get_mut(&mut spec.issues).priority += 100);
        let [old, new] = [&text, &rewritten].map(|text| text.split([' ', '\t', '\r', '\n']).collect::<Vec<&str>>());
        let differing = std::iter::zip(&old, &new).filter(|(old, new)| old != new).count();
        assert_eq!((old.len(), differing), (new.len(), 1), "{rewritten}");
    });
}
