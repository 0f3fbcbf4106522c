//! One run: the input, what the program made of it, its faults on the calendar, and a right answer.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::text::Output;
use crate::grading::Run;
use crate::web::queries::{Grading, Query, Solving, use_query};
use crate::web::state::{Answered, Parsed, answer_limits};
use crate::web::views::ui::use_ui;
use crate::web::views::verdict::{Comparison, Ruling};
use crate::web::views::widgets::Editor;

/// How many characters of an endless output are shown.
const MOST_SHOWN: usize = 20_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<str>,
    pub run: Run,
    pub strict: bool,
}

#[component]
pub fn RunView(&Props { ref input, ref run, strict }: &Props) -> Html {
    let lang = use_ui().lang;
    let parsed = use_memo(Rc::clone(input), Parsed::read);
    let limits = answer_limits(&parsed);
    let answer = use_memo((run.answer.clone(), limits.pieces), |(answer, _)| {
        Answered::read(String::new(), Ok(answer.as_str().into()), limits)
    });
    let (solved, _) = use_query(parsed.result.clone().ok().map(Solving));
    let grading = solved.clone().map(|solved| Grading { solved, answers: vec![Clone::clone(&*answer)] });
    let (graded, _) = use_query(grading);
    let ended_well = run.ending.is_none();
    let graded = if ended_well { graded } else { None };
    let right = solved.map(|solved| Output(solved.query.sprint(), &solved.output.plan).to_string()).unwrap_or_default();
    let shown = |text: &str| text[..text.floor_char_boundary(MOST_SHOWN)].to_owned();
    let texts = [
        ("run-input", lang.smallest_input(), input.to_string()),
        ("run-answer", lang.programs_answer(), shown(&run.answer)),
        ("run-right", lang.right_answer(), right),
    ];
    html! {
        <>
            <section class="card run">
                if let Some(ending) = &run.ending {
                    <p class="ending">{ lang.ending(ending) }</p>
                }
                if let Some(graded) = &graded {
                    <Ruling graded={graded.clone()} {strict} area="run-answer" />
                }
                if !run.errors.trim().is_empty() {
                    <h3>{ lang.programs_errors() }</h3>
                    <pre class="log" tabindex="0">{ shown(&run.errors) }</pre>
                }
                <div class="run-texts">
                    for (id, label, value) in texts {
                        <div>
                            <h3>{ label }</h3>
                            <Editor {id} {label} {value} />
                        </div>
                    }
                </div>
            </section>
            if let Some(graded) = graded {
                <Comparison {graded} />
            }
        </>
    }
}
