//! The input, and the controls that edit it.

use std::mem::discriminant;
use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::capped::Capped;
use crate::formats::ics::Refusal;
use crate::formats::text::{Setting, example_in};
use crate::model::warnings;
use crate::web::examples::EXAMPLES;
use crate::web::platform::{self, files};
use crate::web::state::{Action, Errand, Pane, Panel, Screen, State, is_backlog};
use crate::web::views::panels::OpenPanel;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, Editor, FileChooser, KindMenu, Message, Severity};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    pub has_forms: bool,
}

#[component]
pub fn InputCard(&Props { ref state, has_forms }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let on_choose = ui.callback(|ui, list| files::open(list, ui.on(|opened| Action::OpenFiles(Pane::Input, opened))));
    let tools = html! {
        <>
            <Examples />
            <FileChooser label={lang.open()} {on_choose} />
            <label class="button widen" title={lang.widen()}>{ "↔" }<input type="checkbox" aria-label={lang.widen()} /></label>
        </>
    };
    let panels = [
        (Some(Panel::Event(None)), lang.add_event()),
        // This one has a whole screen.
        (None, lang.add_backlog()),
        (Some(Panel::Dates), lang.dates_and_hours()),
        (Some(Panel::Random(platform::random_below(1_000_000))), lang.random_input()),
    ];
    let is_team = state.parsed().is_some_and(|parsed| parsed.input.sprint.has_people());
    let is_adding = matches!(state.panel(), Some(Panel::Person(_)));
    let panels =
        panels.into_iter().chain((is_team || is_adding).then(|| (Some(Panel::Person(None)), lang.add_person())));
    let caret = use_state_eq(|| 1);
    let on_caret = caret.setter();
    let list = Some(Rc::clone(state.text(Pane::Input))).filter(|text| state.parsed().is_none() && is_backlog(text));
    let example = if state.parsed().is_none() { example_in(state.text(Pane::Input)) } else { None };
    // A statement has an error on nearly every line.
    let messages = if example.is_some() { Rc::default() } else { messages(state, lang) };
    let is_open = |panel: Option<&Panel>| match panel {
        Some(panel) => state.panel().map(discriminant) == Some(discriminant(panel)),
        None => state.is_importing(),
    };
    let toggle = |panel: Option<Panel>| match (is_open(panel.as_ref()), panel) {
        (true, _) => ui.on(|_| Action::Panel(None)),
        (false, None) => ui.on(|_| Action::StartImport),
        (false, panel) => ui.on(move |_| Action::Panel(panel.clone())),
    };
    html! {
        <Card class="input" title={lang.input()} {tools}>
            <Editor id={Pane::Input.id()} on_input={ui.on(|text| Action::Type(Pane::Input, text))}
                on_fix={ui.on(|(span, count)| Action::FixCount(Pane::Input, span, count))}
                label={lang.input()} placeholder={lang.input_placeholder()}
                value={Rc::clone(state.text(Pane::Input))} {messages} on_caret={Callback::from(move |line| on_caret.set(line))} />
            if let Some(meaning) = state.parsed().and_then(|parsed| lang.meaning_of_line(&parsed.input, *caret)) {
                <p id="meaning" class="hint">{ meaning }</p>
            } else if let Some(example) = example {
                <p id="meaning" class="hint">{ lang.has_an_example() }</p>
                <Button class="primary offer" label={lang.use_its_example()} onclick={ui.on(move |_| Action::Type(Pane::Input, example.as_str().into()))} />
            } else if let Some(list) = list {
                <Button class="primary offer" label={lang.read_as_list()} onclick={ui.on(move |_| Action::OpenList(list.to_string()))} />
            } else {
                <p id="meaning" />
            }
            <div class="controls">
                if has_forms {
                    for (panel, label) in panels {
                        <button type="button" aria-expanded={is_open(panel.as_ref()).to_string()} onclick={toggle(panel.clone())}>{ label }</button>
                    }
                }
                if let Some(parsed) = state.parsed().filter(|parsed| has_forms && !parsed.input.layout.has_counts && state.screen() == Screen::Plan) {
                    <KindMenu {parsed} />
                }
                if !(state.undo.is_empty() && state.redo.is_empty()) {
                    <span class="history">
                        <Button label={lang.undo()} enabled={!state.undo.is_empty()} onclick={ui.on(|_| Action::Undo)} />
                        <Button label={lang.redo()} enabled={!state.redo.is_empty()} onclick={ui.on(|_| Action::Redo)} />
                    </span>
                }
            </div>
            if has_forms && let Some(panel) = state.panel() {
                <OpenPanel panel={panel.clone()} parsed={state.editable()} files={state.files.clone()} exporting={state.is_to(Errand::Export)} />
            }
        </Card>
    }
}

fn messages(state: &State, lang: Lang) -> Rc<[Message]> {
    let mut messages = Message::about(&state.reading, lang);
    if let Some(parsed) = state.parsed() {
        let doubts: Capped<_> = warnings(&parsed.input.sprint).collect();
        let sentences = doubts.map(|&(event, doubt)| (event.span, lang.warning(event, doubt)));
        messages.extend(Message::list(Severity::Warning, sentences, lang));
        let line = parsed.input.layout.settings.iter().find(|(setting, _)| *setting == Setting::Zone);
        if let Some((&(_, span), zone)) = line.zip(parsed.input.sprint.settings.zone.clone())
            && platform::is_unknown_zone(&zone)
        {
            let text = lang.refusal(&Refusal::UnknownZone(zone));
            messages.insert(0, Message { severity: Severity::Error, span, text, fix: None });
        }
    }
    messages.into()
}

#[component]
fn Examples() -> Html {
    let ui = use_ui();
    let onchange = ui.callback(|ui, event: Event| {
        let menu: HtmlSelectElement = event.target_unchecked_into();
        if let Some(example) = (menu.selected_index() as usize).checked_sub(1).and_then(|index| EXAMPLES.get(index)) {
            ui.send(Action::Open(Pane::Input, example.text.into()));
        }
    });
    // The menu shows the choice while it has the focus, so that the arrow keys can go on from there.
    let onblur = |event: FocusEvent| event.target_unchecked_into::<HtmlSelectElement>().set_selected_index(0);
    html! {
        <select id="examples" aria-label={ui.lang.examples()} {onchange} {onblur}>
            <option selected=true>{ ui.lang.examples() }</option>
            for example in &EXAMPLES {
                <option>{ (example.name)(ui.lang) }</option>
            }
        </select>
    }
}
