//! The work of an import beside the time for it, and the files that it comes from.

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use crate::chart::Load;
use crate::formats::ics;
use crate::model::TaskIndex;
use crate::operations::calendars::{guessed_owner, is_owner_in_doubt, shared_meetings};
use crate::web::platform::worker::Request;
use crate::web::shared::Shared;
use crate::web::state::{Action, ImportAnswers, ImportFiles, Parsed};
use crate::web::views::forms::Choice;
use crate::web::views::ui::use_ui;
use crate::web::workers::calendars::ImportCalendars;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The input with the backlogs in it, and not yet the calendars.
    pub target: Option<Shared<Parsed>>,
    pub files: Shared<ImportFiles>,
    pub answers: Shared<ImportAnswers>,
}

#[component]
pub fn Balance(Props { target, files, answers }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let with_calendars = use_state(|| None::<Shared<Parsed>>);
    let _worker = use_memo((target.clone(), files.clone(), answers.calendars.owners.clone()), |_| {
        if files.calendars.is_empty() {
            return None;
        }
        let input = Rc::clone(&target.as_ref()?.text);
        // Without the shared meetings, so that they can still be offered.
        let options = ics::Options { replans: true, shares_meetings: false, ..answers.calendars.clone() };
        let with_calendars = with_calendars.setter();
        let request = ImportCalendars { input, files: files.calendars.clone(), options, lang };
        Some(
            request.ask(move |reply| with_calendars.set(reply.and_then(|it| Parsed::read(&it.ok()?.text).result.ok()))),
        )
    });
    let whole = target.as_ref().and(if files.calendars.is_empty() { target.as_ref() } else { with_calendars.as_ref() });
    let sprint = whole.map(|parsed| &parsed.input.sprint);
    // Of a sprint under way, some of the time has gone.
    let balance = sprint.filter(|sprint| sprint.agreed.is_empty()).map(|sprint| {
        let scale = sprint.scale();
        let work = sprint.size_of(scale, &sprint.task_indices().collect::<Vec<TaskIndex>>());
        let (time, limit) =
            (scale.work_in(Load::of_all(sprint, &[]).1), sprint.settings.limit.map(|it| scale.total([it])));
        lang.balance(scale.measure, work, limit.filter(|limit| limit.amount() < time.amount()).unwrap_or(time))
    });
    let offer = use_memo((if files.calendars.is_empty() { None } else { whole.cloned() }, lang), |(whole, _)| {
        let shared = shared_meetings(whole.as_ref()?.spec())?;
        let titles: BTreeSet<&str> = shared.events.iter().map(|event| event.id.as_str()).collect();
        Some(lang.share_meetings(titles.into_iter(), shared.people.len()))
    });
    let owner = |name: &str| {
        let (file, target) = files.calendars.iter().find(|file| file.name == name).zip(target.as_ref())?;
        if is_owner_in_doubt(file, target.spec()) {
            return None;
        }
        let owner = answers
            .calendars
            .owners
            .get(name)
            .cloned()
            .unwrap_or_else(|| guessed_owner(file, target.spec(), &answers.calendars));
        owner.or_else(|| sprint?.has_people().then(|| lang.everybodys().to_owned()))
    };
    html! {
        <div>
            <p id="balance" role="status">{ balance.unwrap_or_default() }</p>
            <ul class="brought">
                for name in files.names().filter(|name| !name.is_empty()).map(String::from) {
                    <li key={name.clone()}>
                        { &name }
                        if let Some(owner) = owner(&name) { <span class="hint">{ owner }</span> }
                        <button type="button" aria-label={lang.take_out(&name)} onclick={ui.on(move |_| Action::TakeOut(name.clone()))}>{ "×" }</button>
                    </li>
                }
            </ul>
            if let Some(label) = Option::clone(&offer) {
                <Choice {label} kind="checkbox" name="share-meetings" checked={answers.calendars.shares_meetings} />
            }
        </div>
    }
}
