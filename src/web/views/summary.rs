//! How each priority fared, and why events were left out.

use yew::prelude::*;

use super::calendar::chip;
use super::paged::paged;
use super::{Ui, button, card, text, wrap};
use crate::formats::text::edit::Edit;
use crate::model::{Event, Level, gaps, rank};
use crate::planner::LeftOut;
use crate::web::jobs::{Job, Solved};
use crate::web::platform::textarea;
use crate::web::state::{Action, Pane};
use crate::wording::{Lang, brief};

pub fn priorities(lang: Lang, solved: &Solved) -> Html {
    let sprint = solved.job.sprint();
    let free: u64 = gaps(sprint, &[]).iter().map(|gap| u64::from(gap.length)).sum();
    let used: u64 =
        solved.output.plan.placements.iter().map(|placed| u64::from(sprint.tasks[placed.task].length)).sum();
    let (count, solved) = (solved.output.score.len(), solved.clone());
    let levels = paged(lang, count, 10, move |shown| {
        let score = &solved.output.score;
        let row = |level: &Level| {
            let counts = text("span", "figure", lang.so_many_of(level.planned, level.asked));
            wrap("li", "", vec![chip(score, level), bar(level.planned as u64, level.asked as u64), counts])
        };
        wrap("ul", "levels", score[shown].iter().map(row).collect())
    });
    let usage = wrap("div", "usage", vec![text("p", "", lang.time_used(used, free)), bar(used, free)]);
    card("summary", lang.summary().into(), Html::default(), html! { <>{ levels }{ usage }</> })
}

fn bar(part: u64, whole: u64) -> Html {
    html! { <span class="bar" style={format!("--share:{}%", part * 100 / whole.max(1))} /> }
}

pub fn left_out(ui: &Ui, solved: &Solved, editable: bool) -> Html {
    let (lang, count) = (ui.lang, solved.output.left_out.len());
    if count == 0 {
        return Html::default();
    }
    let (ui, solved) = (ui.clone(), solved.clone());
    let list = paged(lang, count, 20, move |shown| {
        let row = |out: &LeftOut| {
            let (task, score, index) = (&solved.job.sprint().tasks[out.task], &solved.output.score, out.task);
            let span = task.span;
            let name = button(task.id.to_string().into(), (move |_| textarea::select(Pane::Input, span)).into());
            let head =
                vec![chip(score, &score[rank(score, task.priority)]), name, text("span", "figure", brief(task.length))];
            let mut parts = vec![wrap("div", "who", head), text("p", "", lang.left_out(out))];
            let remove = move || Action::Edit(Edit { remove: Some(Event::Task(index)), ..Edit::default() });
            parts.extend(editable.then(|| ui.button(lang.remove(), remove)));
            wrap("li", "", parts)
        };
        wrap("ul", "", solved.output.left_out[shown].iter().map(row).collect())
    });
    card("left-out", format!("{} ({count})", lang.left_out_title()).into(), Html::default(), list)
}
