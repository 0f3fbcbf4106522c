//! The verdict on one answer, and its reasons.

use std::rc::Rc;

use yew::prelude::*;

use crate::checker::{Fault, Report, Rule, Verdict};
use crate::web::queries::{Graded, Query};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Message, Messages, Severity};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub graded: Graded,
    pub strict: bool,
    /// The id of the textarea that shows the answer.
    pub area: &'static str,
    /// Whether it says only what is wrong, and nothing of what would be right.
    #[prop_or_default]
    pub hides_plan: bool,
}

#[component]
pub fn Ruling(&Props { ref graded, strict, area, hides_plan }: &Props) -> Html {
    let lang = use_ui().lang;
    let sprint = graded.query.sprint();
    let report = graded.output[0].as_ref();
    let sentence = |fault: &Fault| match fault.rule {
        Rule::FirstSlot { .. } if hides_plan => lang.part_a_is_wrong().to_owned(),
        _ => lang.fault(sprint, fault),
    };
    let faults = |report: &Report| -> Rc<[Message]> {
        Message::list(Severity::Error, report.faults.map(|fault| (fault.span, sentence(fault))), lang).into()
    };
    let explanation = match report {
        None => first_fault(graded, 0, lang),
        Some(_) if hides_plan => None,
        Some(report) => lang.shortfall(sprint, report),
    };
    html! {
        <div>
            <p class="ruling">
                <Stamp graded={graded.clone()} index={0} {strict} />{ " " }
                <span>{ report.map_or(lang.unreadable(), |report| lang.meaning(report, strict)) }</span>
            </p>
            if let Some(report) = report {
                <Messages {area} messages={faults(report)} />
            }
            if let Some(explanation) = explanation {
                <p>{ explanation }</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StampProps {
    pub graded: Graded,
    pub index: usize,
    pub strict: bool,
}

/// The verdict's name, in the colour of a pass or a fail.
#[component]
pub fn Stamp(&StampProps { ref graded, index, strict }: &StampProps) -> Html {
    let lang = use_ui().lang;
    let report = graded.output[index].as_ref();
    let tone = match report.map(|report| report.passes(strict)) {
        Some(Some(true)) => "good",
        Some(None) => "doubtful",
        _ => "bad",
    };
    let verdict = report.map_or(Verdict::Unreadable, |report| report.verdict);
    html! { <strong class={classes!("stamp", tone)}>{ lang.verdict(verdict) }</strong> }
}

/// The first thing that is wrong with one of the answers.
pub fn first_fault(graded: &Graded, index: usize, lang: Lang) -> Option<String> {
    match &graded.output[index] {
        Some(report) => lang.first_fault(graded.query.sprint(), report),
        None => Some(lang.first_problem(graded.query.answers[index].reading.result.as_ref().err()?)),
    }
}
