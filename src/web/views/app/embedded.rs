//! The compact view, for an `<iframe>` on somebody else's page.

use std::rc::Rc;

use yew::prelude::*;

use super::browser::use_linked_state;
use crate::web::platform::history::Guise;
use crate::web::queries::{Query, Solving, use_query};
use crate::web::state::{Action, Pane};
use crate::web::views::calendar::PlanOfEach;
use crate::web::views::frame::Notices;
use crate::web::views::plan::OutputCard;
use crate::web::views::ui::Ui;
use crate::web::views::widgets::{Badge, Card, Editor, Message};

#[component]
pub fn Embedded() -> Html {
    let state = use_linked_state(|_| {});
    let ui = Ui::of(&state);
    let lang = ui.lang;
    let (solved, freshness) = use_query(state.parsed().map(Solving));
    let link = use_memo(state.draft.clone(), |draft| draft.document.to_link().ok().map(|it| Guise::Whole.address(&it)));
    let tools = html! { <a href={Option::clone(&link)} target="_blank">{ lang.open_in_full() }</a> };
    let messages: Rc<[Message]> = Message::about(&state.reading, lang).into();
    html! {
        <ContextProvider<Ui> context={ui.clone()}>
            <main class={classes!("embedded", freshness.class())}>
                <Notices notices={state.notices.clone()} draft={state.draft.clone()} />
                <Card class="input" title={lang.input()}>
                    <Editor id={Pane::Input.id()} label={lang.input()} value={Rc::clone(state.text(Pane::Input))} {messages}
                        on_input={ui.on(|text| Action::Type(Pane::Input, text))} />
                </Card>
                if let Some(solved) = solved {
                    <Card class="lead" title={lang.headline(solved.query.sprint(), &solved.output.plan)} {tools}>
                        <p id="status" class="standing" role="status"><Badge {freshness} solved={solved.clone()} /></p>
                        <PlanOfEach solved={solved.clone()} shows_plan=true />
                    </Card>
                    <OutputCard {solved} {freshness} />
                } else {
                    <p class="card lead empty" role="status">{ freshness.why_no_plan(lang) }</p>
                }
            </main>
        </ContextProvider<Ui>>
    }
}
