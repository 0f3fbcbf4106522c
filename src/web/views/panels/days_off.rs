//! The part of a form in which days off are ticked: a person's, or everybody's.

use yew::prelude::*;

use crate::model::{Day, MOST_TEAM_DAYS, Off, Sprint};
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
