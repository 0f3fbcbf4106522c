//! The Plan screen. A sprint in order has the `board`, and any other the cards that are laid out here.

mod agreement;
mod board;
mod changes;
mod exports;
mod left_out;
mod output;
mod progress;
mod stepper;
mod summary;
mod today;
mod under_way;

use compact_str::CompactString;
use yew::prelude::*;

use super::calendar::Calendar;
use super::clock::{is_over, use_clock};
use super::lanes::Lanes;
use super::ui::use_ui;
use super::widgets::{Badge, Button, Card};
use crate::model::Person;
use crate::web::platform;
use crate::web::queries::{Freshness, Query, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::{Action, Panel};
use agreement::Agreement;
pub use board::{Board, BoardHead};
use changes::use_changes;
use progress::ProgressCard;

use exports::Exports;
use left_out::LeftOutCard;
pub use output::OutputCard;
use stepper::{Stepper, use_step};
use summary::Summary;
use today::Today;
use under_way::{PastPlan, UnderWay};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub freshness: Freshness,
    pub exporting: bool,
    pub agreeing: bool,
    pub was_edited: bool,
}

#[component]
pub fn PlanScreen(&Props { ref solved, freshness, exporting, agreeing, was_edited }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    let plan = &solved.output.plan;
    let (person, on_person) = use_person(solved);
    let sheet = use_sheet(solved, person.unwrap_or(Person::FIRST));
    let (step, on_step) = use_step(solved);
    let (clock, today) = use_clock(sprint);
    // Until the user chooses, the review opens on the last day.
    let wants_review = use_state(|| None::<bool>);
    let is_review = wants_review.unwrap_or(sprint.is_at_its_end() || is_over(sprint, clock));
    let on_switch = Callback::from(move |_| wants_review.set(Some(!is_review)));
    let (editable, is_current) = (freshness.is_editable(), freshness == Freshness::Current);
    let missed = lang.missed_deadlines(sprint, solved.output.left_out.iter().map(|out| out.task));
    let changes = use_changes(solved, lang);
    let tells_changes = was_edited && is_current && sprint.agreed.is_empty();
    let tools = html! { <Exports sheet={sheet.clone()} {person} exporting={exporting && is_current} /> };
    let name = person.map(|person| sprint.team[person].name.clone());
    html! {
        <div class={classes!("results", "plan", freshness.class())}>
            if let Some(day) = today {
                <Today solved={solved.clone()} {day} {person} {editable} />
            }
            <Card class="lead" title={lang.headline(sprint, plan)} {tools}>
                <p id="status" class="standing" role="status">
                    <Badge {freshness} solved={solved.clone()} />
                    if solved.query.0.input.layout.has_counts && let Some(slot) = lang.first_slot(sprint, plan) {
                        <span>{ slot }</span>
                    }
                    if sprint.settings.name.is_some() && let Some(title) = lang.sprint_title(sprint) {
                        <span id="sprint">{ title }</span>
                    }
                    if let Some(delivered) = lang.last_delivered(sprint) {
                        <span>{ delivered }</span>
                    }
                    if tells_changes && let Some(changes) = changes {
                        <span id="changes">{ changes }</span>
                    }
                </p>
                if solved.is_final && let Some(doubt) = lang.doubt(sprint, &plan.proof) {
                    <p class="caution">{ doubt }</p>
                }
                if freshness != Freshness::Stale && let Some(clock) = clock {
                    <PastPlan solved={solved.clone()} {clock} />
                }
                <UnderWay solved={solved.clone()} />
                <Agreement solved={solved.clone()} {is_current} {agreeing} />
                if let Some(missed) = missed {
                    <p class="missed tools">
                        <b>{ missed }</b>
                        <Button label={lang.see_why()} onclick={|_| platform::focus(".left-out [aria-expanded]")} />
                    </p>
                }
                if let Some(name) = name {
                    <div class="whose tools">
                        <Button label={lang.back_to_team()} onclick={on_person.reform(|_| None)} />
                        <b>{ name.as_str() }</b>
                        <Button label={lang.hours_and_days_off()} onclick={ui.on(move |_| Action::Panel(Some(Panel::Person(Some(name.clone())))))} />
                    </div>
                }
                <Stepper solved={solved.clone()} {step} {on_step} />
                if sprint.has_people() && person.is_none() {
                    <Lanes solved={solved.clone()} {step} {editable} {today} on_open={on_person.reform(Some)} />
                } else {
                    <Calendar id="calendar" label={lang.calendar()} {sheet}
                        {step} offers_tools=true {editable} {today} />
                }
            </Card>
            <Summary solved={solved.clone()} />
            <OutputCard solved={solved.clone()} {freshness} />
            <ProgressCard solved={solved.clone()} {is_review} {on_switch} />
            <LeftOutCard solved={solved.clone()} {freshness} />
        </div>
    }
}

#[hook]
fn use_sheet(solved: &Solved, person: Person) -> Shared<Sheet> {
    use_memo((solved.clone(), person), |_| Sheet::of_plan(solved, &solved.output.plan, person)).into()
}

/// The person whose calendar is open, and a way to choose one. They are kept by name, since the team may change.
#[hook]
fn use_person(solved: &Solved) -> (Option<Person>, Callback<Option<Person>>) {
    let name = use_state(|| None::<CompactString>);
    let person = name.as_ref().and_then(|name| solved.query.sprint().person(name));
    // The button that was pressed has gone with the view that it was in.
    let is_first = use_mut_ref(|| true);
    use_effect_with(person, move |_| {
        if !is_first.replace(false) && platform::is_focused("body") {
            platform::focus("#calendar");
        }
    });
    let solved = solved.clone();
    let on_choose = move |person: Option<Person>| {
        name.set(person.map(|person| solved.query.sprint().team[person].name.clone()));
    };
    (person, on_choose.into())
}
