//! The work that remains beside the agreed plan, and the work that is done.

use yew::prelude::*;

use crate::chart;
use crate::formats::text::edit::Edit;
use crate::model::Day;
use crate::web::queries::{Query, Solved};
use crate::web::state::Action;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, Pager, use_page};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub editable: bool,
}

#[component]
pub fn Burndown(&Props { ref solved, editable }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    let page = use_page(sprint.done.len(), 10);
    let chart::Burndown { agreed, planned } = chart::Burndown::of(sprint, &solved.output.plan.placements);
    let today = agreed.len() - planned.len();
    let top = agreed[0].max(planned[0]).max(1);
    let points = |first: usize, left: &[u64]| -> String {
        left.iter()
            .zip(first..)
            .map(|(left, day)| format!("{day},{} ", top - left))
            .reduce(|all, next| all + &next)
            .unwrap_or_default()
    };
    let reopen = |edit: Edit| ui.on(move |_| Action::Edit(edit.clone()));
    let summary = lang.remaining(planned[0], agreed[today]);
    let day = |day: u32| sprint.settings.date(Day(day)).map_or(lang.day(day.into()), |date| lang.date(date));
    html! {
        <Card class="burndown" title={lang.burndown()}>
            if !sprint.agreed.is_empty() {
                <div>
                    <p id="remaining">{ &summary }</p>
                    <div class="plot" data-top={lang.duration(top)}>
                        <svg viewBox={format!("0 0 {} {top}", sprint.days)} preserveAspectRatio="none" role="img" aria-label={summary}>
                            <polyline class="agreed" points={points(0, &agreed)} />
                            <polyline class="now" points={format!("{today},0 {today},{top}")} />
                            <polyline class="planned" points={points(today, &planned)} />
                        </svg>
                    </div>
                    <ul class="legend">
                        <li>{ day(1) }</li>
                        <li><span class="key agreed" />{ lang.agreed_plan() }</li>
                        <li><span class="key planned" />{ lang.what_remains() }</li>
                        <li>{ day(sprint.days) }</li>
                    </ul>
                </div>
            }
            if !sprint.done.is_empty() {
                <div>
                    <h3>{ format!("{} ({})", lang.done_title(), sprint.done.len()) }</h3>
                    <ul class="finished">
                        for done in &sprint.done[page.shown()] {
                            <li>
                                <span>{ done.task.id.as_str() }</span>
                                if editable {
                                    <Button label={lang.not_done()} onclick={reopen(Edit::undone(sprint, &done.task.id))} />
                                }
                            </li>
                        }
                    </ul>
                    <Pager {page} />
                </div>
            }
        </Card>
    }
}
