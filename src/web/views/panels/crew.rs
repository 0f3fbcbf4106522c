//! The part of the event form that says whom it is for.

use yew::prelude::*;

use crate::model::{Crew, Sprint};
use crate::web::views::forms::{Choice, Values};
use crate::wording::Lang;

pub fn fields(sprint: &Sprint, crew: Option<&Crew>, lang: Lang) -> Html {
    let mut names: Vec<&str> = sprint.names(sprint.everybody()).collect();
    for group in sprint.team.iter().flat_map(|member| &member.groups) {
        if !names.contains(&group.as_str()) {
            names.push(group);
        }
    }
    let is_chosen = |name: &str| crew.is_some_and(|crew| crew.names().iter().any(|other| other == name));
    html! {
        if sprint.has_people() {
            <fieldset>
                <legend>{ lang.who() }</legend>
                for name in names {
                    <Choice label={name.to_owned()} kind="checkbox" name="who" value={name.to_owned()} checked={is_chosen(name)} />
                }
                <p class="hint">{ lang.who_hint() }</p>
            </fieldset>
        }
    }
}

/// None if it is for anybody.
pub fn chosen(values: &Values) -> Option<Crew> {
    let names: Vec<_> = values.all("who").into_iter().map(Into::into).collect();
    match values.get("kind").as_str() {
        "meeting" => Some(Crew::AllOf(names)),
        "fixed" => Crew::together(names),
        _ => (!names.is_empty()).then_some(Crew::OneOf(names)),
    }
}
