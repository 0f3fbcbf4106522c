//! One person's work for today, as a list. The style sheet shows it on a phone, where it comes first.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::formats::text::Clock;
use crate::model::{Day, Minutes, Person, Placement, TaskIndex};
use crate::operations;
use crate::web::platform::storage;
use crate::web::queries::{Query, Solved};
use crate::web::sheet::colour;
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, Chip, paint};

/// In the storage of all tabs: the name of the person who holds this phone.
const WHOSE_DAY: &str = "sprintfit.whose-day.v1";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub day: Day,
    /// None if the user is to choose.
    pub person: Option<Person>,
    pub editable: bool,
}

#[component]
pub fn Today(&Props { ref solved, day, person, editable }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    let me = use_state(|| storage::remembered::<String>(WHOSE_DAY));
    let chooses = person.is_none() && sprint.team.len() > 1;
    let person = person.or_else(|| sprint.person(me.as_ref()?)).unwrap_or(Person::FIRST);
    let onchange = move |event: Event| {
        let name = event.target_unchecked_into::<HtmlSelectElement>().value();
        storage::remember(WHOSE_DAY, &name);
        me.set(Some(name));
    };
    let tools = html! {
        if chooses {
            <select aria-label={lang.whose_day()} {onchange}>
                for (other, name) in sprint.everybody().iter().zip(sprint.names(sprint.everybody())) {
                    <option key={name} value={name.to_owned()} selected={other == person}>{ name }</option>
                }
            </select>
        }
    };
    let is_shown = |placed: &&Placement| placed.slot.day == day && placed.people.contains(person);
    let work: Vec<Placement> = solved.output.plan.placements.iter().filter(is_shown).copied().collect();
    let on_done = |task: TaskIndex| {
        let solved = solved.clone();
        ui.callback(move |ui, _| {
            if editable {
                ui.edit_plan(&solved, Edit::on(&solved.query.sprint().tasks[task].id, operations::finish));
            }
        })
    };
    let date = sprint.settings.date(day).map(|date| lang.date(date)).unwrap_or_default();
    html! {
        <Card class="todays" title={format!("{}, {date}", lang.today())} {tools}>
            if work.is_empty() {
                <p class="hint">{ lang.nothing_today() }</p>
            }
            <ul>
                for (placed, pieces) in work.chunk_by(|one, next| one.task == next.task).map(|all| (all[0], all)) {
                    <li>
                        if sprint.is_in_order {
                            <span class="dot" style={paint(colour(solved, placed.task))} />
                        } else {
                            <Chip priority={sprint.tasks[placed.task].priority} colour={colour(solved, placed.task)} />
                        }
                        <p>
                            <b>{ sprint.tasks[placed.task].id.as_str() }</b>
                            <span class="hint">
                                { times(pieces) }
                            </span>
                        </p>
                        <Button label={if pieces.iter().map(|piece| piece.length).sum::<Minutes>() < sprint.tasks[placed.task].length { lang.finish_all(sprint.estimate(&sprint.tasks[placed.task])) } else { lang.mark_done().to_owned() }} once=true enabled={editable} onclick={on_done(placed.task)} />
                    </li>
                }
            </ul>
        </Card>
    }
}

fn times(pieces: &[Placement]) -> String {
    let each = pieces.iter().map(|piece| format!("{}–{}", Clock(piece.slot.start), Clock(piece.end().start)));
    each.collect::<Vec<String>>().join(", ")
}
