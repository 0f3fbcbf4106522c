//! Sets the dates and hours and, if calendar files are waiting, imports them for those dates.

use yew::prelude::*;

use super::{Fields, choice, close, field, group, sentence};
use crate::formats::ics::{self, AllDay, Choices};
use crate::formats::text::Setting;
use crate::formats::text::edit::Edit;
use crate::model::{Settings, WEEK, Weekdays};
use crate::web::calendar_jobs::{self, Errand, Request};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::state::{Action, Notice, Parsed};
use crate::web::views::{Ui, status_region};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub parsed: Shared<Parsed>,
    pub files: Option<Shared<Vec<ics::File>>>,
    pub exporting: bool,
}

#[component]
pub fn DatesForm(Props { ui, parsed, files, exporting }: &Props) -> Html {
    let (lang, worker, status) = (ui.lang, use_mut_ref(|| None), use_state(String::new));
    let on_submit = {
        let (ui, parsed, files, status) = (ui.clone(), parsed.clone(), files.clone(), status.setter());
        move |fields: Fields| {
            let edit = edit(&fields, &parsed.input.sprint.settings);
            let input = parsed.edited(&edit).map_err(|trouble| lang.trouble(&trouble))?;
            let Some(files) = &files else {
                ui.send(Action::Edit(edit));
                close(&ui);
                return Ok(());
            };
            status.set(lang.importing().to_owned());
            let (ui, status) = (ui.clone(), status.clone());
            let options = ics::Options {
                me: Some(fields.get("me")).filter(|me| !me.is_empty()),
                all_day: if fields.get("all-day").is_empty() { AllDay::Busy } else { AllDay::Free },
                replans: true,
            };
            let request = Request { input, lang, errand: Errand::Import { files: files.to_vec(), options } };
            worker.replace(Some(calendar_jobs::ask(&request, move |reply| match reply {
                Ok((rows, report)) => {
                    ui.send(Action::Edit(Edit { add_fixed: rows.lines().map(String::from).collect(), ..edit.clone() }));
                    close(&ui);
                    ui.send(Action::Notify(Notice::Said(report)));
                }
                Err(why) => status.set(why),
            })));
            Ok(())
        }
    };

    let (sprint, needs_dates) = (&parsed.input.sprint, files.is_some() || *exporting);
    let settings = &sprint.settings;
    let start = settings.start.map(|date| date.to_string()).or_else(|| needs_dates.then(platform::today));
    let zone = settings.zone.clone().or_else(|| platform::local_zone().filter(|_| needs_dates));
    let weekday = |day| {
        choice(
            lang.weekday(day).into(),
            "checkbox",
            [day.to_string().into(), "on".into()],
            settings.weekdays.contains(day),
        )
    };
    let (title, submit) = match files {
        Some(files) => (
            lang.import_title(&files.iter().map(|file| file.name.as_str()).collect::<Vec<&str>>().join(", ")),
            lang.import(),
        ),
        None if *exporting => (lang.export_title().to_owned(), lang.download()),
        None => (lang.dates_and_hours().to_owned(), lang.apply()),
    };
    let choices = Choices::of(files.iter().flat_map(|files| files.iter()).map(|file| file.text.as_str()));
    let offers = html! {
        <>
            if choices.has_all_day { { choice(lang.all_day_is_free().into(), "checkbox", ["all-day".into(), "free".into()], false) } }
            if !choices.decliners.is_empty() {
                <label class="field wide">
                    <span>{ lang.declined_by() }</span>
                    <select name="me">
                        <option value="" selected=true>{ lang.nobody() }</option>
                        for address in choices.decliners { <option>{ address }</option> }
                    </select>
                </label>
            }
        </>
    };
    let fields = vec![
        field(lang.start_date(), "start", "date", start.unwrap_or_default(), (!needs_dates).then_some("")),
        field(lang.days(), "days", "number", sprint.days.to_string(), None),
        field(lang.working_hours(), "hours", "text", settings.hours.to_string(), None),
        field(lang.breaks(), "break", "text", Setting::Break.values(settings).join(", "), Some("12:00-13:00")),
        group(lang.weekdays(), WEEK.into_iter().map(weekday).collect()),
        field(lang.zone(), "zone", "text", zone.unwrap_or_default(), Some("Europe/Bucharest")),
        offers,
        status_region("progress", sentence(&status)),
    ];
    super::form(ui, title.into(), submit, on_submit.into(), fields)
}

/// Changes only the settings whose fields were changed.
fn edit(fields: &Fields, now: &Settings) -> Edit {
    let weekdays = Weekdays::new(WEEK.into_iter().filter(|day| !fields.get(&day.to_string()).is_empty()));
    let wanted = |setting: Setting| {
        let typed = fields.get(setting.name());
        let values: Vec<String> = match setting {
            Setting::Weekdays if weekdays == Some(now.weekdays) => return None,
            Setting::Weekdays => {
                return Some((setting, vec![weekdays.map(|days| days.to_string()).unwrap_or_default()]));
            }
            Setting::Hours if typed == now.hours.to_string() => return None,
            Setting::Break => typed.split(',').map(|value| value.trim().to_owned()).collect(),
            _ => vec![typed],
        };
        let values: Vec<String> = values.into_iter().filter(|value| !value.is_empty()).collect();
        (values != setting.values(now)).then_some((setting, values))
    };
    Edit {
        settings: Setting::ALL.into_iter().filter_map(wanted).collect(),
        days: Some(fields.word("days")),
        ..Edit::default()
    }
}
