//! The one filter of the backlog: by text, person, epic or component.

use std::collections::BTreeSet;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use js_sys::JsString;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::Sprint;
use crate::web::platform;
use crate::web::rows::Row;
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed, Tab};
use crate::web::views::ui::use_ui;

/// In small letters, without accents, and with a space on each side of every word.
fn plain(text: &str) -> String {
    let text = if text.is_ascii() { text.to_owned() } else { JsString::from(text).normalize("NFD").into() };
    let letters: String = text.to_lowercase().chars().filter(|c| !('\u{300}'..='\u{36F}').contains(c)).collect();
    letters
        .split(|c: char| !c.is_alphanumeric() && c != '-')
        .filter(|word| !word.is_empty())
        .flat_map(|word| [" ", word])
        .chain([" "])
        .collect()
}

/// All that a row can be found by.
pub fn index(row: &Row) -> String {
    let own = [Some(row.id.as_str()), Some(&row.names), row.epic.as_deref(), row.component.as_deref()];
    plain(
        &own.into_iter()
            .flatten()
            .chain(row.parts.iter().map(|part| part.id.as_str()))
            .collect::<Vec<&str>>()
            .join(" "),
    )
}

/// The pieces of text that a row's index must all have.
pub struct Filter(Vec<String>);

impl Filter {
    pub fn new(typed: &str, sprint: &Sprint) -> Self {
        let names = plain(&sprint.names(sprint.everybody()).collect::<Vec<&str>>().join(" "));
        // "Ana" is not to find "analytics".
        let piece =
            |word: &str| Some(format!(" {word} ")).filter(|whole| names.contains(whole)).unwrap_or(word.to_owned());
        Self(plain(typed).split_whitespace().map(piece).collect())
    }

    pub fn finds(&self, index: &str) -> bool {
        self.0.iter().all(|piece| index.contains(piece))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    pub on_input: UseStateSetter<Rc<str>>,
}

#[component]
pub fn FilterField(Props { parsed, on_input }: &Props) -> Html {
    let (lang, sprint) = (use_ui().lang, &parsed.input.sprint);
    let labels = sprint.rules.iter().filter_map(|rule| rule.condition.epic().or(rule.condition.component()));
    let offered: BTreeSet<&str> = labels.chain(sprint.names(sprint.everybody())).collect();
    let tell = {
        let on_input = on_input.clone();
        Callback::from(move |field: HtmlInputElement| on_input.set(field.value().trim().into()))
    };
    let oninput = tell.reform(|event: InputEvent| event.target_unchecked_into());
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => {
            let field: HtmlInputElement = event.target_unchecked_into();
            field.set_value("");
            tell.emit(field);
        }
        "Enter" => platform::focus(".backlog .grip"),
        _ => {}
    };
    html! {
        <div class="filter">
            <input id="filter" type="search" list="filters" aria-label={lang.filter()} placeholder={lang.filter()} aria-keyshortcuts="/"
                autocomplete="off" {oninput} {onkeydown} />
            <kbd aria-hidden="true">{ "/" }</kbd>
            <datalist id="filters">
                for name in offered { <option value={name.to_owned()} /> }
            </datalist>
        </div>
    }
}

/// `/` leads to the filter from any tab.
#[hook]
pub fn use_filter_key() {
    let ui = use_ui();
    use_effect_with(ui, |ui| {
        let (ui, options) = (ui.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            let is_slash = event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "/" && !key.meta_key());
            if is_slash && !platform::is_focused("form *, textarea, input:not([type=checkbox])") {
                event.prevent_default();
                ui.send(Action::Tab(Tab::Backlog));
                platform::focus_when_drawn("#filter");
            }
        });
        || drop(listener)
    });
}
