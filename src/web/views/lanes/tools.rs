//! The bar that is selected: its hand-overs, and what can be done to it.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::model::{Demands, People, Person, Sprint, TaskIndex};
use crate::operations;
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::Edit;
use crate::web::state::{Action, Panel};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, StepButton};
use crate::wording::Lang;

/// So many links are told.
const MOST_LINKS: usize = 6;

/// A task, and another that it waits for or that waits for it.
#[derive(Clone, Copy, PartialEq)]
pub struct Link {
    own: TaskIndex,
    pub other: TaskIndex,
    is_earlier: bool,
}

/// One between two of these tasks is given once.
pub fn links(sprint: &Sprint, demands: &Demands, tasks: &[TaskIndex]) -> Vec<Link> {
    let mut links = Vec::new();
    for &own in tasks {
        let later =
            sprint.task_indices().filter(|other| demands[*other].waits_for.contains(&own) && !tasks.contains(other));
        links.extend(demands[own].waits_for.iter().map(|&other| Link { own, other, is_earlier: true }));
        links.extend(later.map(|other| Link { own, other, is_earlier: false }));
    }
    links
}

fn planned_people(solved: &Solved, task: TaskIndex) -> Option<People> {
    solved.output.plan.placements.iter().find(|placed| placed.task == task).map(|placed| placed.people)
}

pub fn people(solved: &Solved, task: TaskIndex) -> People {
    planned_people(solved, task).or(solved.query.sprint().staffing(task).settled()).unwrap_or(People::NOBODY)
}

#[derive(PartialEq, Properties)]
pub struct HandOversProps {
    pub solved: Solved,
    pub links: Vec<Link>,
}

#[component]
pub fn HandOvers(HandOversProps { solved, links }: &HandOversProps) -> Html {
    let lang = use_ui().lang;
    html! {
        <ul id="hand-overs">
            for &Link { own, other, is_earlier } in links.iter().take(MOST_LINKS) {
                <li>{ lang.link(solved.query.sprint(), other, planned_people(solved, other), people(solved, own), is_earlier) }</li>
            }
        </ul>
    }
}

/// Selects any event, however short it is or wherever it lies.
pub fn menu(sprint: &Sprint, picked: Option<TaskIndex>, on_pick: &Callback<Option<String>>, lang: Lang) -> Html {
    let onchange = on_pick.reform(|event: Event| Some(event.target_unchecked_into::<HtmlSelectElement>().value()));
    html! {
        <select aria-label={lang.select_event()} {onchange}>
            <option value="" selected={picked.is_none()}>{ lang.select_event() }</option>
            for (index, task) in sprint.task_indices().zip(&sprint.tasks) {
                <option value={task.id.to_string()} selected={picked == Some(index)}>{ task.id.as_str() }</option>
            }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub task: TaskIndex,
    pub editable: bool,
    pub on_pick: Callback<Option<String>>,
    pub on_give: Callback<(TaskIndex, Person)>,
}

#[component]
pub fn Tools(&Props { ref solved, task, editable, ref on_pick, ref on_give }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    let own = people(solved, task);
    let id = sprint.tasks[task].id.clone();
    let on_change = ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))));
    let on_done = {
        let solved = solved.clone();
        ui.callback(move |ui, _| {
            if editable {
                platform::focus("#calendar");
                ui.edit_plan(&solved, Edit::on(&solved.query.sprint().tasks[task].id, operations::finish));
            }
        })
    };
    let onchange = on_give.reform(move |event: Event| {
        (task, Person(event.target_unchecked_into::<HtmlSelectElement>().value().parse().unwrap_or_default()))
    });
    let deselect = on_pick.reform(|_| {
        platform::focus("#calendar");
        None
    });
    html! {
        <div class="toolbar tools">
            if sprint.has_people() && !sprint.staffing(task).is_meeting {
                <label class="choice">
                    { lang.give_to() }
                    <select {onchange}>
                        if own.is_empty() { <option selected=true disabled=true>{ "–" }</option> }
                        for (person, name) in sprint.everybody().iter().zip(sprint.names(sprint.everybody())) {
                            <option value={person.0.to_string()} selected={own.contains(person)}>{ name }</option>
                        }
                    </select>
                </label>
            }
            <Button label={lang.change()} onclick={on_change} />
            <Button label={lang.mark_done()} once=true onclick={on_done} />
            <StepButton label={lang.deselect()} sign="×" enabled=true onclick={deselect} />
        </div>
    }
}
