//! Adds a person, or changes one.

use compact_str::CompactString;
use yew::prelude::*;

use super::days_off;
use crate::formats::text::{Brief, Setting, Trouble, clean_id, typed};
use crate::model::{Member, Person, Sprint};
use crate::operations;
use crate::web::shared::Shared;
use crate::web::state::Edit;
use crate::web::state::Parsed;
use crate::web::views::forms::{Field, Form, Values, close, menu};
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
            ui.submit(&parsed, edit(&parsed.input.sprint, person, &values))?;
            if person.is_some() {
                close(&ui);
            } else {
                ui.toast(lang.added(&clean_id(&values.get("name"))));
            }
            Ok(())
        }
    };
    let (title, submit) =
        if person.is_some() { (lang.change_person(), lang.apply()) } else { (lang.add_person(), lang.add()) };
    let groups = sprint.groups();
    let others = sprint
        .names(sprint.everybody())
        .filter(|&name| name != member.name)
        .map(|name| (name.to_owned(), name.to_owned()));
    let on_remove = person.map(|person| {
        let edit = Edit::on(&sprint.team[person].name, operations::remove_person);
        ui.callback(move |ui, _| {
            ui.send(edit.clone());
            close(ui);
        })
    });
    html! {
        // Each new person gets an empty form.
        <Form key={format!("{} {}", member.name, sprint.team.len())} {title} {submit} {on_submit}>
            <Field label={lang.name()} name="name" value={member.name.to_string()} required=true />
            <Field label={lang.own_hours()} name="hours" value={member.hours.map(|hours| hours.to_string()).unwrap_or_default()}
                example={sprint.settings.hours.to_string()} />
            <Field label={lang.groups()} name="groups" value={member.groups.join(", ")} example={if groups.is_empty() { "backend, web".to_owned() } else { groups.join(", ") }} />
            if sprint.is_in_order {
                <Field label={lang.focus()} name="focus" value={member.focus.map(|most| Brief(most).to_string()).unwrap_or_default()}
                    example={Setting::Focus.values(&sprint.settings).concat()} />
            }
            if sprint.settings.start.is_some() {
                { days_off::weekdays(sprint, &member.off, lang) }
            }
            { days_off::fields(sprint, lang.days_off(), &days_off::dated(&member.off), lang) }
            if sprint.is_in_order && sprint.settings.start.is_some() {
                { days_off::later(sprint, &member.off, lang) }
            }
            if person.is_some() && sprint.team.len() > 1 {
                { menu(lang.same_person_as(), "same".into(), [(String::new(), lang.nobody_else().to_owned())].into_iter().chain(others), "") }
            }
            if let Some(onclick) = on_remove {
                <p><Button label={lang.remove_person()} {onclick} /></p>
            }
        </Form>
    }
}

fn edit(sprint: &Sprint, changed: Option<Person>, values: &Values) -> Result<Edit, Trouble> {
    let old = changed.map(|person| sprint.team[person].clone()).unwrap_or_default();
    let heir = values.get("same");
    if !heir.is_empty() {
        return Ok(Edit::on(&old.name, move |spec, name| operations::merge_people(spec, name, &heir)));
    }
    let given = |name: &str| Some(values.word(name)).filter(|value| !value.is_empty());
    let dated = days_off::chosen(sprint, &days_off::dated(&old.off), values);
    let asks_later = sprint.is_in_order && sprint.settings.start.is_some();
    let member = Member {
        name: typed::name(&values.get("name"))?,
        groups: values.get("groups").split(',').filter_map(|group| typed::name(group).ok()).collect(),
        hours: given("hours").as_deref().map(typed::hours).transpose()?,
        focus: given("focus").as_deref().map(typed::focus).transpose()?,
        off: [
            days_off::chosen_weekdays(sprint, &old.off, values),
            if asks_later { days_off::with_later(sprint, dated, values) } else { dated },
        ]
        .concat(),
        former_names: Vec::new(),
    };
    Ok(match changed {
        Some(_) => Edit::new(move |spec| operations::change_person(spec, &old.name, member.clone())),
        None => Edit::new(move |spec| spec.team.push(member.clone())),
    })
}
