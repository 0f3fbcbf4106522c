//! News that belongs to no line of either text.

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::{Ui, button, text, wrap};
use crate::formats::text::{Remark, Trouble};
use crate::web::platform::{files, storage};
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Notice};
use crate::wording::Lang;

const BRIEFLY: u32 = 4_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub notices: Vec<Notice>,
    pub draft: Shared<Draft>,
}

#[component]
pub fn Notices(Props { ui, notices, draft }: &Props) -> Html {
    let place = use_node_ref();
    let (effect_ui, effect_place) = (ui.clone(), place.clone());
    use_effect_with(notices.clone(), move |notices| {
        let brief = notices.iter().find(|notice| matches!(notice, Notice::Done(_))).cloned();
        let is_pressing = notices.last().is_some_and(|last| matches!(last, Notice::Said(_) | Notice::Refused(..)));
        if let Some(place) = effect_place.cast::<Element>().filter(|_| is_pressing && brief.is_none()) {
            place.scroll_into_view_with_bool(false);
        }
        let timer = brief.map(|notice| Timeout::new(BRIEFLY, move || effect_ui.send(Action::Dismiss(notice))));
        || drop(timer)
    });
    html! { <div id="notices" role="status" ref={place}>{ for notices.iter().map(|notice| view(ui, notice, draft)) }</div> }
}

fn view(ui: &Ui, notice: &Notice, draft: &Shared<Draft>) -> Html {
    let lang = ui.lang;
    let dismiss = |label: &'static str, saved: Option<String>| {
        let notice = notice.clone();
        ui.button(label, move || {
            if let Some(key) = &saved {
                storage::remove(key);
            }
            Action::Dismiss(notice.clone())
        })
    };
    let download = |label: &'static str, name: &'static str, content: AttrValue| {
        button(label.into(), (move |_| files::download(name, "text/plain", &content)).into())
    };
    let about = |name: &str, sentence: String| if name.is_empty() { sentence } else { format!("{name}: {sentence}") };
    let document = &draft.document;
    let (sentences, mut tools) = match notice {
        Notice::Done(news) => return text("p", "toast", news.clone()),
        Notice::Said(sentences) => (sentences.clone(), vec![]),
        Notice::BadLink(error) => (vec![lang.bad_link(*error)], vec![]),
        Notice::Refused(name, trouble) => (vec![about(name, explain(lang, trouble))], vec![]),
        Notice::AssumedCodePage(name) => (vec![about(name, lang.remark(&Remark::AssumedCodePage))], vec![]),
        Notice::NotSaved => (
            vec![lang.not_saved().to_owned()],
            vec![download(lang.download_input(), "input.txt", document.input.clone().into())],
        ),
        Notice::LongLink(length) => {
            let mut tools = vec![download(lang.download_input(), "input.txt", document.input.clone().into())];
            tools.extend(
                (!document.answer.is_empty())
                    .then(|| download(lang.download_answer(), "answer.txt", document.answer.clone().into())),
            );
            (vec![lang.long_link(*length)], tools)
        }
        Notice::UnreadableDraft(key, content) => {
            let tools = vec![
                download(lang.download(), "draft.txt", content.clone().into()),
                dismiss(lang.delete(), Some(key.clone())),
            ];
            (vec![lang.unreadable_draft().to_owned()], tools)
        }
    };
    tools.push(dismiss(lang.close(), None));
    let sentences = sentences.into_iter().map(|sentence| text("p", "", sentence)).collect();
    wrap("div", "notice", vec![wrap("div", "", sentences), wrap("div", "tools", tools)])
}

/// A trouble in words, and where to turn if it is the page's own limit.
pub fn explain(lang: Lang, trouble: &Trouble) -> String {
    use crate::formats::text::Limit::{Bytes, Days, Events};
    match trouble {
        Trouble::PastLimit(Bytes(_) | Days(_) | Events(_)) => {
            format!("{} {}", lang.trouble(trouble), lang.try_the_command())
        }
        _ => lang.trouble(trouble),
    }
}
