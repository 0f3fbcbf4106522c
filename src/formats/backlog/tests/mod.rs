mod evidence;
mod schemas;
mod trackers;

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::formats::text::{Limit, Limits, Trouble};
use crate::model::{Choices, DateOrder, Role};
use crate::operations::export::Wishes;
use crate::testing::exports::{EMPTY, merged};
use crate::testing::for_all;

fn choosing(choices: Choices) -> Wishes {
    Wishes { choices, ..Wishes::default() }
}

fn rows(backlog: &str) -> String {
    merged(EMPTY, backlog, &Wishes::default()).unwrap().0[EMPTY.len()..].trim().replace('\n', " / ")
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
    assert_eq!(merged(EMPTY, unsettled, &Wishes::default()).unwrap_err(), refusal);
    let options = choosing(Choices { date_order: Some(DateOrder::MonthFirst), ..Choices::default() });
    assert!(merged(EMPTY, unsettled, &options).unwrap().0.contains("due 2027-06-01"));
}

#[test]
fn overdue_work_stays_plannable_and_no_number_of_finished_rows_hides_it() {
    let sheet = format!("Task,Status,Due\n{}late,,2026-12-30", "old,Done,\n".repeat(150));
    let (text, summary) = merged(EMPTY, &sheet, &Wishes::default()).unwrap();
    assert!(text.ends_with("\nlate 1h 1\n") && matches!(summary.notes.items[0].remark, Remark::Overdue { .. }));
}

#[test]
fn a_refusal_names_its_cause() {
    let refusal = |backlog: &str| merged(EMPTY, backlog, &Wishes::default()).unwrap_err();
    assert_eq!(refusal("Task,Hours\n"), Refusal::NoRows);
    assert_eq!(refusal("Task,Hours\n,2"), Refusal::EmptyTitles("Task".into()));
    assert!(matches!(refusal("Key,Status,Parent summary\nAB-1,Open,Garden"), Refusal::NoTitles { .. }));
    assert_eq!(refusal("Task,Hours\na,1\n\"b,2\nc,3\n"), Refusal::UnclosedQuote { row: 3 });
    assert_eq!(refusal("1\n0\n1\na 1 1"), Refusal::IsAnInput);
    assert_eq!(refusal(&"a 1h\n".repeat(200_001)), Refusal::PastLimit(Limit::Events(200_000)));
    assert!(matches!(refusal(&"a 5h\n".repeat(2_001)), Refusal::Result(Trouble::PastLimit(_))));
    let options = choosing(Choices { assignee: Some("Dan".into()), ..Choices::default() });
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
    let mut accepted = 0;
    for_all(10_000, prop::collection::vec(select(pieces), 1..24), |pieces| {
        match merged(EMPTY, &pieces.concat(), &Wishes::default()) {
            Ok(_) => accepted += 1,
            Err(refusal) => assert!(!matches!(refusal, Refusal::Result(_)), "{refusal:?}"),
        }
    });
    assert!(accepted > 5_000);
}

fn check(cases: &[(&str, &str)]) {
    for &(backlog, expected) in cases {
        assert_eq!(rows(backlog), expected, "{backlog}");
    }
}

#[test]
fn a_table_is_told_from_a_list_by_its_shape() {
    let refusal = |backlog: &str| merged(EMPTY, backlog, &Wishes::default()).unwrap_err();
    for unknown in [
        "Tehtävä;Tekijä\nMaalaa;Aino\nOsta;Eino",
        "Úkol, Hodiny\nNatřít plot, 2\nKoupit barvu, 1",
        "Souhrn,Druh,Stav,Kdo\nNatřít plot,Task,Done,Jan\nKoupit barvu,Task,To Do,Eva",
        "1,Paint the fence,Ana,2\n2,Buy paint,Dan,1",
    ] {
        assert!(matches!(refusal(unknown), Refusal::NoTitles { likely } if !likely.is_empty()), "{unknown}");
    }
    check(&[
        ("Milk, eggs\nNails, glue", "\"Milk, eggs\" 1h 1 / \"Nails, glue\" 1h 1"),
        ("a,2,5\nb,1,3", "a 2h 5 / b 1h 3"),
        ("Fix it, then ship, 2h\nTest, then rest, 1h", "\"Fix it, then ship\" 2h 1 / \"Test, then rest\" 1h 1"),
    ]);
}

