//! What the user has said about a backlog, and what the reader makes of it with that.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::backlog::DateOrder;
use crate::formats::ics::AllDay;
use crate::formats::text::Setting;
use crate::formats::text::edit::Edit;
use crate::model::Sprint;
use crate::web::platform;
use crate::web::platform::worker::Request;
use crate::web::shared::Shared;
use crate::web::state::{ImportAnswers, ImportFiles, Parsed};
use crate::web::views::ui::use_ui;
use crate::web::workers::backlogs::{Preview, ReadBacklogs};

impl ImportAnswers {
    pub fn start(&self, sprint: &Sprint) -> String {
        let own = self.start.clone().or(sprint.settings.start.map(|date| date.to_string()));
        own.unwrap_or_else(platform::today)
    }

    pub fn days(&self, sprint: &Sprint) -> String {
        self.days.clone().unwrap_or_else(|| sprint.days.to_string())
    }

    /// Takes the new value of one of the form's fields.
    pub fn with(mut self, field: &HtmlInputElement) -> Self {
        let order = |day_first| if day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst };
        let value = field.value();
        match field.name().as_str() {
            "start" => self.start = Some(value),
            "days" => self.days = Some(value),
            "point" => self.backlogs.point = Some(value),
            "assignee" => self.backlogs.assignee = Some(value).filter(|name| !name.is_empty()),
            "order" => self.backlogs.date_order = value.parse().ok().map(order),
            "me" => self.calendars.me = Some(value).filter(|address| !address.is_empty()),
            "all-day" => self.calendars.all_day = if field.checked() { AllDay::Free } else { AllDay::Busy },
            name => self.backlogs.set(name, value),
        }
        self
    }

    fn dates(&self, sprint: &Sprint) -> Edit {
        let zone = platform::local_zone().filter(|_| sprint.settings.zone.is_none());
        let settings = [(Setting::Start, Some(self.start(sprint))), (Setting::Zone, zone)];
        let settings = settings.into_iter().filter_map(|(setting, value)| Some((setting, vec![value?]))).collect();
        Edit { settings, days: Some(self.days(sprint)), ..Edit::default() }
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
pub fn use_preview(base: &Shared<Parsed>, files: &Shared<ImportFiles>, answers: &Shared<ImportAnswers>) -> Previewed {
    let lang = use_ui().lang;
    let last = use_mut_ref(Previewed::default);
    let redraw = use_force_update();
    // The memo owns the worker, so a new answer ends the reading for the old one.
    let _worker = use_memo((answers.clone(), base.clone(), files.clone(), lang), |_| {
        let input = base.edited(&answers.dates(&base.input.sprint));
        let failure = input.as_ref().err().map(|trouble| lang.trouble(trouble));
        last.replace_with(|last| Previewed { preview: last.preview.take(), failure, is_current: false });
        let request =
            ReadBacklogs { input: input.ok()?, files: files.backlogs.clone(), choices: answers.backlogs.clone(), lang };
        let last = Rc::clone(&last);
        Some(request.ask(move |preview| {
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
