//! The Import screen: from a backlog and calendars to an input.

mod columns;
mod preview;
mod start;

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::forms::{Field, Form, FreeTime, Values, calendar_options};
use super::ui::{Ui, use_ui};
use super::widgets::FileChooser;
use crate::formats::ics;
use crate::formats::text::edit::Edit;
use crate::web::backlog_jobs::Preview;
use crate::web::calendar_jobs::{self, Errand, Reply};
use crate::web::platform::worker::Worker;
use crate::web::platform::{self, files};
use crate::web::shared::Shared;
use crate::web::state::{Action, Belongings, Notice, Pane, Parsed};
use columns::Columns;
use preview::{Answers, Previewed, use_preview};
pub use start::{StartScreen, Welcome};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The input that they are merged into.
    pub base: Shared<Parsed>,
    pub files: Shared<Belongings>,
}

#[component]
pub fn ImportScreen(Props { base, files }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let answers = use_state_eq(|| Answers::about(&base.input.sprint));
    let Previewed { preview, failure, is_current } = use_preview(base, files, &answers);
    let submitted = use_state_eq(|| None::<ics::Options>);
    // Import may be pressed before the preview of the last change has come, so it waits for that.
    let ready = Option::clone(&submitted).zip(preview.clone().filter(|_| is_current));
    let _importer = use_memo(ready, |ready| {
        let (options, preview) = ready.as_ref()?;
        let on_refusal = submitted.setter();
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
        submitted.set(Some(calendar_options(&values)));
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
                if let Some(preview) = preview {
                    <Columns {preview} />
                }
                <FreeTime files={files.clone()} />
                if files.calendars.is_empty() {
                    <p class="tools"><span class="hint">{ lang.add_calendar_hint() }</span><FileChooser label={lang.add_calendar()} {on_choose} /></p>
                }
                <div class="refusal" role="status">
                    if let Some(failure) = failure {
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
    options: &ics::Options,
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
        ui.send(Action::Panel(None));
        // The report and the plan are at the top, however far down the preview was read.
        platform::focus("nav button");
        ui.send(Action::Notify(Notice::Report([backlog_report.clone(), calendar_report].into())));
    });
    if files.calendars.is_empty() {
        on_reply.emit(Ok(Default::default()));
        return None;
    }
    let errand = Errand::Import { files: files.calendars.clone(), options: options.clone() };
    Some(calendar_jobs::ask(&calendar_jobs::Request { input, lang: ui.lang, errand }, on_reply))
}
