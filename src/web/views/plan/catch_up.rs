//! Says when a plan lies in the past, asks what has been done, and sets `now`. A backlog asks in its own rows.

use compact_str::CompactString;
use web_sys::{HtmlFormElement, HtmlInputElement};
use yew::prelude::*;

use super::exports::next_sprint;
use crate::formats::text::{Brief, typed};
use crate::model::{Minutes, Slot, Sprint};
use crate::operations;
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::Edit;
use crate::web::views::forms::Values;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, nothing};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub clock: Slot,
    /// Whether the user has asked to catch up with today.
    pub is_asked: UseStateHandle<bool>,
}

/// Whether there is anything to ask. Today's work is in the past a little all day long, so that is asked only on request.
pub fn is_behind(sprint: &Sprint, clock: Slot, is_asked: bool) -> bool {
    !sprint.elapsed(if is_asked { clock } else { Slot::start_of(clock.day) }).is_empty()
}

/// A tick changes the text at once, so that nothing can lose it.
pub fn tick(ui: &Ui, id: &CompactString) -> Callback<Event> {
    let id = id.clone();
    ui.on(move |event: Event| {
        let is_ticked = event.target_unchecked_into::<HtmlInputElement>().checked();
        Edit::on(&id, if is_ticked { operations::finish } else { operations::reopen })
    })
}

#[component]
pub fn CatchUp(&Props { ref solved, clock, ref is_asked }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let refusal = use_state(|| None::<String>);
    let elapsed = sprint.elapsed(clock);
    let apply = {
        let is_asked = is_asked.setter();
        ui.callback(move |ui, said: Option<Vec<(CompactString, Minutes)>>| {
            platform::focus("#calendar");
            is_asked.set(false);
            ui.send(Edit::new(move |spec| match &said {
                Some(said) => operations::report_progress(spec, clock, said),
                None => operations::catch_up(spec, clock),
            }));
        })
    };
    let line = |sentence: &str, button: Html| html! { <p id="catch-up" class="caution tools"><span>{ sentence }</span>{ button }</p> };
    if !is_behind(sprint, clock, **is_asked) {
        let is_partly_past = solved.output.plan.placements.first().is_some_and(|placed| placed.slot < clock);
        let is_asked = is_asked.setter();
        return match () {
            () if !elapsed.is_empty() => line(
                lang.partly_past(),
                html! { <Button label={lang.catch_up()} onclick={move |_| is_asked.set(true)} /> },
            ),
            () if clock.day <= sprint.last_day() && is_partly_past => line(
                lang.partly_past(),
                html! { <Button label={lang.plan_from_now()} onclick={apply.reform(|_| Some(Vec::new()))} /> },
            ),
            // Any other has a review.
            () if clock.day > sprint.last_day() && sprint.agreed.is_empty() && sprint.done.is_empty() => line(
                lang.sprint_is_over(),
                html! { <Button class="primary" label={lang.next_sprint()} onclick={next_sprint(&ui, solved)} /> },
            ),
            () => nothing(),
        };
    }
    let open: Vec<CompactString> = if sprint.is_in_order {
        Vec::new()
    } else {
        elapsed.iter().map(|&(task, _)| sprint.tasks[task].id.clone()).collect()
    };
    let onsubmit = {
        let (apply, refusal) = (apply.clone(), refusal.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let values = Values::of(&event.target_unchecked_into::<HtmlFormElement>());
            let remaining = |id: &CompactString| {
                let left = typed::length_to_plan(&values.get(id)).map_err(|trouble| lang.trouble(&trouble))?;
                Ok((id.clone(), left))
            };
            let said: Result<Vec<(CompactString, Minutes)>, String> = open.iter().map(remaining).collect();
            refusal.set(said.map(|said| apply.emit(Some(said))).err());
        }
    };
    html! {
        <form id="catch-up" class="catch-up" aria-label={lang.catch_up()} {onsubmit}>
            <h3>{ lang.what_is_done(&sprint.settings, clock) }</h3>
            if !sprint.is_in_order {
                { questions(&ui, sprint, clock) }
            }
            <p class="tools">
                <button class={(clock.day <= sprint.last_day()).then_some("primary")}>
                    { if clock.day <= sprint.last_day() { lang.plan_from_now() } else { lang.apply() } }
                </button>
                <Button label={lang.all_as_planned()} onclick={apply.reform(|_| None)} />
                <span class="refusal" role="status">{ refusal.as_deref().unwrap_or_default() }</span>
            </p>
        </form>
    }
}

/// Work that is ticked stays in the list, where it was.
fn questions(ui: &Ui, sprint: &Sprint, clock: Slot) -> Html {
    let all = sprint.with_done();
    let mut elapsed = all.elapsed(clock);
    radsort::sort_by_key(&mut elapsed, |&(task, _)| all.tasks[task].span.line);
    html! {
        <ul>
            for (index, past, task) in elapsed.into_iter().map(|(index, past)| (index, past, &all.tasks[index])) {
                <li key={format!("{} {}", task.id, task.length.0)}>
                    <label class="choice">
                        <input type="checkbox" ~defaultChecked={sprint.done.iter().any(|done| done.task.id == task.id)} onchange={tick(ui, &task.id)} />
                        <b>{ task.id.as_str() }</b>
                    </label>
                    <span class="hint">{ ui.lang.agreed_so_far(&all, index, past) }</span>
                    <label class="remains">
                        { ui.lang.remains() }
                        <input name={task.id.to_string()} ~defaultValue={Brief(task.length).to_string()} autocomplete="off" />
                    </label>
                </li>
            }
        </ul>
    }
}
