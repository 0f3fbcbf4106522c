//! What the colours and marks of a calendar mean.

use yew::prelude::*;

use super::Sheet;
use crate::chart::{Colour, Palette};
use crate::model::Level;
use crate::web::views::{text, wrap};
use crate::wording::Lang;

/// With more priorities than this, the legend shows evenly spaced ones.
const MOST_KEYS: usize = 7;

pub fn legend(sheet: &Sheet, lang: Lang) -> Html {
    let (score, settings) = (sheet.score(), &sheet.sprint().settings);
    let shown = score.len().min(MOST_KEYS);
    let levels = (0..shown).map(|key| &score[key * (score.len() - 1) / (shown - 1).max(1)]);
    let mut scale = vec![lang.priority().into()];
    for (index, level) in levels.enumerate() {
        scale.extend((index > 0 && shown < score.len()).then(|| "…".into()));
        scale.push(chip(score, level));
    }
    let keys = [
        (true, "key fixed", lang.fixed_events()),
        (!settings.breaks.is_empty() || sheet.chart.axis != settings.hours, "key closed", lang.not_working_time()),
        (sheet.first_slot.is_some(), "key first-slot", lang.first_slot_key()),
        (sheet.answer.is_some(), "key faulty", lang.fault_key()),
    ];
    let keys = keys
        .into_iter()
        .filter(|key| key.0)
        .map(|(_, class, label)| wrap("li", "", vec![text("span", class, ""), label.into()]));
    wrap("ul", "legend", (shown > 0).then(|| wrap("li", "", scale)).into_iter().chain(keys).collect())
}

/// A priority's number on its colour.
pub fn chip(score: &[Level], level: &Level) -> Html {
    html! { <span class="chip" style={paint(Palette(score).colour(level.priority))}>{ format!("P{}", level.priority) }</span> }
}

pub fn paint(colour: Colour) -> String {
    format!("--fill:{colour};--on-fill:{};", colour.ink())
}
