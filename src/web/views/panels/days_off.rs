//! The part of a form in which days off are ticked: a person's, or everybody's.

use chrono::Weekday;
use yew::prelude::*;

use crate::model::{Day, MOST_TEAM_DAYS, Off, Sprint, WEEK, Weekdays};
use crate::web::views::forms::{Choice, Values};
use crate::wording::Lang;

fn shown(sprint: &Sprint) -> impl Iterator<Item = Day> + Clone {
    sprint.each_day().take(MOST_TEAM_DAYS as usize)
}

pub fn fields(sprint: &Sprint, legend: &str, own: &[Off], lang: Lang) -> Html {
    let label = |day: Day| sprint.settings.date(day).map_or(lang.day(day.into()), |date| lang.date(date));
    html! {
        <fieldset>
            <legend>{ legend }</legend>
            for day in shown(sprint) {
                <Choice label={label(day)} kind="checkbox" name="off" value={sprint.when(day).to_string()}
                    checked={own.iter().any(|&off| sprint.settings.covers(off, day))} />
            }
        </fieldset>
    }
}

/// What still holds stays as it is written. The form shows only the sprint's days, and says nothing of the others.
pub fn chosen(sprint: &Sprint, old: &[Off], values: &Values) -> Vec<Off> {
    let ticked = values.all("off");
    let is_ticked = |day: Day| ticked.contains(&sprint.when(day).to_string());
    let holds = |&off: &Off| shown(sprint).filter(|&day| sprint.settings.covers(off, day)).all(is_ticked);
    let kept: Vec<Off> = old.iter().copied().filter(holds).collect();
    let new = shown(sprint).filter(|&day| is_ticked(day) && !kept.iter().any(|&off| sprint.settings.covers(off, day)));
    kept.iter().copied().chain(new.map(|day| Off::On(sprint.when(day)))).collect()
}

/// Those that are not weekdays.
pub fn dated(all: &[Off]) -> Vec<Off> {
    all.iter().copied().filter(|off| !matches!(off, Off::Every(_))).collect()
}

fn is_always_off(all: &[Off], day: Weekday) -> bool {
    all.iter().any(|off| matches!(off, Off::Every(days) if days.contains(day)))
}

/// A part-timer's week, which holds in later sprints too.
pub fn weekdays(sprint: &Sprint, own: &[Off], lang: Lang) -> Html {
    html! {
        <fieldset>
            <legend>{ lang.works_on() }</legend>
            for day in WEEK.into_iter().filter(|&day| sprint.settings.weekdays.contains(day)) {
                <Choice label={lang.weekday(day)} kind="checkbox" name="works" value={day.to_string()} checked={!is_always_off(own, day)} />
            }
        </fieldset>
    }
}

/// They stay as they are written, unless a tick has changed.
pub fn chosen_weekdays(sprint: &Sprint, old: &[Off], values: &Values) -> Vec<Off> {
    let ticked = values.all("works");
    let is_off = |day: Weekday| {
        let is_shown = sprint.settings.start.is_some() && sprint.settings.weekdays.contains(day);
        if is_shown { !ticked.contains(&day.to_string()) } else { is_always_off(old, day) }
    };
    if WEEK.into_iter().all(|day| is_off(day) == is_always_off(old, day)) {
        return old.iter().copied().filter(|off| matches!(off, Off::Every(_))).collect();
    }
    Weekdays::new(WEEK.into_iter().filter(|&day| is_off(day))).map(Off::Every).into_iter().collect()
}
