//! The part of a form that asks which events of a calendar count as free, whose it is, and what it replaces.

use yew::prelude::*;

use super::{Choice, Values, menu};
use crate::formats::ics::{self, AllDay, Offers};
use crate::model::People;
use crate::operations::calendars::{guessed_owner, is_owner_in_doubt, older, owner_name};
use crate::web::shared::Shared;
use crate::web::state::{ImportFiles, Parsed};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::nothing;
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub files: Shared<ImportFiles>,
    /// The input that they go into.
    pub target: Shared<Parsed>,
    #[prop_or_default]
    pub chosen: ics::Options,
}

/// Offers to count events as free, if the files have any of those kinds.
#[component]
pub fn FreeTime(Props { files, target, chosen }: &Props) -> Html {
    let lang = use_ui().lang;
    let offers = Offers::of(files.calendars.iter().map(|file| file.text.as_str()));
    html! {
        <>
            { nothing() }
            for file in &files.calendars {
                { kin(file, target, chosen, lang) }
            }
            if offers.has_all_day {
                <Choice label={lang.all_day_is_free()} kind="checkbox" name="all-day" checked={chosen.all_day == AllDay::Free} />
            }
            // In a team, each calendar knows its owner.
            if !offers.decliners.is_empty() && (files.calendars.len() == 1 || !target.input.sprint.has_people()) {
                <label class="field wide">
                    <span>{ lang.declined_by() }</span>
                    <select name="me">
                        <option value="" selected={chosen.me.is_none()}>{ lang.nobody() }</option>
                        for address in offers.decliners {
                            <option selected={chosen.me.as_ref() == Some(&address)}>{ &address }</option>
                        }
                    </select>
                </label>
            }
        </>
    }
}

/// Asks whose each calendar is that matches nobody. If its name looks like somebody's login, that is suggested.
#[component]
pub fn Owners(Props { files, target, chosen }: &Props) -> Html {
    let lang = use_ui().lang;
    let (sprint, spec) = (&target.input.sprint, target.spec());
    let ask = |file: &ics::File| {
        let known = sprint.names(sprint.everybody()).map(|name| (name.to_owned(), name.to_owned()));
        let new = owner_name(file)
            .filter(|new| sprint.people_named(new).is_empty())
            .map(|new| (new.clone(), lang.as_a_new_person(&new)));
        let options: Vec<(String, String)> =
            known.chain(new).chain([(EVERYBODY.to_owned(), lang.everybodys().to_owned())]).collect();
        let said = chosen.owners.get(&file.name).map(|owner| owner.clone().unwrap_or(EVERYBODY.to_owned()));
        let said = said.filter(|said| options.iter().any(|(value, _)| value == said));
        let owner = said.or_else(|| guessed_owner(file, spec, chosen).filter(|name| sprint.person(name).is_some()));
        html! {
            <label class="field" key={file.name.clone()}>
                <span>{ lang.calendar_matches_nobody(&file.source_name()) }</span>
                <select name={[OWNER, &file.name].concat()} required=true>
                    <option value="" disabled=true selected={owner.is_none()}>{ lang.choose() }</option>
                    for (value, label) in options {
                        <option selected={Some(&value) == owner.as_ref()} value={value.clone()}>{ label }</option>
                    }
                </select>
            </label>
        }
    };
    html! { <div class="owners">{ for files.calendars.iter().filter(|file| is_owner_in_doubt(file, spec)).map(ask) }</div> }
}

/// An empty value would be no answer, and no name starts with a space.
const EVERYBODY: &str = " ";

/// Each field's name is one of these, and then the file's.
const OWNER: &str = "owner:";
const OLDER: &str = "older:";

fn kin(file: &ics::File, target: &Parsed, chosen: &ics::Options, lang: Lang) -> Html {
    let (sprint, name) = (&target.input.sprint, file.source_name());
    let spec = target.spec();
    let names = || sprint.names(sprint.everybody());
    let guess = guessed_owner(file, spec, chosen);
    let new = owner_name(file).filter(|new| sprint.person(new).is_none() && (sprint.has_people() || guess.is_some()));
    let is_offered = |name: &str| sprint.person(name).is_some() || new.as_deref() == Some(name);
    let said = chosen.owners.get(&file.name).map(Option::as_deref).filter(|it| it.is_none_or(is_offered));
    let owner = said.unwrap_or(guess.as_deref());
    let older = older(file, spec, owner.map_or(People::EVERYBODY, |name| sprint.people_named(name)), chosen);
    let newcomer = new.clone().map(|name| (name.clone(), lang.as_a_new_person(&name)));
    let options = |none: &str, all: Vec<&str>| {
        let all: Vec<(String, String)> = all.into_iter().map(|it| (it.to_owned(), it.to_owned())).collect();
        [(String::new(), none.to_owned())].into_iter().chain(all)
    };
    let sources: Vec<&str> = spec.calendars.iter().map(|calendar| calendar.name.as_str()).collect();
    html! {
        <>
            if (sprint.has_people() || new.is_some()) && !is_owner_in_doubt(file, spec) {
                { menu(&lang.whose_calendar(&name), [OWNER, &file.name].concat(), options(lang.everybodys(), names().collect()).chain(newcomer), owner.unwrap_or_default()) }
            }
            if !sources.is_empty() {
                { menu(&lang.replaces_which(&name), [OLDER, &file.name].concat(), options(lang.nothing(), sources), older.unwrap_or_default()) }
            }
        </>
    }
}

/// Takes the value of a field, and tells whether it is one about a file's owner or its older version.
pub fn take_kin(options: &mut ics::Options, field: &str, value: &str) -> bool {
    let value = Some(value.to_owned()).filter(|value| !value.trim().is_empty());
    match (field.strip_prefix(OWNER), field.strip_prefix(OLDER)) {
        (Some(file), _) => _ = options.owners.insert(file.to_owned(), value),
        (_, Some(file)) => _ = options.older.insert(file.to_owned(), value),
        _ => return false,
    }
    true
}

pub fn calendar_options(values: &Values, files: &ImportFiles) -> ics::Options {
    let mut options = ics::Options {
        me: Some(values.get("me")).filter(|me| !me.is_empty()),
        all_day: if values.get("all-day").is_empty() { AllDay::Busy } else { AllDay::Free },
        replans: true,
        shares_meetings: !values.get("share-meetings").is_empty(),
        ..ics::Options::default()
    };
    for field in files.calendars.iter().flat_map(|file| [OWNER, OLDER].map(|kind| [kind, &file.name].concat())) {
        values.all(&field).iter().for_each(|value| _ = take_kin(&mut options, &field, value));
    }
    options
}
