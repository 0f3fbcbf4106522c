//! The requests about calendar files. Their replies are sentences if the file is refused.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::searches::sprint_of;
use crate::formats::ics;
use crate::formats::text::fixed_row;
use crate::model::Placement;
use crate::web::platform::worker::Request;
use crate::wording::Lang;

#[derive(Serialize, Deserialize)]
pub struct ImportCalendars {
    pub input: Rc<str>,
    pub files: Vec<ics::File>,
    pub options: ics::Options,
    pub lang: Lang,
}

#[derive(Default, Serialize, Deserialize)]
pub struct BusyTime {
    /// The lines of the new fixed events.
    pub rows: Vec<String>,
    pub report: Vec<String>,
}

impl Request for ImportCalendars {
    type Reply = Result<BusyTime, String>;
    const MODULE: &str = "calendar";
    const NAME: &str = "import";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        Some(match ics::import(&sprint_of(&self.input)?, &self.files, &self.options) {
            Ok((events, summary)) => Ok(BusyTime {
                rows: events.iter().map(|event| fixed_row(event, false)).collect(),
                report: self.lang.import_report(&summary),
            }),
            Err(refusal) => Err(self.lang.refusal(&refusal)),
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportCalendar {
    pub input: Rc<str>,
    pub placements: Vec<Placement>,
    /// In seconds since 1970.
    pub now: i64,
    pub lang: Lang,
}

impl Request for ExportCalendar {
    type Reply = Result<String, String>;
    const MODULE: &str = "calendar";
    const NAME: &str = "export";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        let file = ics::export(&sprint_of(&self.input)?, &self.placements, self.now);
        Some(file.map_err(|refusal| self.lang.refusal(&refusal)))
    }
}

/// A worker that failed is one more reason for a refusal.
pub fn or_failure<T>(reply: Option<Result<T, String>>, lang: Lang) -> Result<T, String> {
    reply.unwrap_or_else(|| Err(lang.calendar_code_failed().to_owned()))
}
