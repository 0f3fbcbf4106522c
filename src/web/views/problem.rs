//! The problem that Sprintfit solves, folded away, and the way to the manual.

use yew::prelude::*;

use super::ui::use_ui;
use crate::formats::text::Output;
use crate::planner::plan_without_rules;
use crate::web::examples::EXAMPLES;
use crate::web::state::Parsed;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the example's output is left out, since it would be the answer to an exercise.
    #[prop_or_default]
    pub hides_output: bool,
}

#[component]
pub fn Problem(&Props { hides_output }: &Props) -> Html {
    let lang = use_ui().lang;
    let output = use_memo((), |()| {
        let example = Parsed::read(&EXAMPLES[0].text.into()).result.ok()?;
        Some(Output(&example.input.sprint, &plan_without_rules(&example.input.sprint)).to_string())
    });
    html! {
        <details class="card problem">
            <summary>{ lang.the_problem() }</summary>
            for paragraph in [lang.problem_setting(), lang.problem_a(), lang.problem_b(), lang.problem_form()] {
                <p>{ paragraph }</p>
            }
            if !hides_output && let Some(output) = &*output {
                <div class="example">
                    <div><h3>{ lang.input() }</h3><pre>{ EXAMPLES[0].text }</pre></div>
                    <div><h3>{ lang.output() }</h3><pre>{ output }</pre></div>
                </div>
            }
            <p class="hint">{ lang.problem_credit() }{ " " }<Manual /></p>
        </details>
    }
}

#[component]
pub fn Manual() -> Html {
    let lang = use_ui().lang;
    html! { <a href="manual/index.html" target="_blank">{ lang.manual() }</a> }
}
