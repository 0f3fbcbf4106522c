//! Saves the plan as a picture, a sheet or a calendar file.

use std::rc::Rc;

use yew::prelude::*;

use crate::web::backlog_jobs;
use crate::web::calendar_jobs::{self, Errand, Reply, Request};
use crate::web::jobs::{Job, Solved};
use crate::web::platform::worker::{Program, Worker};
use crate::web::platform::{self, files, image};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Action;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::Button;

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
    let writer = use_mut_ref(|| None);
    let solved = sheet.solved.clone();
    let sheet = sheet.clone();
    html! {
        <>
            <Button label={ui.lang.save_image()} onclick={ui.callback(move |ui, _| save_image(ui, &sheet))} />
            <Button label={ui.lang.save_sheet()} onclick={ui.callback(move |ui, _| drop(writer.replace(Some(save_sheet(ui, &solved)))))} />
            <Button label={ui.lang.export()} onclick={ui.on(|_| Action::Export(true))} />
        </>
    }
}

fn save_image(ui: &Ui, sheet: &Sheet) {
    let title = ui.lang.headline(sheet.solved.job.sprint(), &sheet.solved.output.plan);
    match image::save(sheet, &title, ui.lang) {
        None => ui.say(ui.lang.image_failed()),
        Some(()) if sheet.chart.rows() > image::MOST_ROWS => ui.say(ui.lang.image_cut(image::MOST_ROWS)),
        Some(()) => {}
    }
}

fn save_sheet(ui: &Ui, solved: &Solved) -> Worker {
    let request = backlog_jobs::Request::Csv { input: &solved.job.0.text, placements: &solved.output.plan.placements };
    let ui = ui.clone();
    Worker::ask(Program::Backlog, &request, move |reply: Option<String>, _| match reply {
        Some(sheet) => files::download("plan.csv", "text/csv", sheet.as_str()),
        None => ui.say(ui.lang.backlog_code_failed()),
    })
}

fn export(ui: &Ui, solved: &Solved) -> Worker {
    let placements = solved.output.plan.placements.clone();
    let errand = Errand::Export { placements, now: platform::milliseconds_since_1970() / 1000 };
    let on_reply = ui.callback(|ui, reply: Reply| {
        match reply {
            Ok((calendar, _)) => files::download("plan.ics", "text/calendar", calendar.as_str()),
            Err(why) => ui.say(why),
        }
        ui.send(Action::Export(false));
    });
    calendar_jobs::ask(&Request { input: Rc::clone(&solved.job.0.text), lang: ui.lang, errand }, on_reply)
}
