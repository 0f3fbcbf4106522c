//! The calendar: a row per day, a column per hour, and the details of one event underneath.

mod block;
mod day;
mod details;
mod drag;
mod each;
mod editing;
mod legend;
mod spot;
mod toolbar;

use web_sys::Element;
use yew::prelude::*;

use crate::chart::Chart;
use crate::model::{Day, HOUR, Interval, Minutes};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::ui::use_ui;
use day::DayRow;
use details::Details;
pub use each::PlanOfEach;
pub use editing::Selected;
use editing::{Editing, use_editing};
use legend::Legend;
use spot::Spot;
use toolbar::Toolbar;

/// Up to this many rows are all drawn, so that they print. More scroll, and only those near the view are drawn.
const MOST_ROWS: usize = 62;
const DRAWN_ROWS: usize = 20;
const ROWS_ABOVE: usize = 4;
/// In pixels.
const ROW_HEIGHT: usize = 62;
const LANE_HEIGHT: usize = 28;
/// With an event that is less than this part of the axis, a narrow screen lists each day's events in a column.
const DENSE: u32 = 14;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub label: AttrValue,
    pub sheet: Shared<Sheet>,
    /// How many priorities are shown, from the highest down.
    #[prop_or(usize::MAX)]
    pub step: usize,
    #[prop_or_default]
    pub offers_tools: bool,
    /// Whether they can be used now.
    #[prop_or_default]
    pub editable: bool,
    #[prop_or_default]
    pub today: Option<Day>,
}

/// What the parts of one calendar share.
#[derive(Clone, PartialEq)]
struct Drawing {
    sheet: Shared<Sheet>,
    step: usize,
    editable: bool,
    today: Option<Day>,
    editing: Editing,
    on_point: UseStateSetter<Option<Spot>>,
}

#[component]
pub fn Calendar(&Props { id, ref label, ref sheet, step, offers_tools, editable, today }: &Props) -> Html {
    let lang = use_ui().lang;
    let pointed = use_state(|| None::<Spot>);
    let days = use_node_ref();
    let editing = use_editing(sheet, &days, offers_tools, editable);
    let top_row = use_state_eq(|| 0_usize);

    let drawing =
        Drawing { sheet: sheet.clone(), step, editable, today, editing: editing.clone(), on_point: pointed.setter() };

    let chart = &sheet.chart;
    let rows = chart.rows();
    let height = ROW_HEIGHT.max(chart.lanes * LANE_HEIGHT + 6);
    let first = top_row.saturating_sub(ROWS_ABOVE).min(rows.saturating_sub(DRAWN_ROWS));
    let drawn = if rows > MOST_ROWS { first..first + DRAWN_ROWS } else { 0..rows };
    let style = format!("{}--row:{height}px;--rows:{rows};--above:{}", scale(chart), drawn.start);
    let onscroll =
        move |event: Event| top_row.set(event.target_unchecked_into::<Element>().scroll_top().max(0) as usize / height);
    let is_dense = rows <= MOST_ROWS && DENSE * chart.shortest() < chart.axis.length();
    let class = classes!(
        "calendar",
        (rows > MOST_ROWS).then_some("long"),
        is_dense.then_some("dense"),
        editable.then_some("editable")
    );
    let Editing { picked, on_pointer, on_key, .. } = editing;
    let hints = if offers_tools && sheet.sprint().is_in_order {
        [lang.own_calendar_hint(), lang.own_calendar_touch_hint()]
    } else if editable {
        [lang.calendar_edit_hint(), lang.calendar_touch_edit_hint()]
    } else {
        [lang.calendar_hint(), lang.calendar_touch_hint()]
    };
    let described = Option::clone(&pointed).filter(|spot| spot.sheet == *sheet).or(picked);
    html! {
        <div>
            <div {id} {class} {style} {onscroll} onkeydown={on_key}
                role="group" aria-label={label} tabindex="0">
                <div class="axis" aria-hidden="true">
                    <div class="label" />
                    <div class="track">
                        for start in chart.hours() {
                            <div class="hour" style={place(chart, Interval { start, end: chart.axis.end.min(start + HOUR) })}>
                                { start / HOUR }
                            </div>
                        }
                    </div>
                </div>
                <ol class="days" ref={days} onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer}
                    onpointercancel={on_pointer}>
                    for index in drawn {
                        <DayRow key={index} {index} drawing={drawing.clone()} />
                    }
                </ol>
            </div>
            <Legend sheet={sheet.clone()} />
            <Details spot={described} {hints}>
                if offers_tools {
                    <Toolbar {drawing} />
                }
            </Details>
        </div>
    }
}

/// The style that sets the axis.
fn scale(chart: &Chart) -> String {
    let Minutes(span) = chart.axis.length();
    let Minutes(first_hour) = chart.axis.start.rounded_up_to(HOUR) - chart.axis.start;

    format!("--span:{span};--first-hour:{first_hour};")
}

/// The style that puts something on the axis.
fn place(chart: &Chart, time: Interval) -> String {
    format!("--from:{};--length:{};", (time.start - chart.axis.start).0, time.length().0)
}