#[test]
fn a_column_is_judged_by_its_values_too() {
    check(&[
        ("Task,Task description,Hours\nT1,Paint,2\nT2,Sand,1", "\"T1 Paint\" 2h 1 / \"T2 Sand\" 1h 1"),
        ("Name,Summary\nAna Pop,Paint\nDan Ion,Sand", "Paint 1h 1 / Sand 1h 1"),
        ("Task,Estimated,Effort\na,2027-01-05,2", "a 2h 1"),
        ("Task,Hours,Completed\na,1,In progress\nb,1,Yes\nc,4,50%\nd,1,2027-01-02", "a 1h 1 / c 2h 1"),
        ("Task,% done\na,100\nb,1", "b 1h 1"),
        ("Task,Hours left\na,0\nb,2", "b 2h 1"),
        ("Task,Status\na,Not done\nb,✅ Done\nc,Closed (duplicate)\nd,Fixed price", "a 1h 1 / d 1h 1"),
        ("Task,Duration\na,30\nb,90", "a 30m 1 / b 1h30 1"),
        ("Task,Effort\na,2-3h\nb,≤1h\nc,S", "a 3h 1 / b 1h 1 / c 4h 1"),
        ("Summary,Issue key,Original estimate\na,AB-1,2", "\"AB-1 a\" 2h 1"),
        ("Task,Priority\na,M\nb,S\nc,C", "a 1h 4 / b 1h 3 / c 1h 2"),
        ("Task,Risk,Kiire\na,Low,High\nb,High,Low", "a 1h 4 / b 1h 2"),
        ("Task,Priority (5 is lowest)\na,1\nb,2", "a 1h 5 / b 1h 4"),
        ("Task,Priority (1 = low)\na,1\nb,2", "a 1h 1 / b 1h 2"),
        ("Task,Priority\na,1\nb,2\nc,3\nd,4\ne,6\nf,5", "a 1h 6 / b 1h 5 / c 1h 4 / d 1h 3 / e 1h 1 / f 1h 2"),
        ("Task,Rank\na,1\nb,8\nc,9", "a 1h 9 / b 1h 2 / c 1h 1"),
        ("Task,Created,Due\na,12/28/2026,1/7/2027", "a 1h 1 due 2027-01-07"),
        ("Task,Due\na,13/01\nb,7/01", "a 1h 1 due 2027-01-13 / b 1h 1 due 2027-01-07"),
        ("Task,Hours\na,2\nb,1\nTotal for the garden,3\nRemaining effort,3", "a 2h 1 / b 1h 1"),
        ("Task,Hours\nHigh priority,\na,2\nb,1\nDone,\nc,1", "a 2h 4 / b 1h 4"),
    ]);
}

#[test]
fn jira_reads_in_its_common_languages() {
    for (header, month, done) in [
        ("Résumé,Clé de ticket,État,Date d'échéance,Estimation originale", "janv.", "Terminé(e)"),
        ("Zusammenfassung,Vorgangsschlüssel,Status,Fälligkeitsdatum,Ursprüngliche Schätzung", "Jan.", "Fertig"),
        ("Resumo,Chave da item,Categoria do status,Data limite,Estimativa original", "jan", "Itens concluídos"),
        ("Riepilogo,Chiave ticket,Stato,Data di scadenza,Stima originale", "gen", "Completato"),
        ("Samenvatting,Issue-sleutel,Status,Vervaldatum,Oorspronkelijke schatting", "jan.", "Gereed"),
        ("Podsumowanie,Klucz zgłoszenia,Status,Termin,Pierwotna estymacja", "sty", "Gotowe"),
        ("Тема,Ключ запроса,Статус,Срок исполнения,Первоначальная оценка", "янв.", "Готово"),
        ("概要,问题关键字,状态,到期日,初始预估", "1月", "已完成"),
    ] {
        let export = format!("{header}\na,AB-1,,06/{month}/27 12:00 AM,7200\nb,AB-2,{done},,");
        assert_eq!(rows(&export), "\"AB-1 a\" 2h 1 due 2027-01-06", "{header}");
    }
}

