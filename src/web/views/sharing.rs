//! Makes the link to a document, and copies it: as it is, in an `<iframe>`, or as an exercise.

use std::rc::Rc;

use super::ui::Ui;
use crate::formats::document::{CHAT_LENGTH, Document, View};
use crate::operations::hide_personal_titles;
use crate::web::platform::history::Guise;
use crate::web::platform::{self, history};
use crate::web::state::{Action, Notice, Parsed};

/// The document without the titles of personal events, and how many those were. None if they cannot be taken out.
fn for_others(ui: &Ui, document: &Document) -> Option<(Document, usize)> {
    let mut hidden = 0;
    let input = match Parsed::read(&document.input).result {
        Ok(parsed) if parsed.may_have_personal_events() => {
            parsed.changed(|spec| hidden = hide_personal_titles(spec)).ok()
        }
        Err(_) if ["people:", "fixed from"].iter().any(|heading| document.input.contains(heading)) => None,
        _ => Some(Rc::clone(&document.input)),
    };
    if input.is_none() {
        ui.say(ui.lang.cannot_hide_titles());
    }
    Some((Document { input: input?, ..document.clone() }, hidden))
}

pub fn share(ui: &Ui, document: &Document) {
    let Some((shared, hidden)) = for_others(ui, document) else { return };
    if hidden == 0 {
        return share_whole(ui, document);
    }
    // It stays out of the address bar, where a reload would open it over the user's own sprint.
    match shared.to_link() {
        Ok(fragment) => {
            let address = history::address_with(Some(&fragment));
            copy(ui, &address, ui.lang.titles_are_hidden(hidden));
            warn_if_long(ui, &address, &shared);
        }
        Err(error) => ui.send(Action::Notify(Notice::BadLink(error))),
    }
}

pub fn share_whole(ui: &Ui, document: &Document) {
    let fragment = match document.to_link() {
        Ok(fragment) => fragment,
        Err(error) => return ui.send(Action::Notify(Notice::BadLink(error))),
    };
    let address = history::address_with(Some(&fragment));
    let tell =
        ui.callback(|ui, copied| ui.toast(if copied { ui.lang.link_copied() } else { ui.lang.link_in_address_bar() }));
    platform::copy(&address, tell);
    ui.send(Action::Shared(fragment));
    warn_if_long(ui, &address, document);
}

fn warn_if_long(ui: &Ui, address: &str, document: &Document) {
    if address.len() > CHAT_LENGTH {
        ui.send(Action::Notify(Notice::LongLink(address.len(), Rc::clone(&document.input))));
    }
}

pub fn share_embedded(ui: &Ui, document: &Document) {
    copy_without_answer(ui, document, |fragment| {
        let address = Guise::Embedded.address(fragment).replace('&', "&amp;").replace('"', "&quot;");
        format!(
            r#"<iframe src="{address}" title="Sprintfit" width="800" height="500" style="border: 0; max-width: 100%"></iframe>"#
        )
    });
}

pub fn share_as_exercise(ui: &Ui, document: &Document) {
    copy_without_answer(ui, document, |fragment| Guise::Exercise.address(fragment));
}

fn copy_without_answer(ui: &Ui, document: &Document, text_of: fn(&str) -> String) {
    let Some((shared, _)) = for_others(ui, document) else { return };
    let text = match (Document { answer: Rc::default(), view: View::Plan, ..shared }).to_link() {
        Ok(fragment) => text_of(&fragment),
        Err(error) => return ui.send(Action::Notify(Notice::BadLink(error))),
    };
    copy(ui, &text, ui.lang.copied().to_owned());
}

fn copy(ui: &Ui, text: &str, news: String) {
    let (by_hand, copied) =
        (Notice::Said(vec![ui.lang.copy_by_hand().to_owned(), text.to_owned()]), Notice::Done(news));
    platform::copy(text, ui.on(move |is_copied| Action::Notify(if is_copied { &copied } else { &by_hand }.clone())));
}
