//! Replays the plan: step 0 is the fixed events alone, and each next one adds a priority.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::queries::Solved;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{StepButton, nothing};

/// The step, and a way to set it. A step belongs to one plan, so a new plan is always shown whole.
#[hook]
pub fn use_step(solved: &Solved) -> (usize, Callback<usize>) {
    let chosen = use_state(|| None::<(Solved, usize)>);
    let step = chosen.as_ref().filter(|(plan, _)| plan == solved).map_or(solved.output.score.len(), |&(_, step)| step);
    let solved = solved.clone();
    (step, Callback::from(move |step| chosen.set(Some((solved.clone(), step)))))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub step: usize,
    pub on_step: Callback<usize>,
}

#[component]
pub fn Stepper(&Props { ref solved, step, ref on_step }: &Props) -> Html {
    let lang = use_ui().lang;
    let last = solved.output.score.len();
    let caption = lang.step(&solved.output.score, step);
    let oninput = on_step
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    if last == 0 {
        return nothing();
    }
    html! {
        <div class="stepper">
            <b>{ lang.replay() }</b>
            <StepButton label={lang.previous_step()} sign="‹" enabled={step > 0}
                onclick={on_step.reform(move |_| step.saturating_sub(1))} />
            <span class="slider">
                <input key={last} type="range" min="0" max={last.to_string()} ~value={step.to_string()} {oninput}
                    aria-label={lang.replay()} aria-valuetext={caption.clone()} />
            </span>
            <StepButton label={lang.next_step()} sign="›" enabled={step < last}
                onclick={on_step.reform(move |_| last.min(step + 1))} />
            <output>{ caption }</output>
        </div>
    }
}
