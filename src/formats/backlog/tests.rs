use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::testing::for_all;

const EMPTY: &str = "start 2027-01-04\nzone Asia/Tokyo\ndays 10\nto plan:\n";

fn merged(input: &str, backlog: &str, options: &Options) -> Result<(String, Summary), Refusal> {
    let table = Table::read(&Content::Text(backlog.into()), Limits::PAGE)?;
    let (text, _, summary) =
        import(input, &read_input(input, Limits::PAGE).result.unwrap(), &table, options, Limits::PAGE)?;
    Ok((text, summary))
}

fn rows(backlog: &str) -> String {
    merged(EMPTY, backlog, &Options::default()).unwrap().0[EMPTY.len()..].trim().replace('\n', " / ")
}

#[test]
fn a_typed_line_is_a_title_and_what_follows_it() {
    for (line, row) in [
        ("Write report 2h 3", "\"Write report\" 2h 3"),
        ("Write report 2 3", "\"Write report\" 2h 3"),
        ("1. Report 1h 30m P1", "Report 1h30 5"),
        ("* Report - 1,5h - very high", "Report 1h30 5"),
        ("Report,2,5", "Report 2h 5"),
        ("Raport; 1,5; mică", "Raport 1h30 2"),
        ("Raport (2 ore, prioritate mare)", "Raport 2h 4"),
        ("Report\t3\thigh", "Report 3h 4"),
        ("[P2] Report 3 pts", "Report 6h 4 split 2h"),
        ("- [ ] Report 22 min due 2027-01-06", "Report 25m 1 due 2027-01-06"),
        ("Upgrade to Postgres 16", "\"Upgrade to Postgres 16\" 1h 1"),
        ("Aim high", "\"Aim high\" 1h 1"),
        ("Fix login (iOS) 1d", "\"Fix login (iOS)\" 8h 1 split 2h"),
        ("Status page: estimate it", "\"Status page: estimate it\" 1h 1"),
        ("Tasks\nOne, two, and three 45m", "\"One, two, and three\" 45m 1"),
    ] {
        assert_eq!(rows(line), row);
    }
}

#[test]
fn a_sheet_may_have_any_separator_case_and_title() {
    for (sheet, expected) in [
        ("My sprint\n\nTASK|EST. MINUTES|Hours spent\n---|---|---\na|90|7", "a 1h30 1"),
        ("sep=;\nNr;Activitate;Zile;Stare\n1;a;0,5;în lucru\n2;b;1;Finalizată", "a 4h 1"),
        ("Name,Task,Estimate,Done\nAna,a,1:15,no\nAna,a,1w,\nAna,c,1,x", "a 1h15 1 / \"a (2)\" 40h 1 split 2h"),
        ("Thing\tHours\tPriority\na\t2\t2 - High\nb\tsoon\t", "a 2h 4 / b 1h 3"),
        ("Task,Depends on\n\"a, b\",c\nc,\"a, b\"\nd,\"c; gone\"", "\"a, b\" 1h 1 after c / c 1h 1 / d 1h 1 after c"),
        (
            "Task ID,Task Name,Time Estimated,Due Date,Priority\nx,a,\"5,400,000\",1799175600000,1",
            "\"x a\" 1h30 5 due 2027-01-06",
        ),
        ("```csv\nTask,Hours\nTotal rewrite,2\nTOTAL:,2\n```", "\"Total rewrite\" 2h 1"),
        ("Task:Hours:Priority\na:2:7", "a 2h 7"),
        ("Title,Issue ID,URL,Labels\na,7,,\"ui,priority::low\"", "\"#7 a\" 1h 2"),
    ] {
        assert_eq!(rows(sheet), expected, "{sheet}");
    }
}

