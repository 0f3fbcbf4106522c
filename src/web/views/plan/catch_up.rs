//! Says when a plan lies in the past, asks what has been done, and sets `now`.

use web_sys::HtmlFormElement;
use yew::prelude::*;

use super::exports::next_sprint;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Brief, What, length_to_plan};
use crate::model::{FINEST_STEP, Minutes, Slot, Sprint, TaskIndex};
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::Action;
use crate::web::views::forms::Values;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, nothing};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub clock: Slot,
}

/// The open tasks that were agreed for the time between `now` and the clock, with how much of each.
fn elapsed(sprint: &Sprint, clock: Slot) -> Vec<(TaskIndex, Minutes)> {
    let mut elapsed = vec![Minutes::ZERO; sprint.tasks.len()];
    for booked in sprint.booked(&sprint.agreed).into_iter().filter_map(|it| it.from(sprint.now())?.before(clock)) {
        booked.task.into_iter().for_each(|task| elapsed[task] += booked.length);
    }
    sprint.task_indices().zip(elapsed).filter(|&(_, past)| past > Minutes::ZERO).collect()
}

#[component]
pub fn CatchUp(&Props { ref solved, clock }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    let (is_open, refusal) = (use_state(|| false), use_state(|| None::<String>));
    let elapsed = elapsed(sprint, clock);
    let first = solved.output.plan.placements.first().map(|placed| placed.slot).filter(|&slot| slot < clock);
    let is_over = clock.day > sprint.last_day();
    if first.is_none() && elapsed.is_empty() {
        if !is_over {
            return nothing();
        }
        return html! {
            <p id="catch-up" class="caution tools">
                <span>{ lang.sprint_is_over() }</span>
                <Button class="primary" label={lang.next_sprint()} onclick={next_sprint(&ui, solved)} />
            </p>
        };
    }

    let apply = {
        let (solved, is_open) = (solved.clone(), is_open.setter());
        ui.callback(move |ui, remaining: Vec<(TaskIndex, Minutes)>| {
            platform::focus("#calendar");
            is_open.set(false);
            ui.send(Action::Edit(Edit::catching_up(solved.query.sprint(), clock, &remaining)));
        })
    };
    // Work under way today is in the past a little all day long, so that gets one line and no questions.
    let is_from_earlier_day = sprint.agreed_ahead().concat().iter().any(|placed| placed.slot.day < clock.day);
    if elapsed.is_empty() || !is_from_earlier_day && !*is_open {
        let onclick =
            if elapsed.is_empty() { apply.reform(|_| Vec::new()) } else { Callback::from(move |_| is_open.set(true)) };
        return html! {
            <p id="catch-up" class="caution tools">
                <span>{ lang.partly_past() }</span>
                <Button label={if elapsed.is_empty() { lang.plan_from_now() } else { lang.catch_up() }} {onclick} />
            </p>
        };
    }

    let left = |&(task, past): &(TaskIndex, Minutes)| {
        let length = sprint.tasks[task].length;
        (task, (length - past.min(length)).rounded_up_to(FINEST_STEP))
    };
    let as_planned: Vec<(TaskIndex, Minutes)> = elapsed.iter().map(left).collect();
    let onsubmit = {
        let (tasks, apply, refusal) = (elapsed.clone(), apply.clone(), refusal.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let values = Values::of(&event.target_unchecked_into::<HtmlFormElement>());
            let remaining = |&(task, _): &(TaskIndex, Minutes)| match values.word(&format!("left{}", task.0)) {
                _ if !values.get(&format!("done{}", task.0)).is_empty() => Ok((task, Minutes::ZERO)),
                text => {
                    length_to_plan(&text).map(|it| (task, it)).map_err(|flaw| lang.bad_field(What::Length, &text, flaw))
                }
            };
            refusal.set(tasks.iter().map(remaining).collect::<Result<_, String>>().map(|all| apply.emit(all)).err());
        }
    };
    html! {
        <form id="catch-up" class="catch-up" aria-label={lang.catch_up()} {onsubmit}>
            <h3>{ lang.what_is_done(&sprint.settings, clock) }</h3>
            <ul>
                for &(index, past) in &elapsed {
                    <li key={format!("{} {}", sprint.tasks[index].id, sprint.tasks[index].length.0)}>
                        <label class="choice">
                            <input type="checkbox" name={format!("done{}", index.0)} />
                            <b>{ sprint.tasks[index].id.as_str() }</b>
                        </label>
                        <span class="hint">{ lang.agreed_so_far(sprint, index, past) }</span>
                        <label class="remains">
                            { lang.remains() }
                            <input name={format!("left{}", index.0)} ~defaultValue={Brief(sprint.tasks[index].length).to_string()} autocomplete="off" />
                        </label>
                    </li>
                }
            </ul>
            <p class="tools">
                <button class="primary">{ lang.plan_from_now() }</button>
                <Button label={lang.all_as_planned()} onclick={apply.reform(move |_| as_planned.clone())} />
                <span class="refusal" role="status">{ refusal.as_deref().unwrap_or_default() }</span>
            </p>
        </form>
    }
}
