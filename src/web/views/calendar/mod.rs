//! The calendar: a row per day, a column per hour, and the details of one event underneath.

mod legend;
mod sheet;

use web_sys::Element;
use yew::prelude::*;

use super::{Ui, button, text, wrap};
use crate::chart::{Block, Row};
use crate::formats::text::edit::Edit;
use crate::model::{Event as SprintEvent, Interval, Placement, Slot, rank};
use crate::web::platform::{self, textarea};
use crate::web::shared::Shared;
use crate::web::state::Action;
pub use legend::chip;
use legend::{legend, paint};
pub use sheet::Sheet;

/// Up to this many rows are all drawn, so that they print. More scroll, and only those near the view are drawn.
const MOST_ROWS: usize = 62;
const DRAWN_ROWS: usize = 20;
const ROWS_ABOVE: usize = 4;
/// In pixels.
const ROW_HEIGHT: usize = 62;
const LANE_HEIGHT: usize = 28;
const NARROWEST_BLOCK: u32 = 26;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub id: &'static str,
    pub label: AttrValue,
    pub sheet: Shared<Sheet>,
    /// How many priorities are shown, from the highest down.
    #[prop_or(usize::MAX)]
    pub step: usize,
    #[prop_or_default]
    pub editable: bool,
}

/// An event on the calendar that the user has pointed at or picked.
#[derive(Clone, PartialEq)]
struct Spot {
    sheet: Shared<Sheet>,
    day: i64,
    block: Block,
}

struct Drawing<'a> {
    props: &'a Props,
    pointed: UseStateHandle<Option<Spot>>,
    picked: UseStateHandle<Option<Spot>>,
}

#[component]
pub fn Calendar(props: &Props) -> Html {
    let drawing = Drawing { props, pointed: use_state(|| None), picked: use_state(|| None) };
    let (chart, top_row) = (&props.sheet.chart, use_state_eq(|| 0_usize));
    let (rows, height) = (chart.rows(), ROW_HEIGHT.max(chart.lanes * LANE_HEIGHT + 6));
    let first = top_row.saturating_sub(ROWS_ABOVE).min(rows.saturating_sub(DRAWN_ROWS));
    let drawn = if rows > MOST_ROWS { first..first + DRAWN_ROWS } else { 0..rows };
    let onscroll =
        move |event: Event| top_row.set(event.target_unchecked_into::<Element>().scroll_top().max(0) as usize / height);

    let span = chart.axis.length();
    let width = span * NARROWEST_BLOCK / chart.shortest().clamp(10, 48);
    let first_hour = chart.hours().next().map_or(0, |hour| hour - chart.axis.start);
    let style = format!(
        "--span:{span};--first-hour:{first_hour};--width:{width}px;--row:{height}px;--rows:{rows};--above:{}",
        drawn.start
    );
    let hours = chart.hours().map(|hour| {
        drawing.stretch("hour", Interval { start: hour, end: chart.axis.end.min(hour + 60) }, (hour / 60).to_string())
    });
    html! {
        <div>
            <div id={props.id} class={classes!("calendar", (rows > MOST_ROWS).then_some("long"))} {style} {onscroll}
                role="group" aria-label={&props.label} tabindex="0">
                <div class="axis" aria-hidden="true">{ text("div", "label", "") }{ wrap("div", "track", hours.collect()) }</div>
                <ol class="days">{ for drawn.map(|index| drawing.row(index, &chart.row(index))) }</ol>
            </div>
            { legend(&props.sheet, props.ui.lang) }
            { drawing.details() }
        </div>
    }
}

