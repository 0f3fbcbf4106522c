//! One event on the calendar.

use yew::prelude::*;

use super::spot::{Spot, act};
use super::{Drawing, place};
use crate::model::Event;
use crate::web::platform::textarea;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::paint;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub spot: Spot,
    pub drawing: Drawing,
}

#[component]
pub(super) fn EventBlock(Props { spot, drawing }: &Props) -> Html {
    let ui = use_ui();
    let Spot { sheet, day, block } = spot;
    let look = sheet.look(block);
    let picked = drawing.picked.as_ref().map(|picked| &picked.block);
    let class = classes!(
        "event",
        if matches!(block.event, Some(Event::Fixed(_))) { "fixed" } else { "planned" },
        block.faulty.then_some("faulty"),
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
        let on_pick = drawing.on_pick.clone();
        move |_| {
            on_pick.set(Some(spot.clone()));
            let (pane, span) = spot.sheet.source(&spot.block);
            textarea::select(pane.id(), span);
        }
    };
    let onkeydown = drawing.editable.then(|| {
        let spot = spot.clone();
        ui.callback(move |ui, event: KeyboardEvent| match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => {}
            "p" | "P" => act(ui, spot.pin()),
            "Delete" => act(ui, spot.removal()),
            _ => {}
        })
    });
    html! {
        <button type="button" {class} {style} aria-label={label} {onclick} {onkeydown}
            onmouseover={enter.reform(drop)} onmouseout={leave.reform(drop)}
            onfocusin={enter.reform(drop)} onfocusout={leave.reform(drop)}>
            <b>{ look.id }</b>{ " " }<small>{ look.caption }</small>
        </button>
    }
}
