//! Messages about the lines of a text. Each leads to its line.

use std::rc::Rc;

use yew::prelude::*;

use super::nothing;
use super::{Button, Pager, use_page};
use crate::capped::Capped;
use crate::formats::text::{Reading, Trouble};
use crate::model::Span;
use crate::web::platform::textarea;
use crate::web::views::ui::use_ui;
use crate::wording::Lang;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn class(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Message {
    pub severity: Severity,
    pub span: Span,
    pub text: String,
    /// The count that would put this right.
    pub fix: Option<usize>,
}

impl Message {
    /// A message for each span and sentence, and one more for those that a long list left out.
    pub fn list(severity: Severity, sentences: Capped<(Span, String)>, lang: Lang) -> Vec<Self> {
        let more = (sentences.more > 0).then(|| (Span::default(), lang.and_more(sentences.more)));
        sentences.items.into_iter().chain(more).map(|(span, text)| Self { severity, span, text, fix: None }).collect()
    }

    pub fn about<T>(Reading { result, notes }: &Reading<T>, lang: Lang) -> Vec<Self> {
        let mut messages = Vec::new();
        if let Err(problems) = result {
            let sentences = problems.map(|problem| (problem.span, lang.trouble_on_the_page(&problem.trouble)));
            messages = Self::list(Severity::Error, sentences, lang);
            for (message, problem) in messages.iter_mut().zip(&problems.items) {
                if let Trouble::WrongCount { found, .. } = problem.trouble {
                    message.fix = Some(found);
                }
            }
        }
        messages.extend(Self::list(Severity::Note, notes.map(|note| (note.span, lang.remark(&note.remark))), lang));
        messages
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The id of the textarea that they are about.
    pub area: &'static str,
    pub messages: Rc<[Message]>,
    /// Is given where a count stands, and what it should be.
    #[prop_or_default]
    pub on_fix: Option<Callback<(Span, usize)>>,
}

#[component]
pub fn Messages(&Props { area, ref messages, ref on_fix }: &Props) -> Html {
    let ui = use_ui();
    let page = use_page(messages.len(), 8);
    if messages.is_empty() {
        return nothing();
    }
    html! {
        <>
            <ul class="messages">
                for &Message { severity, span, ref text, fix } in &messages[page.shown()] {
                    <li class={severity.class()}>
                        if span.line().is_some() {
                            <Button label={ui.lang.on_line(span, text)} onclick={move |_| textarea::select(area, span)} />
                        } else {
                            <p>{ text }</p>
                        }
                        if let Some((count, on_fix)) = fix.zip(on_fix.as_ref()) {
                            <Button label={ui.lang.fix_count(count)}
                                onclick={on_fix.reform(move |_| (span, count))} />
                        }
                    </li>
                }
            </ul>
            <Pager {page} />
        </>
    }
}
