//! Adds an event.

use yew::prelude::*;

use super::fields::{Choice, Field};
use super::form::{Form, Values};
use crate::formats::text::edit::Edit;
use crate::formats::text::{Clock, Id, clean_id};
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed};
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
}

/// The form has the fields of both kinds of event, and the style sheet hides those of the other kind.
#[component]
pub fn EventForm(Props { parsed }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let opening = Clock(parsed.input.sprint.settings.hours.start).to_string();
    let parsed = parsed.clone();
    let on_submit = move |values: Values| {
        let id = clean_id(&values.get("id"));
        let edit = addition(&id, &values);
        parsed.edited(&edit).map_err(|trouble| lang.trouble(&trouble))?;
        ui.send(Action::Edit(edit));
        ui.toast(lang.added(&id));
        Ok(())
    };
    html! {
        <Form title={lang.add_event()} submit={lang.add()} {on_submit}>
            <Field label={lang.name()} name="id" required=true />
            <Field label={lang.length()} name="length" value="1h" required=true />
            <fieldset>
                <legend>{ lang.kind() }</legend>
                <Choice label={lang.kind_to_plan()} kind="radio" name="kind" value="task" checked=true />
                <Choice label={lang.kind_fixed()} kind="radio" name="kind" value="fixed" />
            </fieldset>
            <Field label={lang.priority()} name="priority" kind="number" value="1" />
            <Field label={lang.day_number()} name="day" kind="number" value="1" />
            <Field label={lang.start_time()} name="time" value={opening} />
        </Form>
    }
}

fn addition(id: &str, values: &Values) -> Edit {
    let row = |names: &[&str]| names.iter().fold(Id(id).to_string(), |row, name| row + " " + &values.word(name));
    if values.get("kind") == "fixed" {
        Edit { add_fixed: vec![row(&["day", "time", "length"])], ..Edit::default() }
    } else {
        Edit { add_tasks: vec![row(&["length", "priority"])], ..Edit::default() }
    }
}
