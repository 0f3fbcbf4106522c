//! What the page asks of the worker for calendar files. Only that worker's WebAssembly has [`respond`] in it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use yew::Callback;

use super::platform::worker::{Program, Worker};
use crate::formats::ics;
use crate::formats::text::{Limits, fixed_row, read_input};
use crate::model::Placement;
use crate::wording::Lang;

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub input: Rc<str>,
    pub lang: Lang,
    pub errand: Errand,
}

#[derive(Serialize, Deserialize)]
pub enum Errand {
    Import { files: Vec<ics::File>, options: ics::Options },
    Export { placements: Vec<Placement>, now: i64 },
}

/// The new lines of the input or the calendar file, and a report. Or else, why not.
pub type Reply = Result<(String, Vec<String>), String>;

pub fn ask(request: &Request, on_reply: Callback<Reply>) -> Worker {
    let failed = request.lang.calendar_code_failed();
    Worker::ask(Program::Calendar, request, move |reply: Option<Reply>, _| {
        on_reply.emit(reply.unwrap_or_else(|| Err(failed.to_owned())));
    })
}

#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    let Request { input, lang, errand } = postcard::from_bytes(request).ok()?;
    let sprint = read_input(&input, Limits::PAGE).result.ok()?.sprint;
    let reply = match errand {
        Errand::Import { files, options } => ics::import(&sprint, &files, &options).map(|(events, summary)| {
            (events.iter().map(|event| fixed_row(event, false) + "\n").collect(), lang.import_report(&summary))
        }),
        Errand::Export { placements, now } => ics::export(&sprint, &placements, now).map(|file| (file, Vec::new())),
    };
    postcard::to_allocvec::<Reply>(&reply.map_err(|refusal| lang.refusal(&refusal))).ok()
}
