//! An answer on the calendar, beside the plan that beats it.

use std::rc::Rc;

use yew::prelude::*;

use super::calendar::{Calendar, Sheet, chip};
use super::paged::paged;
use super::{Ui, card, table, text, wrap};
use crate::chart::Chart;
use crate::checker::Report;
use crate::model::{Level, Placement};
use crate::web::jobs::{Graded, Job};
use crate::web::shared::Shared;
use crate::wording::Lang;

pub fn view(ui: &Ui, graded: &Graded) -> Html {
    let (lang, solved, answered) = (ui.lang, &graded.job.solved, &graded.job.answers[0]);
    let (Some(report), Ok(answer)) = (&graded.output[0], &answered.reading.result) else { return Html::default() };
    let draw = |id: &'static str, label: &'static str, sheet: Sheet| {
        card(
            "sheet",
            label.into(),
            Html::default(),
            html! { <Calendar ui={ui.clone()} {id} {label} sheet={Shared::new(sheet)} /> },
        )
    };
    let chart = Chart::of_answer(graded.job.sprint(), answer, report);
    let theirs = Sheet { solved: solved.clone(), chart, first_slot: None, answer: Some(answered.clone()) };
    let mut sheets = vec![draw("calendar", lang.the_answer(), theirs)];
    sheets.extend(
        report.better.as_ref().map(|better| draw("better", lang.better_plan(report), Sheet::of_plan(solved, better))),
    );
    html! { <>{ wrap("div", "sheets", sheets) }{ scores(lang, graded, report) }</> }
}

fn scores(lang: Lang, graded: &Graded, report: &Report) -> Html {
    let (sprint, best) = (graded.job.sprint(), &graded.job.solved.output.plan);
    let against: &[Placement] = &report.better.as_ref().unwrap_or(best).placements;
    let [ours, theirs]: [Rc<[Level]>; 2] =
        [against, &report.placements].map(|placements| sprint.score(placements).into());
    let headings = [
        lang.priority(),
        lang.asked(),
        lang.the_answer(),
        if report.better.is_some() { lang.better_plan(report) } else { lang.best_plan() },
    ];
    let short = report.shortfall.as_ref().map(|shortfall| shortfall.priority);
    let pages = paged(lang, ours.len(), 10, move |shown| {
        let row = |rank: usize| {
            let is_short = short == Some(ours[rank].priority);
            let given = format!("{}{}", theirs[rank].planned, if is_short { lang.falls_short() } else { "" });
            let figures = [ours[rank].asked.to_string(), given, ours[rank].planned.to_string()]
                .map(|figure| text("td", "", figure));
            wrap(
                "tr",
                if is_short { "short" } else { "" },
                [wrap("td", "", vec![chip(&ours, &ours[rank])])].into_iter().chain(figures).collect(),
            )
        };
        table(&headings, shown.map(row).collect())
    });
    card("scores", lang.per_priority().into(), Html::default(), pages)
}
