//! One event on the calendar.

use yew::prelude::*;

use super::editing::{Pick, command_of};
use super::spot::Spot;
use super::{Drawing, place};
use crate::formats::text::Clock;
use crate::web::platform::{self, textarea};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::paint;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Among the blocks of its row.
    pub index: usize,
    pub spot: Spot,
    pub drawing: Drawing,
}

#[component]
pub(super) fn EventBlock(Props { index, spot, drawing }: &Props) -> Html {
    let ui = use_ui();
    let Spot { sheet, day, block } = spot;
    let look = sheet.look(block);
    let picked = drawing.editing.picked.as_ref().map(|picked| &picked.block);
    let is_held = drawing.editing.picked.as_ref() == Some(spot);
    let class = classes!(
        "event",
        if spot.is_meeting() {
            "fixed"
        } else if block.booking.is_some() {
            "past"
        } else {
            "planned"
        },
        sheet.done(block).is_some().then_some("done"),
        block.faulty.then_some("faulty"),
        spot.is_pinned().then_some("pinned"),
        is_held.then_some("held"),
        (block.lanes > 1).then_some("shallow"),
        block.piece.is_some().then_some("piece"),
        picked.is_some_and(|picked| picked.event.is_some() && picked.event == block.event).then_some("picked"),
        picked.is_some_and(|picked| sheet.waits_for(picked, block)).then_some("awaited"),
    );
    let fill = look.colour.map(paint).unwrap_or_default();
    let style = format!("{}{fill}--lane:{};--lanes:{}", place(&sheet.chart, block.time), block.lane, block.lanes);
    let label = format!("{} {}: {}", look.id, look.caption, sheet.describe(block, *day, ui.lang));

    let point_at = |spot: Option<Spot>| {
        let on_point = drawing.on_point.clone();
        Callback::from(move |()| on_point.set(spot.clone()))
    };
    let enter = point_at(Some(spot.clone()));
    let leave = point_at(None);
    let onclick = {
        let spot = spot.clone();
        let on_pick = drawing.editing.on_pick.clone();
        let editable = drawing.editable;
        move |_| {
            on_pick.emit(Some(Pick::Event(spot.clone())));
            // Where the text is far below, or would bring up a keyboard, the user stays on the calendar.
            if platform::matches("(hover: hover) and (width >= 60rem)") {
                let (pane, span) = spot.sheet.source(&spot.block);
                // The event keeps the focus for its keys, which would else overwrite its line.
                if editable {
                    textarea::show(pane.id(), span);
                } else {
                    textarea::select(pane.id(), span);
                }
            }
        }
    };
    // The calendar has the keys. They are for this event if it has the focus, even if another was selected.
    let onkeydown = {
        let (spot, on_pick) = (spot.clone(), drawing.editing.on_pick.clone());
        let is_selected = is_held && drawing.editing.selected.is_some();
        move |event: KeyboardEvent| {
            if !is_selected && command_of(&event).is_some() {
                on_pick.emit(Some(Pick::Event(spot.clone())));
            }
        }
    };
    html! {
        <button type="button" {class} {style} aria-label={label} data-index={index.to_string()}
            data-time={Clock(block.time.start).to_string()} {onclick} {onkeydown}
            onmouseover={enter.reform(drop)} onmouseout={leave.reform(drop)}
            onfocusin={enter.reform(drop)} onfocusout={leave.reform(drop)}>
            <b>{ look.id }</b>{ " " }<small>{ look.caption }</small>
        </button>
    }
}
