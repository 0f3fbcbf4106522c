//! The user's other sprints and drafts.

use yew::prelude::*;

use super::ui::use_ui;
use super::widgets::Shelf;
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Parsed};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shelf: Vec<Shared<Draft>>,
}

#[component]
pub fn OtherSprints(Props { shelf }: &Props) -> Html {
    let ui = use_ui();
    let labels: Vec<String> =
        shelf.iter().enumerate().map(|(index, draft)| label(draft, shelf.len() - 1 - index, ui.lang)).collect();
    html! { <Shelf {labels} on_restore={ui.on(Action::Restore)} on_discard={ui.on(Action::Discard)} /> }
}

/// A sprint goes by its name and its dates. `age` is 0 for the newest.
fn label(draft: &Draft, age: usize, lang: Lang) -> String {
    let text = &draft.document.input;
    let sprint = Parsed::read(text).result.ok().and_then(|parsed| lang.sprint_title(&parsed.input.sprint));
    sprint.unwrap_or_else(|| lang.restore_draft(age, text.lines().count()))
}
