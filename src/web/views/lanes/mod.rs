//! The team's calendar: a lane for each person across the days, and the details of one bar underneath.

mod dragging;
mod lane;
mod tools;

use std::ops::Range;

use compact_str::CompactString;
use web_sys::Element;
use yew::prelude::*;

use super::ui::{Ui, use_ui};
use super::widgets::{Pager, use_page};
use crate::chart::Lane;
use crate::model::{Day, Person, TaskIndex};
use crate::operations;
use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::Edit;
use dragging::use_dragging;
use tools::{HandOvers, Tools};

/// So many days are shown at a time.
const DAYS: usize = 15;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub editable: bool,
    pub today: Option<Day>,
    /// How many priorities are shown, from the highest down.
    #[prop_or(usize::MAX)]
    pub step: usize,
    /// The id of an item or a task that is pointed at elsewhere.
    #[prop_or_default]
    pub marked: Option<CompactString>,
    /// Is given the person whose own calendar is asked for.
    pub on_open: Callback<Person>,
}

/// What the lanes share.
struct Drawing<'a> {
    solved: &'a Solved,
    days: Range<usize>,
    step: usize,
    today: Option<Day>,
    /// The tasks that stand out, and those that they wait for or that wait for them.
    marked: Vec<TaskIndex>,
    linked: Vec<TaskIndex>,
    /// The lane that a bar is being dragged over.
    target: Option<Person>,
    on_pick: Callback<Option<String>>,
    on_give: Callback<(TaskIndex, Person)>,
    on_open: &'a Callback<Person>,
}

#[component]
pub fn Lanes(&Props { ref solved, editable, today, step, ref marked, ref on_open }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let page = use_page(sprint.days as usize, DAYS);
    let lanes = use_memo(solved.clone(), |solved| Lane::of_each(sprint, &solved.output.plan.placements));
    let demands = use_memo(solved.clone(), |_| sprint.demands());
    // By its id, so that it stays selected from one plan to the next.
    let picked_id = use_state(|| None::<String>);
    let picked = sprint.task_indices().find(|&task| Some(sprint.tasks[task].id.as_str()) == picked_id.as_deref());
    use_effect_with(solved.clone(), |_| {
        if platform::is_focused("#calendar, body") {
            platform::focus("#calendar .picked");
        }
    });

    let on_pick = Callback::from(move |id| picked_id.set(id));
    let on_give = {
        let (solved, on_pick) = (solved.clone(), on_pick.clone());
        ui.callback(move |ui, (task, person): (TaskIndex, Person)| {
            let sprint = solved.query.sprint();
            if sprint.staffing(task).is_meeting {
                ui.toast(lang.meeting_has_its_people());
            } else if editable {
                if platform::is_focused("#calendar *") {
                    platform::focus("#calendar");
                }
                on_pick.emit(Some(sprint.tasks[task].id.to_string()));
                let name = sprint.team[person].name.clone();
                ui.edit_plan(
                    &solved,
                    Edit::on(&sprint.tasks[task].id, move |spec, id| operations::assign(spec, id, Some(&name))),
                );
            }
        })
    };
    let (target, on_pointer) = use_dragging(&on_give);
    let is_marked = |&task: &TaskIndex| match marked {
        Some(id) => sprint.item_id(task) == id || sprint.tasks[task].id == id,
        None => picked == Some(task),
    };
    let marked: Vec<TaskIndex> = sprint.task_indices().filter(is_marked).collect();
    let links = tools::links(sprint, &demands, &marked);
    let linked = links.iter().map(|link| link.other).collect();
    let drawing =
        Drawing { solved, days: page.shown(), step, today, marked, linked, target, on_pick, on_give, on_open };
    let onkeydown = on_key(&ui, solved, picked, &drawing.on_pick, editable);
    let class = classes!("lanes", editable.then_some("editable"));

    html! {
        <div>
            <div id="calendar" {class} style={format!("--days:{}", drawing.days.len())} role="group" aria-label={lang.team()} tabindex="0"
                {onkeydown}
                onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={on_pointer}>
                <div class="dates" aria-hidden="true">
                    <div />
                    for day in page.shown().map(|index| Day(index as u32 + 1)) {
                        <div class={(Some(day) == today).then_some("today")}>{ lang.day_of_month(sprint, day) }</div>
                    }
                </div>
                for lane in lanes.iter() {
                    { drawing.lane(lane, lang) }
                }
            </div>
            <Pager {page} />
            <div class="under-lanes">
                if links.is_empty() || picked.is_some() {
                    <p class="hint for-mouse">{ lang.team_hint() }</p>
                    <p class="hint for-touch">{ lang.team_touch_hint() }</p>
                } else {
                    <HandOvers solved={solved.clone()} links={links.clone()} />
                }
                // A backlog has a row for each.
                if !sprint.is_in_order {
                    { tools::menu(sprint, picked, &drawing.on_pick, lang) }
                }
            </div>
            if let Some(task) = picked {
                <div class="details">
                    <div>
                        <p><b>{ sprint.tasks[task].id.as_str() }</b>{ " " }{ lang.size(sprint, &sprint.tasks[task]) }</p>
                        <HandOvers solved={solved.clone()} links={tools::links(sprint, &demands, &[task])} />
                        <Tools solved={solved.clone()} {task} {editable} on_pick={&drawing.on_pick} on_give={&drawing.on_give} />
                    </div>
                </div>
            }
        </div>
    }
}

/// The up and down keys give a task to the person above or below: the task that has the focus, or else the selected one.
fn on_key(
    ui: &Ui,
    solved: &Solved,
    picked: Option<TaskIndex>,
    on_pick: &Callback<Option<String>>,
    editable: bool,
) -> Callback<KeyboardEvent> {
    let (solved, on_pick) = (solved.clone(), on_pick.clone());
    ui.callback(move |ui, event: KeyboardEvent| {
        let places = match event.key().as_str() {
            "Escape" => return on_pick.emit(None),
            "ArrowUp" if editable => -1,
            "ArrowDown" if editable => 1,
            _ => return,
        };
        let (sprint, target) = (solved.query.sprint(), event.target_unchecked_into::<Element>());
        let Some(task) = platform::attribute(&target, "data-task").map(TaskIndex).or(picked) else { return };
        event.prevent_default();
        if sprint.staffing(task).is_meeting {
            return ui.toast(ui.lang.meeting_has_its_people());
        }
        let lane = platform::attribute(&target, "data-person").map(Person);
        let shown = lane.or(tools::people(&solved, task).first()).unwrap_or(Person::FIRST);
        platform::focus("#calendar");
        let id = &sprint.tasks[task].id;
        on_pick.emit(Some(id.to_string()));
        ui.edit_plan(&solved, Edit::on(id, move |spec, id| operations::pass_on(spec, id, shown, places)));
    })
}
