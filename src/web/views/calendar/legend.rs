//! What the colours and marks of a calendar mean.

use yew::prelude::*;

use crate::chart::Palette;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Chip;

/// With more priorities than this, the legend shows evenly spaced ones.
const MOST_KEYS: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Shared<Sheet>,
}

#[component]
pub fn Legend(Props { sheet }: &Props) -> Html {
    let lang = use_ui().lang;
    let score = sheet.score();
    let settings = &sheet.sprint().settings;
    let is_in_order = sheet.sprint().is_in_order;
    let shown = if is_in_order { 0 } else { score.len().min(MOST_KEYS) };
    let priorities = (0..shown).map(|key| score[key * (score.len() - 1) / (shown - 1).max(1)].priority);
    html! {
        <ul class="legend">
            if shown > 0 {
                <li>
                    { lang.priority() }
                    for (index, priority) in priorities.enumerate() {
                        if index > 0 && shown < score.len() { { "…" } }
                        <Chip {priority} colour={Palette(score).colour(priority)} />
                    }
                </li>
            }
            <li><span class="key fixed" />{ if is_in_order { lang.meetings() } else { lang.fixed_events() } }</li>
            if is_in_order || !settings.breaks.is_empty() || sheet.sprint().has_people() || sheet.chart.axis != settings.hours {
                <li><span class="key closed" />{ if is_in_order { lang.spare_time() } else { lang.not_working_time() } }</li>
            }
            if !sheet.sprint().record(&sheet.solved.output.plan.placements).is_empty() {
                <li><span class="key past" />{ lang.past_or_done() }</li>
            }
            if sheet.first_slot.is_some() {
                <li><span class="key first-slot" />{ lang.first_slot_key() }</li>
            }
            if sheet.answer.is_some() {
                <li><span class="key faulty" />{ lang.fault_key() }</li>
            }
        </ul>
    }
}
