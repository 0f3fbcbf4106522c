//! A textarea with line numbers, and the messages about its lines.

use std::rc::Rc;

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::{Message, Messages, Severity};
use crate::web::platform::textarea::{self, LINE_HEIGHT};
use crate::web::state::{Action, Pane};
use crate::web::views::ui::use_ui;

/// More lines than the style sheet lets the textarea show.
const NUMBERED: i32 = 48;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pane: Pane,
    pub label: AttrValue,
    pub placeholder: AttrValue,
    pub value: AttrValue,
    pub messages: Rc<[Message]>,
}

#[component]
pub fn Editor(&Props { pane, ref label, ref placeholder, ref value, ref messages }: &Props) -> Html {
    let ui = use_ui();
    let scrolled = use_state_eq(|| 0);
    let above = *scrolled / LINE_HEIGHT;
    let lines = value.bytes().filter(|&byte| byte == b'\n').count() as i32 + 1;
    let style =
        format!("--line:{LINE_HEIGHT}px;--shift:{}px;--digits:{}", -(*scrolled % LINE_HEIGHT), lines.ilog10() + 1);
    let mark = |line: i32| Some(messages.iter().find(|message| message.span.line == line as u32)?.severity.class());
    let invalid = messages.iter().any(|message| message.severity == Severity::Error).then_some("true");
    let oninput = ui.on(move |event: InputEvent| {
        Action::Type(pane, event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
    });
    let onscroll = move |event: Event| scrolled.set(event.target_unchecked_into::<Element>().scroll_top().max(0));
    html! {
        <>
            <div class="editor" {style}>
                <div class="numbers" aria-hidden="true">
                    for line in above + 1..=lines.min(above + NUMBERED) {
                        <div class={mark(line)}>{ line }</div>
                    }
                </div>
                <textarea id={textarea::id(pane)} aria-label={label} aria-invalid={invalid} {placeholder} {value}
                    {oninput} {onscroll} wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" />
            </div>
            <div class="remarks" role="status">
                <Messages {pane} messages={Rc::clone(messages)} />
            </div>
        </>
    }
}
