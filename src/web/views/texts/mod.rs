//! The column with the input, its tools, and the answer under check.

mod answer;
mod help;
mod input;

use yew::prelude::*;

use super::problem::Problem;
use super::sprints::OtherSprints;
use crate::formats::document::View;
use crate::web::state::{Screen, State, Tab};
pub use answer::AnswerCard;
use help::Help;
use input::InputCard;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    /// The tab that is open, on the board. The board has its own menus and forms.
    pub tab: Option<Tab>,
}

#[component]
pub fn Texts(Props { state, tab }: &Props) -> Html {
    html! {
        <div class="texts" hidden={matches!(state.screen(), Screen::Programs | Screen::Import) || tab.as_ref().is_some_and(|tab| *tab != Tab::Text)}>
            <OtherSprints shelf={if tab.is_some() { Vec::new() } else { state.shelf.clone() }} />
            <InputCard state={state.clone()} has_forms={tab.is_none()} />
            if state.draft.document.view == View::Check {
                <AnswerCard answer={state.answer.clone()} />
            }
            <Problem />
            <Help />
        </div>
    }
}
