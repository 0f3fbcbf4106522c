//! The answer under check.

use std::rc::Rc;

use yew::prelude::*;

use crate::web::platform::files;
use crate::web::shared::Shared;
use crate::web::state::{Action, Answered, Pane};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Card, Editor, FileChooser, Message};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Shared<Answered>,
}

#[component]
pub fn AnswerCard(Props { answer }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let messages: Rc<[Message]> =
        if answer.is_blank() { Rc::default() } else { Message::about(&answer.reading, lang).into() };
    let on_choose = ui.callback(|ui, list| files::open(list, ui.on(|opened| Action::OpenFiles(Pane::Answer, opened))));
    html! {
        <Card class="answer" title={lang.answer()} tools={html! { <FileChooser label={lang.open()} {on_choose} /> }}>
            <Editor id={Pane::Answer.id()} on_input={ui.on(|text| Action::Type(Pane::Answer, text))}
                on_fix={ui.on(|(span, count)| Action::FixCount(Pane::Answer, span, count))}
                label={lang.answer()} placeholder={lang.answer_placeholder()}
                value={Rc::clone(&answer.text)} {messages} />
        </Card>
    }
}
