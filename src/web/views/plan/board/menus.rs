//! The board's three menus.

use std::rc::Rc;

use yew::prelude::*;

use super::way_back::bulk_edits;
use crate::forecast::Forecast;
use crate::formats::issues::{self, Scope};
use crate::model::Person;
use crate::web::platform::files;
use crate::web::queries::{Foresight, Query, Solved};
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Panel};
use crate::web::views::plan::exports::{copy_summary, next_sprint, save_team_image, use_calendar_export};
use crate::web::views::sprints::OtherSprints;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, Download, Menu};

#[derive(PartialEq, Properties)]
pub struct SprintsProps {
    pub solved: Solved,
    pub shelf: Vec<Shared<Draft>>,
}

#[component]
pub fn SprintsMenu(SprintsProps { solved, shelf }: &SprintsProps) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    html! {
        <Menu id="sprints" label={lang.sprints()}>
            <Button label={lang.pace_button()} onclick={ui.on(|_| Action::Panel(Some(Panel::Pace)))} />
            if !sprint.agreed.is_empty() {
                <Button label={lang.plan_afresh()} onclick={ui.on(|_| Action::Afresh)} />
            }
            if !sprint.agreed.is_empty() || !sprint.done.is_empty() {
                <Button label={lang.next_sprint()} onclick={next_sprint(&ui)} />
            }
            <Button label={lang.new_sprint()} onclick={ui.on(|_| Action::StartOver)} />
            <Download label={lang.save_as_file()} name="sprint.txt" text={Rc::clone(&solved.query.0.text)} />
            <OtherSprints shelf={shelf.clone()} />
        </Menu>
    }
}

#[component]
pub fn AddMenu() -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    html! {
        <Menu id="add" label={lang.add()}>
            <Button label={lang.add_issue()} onclick={ui.on(|_| Action::Panel(Some(Panel::Event(None))))} />
            <Button label={lang.add_person_item()} onclick={ui.on(|_| Action::Panel(Some(Panel::Person(None))))} />
            <Button label={lang.add_files()} onclick={ui.on(|_| Action::StartImport)} />
        </Menu>
    }
}

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub solved: Solved,
    pub foresight: Foresight,
    /// The one whose calendar is open. The calendar file is theirs.
    pub person: Option<Person>,
    pub is_current: bool,
    pub exporting: bool,
}

#[component]
pub fn ExportMenu(&ExportProps { ref solved, ref foresight, person, is_current, exporting }: &ExportProps) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    use_calendar_export(solved, person, exporting && is_current);
    // Nothing is made of a plan that is not the text's.
    let is_ready = is_current && !foresight.is_awaited();
    let entry = |label: &'static str, act: fn(&Ui, &Solved, Option<&Forecast>)| {
        let (solved, foresight) = (solved.clone(), foresight.clone());
        let onclick = ui.callback(move |ui, _| {
            if is_ready {
                act(ui, &solved, foresight.fresh());
            }
        });
        html! { <Button {label} enabled={is_ready} {onclick} /> }
    };
    let is_jiras = use_memo(solved.clone(), |solved| bulk_edits(solved).is_some());
    html! {
        <Menu id="export" label={lang.export_menu()}>
            if *is_jiras {
                <Button label={lang.way_back()} onclick={ui.on(|_| Action::Panel(Some(Panel::WayBack)))} />
            }
            { entry(lang.copy_summary(), copy_summary) }
            <Button label={lang.calendar_file(person.map(|person| sprint.short_name(person)))} onclick={ui.on(|_| Action::Export(true))} />
            { entry(lang.sheet_of_sprint(), |_, solved, _| save_issues(solved)) }
            { entry(lang.image_of_sprint(), save_team_image) }
        </Menu>
    }
}

fn save_issues(solved: &Solved) {
    let sheet = issues::sheet(solved.query.sprint(), &solved.output.plan.placements, Scope::Sprint);
    files::download("sprint.csv", "text/csv", sheet.as_str());
}
