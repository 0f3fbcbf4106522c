//! The column with the input, its tools, and the answer under check.

mod answer;
mod help;
mod input;
mod panels;

use yew::prelude::*;

use super::ui::use_ui;
use super::widgets::Shelf;
use crate::formats::document::View;
use crate::web::state::{Action, Draft, Parsed, Screen, State};
use crate::wording::Lang;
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
    let labels = use_memo((state.shelf.clone(), ui.lang), |(shelf, lang)| {
        shelf
            .iter()
            .enumerate()
            .map(|(index, draft)| label(draft, shelf.len() - 1 - index, *lang))
            .collect::<Vec<String>>()
    });
    let labels = Vec::clone(&labels);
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

/// A sprint goes by its name and its dates. `age` is 0 for the newest.
fn label(draft: &Draft, age: usize, lang: Lang) -> String {
    let text = &draft.document.input;
    let sprint = Parsed::read(text).result.ok().and_then(|parsed| lang.sprint_title(&parsed.input.sprint));
    sprint.unwrap_or_else(|| lang.restore_draft(age, text.lines().count()))
}
