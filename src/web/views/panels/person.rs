//! Adds a person, or changes one.

use compact_str::CompactString;
use yew::prelude::*;

use super::days_off;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Brief, Name, Setting, clean_id};
use crate::model::Person;
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed};
use crate::web::views::forms::{Field, Form, Values, close};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    /// That of the person to change.
    pub name: Option<CompactString>,
}

#[component]
pub fn PersonForm(Props { parsed, name }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = &parsed.input.sprint;
    let person = name.as_ref().and_then(|name| sprint.person(name));
    let member = person.map(|person| sprint.team[person].clone()).unwrap_or_default();
    let on_submit = {
        let (ui, parsed) = (ui.clone(), parsed.clone());
        move |values: Values| {
            let name = clean_id(&values.get("name"));
            let edit = edit(&parsed, person, &name, &values);
            parsed.edited(&edit).map_err(|trouble| lang.trouble(&trouble))?;
            ui.send(Action::Edit(edit));
            if person.is_some() {
                close(&ui);
            } else {
                ui.toast(lang.added(&name));
            }
            Ok(())
        }
    };
    let (title, submit) =
        if person.is_some() { (lang.change_person(), lang.apply()) } else { (lang.add_person(), lang.add()) };
    let on_remove = person.map(|person| {
        let edit = Edit::departure(&parsed.text, &parsed.input, person);
        ui.callback(move |ui, _| {
            ui.send(Action::Edit(edit.clone()));
            close(ui);
        })
    });
    html! {
        // Each new person gets an empty form.
        <Form key={format!("{} {}", member.name, sprint.team.len())} {title} {submit} {on_submit}>
            <Field label={lang.name()} name="name" value={member.name.to_string()} required=true />
            <Field label={lang.own_hours()} name="hours" value={member.hours.map(|hours| hours.to_string()).unwrap_or_default()}
                example={sprint.settings.hours.to_string()} />
            <Field label={lang.groups()} name="groups" value={member.groups.join(", ")} example="backend, web" />
            if sprint.is_in_order {
                <Field label={lang.focus()} name="focus" value={member.focus.map(|most| Brief(most).to_string()).unwrap_or_default()}
                    example={Setting::Focus.values(&sprint.settings).concat()} />
            }
            { days_off::fields(sprint, lang.days_off(), &member.off, lang) }
            if let Some(onclick) = on_remove {
                <p><Button label={lang.remove_person()} {onclick} /></p>
            }
        </Form>
    }
}

fn edit(parsed: &Parsed, person: Option<Person>, name: &str, values: &Values) -> Edit {
    let sprint = &parsed.input.sprint;
    let mut words = vec![Name(name).to_string()];
    let groups = values.get("groups");
    words.extend(groups.split(',').map(clean_id).filter(|it| !it.is_empty()).map(|it| format!("in {}", Name(&it))));
    words.extend(Some(values.word("hours")).filter(|hours| !hours.is_empty()).map(|hours| format!("hours {hours}")));
    let old = person.map(|person| sprint.team[person].clone()).unwrap_or_default();
    words.extend(Some(values.word("focus")).filter(|most| !most.is_empty()).map(|most| format!("focus {most}")));
    words.extend(days_off::chosen(sprint, &old.off, values).into_iter().map(|off| format!("off {off}")));
    match person {
        Some(person) => Edit::member(&parsed.text, &parsed.input, person, name, words.join(" ")),
        None => Edit { add_people: vec![words.join(" ")], ..Edit::default() },
    }
}
