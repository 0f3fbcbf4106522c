//! The output, exactly as the command line prints it.

use yew::prelude::*;

use super::{Ui, button, card, text};
use crate::web::platform::{self, files};
use crate::web::state::{Action, Notice};

/// A longer text is cut into parts of about so many bytes, and the browser lays out only those in view.
const PART: usize = 4_000;

pub fn view(ui: &Ui, output: AttrValue) -> Html {
    let lang = ui.lang;
    let (teller, copied, saved) = (ui.clone(), output.clone(), output.clone());
    let copy = move |_| {
        let ui = teller.clone();
        platform::copy(&copied, move |copied| {
            let news = if copied { lang.copied() } else { lang.not_copied() };
            ui.send(Action::Notify(Notice::Done(news.to_owned())));
        });
    };
    let download = move |_| files::download("output.txt", "text/plain", &saved);
    let tools =
        html! { <>{ button(lang.copy().into(), copy.into()) }{ button(lang.download().into(), download.into()) }</> };
    let content = if output.len() > PART {
        parts(&output).map(|part| text("span", "", part.to_owned())).collect()
    } else {
        Html::from(output)
    };
    card(
        "output",
        lang.output().into(),
        tools,
        html! { <pre id="output" tabindex="0" role="group" aria-label={lang.output()}>{ content }</pre> },
    )
}

/// At most 500 parts, each of whole lines.
fn parts(mut text: &str) -> impl Iterator<Item = &str> {
    let size = PART.max(text.len() / 500);
    std::iter::from_fn(move || {
        let line_end = text.bytes().enumerate().skip(size).find(|&(_, byte)| byte == b'\n');
        let part;
        (part, text) = text.split_at(line_end.map_or(text.len(), |(at, _)| at + 1));
        (!part.is_empty()).then_some(part)
    })
}
