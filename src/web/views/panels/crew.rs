//! The part of the event form that says whom it is for.

use yew::prelude::*;

use crate::model::{Condition, Crew, Sprint};
use crate::web::views::forms::{Choice, Values};
use crate::wording::Lang;

pub fn fields(sprint: &Sprint, crew: Option<&Crew>, lang: Lang) -> Html {
    let mut names: Vec<&str> = sprint.names(sprint.everybody()).collect();
    for group in sprint.team.iter().flat_map(|member| &member.groups) {
        names.extend((!names.contains(&group.as_str())).then_some(group.as_str()));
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

/// The `for` that was chosen, as it is written.
pub fn rule(values: &Values) -> Option<String> {
    let names: Vec<_> = values.all("who").into_iter().map(Into::into).collect();
    let crew = match values.get("kind").as_str() {
        "meeting" => Crew::AllOf(names),
        _ if names.is_empty() => return None,
        "fixed" if names.len() > 1 => Crew::AllOf(names),
        _ => Crew::OneOf(names),
    };
    Some(Condition::For(crew).to_string())
}
