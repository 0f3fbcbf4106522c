//! What the fuzzer does with arbitrary bytes. It is here because the readers are not public.

use crate::chart::Chart;
use crate::checker::check;
use crate::formats::backlog::{self, Content};
use crate::formats::decode::decode;
use crate::formats::ics;
use crate::formats::text::{
    Limits, Output, Reading, Trouble, Written, read_answer, read_input, read_spec, rewrite, tasks_heading, write_anew,
};
use crate::model::{Changes, Choices, Ids, Placement, Spec, Sprint};
use crate::operations::export::{Wishes, bring_export};
use crate::operations::{self, CalendarFile};
use crate::planner::{Budget, is_instant, left_out, plan, plan_within, standings};
use crate::wording::Lang;

/// Small enough that planning never outweighs reading.
const LIMITS: Limits = Limits { days: 50, ..Limits::PAGE };

fn text(bytes: &[u8]) -> String {
    let windows_1250 = |bytes: &[u8]| encoding_rs::WINDOWS_1250.decode(bytes).0.into_owned();
    decode(bytes.to_vec(), windows_1250).map(|decoded| decoded.text).unwrap_or_default()
}

fn sprint(text: &str) -> Sprint {
    read_input(text, LIMITS).result.expect("what Sprintfit writes, it can read").sprint
}

/// Every problem must have a sentence and a place in the text.
fn value<T>(text: &str, reading: Reading<T>) -> Option<T> {
    for problem in reading.result.as_ref().err().iter().flat_map(|problems| &problems.items) {
        assert!(!Lang::Ro.trouble(&problem.trouble).is_empty() && problem.span.line_range(text).end <= text.len());
    }
    reading.result.ok()
}

/// A change may take a sprint past a limit. Any that does not must read back as it was made.
fn edited(text: &str, change: impl FnOnce(&mut Spec)) -> Option<String> {
    let mut spec = read_spec(text, LIMITS).expect("it has been read");
    change(&mut spec);
    rewrite(text, &spec, LIMITS).inspect_err(|trouble| assert_ne!(*trouble, Trouble::Unwritable)).ok()
}

/// An input must read back as it is written, take an edit, and give a plan that breaks no rule.
pub fn input(bytes: &[u8]) {
    let text = text(bytes);
    let Some(input) = value(&text, read_input(&text, LIMITS)) else { return };
    let read = &input.sprint;
    let written = Written(&input.sprint).to_string();
    assert_eq!(Written(&sprint(&written)).to_string(), written);
    if is_instant(read) || read.has_rules() {
        let best = plan_within(read, &mut Budget::default().divided_by(10_000), &mut drop);
        assert_eq!(
            left_out(read, &best).len() + read.planned(&best.placements).into_iter().filter(|&it| it).count(),
            read.tasks.len()
        );
        let answer = read_answer(&Output(read, &best).to_string(), LIMITS.for_answers_to(read))
            .result
            .expect("an output is readable");
        assert!(check(read, &best, &answer).faults.is_empty());
        for standing in read.is_in_order.then(|| standings(read, &best)).into_iter().flatten() {
            assert!(standing.cause.is_none_or(|cause| !Lang::Ro.cause(read, &cause).is_empty()));
        }
        assert!(!Lang::Ro.figures(read, &best).is_empty());
        if read.is_in_order {
            assert_eq!(crate::forecast::Forecast::of(read, &best.placements, &[]).items.len(), read.items().len());
        }
        if let Some(agreed) =
            edited(&text, |spec| operations::commit(spec, read, &best.placements, CalendarFile::NotYet))
        {
            let steady = sprint(&agreed);
            let next = operations::next_sprint(&read_spec(&agreed, LIMITS).expect("it has been read"), None);
            assert_ne!(write_anew(&next, LIMITS), Err(Trouble::Unwritable));
            // Agreeing may reorder the lines, so the tasks are found by their ids.
            let ids = Ids::of(&steady.tasks, |_, _| {});
            let moved = |placed: &Placement| Placement {
                task: ids.find(&read.tasks[placed.task].id).expect("it stays"),
                ..*placed
            };
            assert_eq!(steady.changes(&best.placements.iter().map(moved).collect::<Vec<_>>()), Changes::default());
        }
        for person in read.everybody().iter() {
            assert!(Chart::of_plan(read, &best.placements, person).rows() >= read.days as usize);
        }
        for &placed in best.placements.iter().take(3) {
            operations::Room::of(read, placed, |_| None).allows(placed.slot).expect("its place is free");
            edited(&text, |spec| operations::pin(spec, read, placed, placed.slot));
        }
    }
}

