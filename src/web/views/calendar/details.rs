//! The line under the calendar: all about one event, and what can be done to it.

use yew::prelude::*;

use super::spot::{Spot, act};
use crate::web::state::{Action, Panel};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pointed: Option<Spot>,
    pub picked: Option<Spot>,
    pub editable: bool,
}

#[component]
pub fn Details(&Props { ref pointed, ref picked, editable }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let Some(spot) = pointed.as_ref().or(picked.as_ref()) else {
        let hint = if editable { lang.calendar_edit_hint() } else { lang.calendar_hint() };
        return html! { <div class="details"><p class="hint">{ hint }</p></div> };
    };
    let has_tools = editable && picked.as_ref() == Some(spot);
    html! {
        <div class="details shown">
            <p><b>{ spot.sheet.look(&spot.block).id }</b>{ " " }{ spot.sheet.describe(&spot.block, spot.day, lang) }</p>
            <div class="tools">
                if let Some(id) = spot.block.task().filter(|_| has_tools).map(|task| spot.sheet.sprint().tasks[task].id.clone()) {
                    <Button label={lang.change()} onclick={ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))))} />
                }
                for (label, edit) in [(lang.pin(), spot.pin()), (lang.remove(), spot.removal())] {
                    if has_tools && edit.is_some() {
                        <Button {label} onclick={ui.callback(move |ui, _| act(ui, edit.clone()))} />
                    }
                }
            </div>
        </div>
    }
}
