//! The tab with each person's hours, and the calendar of one of them.

use compact_str::CompactString;
use yew::prelude::*;

use crate::chart::Load;
use crate::formats::text::Brief;
use crate::model::{Day, Person, Sprint};
use crate::operations::{self, calendars::is_login_of};
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::{Action, Edit, Panel};
use crate::web::views::calendar::Calendar;
use crate::web::views::plan::use_sheet;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    /// That of the person whose calendar is open, or else the first one's is.
    pub name: Option<CompactString>,
    pub editable: bool,
    pub today: Option<Day>,
    pub on_open: Callback<Person>,
}

#[component]
pub fn PeopleTab(&Props { ref solved, ref name, editable, today, ref on_open }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let chosen = name.as_ref().and_then(|name| sprint.person(name)).unwrap_or(Person::FIRST);
    let sheet = use_sheet(solved, chosen);
    // The name that led here has gone with its lane.
    use_effect_with((), |()| {
        if platform::is_focused("body") {
            platform::focus(".roster [aria-pressed=true]");
        }
    });
    let opens = |panel: Panel| ui.on(move |_| Action::Panel(Some(panel.clone())));
    let merges = |name: &str, into: &str| {
        let into = into.to_owned();
        let edit = Edit::on(name, move |spec, name| operations::merge_people(spec, name, &into));
        ui.on(move |_| edit.clone())
    };
    let member = |person: Person| sprint.team.get(usize::from(person.0));
    let name = |person| member(person).map_or(lang.me(), |member| &member.name).to_owned();
    let hours = |person| {
        let hours = member(person).and_then(|member| member.hours).unwrap_or(sprint.settings.hours);
        sprint.focus(person).map_or(hours.to_string(), |most| format!("{hours} · ≤ {}", Brief(most)))
    };
    html! {
        <>
            <div class="roster">
                for person in sprint.everybody().iter() {
                    <button type="button" class="member" aria-pressed={(person == chosen).to_string()} onclick={on_open.reform(move |_| person)}>
                        <b>{ name(person) }</b>
                        <span>{ lang.fullness(sprint, &Load::of(sprint, &solved.output.plan.placements, person)) }</span>
                        <span>{ hours(person) }</span>
                    </button>
                }
                for (login, name) in doubles(sprint) {
                    <p class="question">
                        { lang.may_be_one_person(login, name) }{ " " }
                        <Button label={lang.merge()} onclick={merges(login, name)} />
                    </p>
                }
                <p class="tools">
                    <Button label={lang.add_person()} onclick={opens(Panel::Person(None))} />
                    <Button label={lang.sprint_settings()} onclick={opens(Panel::Dates)} />
                    <Button label={lang.pace_button()} onclick={opens(Panel::Pace)} />
                </p>
            </div>
            <div class="own">
                <div class="card-head">
                    <h3>{ name(chosen) }</h3>
                    if let Some(member) = member(chosen) {
                        <Button label={lang.change_or_rename()} onclick={opens(Panel::Person(Some(member.name.clone())))} />
                    }
                </div>
                <Calendar id="calendar" label={lang.calendar()} {sheet} offers_tools=true {editable} {today} />
            </div>
        </>
    }
}

/// Each person who seems to be named by another's login, with that other.
fn doubles(sprint: &Sprint) -> impl Iterator<Item = (&str, &str)> {
    let names = || sprint.names(sprint.everybody());
    let pairs = names().flat_map(move |login| names().map(move |name| (login, name)));
    pairs.filter(|&(login, name)| !login.contains(' ') && is_login_of(login, name))
}
