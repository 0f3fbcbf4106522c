//! An answer on the calendar, beside the plan that beats it.

use yew::prelude::*;

use crate::model::Person;
use crate::web::queries::{Graded, Query};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::calendar::Calendar;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Card, nothing, people_tabs};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub graded: Graded,
    #[prop_or_default]
    pub hides_plan: bool,
}

#[component]
pub fn Comparison(&Props { ref graded, hides_plan }: &Props) -> Html {
    let lang = use_ui().lang;
    let solved = &graded.query.solved;
    let chosen = use_state(|| None::<Person>);
    let person = chosen.filter(|&person| solved.query.sprint().everybody().contains(person)).unwrap_or(Person::FIRST);
    let tabs =
        people_tabs(solved.query.sprint(), person, &Callback::from(move |person| chosen.set(Some(person))), lang);
    let Some(report) = &graded.output[0] else { return nothing() };
    html! {
        <div class="sheets">
            { tabs }
            if let Some(sheet) = Sheet::of_answer(solved, &graded.query.answers[0], report, person) {
                <Card class="sheet" title={lang.the_answer()}>
                    <Calendar id="calendar" label={lang.the_answer()} sheet={Shared::new(sheet)} />
                </Card>
            }
            if !hides_plan && let Some(better) = &report.better {
                <Card class="sheet" title={lang.better_plan(report)}>
                    <Calendar id="better" label={lang.better_plan(report)} sheet={Shared::new(Sheet::of_plan(solved, better, person))} />
                </Card>
            }
        </div>
    }
}