#[test]
fn dates_read_in_many_forms_and_are_settled_by_their_column() {
    for date in [
        "2027-01-06T00:00:00.000Z",
        "6.1.27",
        "Jan 6, 2027",
        "marți, 6 ian. 2027",
        "06/Jan/27 5:00 PM",
        "46393",
        "2027/01/06",
    ] {
        assert_eq!(rows(&format!("Task;Due\na;{date}")), "a 1h 1 due 2027-01-06", "{date}");
    }
    assert!(rows("Task,Due\na,06/01/2027\nb,13/01/2027").starts_with("a 1h 1 due 2027-01-06"));
    assert!(rows("Task,Due\na,1/6/2027 9:00 AM\nb,1/13/2027").starts_with("a 1h 1 due 2027-01-06"));
    let unsettled = "Task,Due\n\na,06/01/2027";
    let refusal = Refusal::AmbiguousDate { row: 3, column: "Due".into(), found: "06/01/2027".into() };
    assert_eq!(merged(EMPTY, unsettled, &Options::default()).unwrap_err(), refusal);
    let options = Options { date_order: Some(DateOrder::MonthFirst), ..Options::default() };
    assert!(merged(EMPTY, unsettled, &options).unwrap().0.contains("due 2027-06-01"));
}

#[test]
fn overdue_work_stays_plannable_and_no_number_of_finished_rows_hides_it() {
    let sheet = format!("Task,Status,Due\n{}late,,2026-12-30", "old,Done,\n".repeat(150));
    let (text, summary) = merged(EMPTY, &sheet, &Options::default()).unwrap();
    assert!(text.ends_with("\nlate 1h 1\n") && matches!(summary.notes.items[0].remark, Remark::Overdue(_)));
}

#[test]
fn a_newer_export_updates_renames_and_removes_and_keeps_what_the_user_added() {
    let mine =
        "\"PAY-1 a\" 1h 1 due 3 at 2 9:00 # mine\n\"PAY-2 b\" 1h 1\nown 1h 1 after \"PAY-1 a\" after \"PAY-2 b\"\n";
    let export =
        "Issue key,Summary,Status,Due date,Remaining Estimate\nPAY-1,A,Open,,7200\nPAY-2,b,Done,,\nPAY-3,c,Open,,";
    let (text, summary) = merged(&format!("{EMPTY}{mine}"), export, &Options::default()).unwrap();
    assert_eq!(
        &text[EMPTY.len()..],
        "\"PAY-1 A\" 2h 1 at 2 9:00 # mine\nown 1h 1 after \"PAY-1 A\"\n\"PAY-3 c\" 1h 1\n"
    );
    assert_eq!((summary.added, summary.updated, summary.removed), (1, 1, 1));
    assert_eq!(merged(&text, export, &Options::default()).unwrap().0, text);
}

#[test]
fn a_refusal_names_its_cause() {
    let refusal = |backlog: &str| merged(EMPTY, backlog, &Options::default()).unwrap_err();
    assert_eq!(refusal("Task,Hours\n"), Refusal::NoRows);
    assert_eq!(refusal("Task,Hours\na,1\n\"b,2\nc,3\n"), Refusal::UnclosedQuote { row: 3 });
    assert_eq!(refusal("1\n0\n1\na 1 1"), Refusal::IsAnInput);
    assert_eq!(refusal(&"a 1h\n".repeat(200_001)), Refusal::PastLimit(Limit::Events(200_000)));
    assert!(matches!(refusal(&"a 5h\n".repeat(2_001)), Refusal::Result(Trouble::PastLimit(_))));
    let options = Options { assignee: Some("Dan".into()), ..Options::default() };
    let expected = Refusal::NoSuchAssignee { wanted: "Dan".into(), known: vec!["Ana".into()] };
    assert_eq!(merged(EMPTY, "Task,Owner\na,Ana <a@example.com>", &options).unwrap_err(), expected);
}

#[test]
fn whatever_is_read_gives_an_input_that_reads() {
    let pieces = &[
        "Task",
        "Hours",
        "Due",
        "Blocked by",
        "Key",
        "a",
        "ț",
        "#",
        "1",
        "99999999",
        "h",
        "/",
        ".",
        "(",
        ",",
        ";",
        " ",
        "\t",
        "\n",
        "\"",
        "*",
        "P1",
        "due ",
        "fixed:",
    ];
    let mut read = 0;
    for_all(10_000, prop::collection::vec(select(pieces), 1..24), |pieces| {
        match merged(EMPTY, &pieces.concat(), &Options::default()) {
            Ok(_) => read += 1,
            Err(refusal) => assert!(!matches!(refusal, Refusal::Result(_)), "{refusal:?}"),
        }
    });
    assert!(read > 5_000);
}
