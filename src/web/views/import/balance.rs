//! The work of an import beside the time for it, and the files that it comes from.

use std::rc::Rc;

use yew::prelude::*;

use crate::chart::Load;
use crate::formats::ics;
use crate::model::TaskIndex;
use crate::operations::calendars::guessed_owner;
use crate::web::platform::worker::Request;
use crate::web::shared::Shared;
use crate::web::state::{Action, ImportAnswers, ImportFiles, Parsed};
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
    let _worker = use_memo((target.clone(), files.clone()), |_| {
        if files.calendars.is_empty() {
            return None;
        }
        let input = Rc::clone(&target.as_ref()?.text);
        let options = ics::Options { replans: true, ..answers.calendars.clone() };
        let with_calendars = with_calendars.setter();
        let request = ImportCalendars { input, files: files.calendars.clone(), options, lang };
        Some(
            request.ask(move |reply| with_calendars.set(reply.and_then(|it| Parsed::read(&it.ok()?.text).result.ok()))),
        )
    });
    let whole = target.as_ref().and(if files.calendars.is_empty() { target.as_ref() } else { with_calendars.as_ref() });
    let sprint = whole.map(|parsed| &parsed.input.sprint);
    let balance = sprint.map(|sprint| {
        lang.balance(sprint.length_of(&sprint.task_indices().collect::<Vec<TaskIndex>>()), Load::of_all(sprint, &[]).1)
    });
    let owner = |name: &str| {
        let (file, target) = files.calendars.iter().find(|file| file.name == name).zip(target.as_ref())?;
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
        </div>
    }
}
