//! A calendar to look at, with a tab for each person.

use yew::prelude::*;

use super::Calendar;
use crate::model::Person;
use crate::planner::Plan;
use crate::web::queries::{Query, Solved};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::people_tabs;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    /// Otherwise it has only the fixed events.
    pub shows_plan: bool,
}

#[component]
pub fn PlanOfEach(&Props { ref solved, shows_plan }: &Props) -> Html {
    let (lang, sprint) = (use_ui().lang, solved.query.sprint());
    let chosen = use_state(|| Person::FIRST);
    let person = if sprint.everybody().contains(*chosen) { *chosen } else { Person::FIRST };
    let sheet = use_memo((solved.clone(), person), |_| {
        let hidden = Plan { placements: Vec::new(), first_slot: None, ..solved.output.plan.clone() };
        Sheet::of_plan(solved, if shows_plan { &solved.output.plan } else { &hidden }, person)
    });
    html! {
        <>
            { people_tabs(sprint, person, &Callback::from(move |person| chosen.set(person)), lang) }
            <Calendar id="calendar" label={lang.calendar()} sheet={Shared::from(sheet)} />
        </>
    }
}
