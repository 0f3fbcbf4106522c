//! The column with the input, its tools, and the answer under check.

mod answer;
mod help;
mod input;
mod panels;

use yew::prelude::*;

use super::ui::use_ui;
use super::widgets::Shelf;
use crate::formats::document::View;
use crate::web::state::{Action, Screen, State};
use answer::AnswerCard;
use help::Help;
use input::InputCard;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
}

#[component]
pub fn Texts(Props { state }: &Props) -> Html {
    let ui = use_ui();
    let newest = state.shelf.len().saturating_sub(1);
    let lines = state.shelf.iter().map(|draft| draft.document.input.lines().count());
    let labels: Vec<String> =
        lines.enumerate().map(|(index, lines)| ui.lang.restore_draft(newest - index, lines)).collect();
    html! {
        <div class="texts" hidden={state.screen() == Screen::Programs}>
            <Shelf {labels} on_restore={ui.on(Action::Restore)} on_discard={ui.on(Action::Discard)} />
            <InputCard state={state.clone()} />
            if state.draft.document.view == View::Check {
                <AnswerCard answer={state.answer.clone()} />
            }
            <Help />
        </div>
    }
}
