//! How far a plan can be trusted.

use yew::prelude::*;

use crate::planner::Quality;
use crate::web::jobs::Freshness;
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub freshness: Freshness,
    pub quality: Quality,
}

#[component]
pub fn Badge(&Props { freshness, quality }: &Props) -> Html {
    let lang = use_ui().lang;
    let (tone, label) = match (freshness, quality) {
        (Freshness::Stale, _) => ("doubtful", lang.out_of_date()),
        (Freshness::Searching, _) => ("busy", lang.searching()),
        (Freshness::Improving, _) => ("busy", lang.improving()),
        (Freshness::Current, Quality::Proven) => ("good", lang.quality(quality)),
        (Freshness::Current, Quality::BestFound) => ("doubtful", lang.quality(quality)),
    };
    html! { <span class={classes!("badge", tone)}>{ label }</span> }
}
