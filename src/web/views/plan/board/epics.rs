//! Each epic's dates, as bars over the months, and what would come of doing one first.

use std::iter::zip;

use chrono::Datelike;
use compact_str::CompactString;
use foldhash::HashSet;
use yew::prelude::*;

use crate::forecast::{Epic, Forecast};
use crate::model::{Day, Keyed, Sprint};
use crate::operations;
use crate::web::platform;
use crate::web::queries::{Foreseeing, Foresight, Freshness, use_foresight};
use crate::web::shared::Shared;
use crate::web::state::{Action, Edit, Panel, Parsed};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, paint};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    pub foresight: Foresight,
}

#[component]
pub fn Epics(Props { parsed, foresight }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, &parsed.input.sprint);
    let supposed = use_state(|| None::<CompactString>);
    let Some(forecast) = foresight.fresh() else {
        return html! { <p class="epics hint" role="status">{ why_none(foresight, lang) }</p> };
    };
    let (axis, has_dates) = (Axis::of(sprint, forecast), !forecast.is_guess);
    let row = |epic: &Epic| {
        let is_supposed = supposed.as_ref() == Some(&epic.id);
        let on_toggle = {
            let (supposed, next) = (supposed.clone(), (!is_supposed).then(|| epic.id.clone()));
            Callback::from(move |_: MouseEvent| supposed.set(next.clone()))
        };
        let (likely, sure) = (axis.percent(epic.dates.likely), axis.percent(epic.dates.sure));
        html! {
            <li key={epic.id.as_str()} style={paint(parsed.tints().of_epic(&epic.id))}>
                <h3><span class="dot" />{ epic.id.as_str() }</h3>
                <span class="left">{ lang.left_of_epic(sprint, epic) }</span>
                if has_dates {
                    <span class="date"><small>{ lang.likely_by() }{ " " }</small>{ lang.far_day(sprint, epic.dates.likely) }</span>
                    <span class="date"><small>{ lang.sure_by() }{ " " }</small>{ lang.far_day(sprint, epic.dates.sure) }</span>
                    <span class="reach" style={format!("--likely:{likely}%;--sure:{sure}%")} />
                    <p class="hint">
                        <button type="button" aria-expanded={is_supposed.to_string()} onclick={&on_toggle}>{ lang.do_this_first() }</button>
                        { " " }{ lang.hold_up(sprint, epic).unwrap_or_default() }
                        { " " }<b class="late">{ lang.likely_late(epic).unwrap_or_default() }</b>
                    </p>
                    if is_supposed {
                        <DoFirst parsed={parsed.clone()} now={foresight.clone()} epic={epic.id.clone()} on_close={on_toggle} />
                    }
                }
            </li>
        }
    };
    html! {
        <section class="epics" aria-label={lang.epics_title()}>
            <div class="heads" aria-hidden="true">
                <span>{ lang.epic_column() }</span>
                <span>{ lang.left_column() }</span>
                if has_dates {
                    <span>{ lang.likely_by() }</span>
                    <span>{ lang.sure_by() }</span>
                    <span class="months">{ axis.months(sprint, lang) }</span>
                }
            </div>
            <ul>{ for forecast.epics.iter().map(row) }</ul>
            <p class="tools">
                <span class="hint">{ lang.forecast_grounds(forecast) }</span>
                if !has_dates {
                    <Button label={lang.pace_button()} onclick={ui.on(|_| Action::Panel(Some(Panel::Pace)))} />
                }
            </p>
        </section>
    }
}

fn why_none(foresight: &Foresight, lang: Lang) -> &'static str {
    if foresight.freshness == Freshness::Failed { lang.search_code_failed() } else { lang.forecasting() }
}

/// The working days from today until the last epic is sure.
#[derive(Clone, Copy)]
struct Axis {
    first: u32,
    days: u32,
}

