//! Adds an event.

use yew::prelude::*;

use super::{Fields, choice, field, group};
use crate::formats::text::edit::Edit;
use crate::formats::text::{Clock, Id, clean_id};
use crate::web::shared::Shared;
use crate::web::state::{Action, Notice, Parsed};
use crate::web::views::Ui;

/// The form has the fields of both kinds of event, and the style sheet hides those of the other kind.
pub fn form(ui: &Ui, parsed: &Shared<Parsed>) -> Html {
    let (lang, sender, base) = (ui.lang, ui.clone(), parsed.clone());
    let on_submit = move |fields: Fields| {
        let id = clean_id(&fields.get("id"));
        let row =
            |names: &[&str]| vec![names.iter().fold(Id(&id).to_string(), |row, name| row + " " + &fields.word(name))];
        let edit = if fields.get("kind") == "fixed" {
            Edit { add_fixed: row(&["day", "time", "length"]), ..Edit::default() }
        } else {
            Edit { add_tasks: row(&["length", "priority"]), ..Edit::default() }
        };
        base.edited(&edit).map_err(|trouble| lang.trouble(&trouble))?;
        sender.send(Action::Edit(edit));
        sender.send(Action::Notify(Notice::Done(lang.added(&id))));
        Ok(())
    };
    let opening = Clock(parsed.input.sprint.settings.hours.start).to_string();
    let kind = |(label, value): (&'static str, &'static str)| {
        choice(label.into(), "radio", ["kind".into(), value.into()], value == "task")
    };
    let fields = vec![
        field(lang.name(), "id", "text", String::new(), None),
        field(lang.length(), "length", "text", "1h".to_owned(), None),
        group(lang.kind(), [(lang.kind_to_plan(), "task"), (lang.kind_fixed(), "fixed")].map(kind).into()),
        field(lang.priority(), "priority", "number", "1".to_owned(), Some("")),
        field(lang.day_number(), "day", "number", "1".to_owned(), Some("")),
        field(lang.start_time(), "time", "text", opening, Some("")),
    ];
    super::form(ui, lang.add_event().into(), lang.add(), on_submit.into(), fields)
}
