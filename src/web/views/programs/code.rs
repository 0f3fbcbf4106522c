//! The editor for a program, and the two ways to run it.

use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::BenchProps;
use crate::formats::text::{Limits, read_input};
use crate::grading::allowance::Complaint;
use crate::model::Span;
use crate::web::examples::EXAMPLES;
use crate::web::state::bench::{Action, Bench, Outcome, Standing};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, Editor, Message, Severity};

#[component]
pub(super) fn CodeCard(BenchProps { bench }: &BenchProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let chosen = use_state(|| 0_usize);
    let sources = &bench.code.sources;
    let file = (*chosen).min(sources.len() - 1);
    let onchange =
        move |event: Event| chosen.set(event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    let can_run = !bench.code.is_blank();
    let tools = html! {
        <>
            if sources.len() > 1 {
                <select aria-label={lang.file()} {onchange}>
                    for (index, source) in sources.iter().enumerate() {
                        <option selected={index == file}>{ &source.path }</option>
                    }
                </select>
            }
            <Button class="primary" label={lang.run_tests()} enabled={can_run}
                onclick={if can_run { ui.on(move |_| Action::RunTests(lang.trial())) } else { Callback::noop() }} />
        </>
    };
    html! {
        <Card class="code" title={lang.source_code()} {tools}>
            <Editor id="code" label={lang.source_code()} placeholder={lang.code_placeholder()} value={sources[file].text.clone()}
                messages={complaints(bench, file)} on_input={ui.on(move |text| Action::Type(file, text))} />
            if can_run {
                <OwnInput />
            }
        </Card>
    }
}

/// The compiler's errors in one file, as long as the code is still what was compiled.
fn complaints(bench: &Bench, file: usize) -> Rc<[Message]> {
    let candidate = bench.code.candidate();
    let compiled = bench.shown().filter(|row| row.sources() == candidate.work.program.sources);
    let Some(Outcome::NotCompiled(log)) = compiled.and_then(Standing::outcome) else { return Rc::default() };
    let log = Complaint { log, sources: &bench.code.sources }.led();
    let has_several_files = bench.code.sources.len() > 1;
    let path = if has_several_files { bench.code.sources[file].path.as_str() } else { "" };
    let error = |text: &str| {
        let (line, text) = match text.split_once("\", line ") {
            Some((_, line)) if text.contains(path) => (line, log.lines().last()?),
            _ => (text.strip_prefix(path)?.split(':').nth(1)?, text.split_once("error: ")?.1),
        };
        let span = Span { line: line.parse().ok()?, start: u32::MAX, end: u32::MAX };
        Some(Message { severity: Severity::Error, span, text: text.to_owned(), fix: None })
    };
    let mut messages: Vec<Message> = log.lines().filter_map(error).collect();
    messages.dedup_by(|one, other| one.span == other.span && one.text == other.text);
    messages.into()
}

#[component]
fn OwnInput() -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let input = use_state(|| Rc::<str>::from(EXAMPLES[0].text));
    let reading = read_input(&input, Limits::PAGE);
    let messages: Rc<[Message]> = Message::about(&reading, lang).into();
    let text = Rc::clone(&input);
    let can_run = reading.result.is_ok();
    html! {
        <details class="own-input">
            <summary>{ lang.own_input() }</summary>
            <Editor id="own-input" label={lang.own_input()} value={Rc::clone(&text)} {messages} on_input={move |text| input.set(text)} />
            <Button label={lang.run_once()} enabled={can_run}
                onclick={if can_run { ui.on(move |_| Action::RunOn(Rc::clone(&text))) } else { Callback::noop() }} />
        </details>
    }
}
