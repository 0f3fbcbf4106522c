//! The team view: a row for each person across the days, and the details of one event underneath.

mod dragging;
mod row;
mod tools;

use yew::prelude::*;

use super::calendar::{Details, Legend, Spot};
use super::ui::use_ui;
use super::widgets::{Pager, use_page};
use crate::formats::text::edit::Edit;
use crate::model::{Day, Person, TaskIndex};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use dragging::use_dragging;
use row::PersonRow;
use tools::Tools;

/// So many days are shown at a time.
const DAYS: usize = 15;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// One for each person.
    pub sheets: Shared<Vec<Shared<Sheet>>>,
    pub step: usize,
    pub editable: bool,
    pub today: Option<Day>,
    /// Is given the person whose own calendar is asked for.
    pub on_open: Callback<Person>,
}

/// What the rows share.
#[derive(Clone, PartialEq)]
struct Board {
    days: std::ops::Range<usize>,
    step: usize,
    today: Option<Day>,
    /// The task that is selected, and those that it waits for or that wait for it.
    picked: Option<TaskIndex>,
    linked: Vec<TaskIndex>,
    /// The row that an event is being dragged over.
    target: Option<Person>,
    on_pick: Callback<Option<String>>,
    on_point: Callback<Option<Spot>>,
    on_give: Callback<(TaskIndex, Person)>,
    on_open: Callback<Person>,
}

#[component]
pub fn TeamView(&Props { ref sheets, step, editable, today, ref on_open }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let (solved, sprint) = (&sheets[0].solved, sheets[0].sprint());
    let page = use_page(sprint.days as usize, DAYS);
    // By its id, so that it stays selected from one plan to the next.
    let picked_id = use_state(|| None::<String>);
    let pointed = use_state(|| None::<Spot>);
    let picked = sprint.task_indices().find(|&task| Some(sprint.tasks[task].id.as_str()) == picked_id.as_deref());
    use_effect_with(sheets.clone(), |_| {
        if platform::is_focused("#calendar, body") {
            platform::focus("#calendar .picked");
        }
    });

    let on_pick = {
        let picked_id = picked_id.setter();
        Callback::from(move |id| picked_id.set(id))
    };
    let on_give = {
        let (sheet, on_pick) = (sheets[0].clone(), on_pick.clone());
        ui.callback(move |ui, (task, person): (TaskIndex, Person)| {
            let sprint = sheet.sprint();
            if sprint.staffing(task).is_meeting {
                ui.toast(lang.meeting_has_its_people());
            } else if editable {
                if platform::is_focused("#calendar *") {
                    platform::focus("#calendar");
                }
                on_pick.emit(Some(sprint.tasks[task].id.to_string()));
                ui.edit_plan(&sheet.solved, Edit::handing(sprint, task, person));
            }
        })
    };
    let (target, on_pointer) = use_dragging(&on_give);
    let on_point = {
        let pointed = pointed.setter();
        Callback::from(move |spot| pointed.set(spot))
    };
    let (earlier, later) = picked.map(|task| tools::neighbours(sprint, task)).unwrap_or_default();
    let linked = [earlier, later].concat();
    let board = Board {
        days: page.shown(),
        step,
        today,
        picked,
        linked,
        target,
        on_pick,
        on_point,
        on_give,
        on_open: on_open.clone(),
    };
    let onkeydown = board.on_pick.filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(None));
    let described = Option::clone(&pointed).filter(|spot| spot.sheet.solved == *solved && picked.is_none());
    html! {
        <div>
            <div id="calendar" class={classes!("team", editable.then_some("editable"))} style={format!("--days:{}", board.days.len())}
                role="group" aria-label={lang.team()} tabindex="0" onkeydown={move |event| _ = onkeydown.emit(event)}
                onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={on_pointer}>
                <div class="dates" aria-hidden="true">
                    <div />
                    for day in page.shown().map(|index| Day(index as u32 + 1)) {
                        <div class={(Some(day) == today).then_some("today")}>
                            { sprint.settings.date(day).map_or(lang.day(day.into()), |date| lang.date(date)) }
                        </div>
                    }
                </div>
                for (index, sheet) in sheets.iter().enumerate() {
                    <PersonRow key={index} sheet={sheet.clone()} board={board.clone()} />
                }
            </div>
            <Pager {page} />
            <div class="under-team">
                <Legend sheet={sheets[0].clone()} />
                { tools::menu(sprint, picked, &board.on_pick, lang) }
            </div>
            <Details spot={described} hints={[lang.team_hint(), lang.team_touch_hint()]}>
                if let Some(task) = picked {
                    <Tools solved={solved.clone()} {task} {editable} on_pick={&board.on_pick} on_give={board.on_give} />
                }
            </Details>
        </div>
    }
}
