//! The Import screen: from a backlog and calendars to an input.

mod columns;
mod fields;
mod lengths;
mod preview;
mod questions;
mod start;
mod understood;

use yew::prelude::*;

use super::forms::{Choice, Field, Form, FreeTime, Values, calendar_options};
use super::ui::{Ui, use_ui};
use super::widgets::{Button, FileChooser};
use crate::formats::ics;
use crate::web::platform::worker::{Request, Worker};
use crate::web::platform::{self, files};
use crate::web::shared::Shared;
use crate::web::state::{Action, ImportAnswers, ImportFiles, Notice, Pane, Parsed};
use crate::web::workers::backlogs::Preview;
use crate::web::workers::calendars::{BusyTime, ImportCalendars, or_failure};
use preview::{LUNCH, Previewed, use_preview};
pub use start::{StartScreen, Welcome};
use understood::Understood;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The input that they are merged into.
    pub base: Shared<Parsed>,
    pub files: Shared<ImportFiles>,
    pub answers: Shared<ImportAnswers>,
}

#[component]
pub fn ImportScreen(Props { base, files, answers }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = &base.input.sprint;
    let Previewed { preview, failure, is_current } = use_preview(base, files, answers);
    let submitted = use_state_eq(|| None::<ics::Options>);
    // Import may be pressed before the preview of the last change has come, so it waits for that.
    let ready = Option::clone(&submitted).zip(preview.clone().filter(|_| is_current));
    let _importer = use_memo(ready, |ready| {
        let (options, preview) = ready.as_ref()?;
        let on_refusal = submitted.setter();
        import(
            &ui,
            preview,
            files,
            ImportAnswers { calendars: options.clone(), ..ImportAnswers::clone(answers) },
            Callback::from(move |()| on_refusal.set(None)),
        )
    });

    let onchange = {
        let answers = answers.clone();
        ui.on(move |event: Event| Action::Answer(ImportAnswers::clone(&answers).with(&event.target_unchecked_into())))
    };
    let on_submit = {
        let files = files.clone();
        move |values: Values| {
            submitted.set(Some(calendar_options(&values, &files)));
            Ok(())
        }
    };
    // The people that the calendars may belong to are those of the backlog too.
    let outcome =
        preview.as_ref().and_then(|preview| preview.outcome.clone().ok()).filter(|_| !files.calendars.is_empty());
    let merged = use_memo(outcome, |text| Parsed::read(text.as_ref()?).result.ok());
    let on_choose = ui.callback(|ui, list| files::open(list, ui.on(|opened| Action::OpenFiles(Pane::Input, opened))));
    let names = files.backlogs.iter().map(|file| &file.name).chain(files.calendars.iter().map(|file| &file.name));
    html! {
        <section class="card import" {onchange}>
            <Form title={lang.importing_from(names.map(String::as_str))} submit={lang.import()} {on_submit}>
                <Field label={lang.start_date()} name="start" kind="date" value={answers.start(sprint)} required=true />
                <Field label={lang.days()} name="days" kind="number" value={answers.days(sprint)} required=true />
                <Field label={lang.per_point()} name="point" value={answers.backlogs.point.clone().unwrap_or("2h".into())} required=true />
                if !base.has_work() && sprint.settings.breaks.is_empty() {
                    <Choice label={lang.lunch_break(LUNCH)} kind="checkbox" name="lunch" checked={!answers.skips_lunch} />
                }
                <FreeTime files={files.clone()} target={Option::clone(&merged).unwrap_or(base.clone())} chosen={answers.calendars.clone()} />
                if let Some(preview) = preview {
                    <Understood {preview} choices={answers.backlogs.clone()} is_team={sprint.has_people()} />
                }
                if files.calendars.is_empty() {
                    <p class="tools"><span class="hint">{ lang.add_calendar_hint() }</span><FileChooser label={lang.add_calendar()} {on_choose} /></p>
                }
                if base.has_work() {
                    <p class="tools"><span class="hint">{ lang.goes_into_this_sprint() }</span><Button label={lang.as_a_new_sprint()} onclick={ui.on(|_| Action::StartOver)} /></p>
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
    files: &ImportFiles,
    answers: ImportAnswers,
    on_refusal: Callback<()>,
) -> Option<Worker> {
    let Ok(input) = preview.outcome.clone() else {
        on_refusal.emit(());
        return None;
    };
    let backlog_report = preview.report.clone();
    let remembered = answers.to_remember(preview);
    let on_reply = ui.callback(move |ui, reply| {
        let BusyTime { text, report: calendar_report } = match or_failure(reply, ui.lang) {
            Ok(reply) => reply,
            Err(why) => {
                on_refusal.emit(());
                return ui.say(why);
            }
        };
        ui.send(Action::Import(text, Some(remembered.clone())));
        // The report and the plan are at the top, however far down the preview was read.
        platform::focus("nav button");
        ui.send(Action::Notify(Notice::Report([backlog_report.clone(), calendar_report].into())));
    });
    if files.calendars.is_empty() {
        on_reply.emit(Some(Ok(BusyTime { text: input, report: Vec::new() })));
        return None;
    }
    let request = ImportCalendars { input, files: files.calendars.clone(), options: answers.calendars, lang: ui.lang };
    Some(request.ask(move |reply| on_reply.emit(reply)))
}
