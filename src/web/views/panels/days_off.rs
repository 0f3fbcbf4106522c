//! The part of a form in which days off are ticked: a person's, or everybody's.

use chrono::{NaiveDate, Weekday};
use yew::prelude::*;

use crate::model::{Day, MOST_TEAM_DAYS, Off, Sprint, WEEK, Weekdays, When};
use crate::web::views::forms::{Choice, Field, Values};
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

/// The first and the last date of leave that is after the sprint.
fn later_dates(sprint: &Sprint, off: Off) -> Option<[NaiveDate; 2]> {
    let dates = match off {
        Off::On(When::Date(date)) => [date; 2],
        Off::Through(When::Date(first), When::Date(last)) => [first, last],
        _ => return None,
    };
    (Some(dates[0]) > sprint.settings.date(sprint.last_day())).then_some(dates)
}

/// Leave after the sprint, which the forecast and the next sprints go by.
pub fn later(sprint: &Sprint, own: &[Off], lang: Lang) -> Html {
    html! {
        <>
            <Field label={lang.later_leave_from()} name="leave-from" kind="date" value="" />
            <Field label={lang.later_leave_until()} name="leave-until" kind="date" value="" />
            for [first, last] in own.iter().filter_map(|&off| later_dates(sprint, off)) {
                <Choice label={lang.leave(first, last)} kind="checkbox" name="leave" value={format!("{first} {last}")} checked=true />
            }
        </>
    }
}

/// Takes out the later leave that is no longer ticked, and adds the new one. One date alone is one day.
pub fn with_later(sprint: &Sprint, mut all: Vec<Off>, values: &Values) -> Vec<Off> {
    let ticked = values.all("leave");
    all.retain(|&off| later_dates(sprint, off).is_none_or(|[first, last]| ticked.contains(&format!("{first} {last}"))));
    let dates = ["leave-from", "leave-until"].map(|name| values.get(name).parse::<NaiveDate>().ok());
    let given = || dates.into_iter().flatten();
    all.extend(given().min().zip(given().max()).map(|(first, last)| Off::Through(When::Date(first), When::Date(last))));
    all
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
