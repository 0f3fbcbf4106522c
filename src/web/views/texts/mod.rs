//! The column with the input, its tools, and the answer under check.

mod answer;
mod help;
mod input;
mod panels;
mod shelf;

use yew::prelude::*;

use crate::formats::document::View;
use crate::web::state::State;
use answer::AnswerCard;
use help::Help;
use input::InputCard;
use shelf::Shelf;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
}

#[component]
pub fn Texts(Props { state }: &Props) -> Html {
    html! {
        <div class="texts">
            <Shelf drafts={state.shelf.clone()} />
            <InputCard state={state.clone()} />
            if state.draft.document.view == View::Check {
                <AnswerCard answer={state.answer.clone()} />
            }
            <Help />
        </div>
    }
}
