//! The Plan screen.

mod exports;
mod left_out;
mod output;
mod stepper;
mod summary;

use yew::prelude::*;

use super::calendar::Calendar;
use super::ui::use_ui;
use super::widgets::{Badge, Card};
use crate::planner::Quality;
use crate::web::jobs::{Freshness, Job, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use exports::Exports;
use left_out::LeftOutCard;
use output::OutputCard;
use stepper::{Stepper, use_step};
use summary::Summary;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub freshness: Freshness,
    pub exporting: bool,
}

#[component]
pub fn PlanScreen(&Props { ref solved, freshness, exporting }: &Props) -> Html {
    let lang = use_ui().lang;
    let sprint = solved.job.sprint();
    let plan = &solved.output.plan;
    let sheet: Shared<Sheet> = use_memo(solved.clone(), |solved| Sheet::of_plan(solved, plan)).into();
    let (step, on_step) = use_step(solved);
    let editable = freshness == Freshness::Current;
    let tools = html! { <Exports sheet={sheet.clone()} exporting={exporting && editable} /> };
    html! {
        <div class={classes!("results", "plan", freshness.class())}>
            <Card class="lead" title={lang.headline(sprint, plan)} {tools}>
                <p id="status" class="standing" role="status">
                    <Badge {freshness} quality={plan.quality} />
                    if let Some(slot) = lang.first_slot(sprint, plan) {
                        <span>{ slot }</span>
                    }
                </p>
                if plan.quality == Quality::BestFound {
                    <p class="caution">{ lang.search_ran_out() }</p>
                }
                <Stepper solved={solved.clone()} {step} {on_step} />
                <Calendar id="calendar" label={lang.calendar()} {sheet} {step} {editable} />
            </Card>
            <Summary solved={solved.clone()} />
            <OutputCard solved={solved.clone()} />
            <LeftOutCard solved={solved.clone()} {editable} />
        </div>
    }
}
