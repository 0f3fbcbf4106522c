//! Where work is ticked and what is left of it is corrected, and what is said of a plan that the clock has passed.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::exports::next_sprint;
use crate::formats::text::typed;
use crate::model::{Keyed, Measure, Slot};
use crate::operations;
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::rows::Left;
use crate::web::state::Edit;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, nothing};

/// For an issue or a story. It shows what the text says, also until the text has changed.
pub fn tick(ui: &Ui, id: &str, is_done: bool) -> Html {
    let edit = Edit::on(id, if is_done { operations::reopen } else { operations::finish });
    let label = ui.lang.tick(Keyed::of(id).short());
    html! {
        <input type="checkbox" class="tick" title={label.clone()} aria-label={label} checked={is_done} onchange={ui.on(move |_| edit.clone())} />
    }
}

/// An issue's estimate or, once it has begun, what is left of it.
pub fn size_field(ui: &Ui, id: &str, label: String, shown: String, measure: Measure) -> Html {
    let (id, value) = (id.to_owned(), shown.clone());
    let onchange = ui.callback(move |ui, event: Event| {
        let field: HtmlInputElement = event.target_unchecked_into();
        let typed = field.value();
        // It shows what the text says, also if this is refused.
        field.set_value(&shown);
        match typed::size(typed.trim().trim_start_matches('~'), measure) {
            Ok(size) => ui.send(Edit::on(&id, move |spec, id| operations::resize(spec, id, size))),
            Err(trouble) => ui.toast(ui.lang.trouble(&trouble)),
        }
    });
    let onfocusin = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! { <input class="hours" aria-label={label} ~value={value} autocomplete="off" {onchange} {onfocusin} /> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
}

/// The work that has begun, in a sprint that has no rows to show it in.
#[component]
pub fn UnderWay(Props { solved }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let begun: Vec<_> = sprint.tasks.iter().filter(|task| sprint.under_way.contains_key(&task.id)).collect();
    if begun.is_empty() || sprint.is_over() {
        return nothing();
    }
    let grain = sprint.grain();
    html! {
        <section class="under-way" aria-label={lang.under_way_title()}>
            <h3>{ lang.under_way_title() }</h3>
            <ul>
                for task in begun {
                    <li key={task.id.as_str()}>
                        { tick(&ui, &task.id, false) }
                        <b>{ task.id.as_str() }</b>
                        { size_field(&ui, &task.id, lang.what_is_left_of(Keyed::of(&task.id).short()), Left::of(sprint, &[task], grain).to_string(), Measure::Hours) }
                        <span class="hint">{ lang.left_of(sprint.estimate(task), sprint.is_assumed(task)) }</span>
                    </li>
                }
            </ul>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct PastProps {
    pub solved: Solved,
    pub clock: Slot,
}

/// Only a plan that nobody has agreed can lie in the past.
#[component]
pub fn PastPlan(&PastProps { ref solved, clock }: &PastProps) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let line = |sentence: &str, button: Html| html! { <p id="past-plan" class="caution tools"><span>{ sentence }</span>{ button }</p> };
    let is_partly_past = solved.output.plan.placements.first().is_some_and(|placed| placed.slot < clock);
    if !sprint.agreed.is_empty() {
        nothing()
    } else if clock.day <= sprint.last_day() && is_partly_past {
        let onclick = ui.callback(move |ui, _| {
            platform::focus("#calendar");
            ui.send(Edit::new(move |spec| operations::advance(spec, clock)));
        });
        line(lang.partly_past(), html! { <Button label={lang.start_now()} {onclick} /> })
    } else if clock.day > sprint.last_day() && sprint.done.is_empty() {
        line(
            lang.sprint_is_over(),
            html! { <Button class="primary" label={lang.next_sprint()} onclick={next_sprint(&ui)} /> },
        )
    } else {
        nothing()
    }
}
