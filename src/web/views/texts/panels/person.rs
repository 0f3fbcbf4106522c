//! Adds a person, or changes one.

use compact_str::CompactString;
use yew::prelude::*;

use crate::formats::text::edit::Edit;
use crate::formats::text::{Brief, Name, clean_id};
use crate::model::{Day, MOST_TEAM_DAYS, Off, Person, Sprint, When};
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed};
use crate::web::views::forms::{Choice, Field, Form, Values, close};
use crate::web::views::ui::use_ui;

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
        let parsed = parsed.clone();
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
    let label = |day: Day| sprint.settings.date(day).map_or(lang.day(day.into()), |date| lang.date(date));
    html! {
        // Each new person gets an empty form.
        <Form key={format!("{} {}", member.name, sprint.team.len())} {title} {submit} {on_submit}>
            <Field label={lang.name()} name="name" value={member.name.to_string()} required=true />
            <Field label={lang.own_hours()} name="hours" value={member.hours.map(|hours| hours.to_string()).unwrap_or_default()}
                example={sprint.settings.hours.to_string()} />
            <Field label={lang.groups()} name="groups" value={member.groups.join(", ")} example="backend, web" />
            <fieldset>
                <legend>{ lang.days_off() }</legend>
                for day in sprint.each_day().take(MOST_TEAM_DAYS as usize) {
                    <Choice label={label(day)} kind="checkbox" name="off" value={written(sprint, day).to_string()}
                        checked={member.off.iter().any(|&off| sprint.settings.covers(off, day))} />
                }
            </fieldset>
        </Form>
    }
}

fn written(sprint: &Sprint, day: Day) -> When {
    sprint.settings.date(day).map_or(When::Day(day.into()), When::Date)
}

fn edit(parsed: &Parsed, person: Option<Person>, name: &str, values: &Values) -> Edit {
    let sprint = &parsed.input.sprint;
    let mut words = vec![Name(name).to_string()];
    let groups = values.get("groups");
    words.extend(groups.split(',').map(clean_id).filter(|it| !it.is_empty()).map(|it| format!("in {}", Name(&it))));
    words.extend(Some(values.word("hours")).filter(|hours| !hours.is_empty()).map(|hours| format!("hours {hours}")));
    let old = person.map(|person| sprint.team[person].clone()).unwrap_or_default();
    words.extend(old.focus.map(|most| format!("focus {}", Brief(most))));
    // What still holds stays as it is written. The form shows only the sprint's days, and says nothing of the others.
    let ticked = values.all("off");
    let is_ticked = |day: Day| ticked.contains(&written(sprint, day).to_string());
    let days_of = |off: Off| sprint.each_day().filter(move |&day| sprint.settings.covers(off, day));
    let kept: Vec<Off> = old.off.into_iter().filter(|&off| days_of(off).all(is_ticked)).collect();
    let is_covered = |day: Day| kept.iter().chain(&sprint.settings.off).any(|&off| sprint.settings.covers(off, day));
    let new =
        sprint.each_day().filter(|&day| is_ticked(day) && !is_covered(day)).map(|day| Off::On(written(sprint, day)));
    words.extend(kept.iter().copied().chain(new).map(|off| format!("off {off}")));
    match person {
        Some(person) => Edit::member(&parsed.text, sprint, person, name, words.join(" ")),
        None => Edit { add_people: vec![words.join(" ")], ..Edit::default() },
    }
}
