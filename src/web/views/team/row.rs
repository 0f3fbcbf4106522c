//! One person's row: how much they have, what is left out of their work, and their days.

use yew::prelude::*;

use super::Board;
use crate::chart::{Load, Palette};
use crate::model::{Event, Interval, Person, TaskIndex};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::calendar::Spot;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::paint;
use crate::wording::Lang;

/// Of what is left out, so many are named in the row.
const MOST_NAMED: usize = 8;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub sheet: Shared<Sheet>,
    pub board: Board,
}

#[component]
pub(super) fn PersonRow(Props { sheet, board }: &Props) -> Html {
    let lang = use_ui().lang;
    let (sprint, chart) = (sheet.sprint(), &sheet.chart);
    let person = chart.person;
    let load = use_memo(sheet.clone(), |sheet| Load::of(sprint, &sheet.solved.output.plan.placements, person));
    let name = sprint.team[person].name.to_string();
    let class = classes!(
        "person",
        (load.excess() > 0).then_some("overloaded"),
        (board.target == Some(person)).then_some("target")
    );
    let is_today = |day: i64| board.today.is_some_and(|today| i64::from(today) == day);
    html! {
        <section {class} data-person={person.0.to_string()} aria-label={name.clone()} style={format!("--span:{}", chart.axis.length().0)}>
            <div class="load">
                <button type="button" title={lang.open_calendar()} onclick={board.on_open.reform(move |_| person)}>{ name }</button>
                <span class="bar" style={format!("--share:{}%", load.planned * 100 / load.free.max(1))} />
                <span class="hint">{ lang.load(&load) }</span>
                <b class="strain">{ lang.strain(&load) }</b>
            </div>
            for row in board.days.clone().map(|index| chart.row(index)) {
                <div class={classes!("cell", is_today(row.day).then_some("today"))}>
                    for time in chart.closed(sprint, &row) {
                        <div class="closed" style={place(sheet, time)} />
                    }
                    for &block in row.blocks().filter(|block| sheet.is_shown(block, board.step)) {
                        { event(&Spot { sheet: sheet.clone(), day: row.day, block }, board, lang) }
                    }
                </div>
            }
            if !load.left_out.is_empty() {
                <p class="unplanned tools">
                    <span>{ lang.left_out_title() }</span>
                    for &task in load.left_out.iter().take(MOST_NAMED) {
                        { left_out(sheet, task, board) }
                    }
                    if load.left_out.len() > MOST_NAMED {
                        <span>{ lang.and_more(load.left_out.len() - MOST_NAMED) }</span>
                    }
                </p>
            }
        </section>
    }
}

fn place(sheet: &Sheet, time: Interval) -> String {
    format!("--from:{};--length:{};", (time.start - sheet.chart.axis.start).0, time.length().0)
}

impl Board {
    fn marks(&self, task: Option<TaskIndex>) -> Option<&'static str> {
        let task = task?;
        (self.picked == Some(task)).then_some("picked").or(self.linked.contains(&task).then_some("awaited"))
    }

    /// The up and down keys give a task to the person above or below.
    fn keys(&self, sheet: &Sheet, task: Option<TaskIndex>) -> Callback<KeyboardEvent> {
        let (Person(row), rows, on_give) = (sheet.chart.person, sheet.sprint().team.len(), self.on_give.clone());
        Callback::from(move |event: KeyboardEvent| {
            let to = match event.key().as_str() {
                "ArrowUp" => row.checked_sub(1),
                "ArrowDown" => Some(row + 1).filter(|&row| usize::from(row) < rows),
                _ => None,
            };
            if let Some(given) = task.zip(to.map(Person)) {
                event.prevent_default();
                on_give.emit(given);
            }
        })
    }
}

/// It is as high as it is long, which may be too low to aim at. So the Tab key passes over it, to the menu of events.
fn event(spot: &Spot, board: &Board, lang: Lang) -> Html {
    let Spot { sheet, day, block } = spot;
    let (look, task) = (sheet.look(block), spot.task());
    let kind = match block.event {
        Some(Event::Fixed(_)) => "fixed",
        Some(Event::Task(_)) => "planned",
        None => "past",
    };
    let class = classes!("block", kind, sheet.done(block).is_some().then_some("done"), board.marks(task));
    let style = format!(
        "{}{}--lane:{};--lanes:{}",
        place(sheet, block.time),
        look.colour.map(paint).unwrap_or_default(),
        block.lane,
        block.lanes
    );
    let label = format!("{}: {}", look.id, sheet.describe(block, *day, lang));
    let id = look.id.to_owned();
    let point = board.on_point.reform({
        let spot = spot.clone();
        move |()| Some(spot.clone())
    });
    let leave = board.on_point.reform(|()| None);
    html! {
        if let Some(TaskIndex(number)) = task {
            <button type="button" {class} {style} aria-label={label} data-task={number.to_string()} tabindex="-1"
                onclick={board.on_pick.reform(move |_| Some(id.clone()))} onkeydown={board.keys(sheet, task)}
                onmouseover={point.reform(drop)} onmouseout={leave.reform(drop)}>
                { look.id }
            </button>
        } else {
            <div {class} {style} role="img" aria-label={label} onmouseover={point.reform(drop)} onmouseout={leave.reform(drop)}>
                { look.id }
            </div>
        }
    }
}

fn left_out(sheet: &Sheet, index: TaskIndex, board: &Board) -> Html {
    let task = &sheet.sprint().tasks[index];
    let id = task.id.to_string();
    html! {
        <button type="button" class={classes!("block", board.marks(Some(index)))} data-task={index.0.to_string()}
            style={paint(Palette(sheet.score()).colour(task.priority))} onkeydown={board.keys(sheet, Some(index))}
            onclick={board.on_pick.reform(move |_| Some(id.clone()))}>
            { task.id.as_str() }
        </button>
    }
}
