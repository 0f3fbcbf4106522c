//! A textarea with line numbers, and the messages about its lines.

use std::rc::Rc;

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::{Message, Messages, Severity};
use crate::model::Span;
use crate::web::platform::textarea::{self, LINE_HEIGHT};

/// More lines than the style sheet lets the textarea show.
const NUMBERED: i32 = 64;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub label: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    pub value: AttrValue,
    #[prop_or_default]
    pub messages: Rc<[Message]>,
    /// Without this, the text can only be read.
    #[prop_or_default]
    pub on_input: Option<Callback<Rc<str>>>,
    #[prop_or_default]
    pub on_fix: Option<Callback<(Span, usize)>>,
    /// Is told the line that the caret is on.
    #[prop_or_default]
    pub on_caret: Callback<u32>,
}

#[component]
pub fn Editor(
    &Props { id, ref label, ref placeholder, ref value, ref messages, ref on_input, ref on_fix, ref on_caret }: &Props,
) -> Html {
    let scrolled = use_state_eq(|| 0);
    let above = *scrolled / LINE_HEIGHT;
    let lines = value.bytes().filter(|&byte| byte == b'\n').count() as i32 + 1;
    let style =
        format!("--line:{LINE_HEIGHT}px;--shift:{}px;--digits:{}", -(*scrolled % LINE_HEIGHT), lines.ilog10() + 1);
    let mark = |line: i32| Some(messages.iter().find(|message| message.span.line == line as u32)?.severity.class());
    let invalid = messages.iter().any(|message| message.severity == Severity::Error).then_some("true");
    let typed = |event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value().into();
    let oninput = on_input.as_ref().map(|on_input| on_input.reform(typed));
    let onscroll = move |event: Event| scrolled.set(event.target_unchecked_into::<Element>().scroll_top().max(0));
    let on_caret = on_caret.reform(|event: Event| textarea::caret_line(&event.target_unchecked_into()));
    html! {
        <>
            <div class="editor" {style}>
                <div class="numbers" aria-hidden="true">
                    for line in above + 1..=lines.min(above + NUMBERED) {
                        <div class={mark(line)}>{ line }</div>
                    }
                </div>
                <textarea {id} aria-label={label} aria-invalid={invalid} {placeholder} {value}
                    readonly={on_input.is_none()} {oninput} {onscroll} onkeyup={on_caret.reform(Into::into)}
                    onclick={on_caret.reform(Into::into)} onselect={on_caret} wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" />
            </div>
            <div class="remarks" role="status">
                <Messages area={id} on_fix={on_fix.clone()} messages={Rc::clone(messages)} />
            </div>
        </>
    }
}
