//! The header and the footer.

use yew::prelude::*;

use super::{Ui, text, wrap};
use crate::formats::document::{CHAT_LENGTH, Document, View};
use crate::web::platform::{self, link, storage};
use crate::web::state::{Action, Notice, State};
use crate::wording::Lang;

pub fn header(ui: &Ui, state: &State) -> Html {
    let lang = ui.lang;
    let tab = |(view, label): (View, &'static str)| {
        let current = (state.draft.document.view == view).then_some("page");
        html! { <button type="button" aria-current={current} onclick={ui.on(move |_| Action::View(view))}>{ label }</button> }
    };
    let other = lang.pick(Lang::Ro, Lang::En);
    let switch = ui.on(move |_| {
        storage::save_lang(other);
        Action::Lang(other)
    });
    let on_share = {
        let (ui, draft) = (ui.clone(), state.draft.clone());
        move |_| share(ui.clone(), &draft.document)
    };
    html! {
        <header>
            { wrap("div", "brand", vec![text("h1", "", "Sprintfit"), text("p", "", lang.tagline())]) }
            <nav aria-label={lang.views()}>{ for [(View::Plan, lang.plan_view()), (View::Check, lang.check_view())].map(tab) }</nav>
            <div class="tools">
                <button type="button" id="language" lang={other.code()} onclick={switch}>{ other.own_name() }</button>
                <button type="button" id="share" class="primary" onclick={on_share}>{ lang.share() }</button>
            </div>
        </header>
    }
}

fn share(ui: Ui, document: &Document) {
    let fragment = match document.to_link() {
        Ok(fragment) => fragment,
        Err(error) => return ui.send(Action::Notify(Notice::BadLink(error))),
    };
    let address = link::address_with(Some(&fragment));
    ui.send(Action::Shared(fragment));
    if address.len() > CHAT_LENGTH {
        ui.send(Action::Notify(Notice::LongLink(address.len())));
    }
    platform::copy(&address, move |copied| {
        let news = if copied { ui.lang.link_copied() } else { ui.lang.link_in_address_bar() };
        ui.send(Action::Notify(Notice::Done(news.to_owned())));
    });
}

pub fn footer(lang: Lang) -> Html {
    text("footer", "", lang.privacy())
}