impl Axis {
    fn of(sprint: &Sprint, forecast: &Forecast) -> Self {
        let dates = forecast.epics.iter().flat_map(|epic| [epic.dates.likely, epic.dates.sure]).flatten();
        let (first, last) = (sprint.now().day.0, dates.fold(sprint.last_day(), Day::max).0);
        // A bar that goes on beyond a year is longer than any other.
        Self { first, days: (last.saturating_sub(first) + 1) * 11 / 10 }
    }

    /// Where a day ends.
    fn percent(self, day: Option<Day>) -> u32 {
        day.map_or(100, |day| 100 * (day.0 + 1).saturating_sub(self.first) / self.days)
    }

    fn months(self, sprint: &Sprint, lang: Lang) -> Html {
        let days = (self.first..self.first + self.days).filter_map(|day| sprint.settings.date(Day(day)));
        let dates: Vec<_> = days.collect();
        html! {
            for month in dates.chunk_by(|one, next| one.month() == next.month()) {
                // A sliver of a month has no room for its name.
                <span style={format!("flex:{}", month.len())}>if 14 * month.len() > dates.len() { { lang.month(month[0]) } }</span>
            }
        }
    }
}

#[derive(PartialEq, Properties)]
struct FirstProps {
    parsed: Shared<Parsed>,
    now: Foresight,
    epic: CompactString,
    on_close: Callback<MouseEvent>,
}

#[component]
fn DoFirst(FirstProps { parsed, now, epic, on_close }: &FirstProps) -> Html {
    let ui = use_ui();
    let (lang, sprint, edit) = (ui.lang, &parsed.input.sprint, Edit::on(epic, operations::put_epic_first));
    let changed = use_memo((parsed.clone(), epic.clone()), |_| {
        Parsed::read(&parsed.changed(|spec| edit.apply(spec)).ok()?).result.ok()
    });
    let then = use_foresight(Option::clone(&changed).map(Foreseeing::Supposed));
    let Some(((old, new), changed)) = now.fresh().zip(then.fresh()).zip(Option::as_ref(&changed)) else {
        return html! { <div class="proposal" role="status">{ why_none(&then, lang) }</div> };
    };
    let pairs = new.epics.iter().filter_map(|new| Some((old.epics.iter().find(|old| old.id == new.id)?, new)));
    let (own, others): (Vec<_>, Vec<_>) = pairs.partition(|(old, _)| old.id == epic);
    let is_sooner =
        own.iter().any(|(old, new)| new.dates.likely.is_some_and(|day| old.dates.likely.is_none_or(|it| day < it)));
    let moved = own.into_iter().chain(others.into_iter().filter(|(old, new)| old.dates.likely != new.dates.likely));
    let staying: HashSet<&str> = in_sprint(&changed.input.sprint, new).collect();
    let leaving =
        lang.some_of(in_sprint(sprint, old).filter(|id| !staying.contains(id)).map(|id| Keyed::of(id).short()));
    let on_move = {
        let on_close = on_close.clone();
        ui.callback(move |ui, event| {
            platform::focus(".board-tabs [aria-current]");
            on_close.emit(event);
            ui.send(edit.clone());
        })
    };
    let shift = |from, to| format!("{} → {}", lang.far_day(sprint, from), lang.far_day(sprint, to));
    html! {
        <div class="proposal" role="status">
            if is_sooner {
                <ul>
                    for (old, new) in moved {
                        <li key={new.id.as_str()}>
                            <b>{ new.id.as_str() }</b>
                            { format!(": {} {} · {} {}", lang.likely_by(), shift(old.dates.likely, new.dates.likely), lang.sure_by(), shift(old.dates.sure, new.dates.sure)) }
                        </li>
                    }
                </ul>
                if let Some(ids) = leaving {
                    <p>{ lang.would_leave(&ids) }</p>
                }
                <p><Button label={lang.move_it_up()} onclick={on_move} /></p>
            } else {
                { lang.as_soon_as_can_be() }
            }
        </div>
    }
}

fn in_sprint<'a>(sprint: &'a Sprint, forecast: &Forecast) -> impl Iterator<Item = &'a str> {
    zip(sprint.items(), &forecast.items).filter(|(_, outlook)| outlook.is_in_sprint).map(|(item, _)| item.id)
}
