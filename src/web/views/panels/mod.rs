//! Small forms for people who would rather not type the format. Each one only changes the input text.

mod dates;
mod event;
mod random;

use web_sys::{FormData, HtmlFormElement};
use yew::prelude::*;

use super::{Ui, text, wrap};
use crate::web::platform;
use crate::web::state::{Action, Panel, State};

pub fn view(ui: &Ui, state: &State) -> Html {
    let (ui, exporting) = (ui.clone(), state.exporting);
    match (&state.panel, state.editable()) {
        (None, _) => Html::default(),
        (Some(Panel::Random), _) => html! { <random::RandomForm {ui} /> },
        (Some(_), None) => text("p", "panel", ui.lang.fix_input_first()),
        (Some(Panel::Event), Some(parsed)) => html! { <event::EventForm {ui} {parsed} /> },
        (Some(Panel::Dates), Some(parsed)) => {
            html! { <dates::DatesForm key="dates" {ui} {parsed} {exporting} files={None} /> }
        }
        (Some(Panel::Import(files)), Some(parsed)) => {
            html! { <dates::DatesForm key="import" {ui} {parsed} {exporting} files={files.clone()} /> }
        }
    }
}

/// What a form held when it was submitted.
struct Fields(Option<FormData>);

impl Fields {
    fn get(&self, name: &str) -> String {
        self.0.as_ref().and_then(|data| data.get(name).as_string()).unwrap_or_default().trim().to_owned()
    }

    /// A value that must be one field of a line.
    fn word(&self, name: &str) -> String {
        self.get(name).split_whitespace().collect()
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    ui: Ui,
    title: AttrValue,
    submit: AttrValue,
    /// Acts on the fields, or says what is wrong with them.
    on_submit: Callback<Fields, Result<(), String>>,
    children: Html,
}

#[component]
fn Form(Props { ui, title, submit, on_submit, children }: &Props) -> Html {
    let error = use_state(String::new);
    use_effect_with((), |()| platform::focus(".panel input"));
    let (setter, on_submit) = (error.setter(), on_submit.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let fields = Fields(FormData::new_with_form(&event.target_unchecked_into::<HtmlFormElement>()).ok());
        setter.set(on_submit.emit(fields).err().unwrap_or_default());
    };
    let closer = ui.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close(&closer);
        }
    };
    let closer = ui.clone();
    html! {
        <form class="panel" aria-label={title} {onsubmit} {onkeydown}>
            { text("h3", "", title) }
            { children.clone() }
            <p class="refusal" role="alert">if !error.is_empty() { { text("span", "", (*error).clone()) } }</p>
            <div class="tools">
                <button class="primary">{ submit }</button>
                { super::button(ui.lang.close().into(), (move |_| close(&closer)).into()) }
            </div>
        </form>
    }
}

fn close(ui: &Ui) {
    platform::focus(".controls [aria-expanded=true], .controls:not(:has([aria-expanded=true])) button");
    ui.send(Action::Panel(None));
}

/// A labelled input. Its value is only a starting point: the browser keeps what is typed.
fn field(
    label: &'static str,
    name: &'static str,
    kind: &'static str,
    value: String,
    example: Option<&'static str>,
) -> Html {
    let required = example.is_none();
    let input = html! { <input type={kind} {name} ~defaultValue={value} placeholder={example} {required} autocomplete="off" /> };
    wrap("label", "field", vec![text("span", "", label), input])
}

/// A radio button or a checkbox.
fn choice(
    label: AttrValue,
    kind: &'static str,
    [name, value]: [AttrValue; 2],
    checked: bool,
    onchange: Option<Callback<Event>>,
) -> Html {
    let input = html! { <input type={kind} {name} {value} ~defaultChecked={checked} {onchange} /> };
    wrap("label", "choice", vec![input, label.into()])
}

fn group(legend: &'static str, choices: impl IntoIterator<Item = Html>) -> Html {
    wrap("fieldset", "", [text("legend", "", legend)].into_iter().chain(choices).collect())
}
