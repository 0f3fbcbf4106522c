//! The Plan screen.

mod changes;
mod exports;
mod left_out;
mod output;
mod stepper;
mod summary;

use yew::prelude::*;

use super::calendar::Calendar;
use super::ui::use_ui;
use super::widgets::{Badge, Button, Card};
use crate::web::platform;
use crate::web::queries::{Freshness, Query, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use changes::use_changes;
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
    pub was_edited: bool,
}

#[component]
pub fn PlanScreen(&Props { ref solved, freshness, exporting, was_edited }: &Props) -> Html {
    let lang = use_ui().lang;
    let sprint = solved.query.sprint();
    let plan = &solved.output.plan;
    let sheet: Shared<Sheet> = use_memo(solved.clone(), |solved| Sheet::of_plan(solved, plan)).into();
    let (step, on_step) = use_step(solved);
    let editable = freshness.is_valid();
    let missed = lang.missed_deadlines(sprint, solved.output.left_out.iter().map(|out| out.task));
    let changes = use_changes(solved, lang).filter(|_| was_edited && freshness == Freshness::Current);
    let tools = html! { <Exports sheet={sheet.clone()} exporting={exporting && freshness == Freshness::Current} /> };
    html! {
        <div class={classes!("results", "plan", freshness.class())}>
            <Card class="lead" title={lang.headline(sprint, plan)} {tools}>
                <p id="status" class="standing" role="status">
                    <Badge {freshness} solved={solved.clone()} />
                    if let Some(slot) = lang.first_slot(sprint, plan).filter(|_| solved.query.0.input.layout.has_counts) {
                        <span>{ slot }</span>
                    }
                    if let Some(changes) = changes {
                        <span id="changes">{ changes }</span>
                    }
                </p>
                if let Some(doubt) = lang.doubt(&plan.proof).filter(|_| solved.is_final) {
                    <p class="caution">{ doubt }</p>
                }
                if let Some(missed) = missed {
                    <p class="missed tools">
                        <b>{ missed }</b>
                        <Button label={lang.see_why()} onclick={|_| platform::focus(".left-out [aria-expanded]")} />
                    </p>
                }
                <Stepper solved={solved.clone()} {step} {on_step} />
                <Calendar id="calendar" label={lang.calendar()} {sheet} {step} offers_tools=true {editable} />
            </Card>
            <Summary solved={solved.clone()} />
            <OutputCard solved={solved.clone()} />
            <LeftOutCard solved={solved.clone()} {editable} />
        </div>
    }
}
