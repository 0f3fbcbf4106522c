//! Makes the link to a document, and copies it: as it is, in an `<iframe>`, or as an exercise.

use std::rc::Rc;

use super::ui::Ui;
use crate::formats::document::{CHAT_LENGTH, Document, View};
use crate::web::platform::history::Guise;
use crate::web::platform::{self, history};
use crate::web::state::{Action, Notice};

pub fn share(ui: &Ui, document: &Document) {
    let fragment = match document.to_link() {
        Ok(fragment) => fragment,
        Err(error) => return ui.send(Action::Notify(Notice::BadLink(error))),
    };
    let address = history::address_with(Some(&fragment));
    let tell =
        ui.callback(|ui, copied| ui.toast(if copied { ui.lang.link_copied() } else { ui.lang.link_in_address_bar() }));
    platform::copy(&address, tell);
    ui.send(Action::Shared(fragment));
    if address.len() > CHAT_LENGTH {
        ui.send(Action::Notify(Notice::LongLink(address.len())));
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
    let text = match (Document { answer: Rc::default(), view: View::Plan, ..document.clone() }).to_link() {
        Ok(fragment) => text_of(&fragment),
        Err(error) => return ui.send(Action::Notify(Notice::BadLink(error))),
    };
    let by_hand = Notice::Said(vec![ui.lang.copy_by_hand().to_owned(), text.clone()]);
    let copied = Notice::Done(ui.lang.copied().to_owned());
    platform::copy(&text, ui.on(move |is_copied| Action::Notify(if is_copied { &copied } else { &by_hand }.clone())));
}
