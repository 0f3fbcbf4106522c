//! The Plan view.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::app::Freshness;
use super::calendar::{Calendar, Sheet};
use super::paged::step_button;
use super::{Ui, button, card, output, summary, text, wrap};
use crate::formats::text::Output;
use crate::model::Level;
use crate::planner::Quality;
use crate::web::calendar_jobs::{self, Errand, Request};
use crate::web::jobs::{Job, Solved};
use crate::web::platform::worker::Worker;
use crate::web::platform::{self, files, image};
use crate::web::shared::Shared;
use crate::web::state::Action;
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub solved: Solved,
    pub freshness: Freshness,
    pub exporting: bool,
}

#[component]
pub fn PlanView(&Props { ref ui, ref solved, freshness, exporting }: &Props) -> Html {
    let (lang, sprint, solution) = (ui.lang, solved.job.sprint(), &solved.output);
    let sheet: Shared<Sheet> = use_memo(solved.clone(), |solved| Sheet::of_plan(solved, &solved.output.plan)).into();
    let printed = use_memo(solved.clone(), |_| AttrValue::from(Output(sprint, &solution.plan).to_string()));
    // A step belongs to one plan, so a new plan is always shown whole.
    let stepped = use_state(|| None::<(Solved, usize)>);
    let step = stepped.as_ref().filter(|(plan, _)| plan == solved).map_or(solution.score.len(), |&(_, step)| step);
    let plan = solved.clone();
    let on_step = Callback::from(move |step| stepped.set(Some((plan.clone(), step))));

    let can_export = exporting && freshness == Freshness::Current && sprint.settings.start.is_some();
    let _exporter = use_memo(can_export, |can| can.then(|| export(ui, solved)));

    let headline = lang.headline(sprint, &solution.plan);
    let (saver, picture, title) = (ui.clone(), sheet.clone(), headline.clone());
    let save_image = move |_| match image::save(&picture, &title, lang) {
        None => saver.say(lang.image_failed().to_owned()),
        Some(()) if picture.chart.rows() > image::MOST_ROWS => saver.say(lang.image_cut(image::MOST_ROWS)),
        Some(()) => {}
    };
    let tools = html! { <>{ button(lang.save_image().into(), save_image.into()) }{ ui.button(lang.export(), || Action::Export(true)) }</> };
    let mut standing = vec![badge(lang, freshness, solution.plan.quality)];
    standing.extend(lang.first_slot(sprint, &solution.plan).map(|slot| text("span", "", slot)));
    let editable = freshness == Freshness::Current;
    let body = html! {
        <>
            <p id="status" class="standing" role="status">{ for standing }</p>
            if solution.plan.quality == Quality::BestFound { { text("p", "caution", lang.search_ran_out()) } }
            { stepper(lang, &solution.score, step, &on_step) }
            <Calendar ui={ui.clone()} id="calendar" label={lang.calendar()} {sheet} {step} {editable} />
        </>
    };
    html! {
        <div class={classes!("results", "plan", freshness.class())}>
            { card("lead", headline.into(), tools, body) }
            { summary::priorities(lang, solved) }
            { output::view(ui, AttrValue::clone(&printed)) }
            { summary::left_out(ui, solved, editable) }
        </div>
    }
}

pub fn badge(lang: Lang, freshness: Freshness, quality: Quality) -> Html {
    match (freshness, quality) {
        (Freshness::Stale, _) => text("span", "badge doubtful", lang.out_of_date()),
        (Freshness::Searching, _) => text("span", "badge busy", lang.searching()),
        (_, Quality::Proven) => text("span", "badge good", lang.quality(quality)),
        (_, Quality::BestFound) => text("span", "badge doubtful", lang.quality(quality)),
    }
}

/// Replays the plan: step 0 is the fixed events alone, and each next one adds a priority.
fn stepper(lang: Lang, score: &[Level], step: usize, on_step: &Callback<usize>) -> Html {
    if score.is_empty() {
        return Html::default();
    }
    let go = |label, sign, to: usize| step_button(label, sign, to != step, on_step.reform(move |_| to));
    let oninput = on_step
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    let caption = lang.step(score, step);
    let slider = html! {
        <input key={score.len()} type="range" min="0" max={score.len().to_string()} ~value={step.to_string()} {oninput}
            aria-label={lang.replay()} aria-valuetext={caption.clone()} />
    };
    let (back, on) =
        (go(lang.previous_step(), "‹", step.saturating_sub(1)), go(lang.next_step(), "›", score.len().min(step + 1)));
    wrap(
        "div",
        "stepper",
        vec![text("b", "", lang.replay()), back, wrap("span", "slider", vec![slider]), on, text("output", "", caption)],
    )
}

fn export(ui: &Ui, solved: &Solved) -> Worker {
    let errand = Errand::Export {
        placements: solved.output.plan.placements.clone(),
        now: platform::milliseconds_since_1970() / 1000,
    };
    let ui = ui.clone();
    calendar_jobs::ask(&Request { input: Rc::clone(&solved.job.0.text), lang: ui.lang, errand }, move |reply| {
        match reply {
            Ok((calendar, _)) => files::download("plan.ics", "text/calendar", &calendar),
            Err(why) => ui.say(why),
        }
        ui.send(Action::Export(false));
    })
}
