//! An answer's score, beside the one to beat.

use yew::prelude::*;

use crate::chart::Palette;
use crate::web::queries::{Graded, Query};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Card, Chip, Pager, nothing, use_page};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub graded: Graded,
}

#[component]
pub fn Scores(Props { graded }: &Props) -> Html {
    let lang = use_ui().lang;
    let best = &graded.query.solved.output;
    let page = use_page(best.score.len(), 10);
    // A sprint in order has no counts to compare.
    if graded.query.sprint().is_in_order {
        return nothing();
    }
    let Some(report) = &graded.output[0] else { return nothing() };
    let given = graded.query.sprint().score(&report.placements);
    let to_beat = graded.query.sprint().score(&report.better.as_ref().unwrap_or(&best.plan).placements);
    let short = report.shortfall.as_ref().map(|shortfall| shortfall.priority);
    html! {
        <Card class="scores" title={lang.per_priority()}>
            <table>
                <thead>
                    <tr>
                        <th>{ lang.priority() }</th>
                        <th>{ lang.asked() }</th>
                        <th>{ lang.the_answer() }</th>
                        <th>{ if report.better.is_some() { lang.better_plan(report) } else { lang.best_plan() } }</th>
                    </tr>
                </thead>
                <tbody>
                    for (level, rival) in given[page.shown()].iter().zip(&to_beat[page.shown()]) {
                        <tr class={(short == Some(level.priority)).then_some("short")}>
                            <td><Chip priority={level.priority} colour={Palette(&given).colour(level.priority)} /></td>
                            <td>{ level.asked }</td>
                            <td>{ level.planned } if short == Some(level.priority) { { lang.falls_short() } }</td>
                            <td>{ rival.planned }</td>
                        </tr>
                    }
                </tbody>
            </table>
            <Pager {page} />
        </Card>
    }
}
