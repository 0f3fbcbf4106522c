//! News that belongs to no line of either text.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::formats::text::Remark;
use crate::web::platform::storage;
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Notice};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Download};
use crate::wording::Lang;

const BRIEFLY: u32 = 4_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notices: Vec<Notice>,
    pub draft: Shared<Draft>,
}

#[component]
pub fn Notices(Props { notices, draft }: &Props) -> Html {
    let ui = use_ui();
    let place = use_node_ref();
    use_effect_with(notices.clone(), {
        let place = place.clone();
        move |notices| {
            let brief = notices.iter().find(|notice| matches!(notice, Notice::Done(_))).cloned();
            let is_pressing = notices.last().is_some_and(|last| {
                matches!(last, Notice::Said(_) | Notice::Refused(..) | Notice::ChangedElsewhere(_))
            });
            if is_pressing
                && brief.is_none()
                && let Some(place) = place.cast::<Element>()
            {
                place.scroll_into_view_with_bool(false);
            }
            let timer = brief.map(|notice| Timeout::new(BRIEFLY, move || ui.send(Action::Dismiss(notice))));
            || drop(timer)
        }
    });
    // One at a time. Closing the latest shows the one before it.
    let [toast, banner] =
        [true, false].map(|is_brief| notices.iter().rfind(|it| matches!(it, Notice::Done(_)) == is_brief));
    html! {
        <div id="notices" role="status" ref={place}>
            for notice in toast.into_iter().chain(banner) {
                if let Notice::Done(news) = notice {
                    <p class="toast">{ news }</p>
                } else {
                    <Banner notice={notice.clone()} draft={draft.clone()} />
                }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct BannerProps {
    notice: Notice,
    draft: Shared<Draft>,
}

#[component]
fn Banner(BannerProps { notice, draft }: &BannerProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let document = &draft.document;
    let on_close = {
        let notice = notice.clone();
        ui.on(move |_| Action::Dismiss(notice.clone()))
    };
    let delete_draft = |key: String| {
        on_close.reform(move |click| {
            storage::remove(&key);
            click
        })
    };
    let catch_up = |text: Rc<str>| {
        let ui = ui.clone();
        on_close.reform(move |click| {
            ui.send(Action::Update(Rc::clone(&text)));
            click
        })
    };
    html! {
        <div class="notice">
            <div>
                for sentence in sentences(notice, lang) {
                    <p>{ sentence }</p>
                }
                if let Notice::Report(parts) = notice && parts.iter().any(|part| part.len() > 1) {
                    <details>
                        <summary>{ lang.import_details() }</summary>
                        for sentence in parts.iter().flat_map(|part| part.iter().skip(1)) {
                            <p>{ sentence }</p>
                        }
                    </details>
                }
            </div>
            <div class="tools">
                if let Notice::LongLink(_, input) = notice {
                    <Download label={lang.download_input()} name="input.txt" text={input.clone()} />
                } else if *notice == Notice::NotSaved {
                    <Download label={lang.download_input()} name="input.txt" text={document.input.clone()} />
                }
                if matches!(notice, Notice::LongLink(..)) && !document.answer.is_empty() {
                    <Download label={lang.download_answer()} name="answer.txt" text={document.answer.clone()} />
                }
                if let Notice::UnreadableDraft(key, content) = notice {
                    <Download label={lang.download()} name="draft.txt" text={content.clone()} />
                    <Button label={lang.delete()} onclick={delete_draft(key.clone())} />
                }
                if let Notice::ChangedElsewhere(text) = notice {
                    <Button label={lang.show_that_version()} onclick={catch_up(text.clone())} />
                }
                <Button label={lang.close()} onclick={&on_close} />
            </div>
        </div>
    }
}

fn sentences(notice: &Notice, lang: Lang) -> Vec<String> {
    let about = |name: &str, sentence: String| if name.is_empty() { sentence } else { format!("{name}: {sentence}") };
    vec![match notice {
        Notice::Said(sentences) => return sentences.clone(),
        Notice::Report(parts) => return parts.iter().filter_map(|part| part.first().cloned()).collect(),
        Notice::Done(news) => news.clone(),
        Notice::BadLink(error) => lang.bad_link(*error),
        Notice::LongLink(length, _) => lang.long_link(*length),
        Notice::Refused(name, trouble) => about(name, lang.trouble_on_the_page(trouble)),
        Notice::AssumedCodePage(name) => about(name, lang.remark(&Remark::AssumedCodePage)),
        Notice::ChangedElsewhere(_) => lang.changed_elsewhere().to_owned(),
        Notice::NotSaved => lang.not_saved().to_owned(),
        Notice::GradesNotKept => lang.grades_not_kept().to_owned(),
        Notice::UnreadableDraft(..) => lang.unreadable_draft().to_owned(),
    }]
}