impl Drawing<'_> {
    fn place(&self, time: Interval) -> String {
        format!("--from:{};--length:{};", time.start - self.props.sheet.chart.axis.start, time.length())
    }

    fn stretch(&self, class: &'static str, time: Interval, label: String) -> Html {
        html! { <div {class} style={self.place(time)}>{ label }</div> }
    }

    fn row(&self, index: usize, row: &Row) -> Html {
        let (sheet, lang) = (&self.props.sheet, self.props.ui.lang);
        let sprint = sheet.sprint();
        let mut label = vec![text("strong", "", lang.day(row.day))];
        label.extend(row.date(sprint).map(|date| text("span", "", lang.date(date))));
        label.extend((row.hidden() > 0).then(|| text("span", "", lang.and_more(row.hidden()))));

        let closed =
            sheet.chart.closed(sprint, row).into_iter().map(|time| self.stretch("closed", time, String::new()));
        let first_slot = sheet.first_slot.filter(|slot| i64::from(slot.day) == row.day).zip(sprint.tasks.first());
        let mark = first_slot.map(|(slot, task)| {
            self.stretch("first-slot", Interval { start: slot.start, end: slot.start + task.length }, "(a)".to_owned())
        });
        let track = closed.chain(row.blocks().filter_map(|block| self.block(block, row.day))).chain(mark).collect();
        html! {
            <li key={index} aria-posinset={(index + 1).to_string()} aria-setsize={sheet.chart.rows().to_string()}>
                { wrap("div", "label", label) }
                { wrap("div", "track", track) }
            </li>
        }
    }

    fn block(&self, block: &Block, day: i64) -> Option<Html> {
        let &Props { ref ui, ref sheet, step, editable, .. } = self.props;
        let look = sheet.look(block);
        if look.priority.is_some_and(|priority| rank(sheet.score(), priority) >= step) {
            return None;
        }
        let spot = Spot { sheet: sheet.clone(), day, block: *block };
        let class = classes!(
            "event",
            if matches!(block.event, Some(SprintEvent::Fixed(_))) { "fixed" } else { "planned" },
            block.faulty.then_some("faulty"),
            (block.lanes > 1).then_some("shallow"),
            (self.picked.as_ref() == Some(&spot)).then_some("picked"),
        );
        let style = format!(
            "{}{}--lane:{};--lanes:{}",
            self.place(block.time),
            look.colour.map(paint).unwrap_or_default(),
            block.lane,
            block.lanes
        );

        let (ui, pointed, picked, target) = (ui.clone(), self.pointed.setter(), self.picked.setter(), spot.clone());
        let react = Callback::from(move |event: Event| match event.type_().as_str() {
            "click" => {
                picked.set(Some(target.clone()));
                let (pane, span) = target.sheet.source(&target.block);
                textarea::select(pane, span);
            }
            "mouseover" | "focusin" => pointed.set(Some(target.clone())),
            _ => pointed.set(None),
        });
        let (mouse, focus) = (react.reform(MouseEvent::into), react.reform(FocusEvent::into));
        let label = format!("{} {}: {}", look.id, look.caption, sheet.describe(block, day, ui.lang));
        let onkeydown = editable.then_some(move |event: KeyboardEvent| match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => {}
            "p" | "P" => act(&ui, spot.pin()),
            "Delete" => act(&ui, spot.removal()),
            _ => {}
        });
        Some(html! {
            <button type="button" {class} {style} aria-label={label} onclick={&mouse} onmouseover={&mouse} onmouseout={&mouse}
                onfocusin={&focus} onfocusout={&focus} {onkeydown}>
                { text("b", "", look.id.to_owned()) }{ " " }{ text("small", "", look.caption) }
            </button>
        })
    }

    fn details(&self) -> Html {
        let &Props { ref ui, ref sheet, editable, .. } = self.props;
        let Some(spot) = self.pointed.iter().chain(&*self.picked).find(|spot| spot.sheet == *sheet) else {
            return wrap(
                "div",
                "details",
                vec![text("p", "hint", if editable { ui.lang.calendar_edit_hint() } else { ui.lang.calendar_hint() })],
            );
        };
        let words = vec![
            text("b", "", sheet.look(&spot.block).id.to_owned()),
            " ".into(),
            sheet.describe(&spot.block, spot.day, ui.lang).into(),
        ];
        let tool = |(label, edit): (&'static str, Option<Edit>)| {
            let (ui, edit) = (ui.clone(), edit.filter(|_| editable && self.picked.as_ref() == Some(spot))?);
            Some(button(label.into(), (move |_| act(&ui, Some(edit.clone()))).into()))
        };
        let tools =
            [(ui.lang.pin(), spot.pin()), (ui.lang.remove(), spot.removal())].into_iter().filter_map(tool).collect();
        wrap("div", "details shown", vec![wrap("p", "", words), wrap("div", "tools", tools)])
    }
}

impl Spot {
    fn pin(&self) -> Option<Edit> {
        let Some(SprintEvent::Task(task)) = self.block.event else { return None };
        let slot = Slot { day: self.day.try_into().ok()?, start: self.block.time.start };
        Some(Edit::pin(self.sheet.sprint(), Placement { slot, task }))
    }

    fn removal(&self) -> Option<Edit> {
        Some(Edit { remove: Some(self.block.event?), ..Edit::default() })
    }
}

/// The edit takes away whatever has the focus, so that moves to the calendar first.
fn act(ui: &Ui, edit: Option<Edit>) {
    if let Some(edit) = edit {
        platform::focus("#calendar");
        ui.send(Action::Edit(edit));
    }
}
