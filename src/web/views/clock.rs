//! Where the browser's clock stands in a sprint. Only the page reads it: the planner goes by `now`.

use gloo::timers::callback::Interval;
use yew::prelude::*;

use crate::model::{Day, MIDNIGHT, QUARTER_HOUR, Settings, Slot, Sprint, When};
use crate::web::platform;

const MILLISECONDS: u32 = 60_000;

/// The next quarter hour, if the sprint has dates and has begun. Then today, if that is one of its days.
#[hook]
pub fn use_clock(sprint: &Sprint) -> (Option<Slot>, Option<Day>) {
    let redraw = use_force_update();
    let _timer = use_memo((), |()| Interval::new(MILLISECONDS, move || redraw.force_update()));
    reading(sprint)
}

/// The same, read once.
pub fn reading(sprint: &Sprint) -> (Option<Slot>, Option<Day>) {
    let begun = |start| platform::clock(sprint.settings.zone.as_deref()).filter(|&(date, _)| date >= start);
    let Some((date, time)) = sprint.settings.start.and_then(begun) else { return (None, None) };
    let now = Some((When::Date(date), time.rounded_up_to(QUARTER_HOUR).min(MIDNIGHT)));
    (Settings { now, ..sprint.settings.clone() }.not_before(), sprint.day_on(When::Date(date)))
}

/// By the text, or by the clock.
pub fn is_over(sprint: &Sprint, clock: Option<Slot>) -> bool {
    sprint.is_over() || clock.is_some_and(|clock| clock.day > sprint.last_day())
}
