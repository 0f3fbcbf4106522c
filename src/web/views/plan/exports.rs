//! Saves the plan as a picture, a sheet or a calendar file.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::table;
use crate::web::platform::worker::{Request, Worker};
use crate::web::platform::{self, files, image};
use crate::web::queries::{Query, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Action;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::Button;
use crate::web::workers::calendars::{ExportCalendar, or_failure};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Shared<Sheet>,
    /// A calendar file was asked for, and the plan is up to date.
    pub exporting: bool,
}

#[component]
pub fn Exports(&Props { ref sheet, exporting }: &Props) -> Html {
    let ui = use_ui();
    let can_export = exporting && sheet.sprint().settings.start.is_some();
    let _worker = use_memo(can_export, |can| can.then(|| export(&ui, &sheet.solved)));
    let solved = sheet.solved.clone();
    let sheet = sheet.clone();
    html! {
        <>
            <Button label={ui.lang.save_image()} onclick={ui.callback(move |ui, _| save_image(ui, &sheet))} />
            <Button label={ui.lang.save_sheet()} onclick={move |_| save_sheet(&solved)} />
            <Button label={ui.lang.export()} onclick={ui.on(|_| Action::Export(true))} />
        </>
    }
}

fn save_image(ui: &Ui, sheet: &Sheet) {
    let title = ui.lang.headline(sheet.solved.query.sprint(), &sheet.solved.output.plan);
    match image::save(sheet, &title, ui.lang) {
        None => ui.say(ui.lang.image_failed()),
        Some(()) if sheet.chart.rows() > image::MOST_ROWS => ui.say(ui.lang.image_cut(image::MOST_ROWS)),
        Some(()) => {}
    }
}

fn save_sheet(solved: &Solved) {
    let sheet = table::of_plan(solved.query.sprint(), &solved.output.plan.placements);
    files::download("plan.csv", "text/csv", sheet.as_str());
}

fn export(ui: &Ui, solved: &Solved) -> Worker {
    let ui = ui.clone();
    let request = ExportCalendar {
        input: Rc::clone(&solved.query.0.text),
        placements: solved.output.plan.placements.clone(),
        now: platform::milliseconds_since_1970() / 1000,
        lang: ui.lang,
    };
    request.ask(move |reply| {
        match or_failure(reply, ui.lang) {
            Ok(calendar) => files::download("plan.ics", "text/calendar", calendar.as_str()),
            Err(why) => ui.say(why),
        }
        ui.send(Action::Export(false));
    })
}
