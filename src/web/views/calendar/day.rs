//! One day of the calendar.

use web_sys::Element;
use yew::prelude::*;

use super::block::EventBlock;
use super::drag::is_listed;
use super::editing::Pick;
use super::spot::Spot;
use super::{Drawing, place};
use crate::formats::text::Clock;
use crate::model::{HOUR, Interval, Slot};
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
    let is_barred = drawing.editing.picked.as_ref().is_some_and(|picked| sheet.bars(&picked.block, row.day));
    let is_today = drawing.today.is_some_and(|today| i64::from(today) == row.day);
    let onclick = {
        let sheet = sheet.clone();
        let day = sheet.sprint().day(row.day);
        let on_pick = drawing.editing.on_pick.clone();
        move |event: MouseEvent| {
            let target: Element = event.target_unchecked_into();
            if target.class_name() == "track"
                && is_listed(&target)
                && let Some(day) = day
            {
                on_pick.emit(Some(Pick::Free(sheet.first_free(day), HOUR)));
            }
        }
    };
    let date = row.date(sheet.sprint());
    let name = match date {
        _ if is_today => lang.today().to_owned(),
        Some(date) if sheet.sprint().is_in_order => lang.date(date),
        _ => lang.day(row.day),
    };
    html! {
        <li class={classes!(is_barred.then_some("barred"), is_today.then_some("today"))} aria-current={is_today.then_some("date")} data-day={row.day.to_string()}
            aria-posinset={(index + 1).to_string()} aria-setsize={chart.rows().to_string()}>
            <div class="label">
                <strong>{ &name }</strong>
                if let Some(date) = date.filter(|&date| lang.date(date) != name) {
                    <span>{ lang.date(date) }</span>
                }
                if row.hidden() > 0 {
                    <span>{ lang.and_more(row.hidden()) }</span>
                }
            </div>
            <div class="track" {onclick}>
                for time in chart.closed(sheet.sprint(), &row) {
                    <div class="closed" style={place(chart, time)} />
                }
                for (index, &block) in row.blocks().enumerate().filter(|(_, block)| sheet.is_shown(block, drawing.step)) {
                    <EventBlock key={index} {index} spot={Spot { sheet: sheet.clone(), day: row.day, block }} drawing={drawing.clone()} />
                }
                if let Some((Slot { start, .. }, length)) = drawing.editing.outline.filter(|(slot, _)| i64::from(slot.day) == row.day) {
                    <div class="outline" style={place(chart, Interval { start: start.max(chart.axis.start), end: (start + length).max(chart.axis.start) })}>
                        { Clock(start).to_string() }
                    </div>
                }
                if let Some(time) = sheet.first_slot_on(row.day) {
                    <div class="first-slot" style={place(chart, time)}>{ "(a)" }</div>
                }
            </div>
        </li>
    }
}