/// An answer must get a verdict and a drawing.
pub fn answer(bytes: &[u8]) {
    let text = text(bytes);
    let statement = include_str!("../static/examples/statement.txt");
    let sprint = match bytes.len() % 4 {
        2 => sprint(
            "focus 5h\ndays 3\npeople:\nA\nB\nto plan in order:\nE8 6 3 of S started\nE9 1 2 for all of S\nE10 1 1 due 1 at 1 9 for A",
        ),
        0 => sprint(statement),
        1 => sprint(&statement.replace("E11 3 2", "E11 3 2 split 1 after E8 due 3 before E7")),
        _ => sprint(
            "days 3\npeople:\nA\nB off 2\nto plan:\nE8 4 3 split 1\nE9 3 2 for all after E8\nE10 1 1 for B after E8",
        ),
    };
    let Some(answer) = value(&text, read_answer(&text, LIMITS.for_answers_to(&sprint))) else { return };
    let report = check(&sprint, &plan(&sprint), &answer);
    for person in sprint.everybody().iter() {
        assert!(Chart::of_answer(&sprint, &answer, &report, person).rows() >= sprint.days as usize);
    }
}

/// A calendar file must give a readable input, or a refusal.
pub fn calendar(bytes: &[u8]) {
    let empty = sprint("start 2027-03-22\nzone Europe/Bucharest\n10\n0\n0");
    let files = [ics::File { name: String::new(), text: text(bytes) }];
    if let Ok((fixed, summary)) = ics::import(&empty, &files, &ics::Options::default()) {
        assert_eq!(sprint(&Written(&Sprint { fixed, ..empty }).to_string()).fixed.len(), summary.taken);
    }
}

/// A backlog must give a readable input, or a refusal with a sentence.
pub fn backlog(bytes: &[u8]) {
    let empty = &format!("start 2027-01-04\nzone Europe/Bucharest\ndays 10\n{}\n", tasks_heading(bytes.len() % 2 == 1));
    let mut spec = read_spec(empty, LIMITS).expect("it is an input");
    let choices = Choices { learns: bytes.len() % 4 == 1, ..Choices::default() };
    let mut wishes = Wishes { as_team: Some(choices.learns), choices, ..Wishes::default() };
    let content = match bytes {
        [b'P', b'K', ..] | [0xD0, 0xCF, ..] => Content::Workbook(bytes.to_vec()),
        _ if str::from_utf8(bytes).is_err() => Content::Legacy(bytes.to_vec()),
        _ => Content::Text(text(bytes)),
    };
    let report = backlog::read(&content, &wishes.choices, LIMITS).and_then(|mut table| {
        wishes.settle(&mut table, &spec);
        let summary = bring_export(&mut spec, &table, &wishes, LIMITS)?;
        rewrite(empty, &spec, LIMITS).map_err(backlog::Refusal::Result)?;
        Ok(Lang::Ro.backlog_report("", &table, &summary, |_| ""))
    });
    if let Err(refusal) = report {
        assert!(!matches!(refusal, backlog::Refusal::Result(_)), "{}", Lang::Ro.backlog_refusal("", &refusal));
    }
}
