//! The event that is selected in the team view: its hand-overs, and what can be done to it.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::formats::text::edit::Edit;
use crate::model::{People, Person, Sprint, TaskIndex};
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::{Action, Panel};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, StepButton};
use crate::wording::Lang;

/// The tasks that one waits for, and those that wait for it.
pub fn neighbours(sprint: &Sprint, task: TaskIndex) -> (Vec<TaskIndex>, Vec<TaskIndex>) {
    let demands = sprint.demands();
    let later = sprint.task_indices().filter(|&other| demands[other].waits_for.contains(&task));
    (demands[task].waits_for.clone(), later.collect())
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
    let people_of = |task| solved.output.plan.placements.iter().find(|placed| placed.task == task).map(|it| it.people);
    let own = people_of(task).or(sprint.staffing(task).settled()).unwrap_or(People::NOBODY);
    let link = |other: TaskIndex, is_earlier| lang.link(sprint, other, people_of(other), own, is_earlier);
    let (earlier, later) = neighbours(sprint, task);
    let links = earlier.into_iter().map(|it| link(it, true)).chain(later.into_iter().map(|it| link(it, false)));

    let id = sprint.tasks[task].id.clone();
    let on_change = ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))));
    let on_done = {
        let solved = solved.clone();
        ui.callback(move |ui, _| {
            if editable {
                platform::focus("#calendar");
                ui.edit_plan(&solved, Edit::done(solved.query.sprint(), task));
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
        <>
            <p>
                <b>{ sprint.tasks[task].id.as_str() }</b>{ " " }
                { lang.length_and_priority(sprint.tasks[task].length, sprint.tasks[task].priority) }
            </p>
            <ul id="hand-overs">
                for link in links.take(6) {
                    <li>{ link }</li>
                }
            </ul>
            <div class="toolbar tools">
                if !sprint.staffing(task).is_meeting {
                    <label class="choice">
                        { lang.give_to() }
                        <select {onchange}>
                            if own.is_empty() {
                                <option selected=true disabled=true>{ "–" }</option>
                            }
                            for (person, name) in sprint.everybody().iter().zip(sprint.names(sprint.everybody())) {
                                <option value={person.0.to_string()} selected={own.contains(person)}>{ name }</option>
                            }
                        </select>
                    </label>
                }
                <Button label={lang.change()} onclick={on_change} />
                <Button label={lang.mark_done()} onclick={on_done} />
                <StepButton label={lang.deselect()} sign="×" enabled=true onclick={deselect} />
            </div>
        </>
    }
}
