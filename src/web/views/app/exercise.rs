//! A link as an exercise: the input is given, the plan is hidden, and an answer or a program gets its verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::browser::{use_dropped_files, use_linked_state};
use crate::web::examples::EXAMPLES;
use crate::web::platform::{history, storage};
use crate::web::queries::{Freshness, Grading, Solving, use_query};
use crate::web::shared::Shared;
use crate::web::state::bench::Bench;
use crate::web::state::{Action, Pane, State};
use crate::web::views::calendar::PlanOfEach;
use crate::web::views::frame::{Notices, OtherLanguage};
use crate::web::views::problem::Problem;
use crate::web::views::programs::OwnProgram;
use crate::web::views::texts::AnswerCard;
use crate::web::views::ui::Ui;
use crate::web::views::verdict::{Comparison, Ruling};
use crate::web::views::widgets::{Card, Editor, Message};

/// In the tab's own storage: the fragment of an exercise, and the answer that was typed for it.
const ATTEMPT: &str = "sprintfit.exercise";

fn prepare(state: &mut State) {
    let input = Rc::clone(state.text(Pane::Input));
    state.bench = Shared::new(Bench { exercise: Some(input), ..Bench::clone(&state.bench) });
    let kept = storage::in_tab::<(Option<String>, Rc<str>)>(ATTEMPT).filter(|(link, _)| *link == history::fragment());
    state.apply(Action::Open(Pane::Answer, kept.map(|(_, answer)| answer).unwrap_or_default()));
}

#[component]
pub fn Exercise() -> Html {
    let state = use_linked_state(prepare);
    let ui = Ui::of(&state);
    let (lang, input) = (ui.lang, state.text(Pane::Input));
    use_dropped_files(&ui, false);
    // An effect would run some time after the page is drawn, and miss a reload that comes at once.
    let _saved = use_memo(Rc::clone(&state.answer.text), |answer| {
        _ = storage::keep_in_tab(ATTEMPT, &(history::fragment(), answer));
    });

    let (solved, freshness) = use_query(state.parsed().map(Solving));
    // A verdict waits for the best plan.
    let is_due = freshness == Freshness::Current && !state.answer.is_blank();
    let answers = vec![state.answer.clone()];
    let (graded, grading) =
        use_query(if is_due { solved.clone().map(|solved| Grading { solved, answers }) } else { None });
    let graded = if grading.is_valid() { graded } else { None };
    let waiting = if state.answer.is_blank() { lang.no_verdict_yet() } else { freshness.why_no_plan(lang) };
    let messages: Rc<[Message]> = Message::about(&state.reading, lang).into();
    html! {
        <ContextProvider<Ui> context={ui}>
            <header>
                <div class="brand"><h1>{ lang.exercise() }</h1><p>{ "Sprintfit" }</p></div>
                <div class="tools"><OtherLanguage /></div>
            </header>
            <main class="exercise">
                <Notices notices={state.notices.clone()} draft={state.draft.clone()} />
                <div class="texts">
                    <Card class="given" title={lang.input()}>
                        <p class="hint">{ lang.exercise_task() }</p>
                        <Editor id={Pane::Input.id()} label={lang.input()} value={Rc::clone(input)} {messages} />
                    </Card>
                    <AnswerCard answer={state.answer.clone()} />
                </div>
                <div class="results">
                    <Problem hides_output={input.split_whitespace().eq(EXAMPLES[0].text.split_whitespace())} />
                    <OwnProgram bench={state.bench.clone()}>
                        <div id="verdict" role="status">
                            if let Some(graded) = &graded {
                                <Ruling graded={graded.clone()} strict={state.draft.document.strict} area={Pane::Answer.id()} hides_plan=true />
                            } else {
                                <p class="hint">{ waiting }</p>
                            }
                        </div>
                    </OwnProgram>
                    if let Some(graded) = graded.filter(|graded| graded.output[0].is_some()) {
                        <Comparison {graded} hides_plan=true />
                    } else if let Some(solved) = solved {
                        <Card class="sheet" title={lang.fixed_events()}><PlanOfEach {solved} shows_plan=false /></Card>
                    }
                </div>
            </main>
        </ContextProvider<Ui>>
    }
}
