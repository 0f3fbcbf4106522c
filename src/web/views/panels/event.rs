//! Adds an event.

use yew::prelude::*;

use super::{Fields, Form, choice, field, group};
use crate::formats::text::edit::Edit;
use crate::formats::text::{Clock, Id, clean_id};
use crate::web::shared::Shared;
use crate::web::state::{Action, Notice, Parsed};
use crate::web::views::Ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub parsed: Shared<Parsed>,
}

#[component]
pub fn EventForm(Props { ui, parsed }: &Props) -> Html {
    let (lang, is_fixed) = (ui.lang, use_state(|| false));
    let kind = |(label, fixed): (&'static str, bool)| {
        let is_fixed = is_fixed.clone();
        choice(
            label.into(),
            "radio",
            ["kind".into(), fixed.to_string().into()],
            !fixed,
            Some((move |_| is_fixed.set(fixed)).into()),
        )
    };
    let (sender, base, fixed) = (ui.clone(), parsed.clone(), *is_fixed);
    let on_submit = move |fields: Fields| {
        let id = clean_id(&fields.get("id"));
        let row =
            |names: &[&str]| vec![names.iter().fold(Id(&id).to_string(), |row, name| row + " " + &fields.word(name))];
        let edit = if fixed {
            Edit { add_fixed: row(&["day", "start", "length"]), ..Edit::default() }
        } else {
            Edit { add_tasks: row(&["length", "priority"]), ..Edit::default() }
        };
        base.edited(&edit).map_err(|trouble| lang.trouble(&trouble))?;
        sender.send(Action::Edit(edit));
        sender.send(Action::Notify(Notice::Done(lang.added(&id))));
        Ok(())
    };
    let opening = Clock(parsed.input.sprint.settings.hours.start).to_string();
    html! {
        <Form ui={ui.clone()} title={lang.add_event()} submit={lang.add()} {on_submit}>
            { field(lang.name(), "id", "text", String::new(), None) }
            { field(lang.length(), "length", "text", "1h".to_owned(), None) }
            { group(lang.kind(), [(lang.kind_to_plan(), false), (lang.kind_fixed(), true)].map(kind)) }
            if fixed {
                { field(lang.day_number(), "day", "number", "1".to_owned(), None) }
                { field(lang.start_time(), "start", "text", opening, None) }
            }
            if !fixed {
                { field(lang.priority(), "priority", "number", "1".to_owned(), None) }
            }
        </Form>
    }
}
