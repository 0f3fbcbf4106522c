//! Small forms for people who would rather not type the format. Each one only changes the input text.

mod dates;
mod event;
mod random;

use web_sys::{FormData, HtmlFormElement};
use yew::prelude::*;

use super::{Ui, status_region, text, wrap};
use crate::web::platform;
use crate::web::state::{Action, Panel, State};

pub fn view(ui: &Ui, state: &State) -> Html {
    let dates = |parsed, files: Option<_>| {
        html! { <dates::DatesForm ui={ui.clone()} {parsed} exporting={state.exporting} {files} /> }
    };
    match (&state.panel, state.editable()) {
        (None, _) => Html::default(),
        (Some(Panel::Random(seed)), _) => random::form(ui, *seed),
        (Some(_), None) => text("p", "panel", ui.lang.fix_input_first()),
        (Some(Panel::Event), Some(parsed)) => event::form(ui, &parsed),
        (Some(Panel::Dates), Some(parsed)) => dates(parsed, None),
        (Some(Panel::Import(files)), Some(parsed)) => dates(parsed, Some(files.clone())),
    }
}

fn form(ui: &Ui, title: AttrValue, submit: &'static str, on_submit: OnSubmit, fields: Vec<Html>) -> Html {
    html! { <Form key={submit} ui={ui.clone()} {title} {submit} {on_submit} {fields} /> }
}

/// Acts on the fields, or says what is wrong with them.
type OnSubmit = Callback<Fields, Result<(), String>>;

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
    submit: &'static str,
    on_submit: OnSubmit,
    fields: Vec<Html>,
}

#[component]
fn Form(Props { ui, title, submit, on_submit, fields }: &Props) -> Html {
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
            { for fields.iter().cloned() }
            { status_region("refusal", sentence(&error)) }
            <div class="tools">
                <button class="primary">{ *submit }</button>
                { super::button(ui.lang.close().into(), (move |_| close(&closer)).into()) }
            </div>
        </form>
    }
}

fn sentence(words: &str) -> Html {
    if words.is_empty() { Html::default() } else { text("span", "", words.to_owned()) }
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
fn choice(label: AttrValue, kind: &'static str, [name, value]: [AttrValue; 2], checked: bool) -> Html {
    let input = html! { <input type={kind} {name} {value} ~defaultChecked={checked} /> };
    wrap("label", "choice", vec![input, label.into()])
}

fn group(legend: &'static str, mut choices: Vec<Html>) -> Html {
    choices.insert(0, text("legend", "", legend));
    wrap("fieldset", "", choices)
}
