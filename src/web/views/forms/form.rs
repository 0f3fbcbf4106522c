//! What the panels share: a title, a refusal, and two buttons.

use web_sys::{FormData, HtmlFormElement};
use yew::prelude::*;

use crate::web::platform;
use crate::web::state::Action;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::Button;

/// What a form held when it was submitted.
pub struct Values(Option<FormData>);

impl Values {
    pub fn of(form: &HtmlFormElement) -> Self {
        Self(FormData::new_with_form(form).ok())
    }

    pub fn get(&self, name: &str) -> String {
        self.0.as_ref().and_then(|data| data.get(name).as_string()).unwrap_or_default().trim().to_owned()
    }

    pub fn all(&self, name: &str) -> Vec<String> {
        self.0.iter().flat_map(|data| data.get_all(name)).filter_map(|value| value.as_string()).collect()
    }

    /// A value without its spaces, as `1h30` for `1h 30`. Two numbers are not run together, and so are refused.
    pub fn word(&self, name: &str) -> String {
        let value = self.get(name);
        let words: Vec<&str> = value.split_whitespace().collect();
        let is_digit = |c: char| c.is_ascii_digit();
        let has_two_numbers = words.windows(2).any(|pair| pair[0].ends_with(is_digit) && pair[1].starts_with(is_digit));
        if has_two_numbers { value } else { words.concat() }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub submit: AttrValue,
    /// Acts on the values, or says what is wrong with them.
    pub on_submit: Callback<Values, Result<(), String>>,
    pub children: Html,
}

#[component]
pub fn Form(Props { title, submit, on_submit, children }: &Props) -> Html {
    let ui = use_ui();
    let refusal = use_state(|| None);
    use_effect_with((), |()| platform::focus(".drop-zone input, .panel input:not([type=file])"));
    let onsubmit = {
        let refusal = refusal.setter();
        let on_submit = on_submit.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            let values = Values::of(&event.target_unchecked_into());
            refusal.set(on_submit.emit(values).err());
        }
    };
    let onkeydown = ui.callback(|ui, event: KeyboardEvent| {
        if event.key() == "Escape" {
            close(ui);
        }
    });
    html! {
        <form class="panel" aria-label={title} {onsubmit} {onkeydown}>
            <h3>{ title }</h3>
            { children.clone() }
            <div class="refusal" role="status">
                if let Some(refusal) = &*refusal {
                    <span>{ refusal }</span>
                }
            </div>
            <div class="tools">
                <button class="primary">{ submit }</button>
                <Button label={ui.lang.close()} onclick={ui.callback(|ui, _| close(ui))} />
            </div>
        </form>
    }
}

pub fn close(ui: &Ui) {
    platform::focus_when_drawn(
        ".board-tabs [aria-current], .controls [aria-expanded=true], .controls:not(:has([aria-expanded=true])) button",
    );
    ui.send(Action::Panel(None));
}
