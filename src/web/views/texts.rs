//! The column with the input, its tools, and the answer under check.

use std::mem::discriminant;
use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::editor::{Editor, Message, messages};
use super::{Ui, button, card, panels, status_region, text, wrap};
use crate::capped::Capped;
use crate::formats::document::View;
use crate::model::warnings;
use crate::web::examples::EXAMPLES;
use crate::web::platform::{self, files};
use crate::web::state::{Action, Pane, Panel, State};
use crate::wording::Lang;

pub fn view(ui: &Ui, state: &State) -> Html {
    let answer = if state.draft.document.view == View::Check { answer(ui, state) } else { Html::default() };
    wrap("div", "texts", vec![shelf(ui, state), input(ui, state), answer, help(ui.lang)])
}

fn input(ui: &Ui, state: &State) -> Html {
    let lang = ui.lang;
    let mut remarks = Message::about(&state.reading, lang);
    if let Some(parsed) = state.parsed() {
        let mut doubts = Capped::default();
        warnings(&parsed.input.sprint).for_each(|doubt| doubts.push(doubt));
        remarks.extend(
            doubts.items.iter().map(|&(event, doubt)| Message::new("warning", event.span, lang.warning(event, doubt))),
        );
        remarks.extend(Message::more("warning", doubts.more, lang));
    }
    let toggle = |(panel, label): (Panel, &'static str)| {
        let is_open = state.panel.as_ref().map(discriminant) == Some(discriminant(&panel));
        let onclick = ui.on(move |_| Action::Panel((!is_open).then(|| panel.clone())));
        html! { <button type="button" aria-expanded={is_open.to_string()} {onclick}>{ label }</button> }
    };
    let mut controls = Vec::from(
        [
            (Panel::Event, lang.add_event()),
            (Panel::Dates, lang.dates_and_hours()),
            (Panel::Random(platform::random_below(1_000_000)), lang.random_input()),
        ]
        .map(toggle),
    );
    if !(state.undo.is_empty() && state.redo.is_empty()) {
        let travel = |label: &'static str, stack: &[Rc<str>], action: fn() -> Action| {
            let disabled = stack.is_empty().then_some("true");
            html! { <button type="button" aria-disabled={disabled} onclick={ui.on(move |_| action())}>{ label }</button> }
        };
        controls.extend([
            travel(lang.undo(), &state.undo, || Action::Undo),
            travel(lang.redo(), &state.redo, || Action::Redo),
        ]);
    }
    let tools = html! { <>{ examples(ui) }{ open(ui, Pane::Input) }</> };
    let body = html! { <>{ editor(ui, state, Pane::Input, remarks) }{ wrap("div", "controls", controls) }{ panels::view(ui, state) }</> };
    card("input", lang.input().into(), tools, body)
}

fn answer(ui: &Ui, state: &State) -> Html {
    let is_blank = state.answer.text.trim().is_empty();
    let remarks = if is_blank { Vec::new() } else { Message::about(&state.answer.reading, ui.lang) };
    card("answer", ui.lang.answer().into(), open(ui, Pane::Answer), editor(ui, state, Pane::Answer, remarks))
}

fn editor(ui: &Ui, state: &State, pane: Pane, remarks: Vec<Message>) -> Html {
    let remarks: Rc<[Message]> = remarks.into();
    html! {
        <>
            <Editor ui={ui.clone()} {pane} value={Rc::clone(state.text(pane))} messages={Rc::clone(&remarks)} />
            { status_region("remarks", messages(ui, pane, remarks)) }
        </>
    }
}

fn examples(ui: &Ui) -> Html {
    let chooser = ui.clone();
    let onchange = move |event: Event| {
        let menu: HtmlSelectElement = event.target_unchecked_into();
        if let Some(example) = (menu.selected_index() as usize).checked_sub(1).and_then(|index| EXAMPLES.get(index)) {
            chooser.send(Action::Open(Pane::Input, example.text.into()));
        }
    };
    // The menu shows the choice while it has the focus, so that the arrow keys can go on from there.
    let onblur = |event: FocusEvent| event.target_unchecked_into::<HtmlSelectElement>().set_selected_index(0);
    html! {
        <select id="examples" aria-label={ui.lang.examples()} {onchange} {onblur}>
            <option selected=true>{ ui.lang.examples() }</option>
            { for EXAMPLES.iter().map(|example| text("option", "", (example.name)(ui.lang))) }
        </select>
    }
}

fn open(ui: &Ui, pane: Pane) -> Html {
    let on_opened = ui.on(move |opened| Action::OpenFiles(pane, opened));
    let onchange = move |event: Event| {
        let chooser: HtmlInputElement = event.target_unchecked_into();
        files::open(chooser.files(), on_opened.clone());
        chooser.set_value("");
    };
    html! { <label class="button">{ ui.lang.open() }<input type="file" multiple=true {onchange} /></label> }
}

/// The drafts that were set aside, newest first.
fn shelf(ui: &Ui, state: &State) -> Html {
    let row = |(age, index): (usize, usize)| {
        let lines = state.shelf[index].document.input.lines().count();
        let restore = ui.button(ui.lang.restore_draft(age, lines), move || Action::Restore(index));
        let asker = ui.clone();
        let discard = move |_| {
            if gloo::dialogs::confirm(asker.lang.confirm_discard()) {
                asker.send(Action::Discard(index));
            }
        };
        wrap("li", "", vec![restore, button(ui.lang.delete().into(), discard.into())])
    };
    let rows: Vec<Html> = (0..state.shelf.len()).rev().enumerate().map(row).collect();
    if rows.is_empty() { Html::default() } else { wrap("ul", "shelf", rows) }
}

fn help(lang: Lang) -> Html {
    let section = |(title, sample, notes): (&'static str, &'static str, &'static str)| {
        [text("h3", "", title), text("pre", "", sample), text("p", "", notes)]
    };
    let sections = [
        (lang.input(), lang.help_input_sample(), lang.help_input()),
        (lang.output(), lang.help_output_sample(), lang.help_output()),
        (lang.help_extended_title(), lang.help_extended_sample(), lang.help_extended()),
    ];
    wrap(
        "details",
        "card help",
        [text("summary", "", lang.help_title())].into_iter().chain(sections.into_iter().flat_map(section)).collect(),
    )
}
