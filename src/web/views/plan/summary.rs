//! How each priority fared, and how much of the free time is used.

use yew::prelude::*;

use crate::chart::Palette;
use crate::model::FreeTime;
use crate::web::queries::{Query, Solved};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Card, Chip, Pager, use_page};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
}

#[component]
pub fn Summary(Props { solved }: &Props) -> Html {
    let lang = use_ui().lang;
    let sprint = solved.query.sprint();
    let score = &solved.output.score;
    let page = use_page(score.len(), 10);
    let free = sprint.everybody().iter().map(|person| FreeTime::of_person(sprint, person, &[]).total()).sum();
    let used: u64 =
        solved.output.plan.placements.iter().map(|placed| u64::from(placed.length) * placed.people.len() as u64).sum();
    html! {
        <Card class="summary" title={lang.summary()}>
            <ul class="levels">
                for level in &score[page.shown()] {
                    <li>
                        <Chip priority={level.priority} colour={Palette(score).colour(level.priority)} />
                        <span class="bar" style={share(level.planned as u64, level.asked as u64)} />
                        <span class="figure">{ lang.so_many_of(level.planned, level.asked) }</span>
                    </li>
                }
            </ul>
            <Pager {page} />
            <div class="usage">
                <p>{ lang.time_used(used, free) }</p>
                <span class="bar" style={share(used, free)} />
            </div>
        </Card>
    }
}

fn share(part: u64, whole: u64) -> String {
    format!("--share:{}%", part * 100 / whole.max(1))
}
