//! Chooses what decides a plan: the backlog's order, or counts of each priority.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::formats::text::edit::Edit;
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed, Tab};
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
}

#[component]
pub fn KindMenu(Props { parsed }: &Props) -> Html {
    let ui = use_ui();
    let (lang, is_in_order) = (ui.lang, parsed.input.sprint.is_in_order);
    let parsed = parsed.clone();
    let onchange = ui.callback(move |ui, event: Event| {
        let sprint = &parsed.input.sprint;
        // The menu follows the text, also if the edit is refused.
        event.target_unchecked_into::<HtmlSelectElement>().set_selected_index(i32::from(!is_in_order));
        let mut edit = Edit::kind(sprint, !is_in_order);
        if is_in_order {
            ui.toast(lang.now_by_counts());
        } else {
            // The priorities give the first order.
            edit.order = sprint
                .by_priority(sprint.task_indices())
                .into_iter()
                .map(|task| sprint.tasks[task].id.to_string())
                .collect();
        }
        ui.send(Action::Tab(Tab::Backlog));
        ui.send(Action::Edit(edit));
    });
    html! {
        <label class="choice kind">
            { lang.plan_kind() }
            <select key={is_in_order.to_string()} {onchange}>
                <option selected={is_in_order}>{ lang.kind_in_order() }</option>
                <option selected={!is_in_order}>{ lang.kind_by_counts() }</option>
            </select>
        </label>
    }
}
