//! One candidate in the table of grades.

use yew::prelude::*;

use super::finding::{doubts, standing};
use super::options::DownloadInputs;
use crate::grading::Grade;
use crate::grading::candidates::Refusal;
use crate::grading::suite::Group;
use crate::web::state::bench::{Action, Outcome, Standing};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub row: Standing,
    pub is_open: bool,
}

#[component]
pub fn GradeRow(Props { row, is_open }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let open = |group| {
        let name = row.name().to_owned();
        ui.on(move |_| Action::Open(name.clone(), group))
    };
    let doubts = doubts(row, lang);
    let tone = match row.grade() {
        None => "busy",
        Some(_) if row.may_be_our_limit() || !doubts.is_empty() => "doubtful",
        Some(_) if row.card().is_some_and(|card| card.smallest_failure().is_none()) => "good",
        Some(_) => "bad",
    };
    let is_refused = matches!(row.outcome(), Some(Outcome::Refused(_)));
    let verdict = row.grade().map(Grade::name).or(is_refused.then_some("refused"));
    let part = |passed: usize, tried: usize| classes!((passed < tried).then_some("short"));
    html! {
        <tr data-program={row.name().to_owned()} data-verdict={verdict} class={is_open.then_some("open")}>
            <td><Button label={row.name().to_owned()} onclick={open(None)} /></td>
            <td onclick={open(None)}>
                <strong class={classes!("stamp", tone)}>{ standing(row, lang) }</strong>
                if row.may_be_our_limit() {
                    <small>{ lang.maybe_our_limit() }</small>
                }
                for doubt in doubts {
                    <small>{ doubt }</small>
                }
            </td>
            if let Some(card) = row.card() {
                for (label, passed) in [(lang.total_a(), card.totals().a), (lang.total_b(), card.totals().b)] {
                    <td class="total" data-group={label}>
                        <span class={part(passed, card.totals().tests)}>{ format!("{passed}/{}", card.totals().tests) }</span>
                    </td>
                }
                for result in &card.groups {
                    <td data-group={lang.group(result.group)}>
                        <button type="button" class={classes!("shares", result.failure.is_some().then_some("failed"))}
                            onclick={open(Some(result.group))}>
                            <span class={part(result.passed_a, result.tried)}>{ "(a) " }{ result.share(result.passed_a) }</span>{ " " }
                            <span class={part(result.passed_b, result.tried)}>{ "(b) " }{ result.share(result.passed_b) }</span>
                        </button>
                    </td>
                }
            } else {
                <td class="why" colspan={(Group::ALL.len() + 2).to_string()}>
                    if let Some(&Outcome::Refused(refusal)) = row.outcome() {
                        { lang.no_candidate(row.name(), refusal) }
                        if refusal == Refusal::OtherLanguage {
                            { " " }<DownloadInputs seed={row.submission.options.seed} />
                        }
                    }
                </td>
            }
        </tr>
    }
}
