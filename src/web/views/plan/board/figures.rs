//! The figures at the head of the board: what is planned, what is usual, and what is sure.

use yew::prelude::*;

use crate::model::{Size, Sprint};
use crate::planner::Plan;
use crate::wording::{Figure, Lang};

pub fn figure(Figure { value, caption }: Figure) -> Html {
    html! { <><b>{ value }</b>{ " " }<small>{ caption }</small>{ " " }</> }
}

/// Those of a sprint that has not begun.
pub fn of_plan(sprint: &Sprint, plan: &Plan, lang: Lang) -> Html {
    let volume = sprint.volume(&plan.placements);
    html! {
        <>
            <span class="stat">{ figure(lang.planned_figure(sprint, plan)) }</span>
            if volume.is_pace_guessed && !sprint.tasks.is_empty() {
                <span>{ lang.pace(&volume).unwrap_or_default() }</span>
            } else if let Some(usual) = lang.usual_figure(sprint) {
                <span class="stat">{ figure(usual) }{ bars(sprint, volume.planned) }</span>
            }
        </>
    }
}

/// The recent sprints, and then this one.
fn bars(sprint: &Sprint, planned: Size) -> Html {
    let scale = sprint.scale();
    let mut amounts: Vec<u64> = sprint.recent().map(|past| scale.total([past.finished]).amount()).collect();
    amounts.reverse();
    amounts.push(planned.amount());
    let most = amounts.iter().copied().max().unwrap_or(0).max(1);
    html! {
        <span class="sprints" aria-hidden="true">
            for amount in amounts { <i style={format!("height:{}%", 100 * amount / most)} /> }
        </span>
    }
}
