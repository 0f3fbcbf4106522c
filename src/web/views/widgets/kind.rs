//! Chooses what decides a plan: the backlog's order, or counts of each priority.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::operations;
use crate::web::shared::Shared;
use crate::web::state::Edit;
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
    let onchange = ui.callback(move |ui, event: Event| {
        // The menu follows the text, also if the edit is refused.
        event.target_unchecked_into::<HtmlSelectElement>().set_selected_index(i32::from(!is_in_order));
        if is_in_order {
            ui.toast(lang.now_by_counts());
        }
        ui.send(Action::Tab(Tab::Backlog));
        ui.send(Edit::new(if is_in_order { operations::count_priorities } else { operations::order_by_priority }));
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
