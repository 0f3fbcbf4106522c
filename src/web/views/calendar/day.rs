//! One day of the calendar.

use yew::prelude::*;

use super::block::EventBlock;
use super::spot::Spot;
use super::{Drawing, place};
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub index: usize,
    pub drawing: Drawing,
}

#[component]
pub(super) fn DayRow(&Props { index, ref drawing }: &Props) -> Html {
    let lang = use_ui().lang;
    let sheet = &drawing.sheet;
    let chart = &sheet.chart;
    let row = chart.row(index);
    let is_barred = drawing.picked.as_ref().is_some_and(|picked| sheet.bars(&picked.block, row.day));
    html! {
        <li class={is_barred.then_some("barred")} aria-posinset={(index + 1).to_string()} aria-setsize={chart.rows().to_string()}>
            <div class="label">
                <strong>{ lang.day(row.day) }</strong>
                if let Some(date) = row.date(sheet.sprint()) {
                    <span>{ lang.date(date) }</span>
                }
                if row.hidden() > 0 {
                    <span>{ lang.and_more(row.hidden()) }</span>
                }
            </div>
            <div class="track">
                for time in chart.closed(sheet.sprint(), &row) {
                    <div class="closed" style={place(chart, time)} />
                }
                for &block in row.blocks().filter(|block| sheet.is_shown(block, drawing.step)) {
                    <EventBlock spot={Spot { sheet: sheet.clone(), day: row.day, block }} drawing={drawing.clone()} />
                }
                if let Some(time) = sheet.first_slot_on(row.day) {
                    <div class="first-slot" style={place(chart, time)}>{ "(a)" }</div>
                }
            </div>
        </li>
    }
}
