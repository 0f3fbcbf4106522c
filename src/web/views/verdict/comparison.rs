//! An answer on the calendar, beside the plan that beats it.

use yew::prelude::*;

use crate::web::queries::Graded;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::calendar::Calendar;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Card;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub graded: Graded,
}

#[component]
pub fn Comparison(Props { graded }: &Props) -> Html {
    let lang = use_ui().lang;
    let solved = &graded.query.solved;
    let Some(report) = &graded.output[0] else { return Html::default() };
    html! {
        <div class="sheets">
            if let Some(sheet) = Sheet::of_answer(solved, &graded.query.answers[0], report) {
                <Card class="sheet" title={lang.the_answer()}>
                    <Calendar id="calendar" label={lang.the_answer()} sheet={Shared::new(sheet)} />
                </Card>
            }
            if let Some(better) = &report.better {
                <Card class="sheet" title={lang.better_plan(report)}>
                    <Calendar id="better" label={lang.better_plan(report)} sheet={Shared::new(Sheet::of_plan(solved, better))} />
                </Card>
            }
        </div>
    }
}
