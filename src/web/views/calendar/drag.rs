//! Dragging on the calendar: on free time to add a meeting, and on an event to move, resize or pin it.

use web_sys::Element;
use yew::prelude::*;

use super::spot::Spot;
use crate::model::{Day, HOUR, Interval, MIDNIGHT, Minutes, Slot};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::selection::STEP;

/// In pixels: a pointer that has moved less is a click, and this near to a meeting's end it resizes.
const SLACK: f64 = 5.0;
const EDGE: f64 = 8.0;

/// A place on the calendar.
#[derive(Clone, Copy, PartialEq)]
struct Point {
    x: f64,
    y: f64,
    row: usize,
    minute: f64,
    minutes_per_pixel: f64,
}

#[derive(Clone, PartialEq)]
pub struct Drag {
    sheet: Shared<Sheet>,
    /// None on free time.
    pub held: Option<Spot>,
    is_resizing: bool,
    from: Point,
    /// None until the pointer has really moved.
    to: Option<Point>,
}

impl Point {
    /// `days` is the list of rows.
    fn of(event: &PointerEvent, days: &Element, sheet: &Sheet) -> Option<Self> {
        if is_listed(days) {
            return None;
        }
        let track = days.query_selector(".track").ok()??.get_bounding_client_rect();
        let list = days.get_bounding_client_rect();
        let x = f64::from(event.client_x());
        let y = f64::from(event.client_y());
        let axis = sheet.chart.axis;
        let minutes_per_pixel = f64::from(axis.length().0) / track.width();
        let row = ((y - list.top()) / list.height() * sheet.chart.rows() as f64) as usize;
        let minute = f64::from(axis.start.0) + (x - track.left()).clamp(0.0, track.width()) * minutes_per_pixel;
        Some(Self { x, y, row: row.min(sheet.chart.rows() - 1), minute, minutes_per_pixel })
    }
}

/// Whether the style sheet has turned the calendar around an element into a list for each day.
pub fn is_listed(element: &Element) -> bool {
    element.closest(".dense").is_ok_and(|calendar| calendar.is_some()) && platform::matches("(width < 40rem)")
}

fn snapped(minutes: f64) -> i64 {
    (minutes / f64::from(STEP.0)).round() as i64 * i64::from(STEP)
}

impl Drag {
    pub fn start(event: &PointerEvent, days: &Element, sheet: &Shared<Sheet>) -> Option<Self> {
        if event.button() != 0 {
            return None;
        }
        let target: Element = event.target_dyn_into()?;
        target.closest(".track").ok()??;
        let from = Point::of(event, days, sheet)?;
        let row = sheet.chart.row(from.row);
        let index = target.closest(".event").ok()?.and_then(|block| block.get_attribute("data-index")?.parse().ok());
        let held = index.and_then(|index| row.blocks().nth(index)).map(|&block| Spot {
            sheet: sheet.clone(),
            day: row.day,
            block,
        });
        let is_at_end = |spot: &Spot| {
            let edge = (EDGE * from.minutes_per_pixel).min(f64::from(spot.block.time.length().0) / 3.0);
            spot.is_meeting() && f64::from(spot.block.time.end.0) - from.minute < edge
        };
        Some(Self { sheet: sheet.clone(), is_resizing: held.as_ref().is_some_and(is_at_end), held, from, to: None })
    }

    pub fn followed(&self, event: &PointerEvent, days: &Element) -> Option<Self> {
        let to = Point::of(event, days, &self.sheet)?;
        let has_moved = self.to.is_some() || (to.x - self.from.x).hypot(to.y - self.from.y) > SLACK;
        has_moved.then(|| Self { to: Some(to), ..self.clone() })
    }

    /// The start and the length that an event gets, within the sprint's days and within the day.
    fn moved(&self, spot: &Spot, to: Point) -> (Slot, Minutes) {
        let ((from, length), minutes) = (spot.time(), to.minute - self.from.minute);
        if self.is_resizing {
            return (from, Minutes((i64::from(length) + snapped(minutes)).max(length.min(STEP).into()) as u32));
        }
        let start = if snapped(minutes) == 0 { from.start.into() } else { snapped(f64::from(from.start.0) + minutes) };
        let start = Minutes(start.clamp(0, (MIDNIGHT - STEP).into()) as u32);
        let day =
            (i64::from(from.day) + to.row as i64 - self.from.row as i64).clamp(1, self.sheet.sprint().days.into());
        (Slot { day: Day(day as u32), start }, length)
    }

    /// Where the event would be if it were dropped now.
    pub fn outline(&self) -> Option<(Slot, Minutes)> {
        let to = self.to?;
        if let Some(spot) = &self.held {
            return Some(self.moved(spot, to));
        }
        let [from, to] = [self.from.minute, to.minute].map(|minute| Minutes(snapped(minute) as u32));
        let time = Interval { start: from.min(to), end: from.max(to) };
        Some((Slot { day: self.day()?, start: time.start }, time.length().max(STEP)))
    }

    /// The hour of free time that was tapped, if that is all that happened.
    pub fn tapped(&self) -> Option<(Slot, Minutes)> {
        let start = Minutes(self.from.minute as u32).rounded_down_to(STEP);
        (self.held.is_none() && self.to.is_none()).then_some((Slot { day: self.day()?, start }, HOUR))
    }

    fn day(&self) -> Option<Day> {
        self.sheet.sprint().day(self.sheet.chart.row(self.from.row).day)
    }
}
