//! One event on the calendar.

use yew::prelude::*;

use super::editing::{Pick, has_modifier};
use super::spot::{Shift, Spot};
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
        (drawing.editing.picked.as_ref() == Some(spot)).then_some("held"),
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
        move |event: MouseEvent| {
            on_pick.set(Some(Pick::Event(spot.clone())));
            // Where the text is far below, or would bring up a keyboard, the user stays on the calendar.
            if platform::matches("(hover: hover) and (width >= 60rem)") {
                let (pane, span) = spot.sheet.source(&spot.block);
                // A clicked event keeps the focus for its keys, which would else overwrite its line. Enter goes there.
                if editable && event.detail() > 0 {
                    textarea::show(pane.id(), span);
                } else {
                    textarea::select(pane.id(), span);
                }
            }
        }
    };
    let onkeydown = drawing.editable.then(|| {
        let spot = spot.clone();
        drawing.editing.on_change.reform(move |event: KeyboardEvent| {
            let change = match event.key().as_str() {
                _ if has_modifier(&event) => None,
                "p" | "P" => spot.toggled(),
                "d" | "D" => spot.ticked(),
                "Delete" => spot.removed(),
                _ => Shift::of(&event).and_then(|shift| spot.moved(shift)),
            };
            change.inspect(|_| event.prevent_default())
        })
    });
    html! {
        <button type="button" {class} {style} aria-label={label} data-index={index.to_string()}
            data-time={Clock(block.time.start).to_string()} {onclick} {onkeydown}
            onmouseover={enter.reform(drop)} onmouseout={leave.reform(drop)}
            onfocusin={enter.reform(drop)} onfocusout={leave.reform(drop)}>
            <b>{ look.id }</b>{ " " }<small>{ look.caption }</small>
        </button>
    }
}
