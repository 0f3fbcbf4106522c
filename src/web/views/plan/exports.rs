//! What is made of a plan: a picture, a sheet, a calendar file, or the next sprint.

use std::rc::Rc;

use yew::prelude::*;

use crate::forecast::Forecast;
use crate::formats::table;
use crate::model::Person;
use crate::web::platform::worker::{Request, Worker};
use crate::web::platform::{self, files, image};
use crate::web::queries::{Query, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Action;
use crate::web::views::clock::{is_over, reading};
use crate::web::views::frame::go_to_top;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, Download};
use crate::web::workers::calendars::{ExportCalendar, or_failure};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Shared<Sheet>,
    /// The one whose calendar is open. Only their events are saved.
    pub person: Option<Person>,
    /// A calendar file was asked for, and the plan is up to date.
    pub exporting: bool,
}

#[component]
pub fn Exports(&Props { ref sheet, person, exporting }: &Props) -> Html {
    let ui = use_ui();
    let (solved, sprint) = (sheet.solved.clone(), sheet.sprint());
    use_calendar_export(&solved, person, exporting);
    let own = (person.is_some() || !sprint.has_people()).then(|| sheet.clone());
    let on_image = {
        let solved = solved.clone();
        ui.callback(move |ui, _| {
            own.as_ref().map_or_else(|| save_team_image(ui, &solved, None), |sheet| save_image(ui, sheet));
        })
    };
    let on_next = next_sprint(&ui);
    html! {
        <>
            <Button label={ui.lang.save_image()} onclick={on_image} />
            <Button label={ui.lang.save_sheet()} onclick={move |_| save_sheet(&solved, person)} />
            <Button label={ui.lang.export()} onclick={ui.on(|_| Action::Export(true))} />
            if !sprint.agreed.is_empty() {
                <Download label={ui.lang.save_as_file()} name="sprint.txt" text={Rc::clone(&sheet.solved.query.0.text)} />
            }
            // The review has its own.
            if (!sprint.agreed.is_empty() || !sprint.done.is_empty()) && !is_over(sprint, reading(sprint).0) && !sprint.is_at_its_end() {
                <Button label={ui.lang.next_sprint()} onclick={on_next} />
            }
        </>
    }
}

pub fn next_sprint(ui: &Ui) -> Callback<MouseEvent> {
    ui.callback(|ui, _| {
        ui.send(Action::NextSprint);
        go_to_top();
    })
}

pub fn copy_summary(ui: &Ui, solved: &Solved, forecast: Option<&Forecast>) {
    let sprint = solved.query.sprint();
    ui.copy(&ui.lang.chat_summary(sprint, &solved.output.plan, forecast, is_over(sprint, reading(sprint).0)));
}

pub fn copy_review(ui: &Ui, solved: &Solved) {
    ui.copy(&ui.lang.chat_summary(solved.query.sprint(), &solved.output.plan, None, true));
}

pub fn save_team_image(ui: &Ui, solved: &Solved, forecast: Option<&Forecast>) {
    if image::team::save(solved, forecast, ui.lang).is_none() {
        ui.say(ui.lang.image_failed());
    }
}

fn save_image(ui: &Ui, sheet: &Sheet) {
    match image::calendar::save(sheet, ui.lang) {
        None => ui.say(ui.lang.image_failed()),
        Some(days) if sheet.chart.rows() > days => ui.say(ui.lang.image_cut(days)),
        Some(_) => {}
    }
}

fn save_sheet(solved: &Solved, person: Option<Person>) {
    let mut placements = solved.output.plan.placements.clone();
    placements.retain(|placed| person.is_none_or(|person| placed.people.contains(person)));
    let sheet = table::of_plan(solved.query.sprint(), &placements);
    files::download("plan.csv", "text/csv", sheet.as_str());
}

/// Makes the calendar file that was asked for, as soon as the sprint has dates.
#[hook]
pub fn use_calendar_export(solved: &Solved, person: Option<Person>, exporting: bool) {
    let ui = use_ui();
    let can_export = exporting && solved.query.sprint().settings.start.is_some();
    let _worker = use_memo(can_export, |can| can.then(|| export(&ui, solved, person)));
}

/// What is exported is agreed, so that the next file can cancel what leaves the plan.
fn export(ui: &Ui, solved: &Solved, person: Option<Person>) -> Worker {
    let (ui, solved) = (ui.clone(), solved.clone());
    let name =
        person.map_or("plan.ics".to_owned(), |person| format!("plan-{}.ics", solved.query.sprint().team[person].name));
    let request = ExportCalendar {
        input: Rc::clone(&solved.query.0.text),
        placements: solved.output.plan.placements.clone(),
        person,
        now: platform::milliseconds_since_1970() / 1000,
        lang: ui.lang,
    };
    request.ask(move |reply| {
        match or_failure(reply, ui.lang) {
            Ok(calendar) => {
                files::download(&name, "text/calendar", calendar.as_str());
                ui.send(Action::Exported(solved.planned()));
            }
            Err(why) => ui.say(why),
        }
        ui.send(Action::Export(false));
    })
}
