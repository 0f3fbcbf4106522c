//! A textarea with line numbers, and the messages about its lines.

use std::rc::Rc;

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::notices::explain;
use super::paged::paged;
use super::{Ui, button, text, wrap};
use crate::formats::text::{Reading, Trouble};
use crate::model::Span;
use crate::web::platform::textarea::{self, LINE_HEIGHT};
use crate::web::state::{Action, Pane};
use crate::wording::Lang;

/// More lines than the style sheet lets the textarea show.
const NUMBERED: i32 = 48;

#[derive(Clone, PartialEq)]
pub struct Message {
    /// `error`, `warning` or `note`.
    pub level: &'static str,
    pub span: Span,
    pub text: String,
    /// The count that would put this right.
    pub fix: Option<usize>,
}

impl Message {
    pub fn new(level: &'static str, span: Span, text: String) -> Self {
        Self { level, span, text, fix: None }
    }

    /// Stands for those that a long list left out.
    pub fn more(level: &'static str, more: usize, lang: Lang) -> Option<Self> {
        (more > 0).then(|| Self::new(level, Span::default(), lang.and_more(more)))
    }

    pub fn about<T>(Reading { result, notes }: &Reading<T>, lang: Lang) -> Vec<Self> {
        let mut messages = Vec::new();
        if let Err(problems) = result {
            messages.extend(problems.items.iter().map(|problem| Self {
                fix: if let Trouble::WrongCount { found, .. } = problem.trouble { Some(found) } else { None },
                ..Self::new("error", problem.span, explain(lang, &problem.trouble))
            }));
            messages.extend(Self::more("error", problems.more, lang));
        }
        messages.extend(notes.items.iter().map(|note| Self::new("note", note.span, lang.remark(&note.remark))));
        messages.extend(Self::more("note", notes.more, lang));
        messages
    }
}

pub fn messages(ui: &Ui, pane: Pane, messages: Rc<[Message]>) -> Html {
    let ui = ui.clone();
    paged(ui.lang, messages.len(), 8, move |shown| {
        let view = |&Message { level, span, text: ref sentence, fix }: &Message| {
            let sentence = ui.lang.on_line(span, sentence);
            let go = Callback::from(move |_| textarea::select(pane, span));
            let mut parts = vec![if span.line == 0 { text("p", "", sentence) } else { button(sentence.into(), go) }];
            parts.extend(
                fix.map(|count| ui.button(ui.lang.fix_count(count), move || Action::FixCount(pane, span, count))),
            );
            wrap("li", level, parts)
        };
        if shown.is_empty() {
            Html::default()
        } else {
            wrap("ul", "messages", messages[shown].iter().map(view).collect())
        }
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub pane: Pane,
    pub value: AttrValue,
    pub messages: Rc<[Message]>,
}

#[component]
pub fn Editor(&Props { ref ui, pane, ref value, ref messages }: &Props) -> Html {
    let scrolled = use_state_eq(|| 0);
    let first = *scrolled / LINE_HEIGHT;
    let lines = value.bytes().filter(|&byte| byte == b'\n').count() as i32 + 1;
    let number = |line: i32| {
        let level =
            messages.iter().find(|message| message.span.line == line as u32).map_or("", |message| message.level);
        text("div", level, line.to_string())
    };
    let style =
        format!("--line:{LINE_HEIGHT}px;--shift:{}px;--digits:{}", -(*scrolled % LINE_HEIGHT), lines.ilog10() + 1);
    let oninput = ui.on(move |event: InputEvent| {
        Action::Type(pane, event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
    });
    let onscroll = move |event: Event| scrolled.set(event.target_unchecked_into::<Element>().scroll_top().max(0));
    let (label, placeholder) = match pane {
        Pane::Input => (ui.lang.input(), ui.lang.input_placeholder()),
        Pane::Answer => (ui.lang.answer(), ui.lang.answer_placeholder()),
    };
    let invalid = messages.iter().any(|message| message.level == "error").then_some("true");
    html! {
        <div class="editor" {style}>
            <div class="numbers" aria-hidden="true">{ for (first + 1..=lines.min(first + NUMBERED)).map(number) }</div>
            <textarea id={textarea::id(pane)} aria-label={label} aria-invalid={invalid} {placeholder} value={value.clone()} {oninput} {onscroll}
                wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" />
        </div>
    }
}
