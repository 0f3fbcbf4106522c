//! Where the browser's clock stands in a sprint. Only the page reads it: the planner goes by `now`.

use gloo::timers::callback::Interval;
use yew::prelude::*;

use super::ui::Ui;
use crate::model::{Day, MIDNIGHT, QUARTER_HOUR, Slot, Sprint, When};
use crate::web::platform;
use crate::web::state::{Action, Change, Errand, State};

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
    let now = (When::Date(date), time.rounded_up_to(QUARTER_HOUR).min(MIDNIGHT));
    (Some(sprint.settings.slot(now)), sprint.day_on(When::Date(date)))
}

/// Keeps a sprint with an agreed plan at the present moment. It waits while the user types, or a fresh plan is awaited.
#[hook]
pub fn use_present(ui: &Ui, state: &State) {
    let redraw = use_force_update();
    let _timer = use_memo((), |()| Interval::new(MILLISECONDS, move || redraw.force_update()));
    let is_busy = state.is_to(Errand::Agree) || state.last_change == Change::Typed && platform::is_focused("#input");
    let due = state.parsed().filter(|parsed| !parsed.input.sprint.agreed.is_empty() && !is_busy).and_then(|parsed| {
        let sprint = &parsed.input.sprint;
        let now = reading(sprint).0?.min(Slot::start_of(sprint.last_day().next()));
        (now > sprint.now() || !sprint.is_followed()).then_some((now, parsed))
    });
    let ui = ui.clone();
    use_effect_with(due, move |due| due.iter().for_each(|&(now, _)| ui.send(Action::Advance(now))));
}

/// By the text, or by the clock.
pub fn is_over(sprint: &Sprint, clock: Option<Slot>) -> bool {
    sprint.is_over() || clock.is_some_and(|clock| clock.day > sprint.last_day())
}
