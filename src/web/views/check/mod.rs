//! The Check screen.

mod files;
mod scores;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::intake::grade_sample;
use super::ui::use_ui;
use super::verdict::{Comparison, Ruling};
use super::widgets::{Badge, Button, Card, Samples};
use crate::web::examples::{EXAMPLES, WRONG_ANSWER};
use crate::web::queries::{Freshness, Graded, Grading, Solved, use_query};
use crate::web::shared::Shared;
use crate::web::state::{Action, Answered, Pane};
use files::FilesCard;
use scores::Scores;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub freshness: Freshness,
    pub answer: Shared<Answered>,
    pub files: Vec<Shared<Answered>>,
    pub strict: bool,
}

#[component]
pub fn CheckScreen(&Props { ref solved, freshness, ref answer, ref files, strict }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let typed = use_grades(solved, if answer.is_blank() { Vec::new() } else { vec![answer.clone()] });
    let files = use_grades(solved, files.clone());
    let freshness = match freshness {
        Freshness::Current if typed.is_behind || files.is_behind => Freshness::Searching,
        other => other,
    };
    let onchange = ui.on(|event: Event| Action::Strict(event.target_unchecked_into::<HtmlInputElement>().checked()));
    let on_sample = ui.callback(|ui, _| {
        ui.send(Action::Open(Pane::Input, EXAMPLES[0].text.into()));
        ui.send(Action::Open(Pane::Answer, WRONG_ANSWER.into()));
    });
    let tools = html! {
        <label class="choice">
            <input id="strict" type="checkbox" role="switch" checked={strict} {onchange} aria-describedby="strictness" />
            { lang.strict() }
        </label>
    };
    html! {
        <div class={classes!("results", "check", freshness.class())}>
            <Card class="verdict" title={lang.verdict_title()} {tools}>
                <div id="verdict" role="status">
                    if freshness != Freshness::Current {
                        <Badge {freshness} solved={solved.clone()} />
                    }
                    if let Some(graded) = &typed.graded {
                        <Ruling graded={graded.clone()} {strict} area={Pane::Answer.id()} />
                    } else {
                        <p class="hint">{ lang.no_answer_yet() }</p>
                        <p class="samples"><Button label={lang.sample_answer()} onclick={on_sample} /></p>
                        <Samples on_choose={ui.callback(grade_sample)} />
                    }
                </div>
                <p id="strictness">{ lang.strictness() }</p>
            </Card>
            if let Some(graded) = files.graded {
                <FilesCard {graded} {strict} />
            }
            if let Some(graded) = typed.graded {
                <Comparison graded={graded.clone()} />
                <Scores {graded} />
            }
        </div>
    }
}

struct Grades {
    /// The last ones that were finished, if there are answers.
    graded: Option<Graded>,
    is_behind: bool,
}

#[hook]
fn use_grades(solved: &Solved, answers: Vec<Shared<Answered>>) -> Grades {
    let query = (!answers.is_empty()).then(|| Grading { solved: solved.clone(), answers });
    let (graded, freshness) = use_query(query);
    let graded = if freshness == Freshness::Stale { None } else { graded };
    Grades { graded, is_behind: freshness == Freshness::Searching }
}
