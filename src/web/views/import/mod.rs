//! The Import screen: from a backlog and calendars to an input.

mod columns;
mod start;

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::forms::{Field, Form, FreeTime, Values, calendar_options, close};
use super::ui::{Ui, use_ui};
use super::widgets::FileChooser;
use crate::formats::backlog::DateOrder;
use crate::formats::text::Setting;
use crate::formats::text::edit::Edit;
use crate::web::backlog_jobs::{Choices, Preview, Request};
use crate::web::calendar_jobs::{self, Errand, Reply};
use crate::web::platform::worker::{Program, Worker};
use crate::web::platform::{self, files};
use crate::web::shared::Shared;
use crate::web::state::{Action, Belongings, Notice, Pane, Parsed};
use columns::Columns;
pub use start::{StartScreen, Welcome};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The input that they are merged into.
    pub base: Shared<Parsed>,
    pub files: Shared<Belongings>,
}

#[derive(Clone, PartialEq)]
struct Answers {
    start: String,
    days: String,
    choices: Choices,
}

impl Answers {
    /// Takes the new value of one of the form's fields.
    fn with(mut self, name: &str, value: String) -> Self {
        match name {
            "start" => self.start = value,
            "days" => self.days = value,
            "point" => self.choices.point = value,
            "assignee" => self.choices.assignee = Some(value).filter(|name| !name.is_empty()),
            "order" => {
                self.choices.date_order = value
                    .parse()
                    .ok()
                    .map(|day_first| if day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst })
            }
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

#[component]
pub fn ImportScreen(Props { base, files }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = &base.input.sprint;
    let answers = use_state_eq(|| Answers {
        start: sprint.settings.start.map_or_else(platform::today, |date| date.to_string()),
        days: sprint.days.to_string(),
        choices: Choices { point: "2h".to_owned(), ..Choices::default() },
    });
    // The last preview, and whether it is of the answers as they are now.
    let preview = use_mut_ref(|| (None::<Shared<Preview>>, false));
    let failure = use_mut_ref(|| None::<String>);
    let is_submitted = use_state_eq(|| None::<crate::formats::ics::Options>);
    let redraw = use_force_update();
    let _previewer = use_memo(((*answers).clone(), base.clone(), files.clone(), lang), |(answers, ..)| {
        preview.borrow_mut().1 = false;
        let input = base.edited(&answers.dates(base));
        failure.replace(input.as_ref().err().map(|trouble| lang.trouble(trouble)));
        let request =
            Request::Preview { input: input.as_ref().ok()?, files: &files.backlogs, choices: &answers.choices, lang };
        let (preview, failure) = (Rc::clone(&preview), Rc::clone(&failure));
        Some(Worker::ask(Program::Backlog, &request, move |reply: Option<Preview>, _| {
            failure.replace(
                reply
                    .as_ref()
                    .map_or_else(|| Some(lang.backlog_code_failed().to_owned()), |it| it.outcome.clone().err()),
            );
            preview.replace((reply.map(Shared::new), true));
            redraw.force_update();
        }))
    });
    let (shown, is_current) = preview.borrow().clone();
    // Import may be pressed before the preview of the last change has come, so it waits for that.
    let ready = is_submitted.as_ref().zip(shown.clone().filter(|_| is_current));
    let _importer = use_memo(ready.map(|(options, preview)| (options.clone(), preview)), |ready| {
        let (options, preview) = ready.as_ref()?;
        let on_refusal = is_submitted.setter();
        import(&ui, preview, files, options, Callback::from(move |()| on_refusal.set(None)))
    });

    let onchange = {
        let answers = answers.clone();
        move |event: Event| {
            let field: HtmlInputElement = event.target_unchecked_into();
            answers.set(Answers::clone(&answers).with(&field.name(), field.value()));
        }
    };
    let on_submit = move |values: Values| {
        is_submitted.set(Some(calendar_options(&values)));
        Ok(())
    };
    let on_choose = ui.callback(|ui, list| files::open(list, ui.on(|opened| Action::OpenFiles(Pane::Input, opened))));
    let names = files.backlogs.iter().map(|file| &file.name).chain(files.calendars.iter().map(|file| &file.name));
    html! {
        <section class="card import" {onchange}>
            <Form title={lang.importing_from(names.map(String::as_str))} submit={lang.import()} {on_submit}>
                <Field label={lang.start_date()} name="start" kind="date" value={answers.start.clone()} required=true />
                <Field label={lang.days()} name="days" kind="number" value={answers.days.clone()} required=true />
                <Field label={lang.per_point()} name="point" value={answers.choices.point.clone()} required=true />
                if let Some(preview) = shown {
                    <Columns {preview} />
                }
                <FreeTime files={files.clone()} />
                if files.calendars.is_empty() {
                    <p class="tools"><span class="hint">{ lang.add_calendar_hint() }</span><FileChooser label={lang.add_calendar()} {on_choose} /></p>
                }
                <div class="refusal" role="status">
                    if let Some(failure) = &*failure.borrow() {
                        <span>{ failure }</span>
                    }
                </div>
            </Form>
        </section>
    }
}

/// Puts the previewed input in place, with the calendars' busy time, as one step.
fn import(
    ui: &Ui,
    preview: &Preview,
    files: &Belongings,
    options: &crate::formats::ics::Options,
    on_refusal: Callback<()>,
) -> Option<Worker> {
    let Ok(input) = preview.outcome.clone() else {
        on_refusal.emit(());
        return None;
    };
    let backlog_report = preview.report.clone();
    let text = Rc::clone(&input);
    let on_reply = ui.callback(move |ui, reply: Reply| {
        let (rows, calendar_report) = match reply {
            Ok(reply) => reply,
            Err(why) => {
                on_refusal.emit(());
                return ui.say(why);
            }
        };
        ui.send(Action::Import(
            Rc::clone(&text),
            Edit { add_fixed: rows.lines().map(String::from).collect(), ..Edit::default() },
        ));
        close(ui);
        ui.send(Action::Notify(Notice::Report([backlog_report.clone(), calendar_report].into())));
    });
    if files.calendars.is_empty() {
        on_reply.emit(Ok(Default::default()));
        return None;
    }
    let errand = Errand::Import { files: files.calendars.clone(), options: options.clone() };
    Some(calendar_jobs::ask(&calendar_jobs::Request { input, lang: ui.lang, errand }, on_reply))
}
