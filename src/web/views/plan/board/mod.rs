//! The screen on which a team commits to a sprint in order. Its head stands above the text, which is one of its tabs.

mod backlog;
mod cells;
mod dragging;
mod head;
mod menus;
mod people;
mod remedies;
mod row;

use compact_str::CompactString;
use yew::prelude::*;

use super::catch_up::{CatchUp, is_behind};
use super::output::OutputCard;
use super::progress::ProgressCard;
use super::today::Today;
use crate::model::{Day, Person};
use crate::web::queries::{Freshness, Query, Solved};
use crate::web::shared::Shared;
use crate::web::state::{Action, Parsed, Tab};
use crate::web::views::clock::{is_over, use_clock};
use crate::web::views::lanes::Lanes;
use crate::web::views::ui::use_ui;
use backlog::Backlog;
pub use head::BoardHead;
use people::PeopleTab;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The text as it is now, and the last plan.
    pub parsed: Shared<Parsed>,
    pub solved: Solved,
    pub freshness: Freshness,
    pub tab: Tab,
}

#[component]
pub fn Board(&Props { ref parsed, ref solved, freshness, ref tab }: &Props) -> Html {
    let ui = use_ui();
    let (sprint, editable) = (solved.query.sprint(), freshness.is_editable());
    let (clock, today) = use_clock(sprint);
    let marked = use_state_eq(|| None::<CompactString>);
    let is_asked = use_state(|| false);
    let behind = clock.filter(|&clock| is_behind(&parsed.input.sprint, clock, *is_asked));
    let is_over = is_over(sprint, clock);
    let has_begun = !sprint.done.is_empty() || sprint.now().day > Day::FIRST || clock.is_some();
    let on_open = {
        let solved = solved.clone();
        ui.on(move |Person(index)| {
            Action::Tab(Tab::People(solved.query.sprint().team.get(usize::from(index)).map(|it| it.name.clone())))
        })
    };
    match tab {
        Tab::Text => {
            html! { <div class={classes!("results", freshness.class())}><OutputCard solved={solved.clone()} {freshness} /></div> }
        }
        Tab::People(name) => html! {
            <div class={classes!("results", "board", freshness.class())}>
                <PeopleTab solved={solved.clone()} name={name.clone()} {editable} {today} {on_open} />
            </div>
        },
        Tab::Backlog => html! {
            <div class={classes!("results", "board", freshness.class())}>
                if let Some(day) = today {
                    <Today solved={solved.clone()} {day} person={None} {editable} />
                }
                if let Some(clock) = clock {
                    <CatchUp solved={solved.clone()} {clock} {is_asked} />
                }
                // After the last day, the rows are only for what is still to be ticked.
                if !is_over || behind.is_some() || sprint.agreed.is_empty() {
                    <Backlog parsed={parsed.clone()} solved={solved.clone()} is_current={freshness == Freshness::Current} {behind} on_point={marked.setter()} />
                }
                <div class="beside">
                    if !is_over || sprint.agreed.is_empty() {
                        <Lanes solved={solved.clone()} {editable} {today} marked={Option::clone(&marked)} {on_open} />
                    }
                    // Progress would be out of date until the past is settled.
                    if has_begun && (is_over || behind.is_none()) {
                        <ProgressCard solved={solved.clone()} {is_over} />
                    }
                </div>
            </div>
        },
    }
}
