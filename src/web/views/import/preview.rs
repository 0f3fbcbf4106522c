//! What the user has said about a backlog, and what the reader makes of it with that.

use std::rc::Rc;

use yew::prelude::*;

use super::columns;
use crate::formats::backlog::DateOrder;
use crate::formats::text::Setting;
use crate::formats::text::edit::Edit;
use crate::model::Sprint;
use crate::web::backlog_jobs::{Choices, Preview, Request};
use crate::web::platform;
use crate::web::platform::worker::{Program, Worker};
use crate::web::shared::Shared;
use crate::web::state::{Belongings, Parsed};
use crate::web::views::ui::use_ui;

#[derive(Clone, PartialEq)]
pub struct Answers {
    pub start: String,
    pub days: String,
    pub choices: Choices,
}

impl Answers {
    pub fn about(sprint: &Sprint) -> Self {
        Self {
            start: sprint.settings.start.map_or_else(platform::today, |date| date.to_string()),
            days: sprint.days.to_string(),
            choices: Choices { point: "2h".to_owned(), ..Choices::default() },
        }
    }

    /// Takes the new value of one of the form's fields.
    pub fn with(mut self, name: &str, value: String) -> Self {
        let order = |day_first| if day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst };
        match name {
            "start" => self.start = value,
            "days" => self.days = value,
            "point" => self.choices.point = value,
            "assignee" => self.choices.assignee = Some(value).filter(|name| !name.is_empty()),
            "order" => self.choices.date_order = value.parse().ok().map(order),
            _ => self.choices.roles.extend(columns::chosen(name, &value)),
        }
        self
    }

    fn dates(&self, base: &Parsed) -> Edit {
        let zone = platform::local_zone().filter(|_| base.input.sprint.settings.zone.is_none());
        let settings = [(Setting::Start, Some(self.start.clone())), (Setting::Zone, zone)];
        let settings = settings.into_iter().filter_map(|(setting, value)| Some((setting, vec![value?]))).collect();
        Edit { settings, days: Some(self.days.clone()), ..Edit::default() }
    }
}

#[derive(Clone, Default)]
pub struct Previewed {
    /// The one that came last.
    pub preview: Option<Shared<Preview>>,
    /// Why the backlog cannot be imported.
    pub failure: Option<String>,
    /// Whether the preview is of the answers as they are now.
    pub is_current: bool,
}

#[hook]
pub fn use_preview(base: &Shared<Parsed>, files: &Shared<Belongings>, answers: &Answers) -> Previewed {
    let lang = use_ui().lang;
    let last = use_mut_ref(Previewed::default);
    let redraw = use_force_update();
    // The memo owns the worker, so a new answer ends the reading for the old one.
    let _worker = use_memo((answers.clone(), base.clone(), files.clone(), lang), |_| {
        let input = base.edited(&answers.dates(base));
        let failure = input.as_ref().err().map(|trouble| lang.trouble(trouble));
        last.replace_with(|last| Previewed { preview: last.preview.take(), failure, is_current: false });
        let request =
            Request::Preview { input: input.as_ref().ok()?, files: &files.backlogs, choices: &answers.choices, lang };
        let last = Rc::clone(&last);
        Some(Worker::ask(Program::Backlog, &request, move |preview: Option<Preview>, _| {
            let failure = match &preview {
                Some(preview) => preview.outcome.clone().err(),
                None => Some(lang.backlog_code_failed().to_owned()),
            };
            last.replace(Previewed { preview: preview.map(Shared::new), failure, is_current: true });
            redraw.force_update();
        }))
    });
    last.borrow().clone()
}
