//! The drafts that were set aside, newest first.

use gloo::dialogs::confirm;
use yew::prelude::*;

use crate::web::shared::Shared;
use crate::web::state::{Action, Draft};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drafts: Vec<Shared<Draft>>,
}

#[component]
pub fn Shelf(Props { drafts }: &Props) -> Html {
    let ui = use_ui();
    let discard = |index| {
        ui.callback(move |ui, _| {
            if confirm(ui.lang.confirm_discard()) {
                ui.send(Action::Discard(index));
            }
        })
    };
    html! {
        if !drafts.is_empty() {
            <ul class="shelf">
                for (age, (index, draft)) in drafts.iter().enumerate().rev().enumerate() {
                    <li>
                        <Button label={ui.lang.restore_draft(age, draft.document.input.lines().count())}
                            onclick={ui.on(move |_| Action::Restore(index))} />
                        <Button label={ui.lang.delete()} onclick={discard(index)} />
                    </li>
                }
            </ul>
        }
    }
}
