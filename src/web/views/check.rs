//! The Check view.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::app::Freshness;
use super::editor::{Message, messages};
use super::paged::paged;
use super::plan::badge;
use super::{Ui, card, comparison, text, wrap};
use crate::checker::{Report, Verdict};
use crate::web::jobs::{Graded, Grading, Job, Solved, use_job};
use crate::web::shared::Shared;
use crate::web::state::{Action, Answered, Pane};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub solved: Solved,
    pub freshness: Freshness,
    pub answer: Shared<Answered>,
    pub files: Vec<Shared<Answered>>,
    pub strict: bool,
}

#[component]
pub fn CheckView(&Props { ref ui, ref solved, freshness, ref answer, ref files, strict }: &Props) -> Html {
    let lang = ui.lang;
    let typed = if answer.text.trim().is_empty() { Vec::new() } else { vec![answer.clone()] };
    let [typed, files] = [typed, files.clone()]
        .map(|answers| (!answers.is_empty()).then(|| Grading { solved: solved.clone(), answers }));
    let (graded, graded_files) = (use_job(typed.clone()), use_job(files.clone()));
    let (graded, graded_files) = (typed.as_ref().and(graded), files.as_ref().and(graded_files));
    let is_behind = |job: &Option<Grading>, done: &Option<Graded>| job.as_ref() != done.as_ref().map(|done| &done.job);
    let freshness = match freshness {
        Freshness::Current if is_behind(&typed, &graded) || is_behind(&files, &graded_files) => Freshness::Searching,
        other => other,
    };

    let onchange = ui.on(|event: Event| Action::Strict(event.target_unchecked_into::<HtmlInputElement>().checked()));
    let switch = html! { <input id="strict" type="checkbox" role="switch" checked={strict} {onchange} aria-describedby="strictness" /> };
    let body = html! {
        <>
            <div id="verdict" role="status">
                if freshness != Freshness::Current { { badge(lang, freshness, solved.output.plan.quality) } }
                { graded.as_ref().map_or_else(|| text("p", "hint", lang.no_answer_yet()), |graded| verdict(ui, graded, strict)) }
            </div>
            <p id="strictness">{ lang.strictness() }</p>
        </>
    };
    html! {
        <div class={classes!("results", "check", freshness.class())}>
            { card("verdict", lang.verdict_title().into(), wrap("label", "choice", vec![switch, lang.strict().into()]), body) }
            { graded_files.map(|graded| table(ui, graded, strict)) }
            { graded.map(|graded| comparison::view(ui, &graded)) }
        </div>
    }
}

/// The verdict's name, in the colour of a pass or a fail.
fn stamp(lang: Lang, report: Option<&Report>, strict: bool) -> Html {
    let class = match report.map(|report| report.passes(strict)) {
        Some(Some(true)) => "stamp good",
        Some(None) => "stamp doubtful",
        _ => "stamp bad",
    };
    text("strong", class, lang.verdict(report.map_or(Verdict::Unreadable, |report| report.verdict)))
}

/// The first thing that is wrong with one of the answers.
fn first_fault(lang: Lang, graded: &Graded, index: usize) -> Option<String> {
    let (sprint, Some(report)) = (graded.job.sprint(), &graded.output[index]) else {
        let problem = graded.job.answers[index].reading.result.as_ref().err()?.items.first()?;
        return Some(lang.on_line(problem.span, &lang.trouble(&problem.trouble)));
    };
    let fault = report.faults.items.first().map(|fault| lang.on_line(fault.span, &lang.fault(sprint, fault)));
    fault.or_else(|| lang.shortfall(sprint, report))
}

fn verdict(ui: &Ui, graded: &Graded, strict: bool) -> Html {
    let (lang, sprint, report) = (ui.lang, graded.job.sprint(), graded.output[0].as_ref());
    let meaning = report.map_or(lang.unreadable(), |report| lang.meaning(report, strict));
    let mut parts = vec![wrap("p", "ruling", vec![stamp(lang, report, strict), " ".into(), text("span", "", meaning)])];
    let explanation = match report {
        Some(report) => {
            let faults =
                report.faults.items.iter().map(|fault| Message::new("error", fault.span, lang.fault(sprint, fault)));
            parts.push(messages(
                ui,
                Pane::Answer,
                faults.chain(Message::more("error", report.faults.more, lang)).collect(),
            ));
            lang.shortfall(sprint, report)
        }
        None => first_fault(lang, graded, 0),
    };
    parts.extend(explanation.map(|sentence| text("p", "", sentence)));
    wrap("div", "", parts)
}

fn table(ui: &Ui, graded: Graded, strict: bool) -> Html {
    let (ui, lang, count) = (ui.clone(), ui.lang, graded.output.len());
    let passed = graded.output.iter().flatten().filter(|report| report.passes(strict) == Some(true)).count();
    let pages = paged(lang, count, 40, move |shown| {
        let row = |index: usize| {
            let file = &graded.job.answers[index];
            let answer = Rc::clone(&file.text);
            // The button is for the keyboard: its click, like any other on the row, opens the answer.
            let cells = [
                super::button(file.name.clone().into(), Callback::noop()),
                stamp(lang, graded.output[index].as_ref(), strict),
                first_fault(lang, &graded, index).unwrap_or_default().into(),
            ];
            let onclick = ui.on(move |_| Action::Open(Pane::Answer, Rc::clone(&answer)));
            html! { <tr {onclick}>{ for cells.map(|cell| wrap("td", "", vec![cell])) }</tr> }
        };
        super::table(&[lang.file(), lang.verdict_title(), lang.first_fault_title()], shown.map(row).collect())
    });
    card("files", lang.files_passed(passed, count).into(), Html::default(), pages)
}
