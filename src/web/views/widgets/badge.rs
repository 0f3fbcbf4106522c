//! How far a plan can be trusted.

use yew::prelude::*;

use crate::planner::Quality;
use crate::web::queries::{Freshness, Query, Solved};
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub freshness: Freshness,
    pub solved: Solved,
}

#[component]
pub fn Badge(&Props { freshness, ref solved }: &Props) -> Html {
    let lang = use_ui().lang;
    let proof = &solved.output.plan.proof;
    let badge = use_memo((solved.clone(), lang), |_| lang.badge(solved.query.sprint(), &solved.output.plan));
    let standing = badge.as_deref().unwrap_or_default();
    let (tone, label) = match (freshness, proof.quality()) {
        (Freshness::Stale | Freshness::Failed, _) => ("doubtful", lang.out_of_date()),
        (Freshness::Searching, _) => ("busy", lang.searching()),
        (Freshness::Improving, _) => ("busy", lang.improving()),
        (Freshness::Current, Quality::Proven) => ("good", standing),
        (Freshness::Current, Quality::BestFound) => ("doubtful", standing),
    };
    html! { <span class={classes!("badge", tone)} hidden={label.is_empty()}>{ label }</span> }
}
