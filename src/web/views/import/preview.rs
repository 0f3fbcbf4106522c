//! What the user has said about a backlog, and what the reader makes of it with that.

use std::collections::BTreeMap;
use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::ics::{self, AllDay};
use crate::formats::text::{Setting, Trouble, date, typed};
use crate::model::{DateOrder, Day, Slot, Sprint};
use crate::operations;
use crate::web::platform;
use crate::web::platform::worker::Request;
use crate::web::shared::Shared;
use crate::web::state::backlog_answers::{BacklogAnswers, FileAnswers, Whose};
use crate::web::state::pace_answers::PaceAnswers;
use crate::web::state::{ImportAnswers, ImportFiles, Parsed};
use crate::web::views::clock::{is_over, reading};
use crate::web::views::forms::take_kin;
use crate::web::views::ui::use_ui;
use crate::web::workers::backlogs::{FilePreview, Preview, ReadBacklogs, Turn};

/// A field that asks about a missing issue has this before the id.
pub const MISSING: &str = "missing ";
pub const LUNCH: &str = "12:00-13:00";

impl ImportAnswers {
    /// After a sprint's last day, an import starts the next one.
    pub fn start(&self, sprint: &Sprint) -> String {
        let has_work = !sprint.with_done().tasks.is_empty();
        let day = if has_work && is_over(sprint, reading(sprint).0) { sprint.last_day().next() } else { Day::FIRST };
        let date = if day == Day::FIRST { sprint.settings.start } else { sprint.settings.date(day) };
        self.start.clone().or(date.map(|date| date.to_string())).unwrap_or_else(platform::today)
    }

    /// Whether the dates are after the end of a sprint that has work.
    pub fn is_next(&self, base: &Parsed) -> bool {
        let sprint = &base.input.sprint;
        base.has_work()
            && date(&self.start(sprint))
                .ok()
                .zip(sprint.settings.date(sprint.last_day()))
                .is_some_and(|(start, end)| start > end)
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
            "lunch" => self.skips_lunch = !field.checked(),
            "kind" => self.by_counts = !value.is_empty(),
            "rank" => self.backlogs.by_rank = field.checked(),
            "point" => self.backlogs.point = Some(value),
            "assignee" => self.backlogs.whose = Some(Whose::of(value)),
            "order" => self.backlogs.date_order = value.parse().ok().map(order),
            "me" => self.calendars.me = Some(value).filter(|address| !address.is_empty()),
            "all-day" => self.calendars.all_day = if field.checked() { AllDay::Free } else { AllDay::Busy },
            "share-meetings" => self.calendars.shares_meetings = field.checked(),
            name if let Some(id) = name.strip_prefix(MISSING) => {
                if id.is_empty() {
                    self.backlogs.missing.clear();
                }
                self.backlogs.missing.extend(serde_json::from_str(&value).ok().map(|said| (id.to_owned(), said)));
            }
            name if self.backlogs.pace.take(name, &value, field.checked()) => {}
            name if take_kin(&mut self.calendars, name, &value) => {}
            name => self.backlogs.set(name, value, field.checked()),
        }
        self
    }

    /// What the next import starts from. Whether there is a team, and the dates, are told by the input then.
    pub fn to_remember(&self, preview: &Preview) -> Self {
        let headers = |file: &FilePreview| file.columns.iter().map(|column| column.header.clone()).collect();
        let lasting =
            |file: &FilePreview| FileAnswers { wanted: Vec::new(), corrections: Vec::new(), ..file.answers.clone() };
        let backlogs = BacklogAnswers {
            whose: self.backlogs.whose.clone().filter(|whose| *whose != Whose::Team),
            pace: PaceAnswers::default(),
            files: BTreeMap::new(),
            missing: BTreeMap::new(),
            last: preview.files.iter().map(|file| (headers(file), lasting(file))).collect(),
            ..self.backlogs.clone()
        };
        let calendars = ics::Options { older: BTreeMap::new(), ..self.calendars.clone() };
        Self { start: None, days: None, skips_lunch: self.skips_lunch, by_counts: self.by_counts, backlogs, calendars }
    }

    /// The input that the files are merged into. Dates after the end of `base` mean that the next sprint follows. A sprint
    /// that has no work yet is a new one, and gets a name that ends in `random`.
    fn input(
        &self,
        base: &Parsed,
        successor: Option<&Rc<str>>,
        random: u32,
    ) -> Result<(Rc<str>, Option<Turn>), Trouble> {
        let (start, days) = (self.start(&base.input.sprint), typed::days(&self.days(&base.input.sprint))?);
        let mut settings = base.spec().settings.clone();
        typed::set(&mut settings, Setting::Start, [start.as_str()])?;
        settings.zone = settings.zone.or_else(platform::local_zone);
        if self.is_next(base) {
            let end = Slot::start_of(base.input.sprint.last_day().next());
            let turn = Turn { start, days, zone: settings.zone, known: successor.cloned() };
            return Ok((base.changed(|spec| operations::advance(spec, end))?, Some(turn)));
        }
        let is_new = !base.has_work();
        if is_new {
            settings.name.get_or_insert_with(|| operations::new_name(random));
            if settings.breaks.is_empty() && !self.skips_lunch {
                typed::set(&mut settings, Setting::Break, [LUNCH])?;
            }
        }
        let input = base.changed(|spec| {
            operations::set_dates(spec, settings, days);
            if spec.is_in_order {
                operations::follow(spec);
            }
            if is_new && spec.is_in_order && self.by_counts {
                operations::count_priorities(spec);
            }
        });
        Ok((input?, None))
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
pub fn use_preview(
    base: &Shared<Parsed>,
    successor: Option<&Rc<str>>,
    files: &Shared<ImportFiles>,
    answers: &Shared<ImportAnswers>,
) -> Previewed {
    let lang = use_ui().lang;
    let last = use_mut_ref(Previewed::default);
    let redraw = use_force_update();
    let random = use_memo((), |()| platform::random_below(u32::MAX));
    // The memo owns the worker, so a new answer ends the reading for the old one.
    let _worker = use_memo((answers.clone(), base.clone(), files.clone(), lang), |_| {
        let input = answers.input(base, successor, *random);
        let failure = input.as_ref().err().map(|trouble| lang.trouble(trouble));
        last.replace_with(|last| Previewed { preview: last.preview.take(), failure, is_current: false });
        let (input, turn) = input.ok()?;
        let request =
            ReadBacklogs { input, turn, files: files.backlogs.clone(), answers: answers.backlogs.clone(), lang };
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
