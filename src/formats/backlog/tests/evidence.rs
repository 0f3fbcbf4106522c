//! Any other sheet or list, and the values in it.

use super::*;

#[test]
fn finished_work_is_found_by_its_values_and_never_on_weak_evidence() {
    for (sheet, events) in [
        ("Task,Hours,Notes\na,1,Done\nb,1,To do", "b 1h 1"),
        ("Task,Hours,Delivered\na,1,yes\nb,1,", "b 1h 1"),
        ("Task,Hours\na,Done\nb,1\nc,2", "b 1h 1 / c 2h 1"),
        ("Task,Hours,Done\na,１,Ｙｅｓ\nb,２,", "b 2h 1"),
        ("Use case,Hours,Issues\nAs a <user> I want <goal>,,\nLog in,1,", "\"Log in\" 1h 1"),
        ("Task,Hours,Billable\na,1,yes\nb,1,no", "a 1h 1 / b 1h 1"),
        ("Task,Hours,In progress\na,1,x\nb,1,", "a 1h 1 / b 1h 1"),
        ("Task,Status,Completion date\na,In progress,2027-01-08\nb,Done,2026-12-01", "a 1h 1"),
        ("Task,Hours,Time in status\na,1,100\nb,1,45", "a 1h 1 / b 1h 1"),
        ("Task,Hours,Status\na,1,1\nb,1,3", "a 1h 1 / b 1h 1"),
    ] {
        assert_eq!(rows(sheet), events, "{sheet}");
    }
    let billable = merged(EMPTY, "Task,Hours,Billable\na,1,yes\nb,1,no", &Wishes::default()).unwrap().1;
    assert!(billable.guesses.contains(&Guess::MayHold(Role::Status, vec!["Billable".into()])));
}

#[test]
fn a_sheets_habits_are_read_only_where_they_are_plain() {
    check(&[
        ("Task,Parent,Status\ns,,Done\na,s,\nb,s,To do", "b 1h 1"),
        ("Task,Hours,%\na,4,50", "a 2h 1"),
        ("Task,Hours,% of budget\na,4,50%", "a 4h 1"),
        ("Task,Hours,Hours spent,Σ Hours spent\na,4,1,3", "a 3h 1"),
        ("Task,Person days\na,0.5", "a 4h 1"),
        (
            "Garden,\nTask,Hours\na,2\nb,2\nCompleted,\nTask,Hours\nc,1\nShed,\nTask,Hours\nd,1",
            "a 2h 1 / b 2h 1 / d 1h 1",
        ),
        ("# Work\n- [ ] a\n## 2. Definition of Done (DoD)\n- [ ] b\n## More\n- [ ] c", "a 1h 1 / c 1h 1"),
        ("# Login\n## Acceptance criteria\n- [ ] a", "a 1h 1"),
    ]);
}

#[test]
fn parts_share_what_the_estimated_ones_leave_of_their_story() {
    let sheet = "ID,Task,Hours,Parent,Status\n1,s,10,,\n2,a,4,1,Done\n3,b,,1,Done\n4,c,,1,\n5,d,,1,\n6,e,,,";
    assert_eq!(rows(sheet), "\"4 c\" 2h 1 / \"5 d\" 2h 1 / \"6 e\" 1h 1");
    let summary = merged(EMPTY, sheet, &Wishes::default()).unwrap().1;
    assert_eq!((summary.guessed_work, summary.work), (60, 300));
}

#[test]
fn a_day_is_the_sprints_and_a_part_is_due_no_later_than_its_story() {
    let short_days = format!("hours 9-15\n{EMPTY}");
    let (text, summary) = merged(&short_days, "Task,Estimate\na,1d 1h", &Wishes::default()).unwrap();
    assert!(
        text.contains("a 7h 1") && summary.guesses.contains(&Guess::DayLength(crate::model::Minutes(360))),
        "{text}"
    );
    assert_eq!(rows("Task,Parent,Due\ns,,2027-01-06\na,s,2027-01-12"), "a 1h 1 due 2027-01-06");
}

#[test]
fn a_moment_is_due_on_its_day_in_the_sprints_zone() {
    for (moment, day) in [
        ("2027-01-06T15:30:00Z", 7),
        ("2027-01-06 14:59 UTC", 6),
        ("2027-01-06T08:00:00-08:00", 7),
        ("Wed Jan 06 2027 22:00:00 GMT+0000 (GMT)", 7),
        ("2027-01-06 23:00", 6),
    ] {
        assert_eq!(rows(&format!("Task,Due\na,{moment}")), format!("a 1h 1 due 2027-01-0{day}"), "{moment}");
    }
    let west = EMPTY.replace("Asia/Tokyo", "America/Chicago");
    assert!(
        merged(&west, "Task,Due\na,2027-01-06T00:00:00Z", &Wishes::default()).unwrap().0.contains("due 2027-01-06")
    );
}

#[test]
fn namesakes_are_two_people_and_a_surname_first_is_one() {
    for (cells, people) in [
        (&["Ana <a@x.org>", "Ana <a@y.org>", "Dan <d@x.org>"][..], "Ana <a@x.org>|Ana <a@y.org>|Dan"),
        (&["Ana (2h)", "Ana (3h)"], "Ana"),
        (&["Pop, Ana", "Pop, Dan"], "Pop, Ana|Pop, Dan"),
        (&["Ana & Dan", "JT, MK"], "Ana|Dan|JT|MK"),
        (&["Alex (Web, iOS)", "Alex (API)"], "Alex (API)|Alex (Web, iOS)"),
    ] {
        let sheet = cells.iter().fold("Task,Owner".to_owned(), |sheet, cell| format!("{sheet}\nwork,\"{cell}\""));
        assert_eq!(
            read(&Content::Text(sheet), &Choices::default(), Limits::PAGE).unwrap().assignees().join("|"),
            people
        );
    }
}

#[test]
fn a_text_that_is_not_unicode_is_read_in_its_own_encoding() {
    for (encoding, title) in [
        (encoding_rs::WINDOWS_1250, "Şedinţă în sală"),
        (encoding_rs::WINDOWS_1250, "Plată"),
        (encoding_rs::WINDOWS_1250, "Dodać zniżki rodzinne i spisać stawki"),
        (encoding_rs::WINDOWS_1252, "Não há cartão"),
        (encoding_rs::WINDOWS_1252, "Créer la fenêtre à côté"),
        (encoding_rs::WINDOWS_1251, "Написать отчёт о работе"),
        (encoding_rs::SHIFT_JIS, "ログイン画面を作成する"),
    ] {
        let bytes = encoding.encode(&format!("Task,Hours\n{title},2")).0.into_owned();
        assert_eq!(read(&Content::Legacy(bytes), &Choices::default(), Limits::PAGE).unwrap().rows[0].cells[0], title);
    }
}

#[test]
fn the_fields_under_an_item_or_a_heading_are_no_work() {
    assert_eq!(rows("- a\n  - **Estimate:** 2h\n  - Notes: see the wiki\n- b\n  - Status: Done"), "a 2h 1");
    assert_eq!(
        rows("# Plan\n## a\n- Priority: High\n- must be quick\n## b\n**Status:** Closed\n## c\nPriority: Low"),
        "a 1h 4 / c 1h 2"
    );
    assert_eq!(rows("- Release\n  - Start: the server\n  - Stop it"), "\"Start: the server\" 1h 1 / \"Stop it\" 1h 1");
}