#[test]
fn open_children_stand_for_their_parent_and_inherit_what_they_lack() {
    check(&[
        (
            "Task,Parent,Priority,Due,Blocked by\nfirst,,low,,\np,,high,2027-01-06,first\na,p,,,\nb,p,medium,,\nlast,,low,,p",
            "first 1h 2 / a 1h 4 due 2027-01-06 after first / b 1h 3 due 2027-01-06 after first / last 1h 2 after a after b",
        ),
        ("Task,Parent,Status\np,,\na,p,done", "p 1h 1"),
        ("Task,Parent\na,b\nb,a", "b 1h 1"),
        ("Task,Type\ne,Épica\na,Bug", "a 1h 1"),
        ("Work Item Type,Title 1,Title 2\nFeature,p,\nTask,,a\nBug,b,", "a 1h 1 / b 1h 1"),
        ("TYPE,CONTENT,PRIORITY,INDENT\ntask,p,1,1\ntask,a,,2", "a 1h 5"),
        ("No,Task\n1,p\n1.1,a\n2,b", "a 1h 1 / b 1h 1"),
        ("Story,Task,Priority\np,,high\n,a,\nq,b,low\n,c,\nalone,,low", "a 1h 4 / b 1h 2 / c 1h 2 / alone 1h 2"),
        ("Task,Who,Hours\np,,3\na,Ana,1\nb,Dan,2\nq,,2\nc,Ana,1\nd,Ana,1", "a 1h 1 / b 2h 1 / c 1h 1 / d 1h 1"),
        ("Task,Hours\np,4\na,2\nb,2", "p 4h 1 / a 2h 1 / b 2h 1"),
        ("- [ ] p (high)\n  - [ ] a 2h\n  - [x] b", "a 2h 4"),
    ]);
}

#[test]
fn only_the_checklist_or_the_table_of_a_document_is_work() {
    check(&[
        (
            "---\ntags: x\n---\n# Plan\nWe met.\n- a note\n- [ ] **a** 2h\n```\n- [ ] code\n```\n<!-- - [ ] no -->",
            "a 2h 1",
        ),
        ("# X\n- a\n## Media\n- b", "a 1h 1 / b 1h 1"),
        ("# Plan\nWords.\n## P1\n- [a](http://example.com)\n## Done\n- b", "a 1h 5"),
        (
            "# Plan\n| Who | Role |\n|-|-|\n| Ana | Lead |\n\nWords.\n\n| Task | Hours |\n|-|-|\n| a | 2 |\n\n| Task | Hours |\n|-|-|\n| b | 1 |",
            "a 2h 1 / b 1h 1",
        ),
    ]);
}

#[test]
fn the_marks_of_todo_txt_and_obsidian_are_read() {
    check(&[
        ("(B) 2026-12-01 a @home t:2027-01-06\n(H) b\nc\nx d", "\"a @home\" 1h 7 from 2027-01-06 / b 1h 1 / c 1h 0"),
        ("(A)\u{A0}a\u{A0}due:2027-01-06", "a 1h 5 due 2027-01-06"),
        ("- [ ] #task a 🔁 every week 🔽 🆔 k1\n- [/] b ⛔ k1 ➕ 2026-12-01", "a 1h 2 / b 1h 3 after a"),
        ("- [ ] a [priority:: high] [due:: 2027-01-06]\n- [ ] b ✅ 2026-12-01", "a 1h 4 due 2027-01-06"),
    ]);
}

#[test]
fn json_is_trellos_or_githubs_or_is_refused_as_json() {
    check(&[
        (
            r#"[{"number":7,"title":"a","state":"OPEN","labels":[{"name":"priority: low"}],"milestone":null}]"#,
            "\"#7 a\" 1h 2",
        ),
        (
            r#"{"lists":[{"id":"1","name":"Done"}],"cards":[{"name":"(2) a","idList":"2","due":null},{"name":"b","idList":"1"}]}"#,
            "a 4h 1",
        ),
    ]);
    let refusal = |backlog: &str| merged(EMPTY, backlog, &Wishes::default()).unwrap_err();
    for other in [r#"{"name":"x","version":"1"}"#, "[1, 2]", r#"[{"title":"A film"}]"#] {
        assert_eq!(refusal(other), Refusal::OtherJson, "{other}");
    }
    assert_eq!(refusal("[\n{\"title\":"), Refusal::BadJson { row: 2 });
}

#[test]
fn the_open_sprint_is_the_one_under_way() {
    let open = |rows: &str| {
        let table =
            read(&Content::Text(format!("Task,Sprint,Status\n{rows}")), &Choices::default(), Limits::PAGE).unwrap();
        Sprints::of(&table).open().map(String::from)
    };
    assert_eq!(open("a,S 10,To Do\nb,S 9,To Do\nc,S 8,Done").unwrap(), "S 9");
    assert_eq!(open("a,S 1,To Do\nb,S 2,In Progress\nc,S 3,To Do").unwrap(), "S 2");
    assert_eq!(open("a,S 1,Done"), None);
}
