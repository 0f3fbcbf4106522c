//! Makes the link to a document, and copies it.

use super::ui::Ui;
use crate::formats::document::{CHAT_LENGTH, Document};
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
