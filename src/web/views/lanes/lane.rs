//! One person's lane: how full they are, their bars and their days off.

use yew::prelude::*;

use super::Drawing;
use crate::chart::{Bar, Lane, Stage};
use crate::model::{Day, Keyed, TaskIndex, rank};
use crate::web::queries::Query;
use crate::web::sheet::colour;
use crate::web::views::widgets::paint;
use crate::wording::Lang;

/// Of what is left out, so many are named in the lane.
const MOST_NAMED: usize = 8;

impl Drawing<'_> {
    pub(super) fn lane(&self, own: &Lane, lang: Lang) -> Html {
        let (sprint, person) = (self.solved.query.sprint(), own.person);
        let (name, short) = sprint
            .team
            .get(usize::from(person.0))
            .map_or((lang.me(), lang.me()), |it| (&it.name, sprint.short_name(person)));
        let is_shown = |bar: &&Bar| {
            let is_in_step = |task: TaskIndex| rank(&self.solved.output.score, sprint.tasks[task].priority) < self.step;
            bar.last.index() >= self.days.start && bar.first.index() < self.days.end && bar.task.is_none_or(is_in_step)
        };
        let whole = |day: Day| self.place(day.index() as f32, day.index() as f32 + 1.0);
        let is_on_page = |day: &Day| self.days.contains(&day.index());
        // A backlog shows these in its own rows.
        let left_out = if sprint.is_in_order { &[] } else { &own.load.left_out[..] };
        html! {
            <section class={classes!("lane", (self.target == Some(person)).then_some("target"))} data-person={person.0.to_string()} aria-label={name.to_owned()}>
                <div class="load">
                    <button type="button" title={lang.open_calendar()} onclick={self.on_open.reform(move |_| person)}>{ short }</button>
                    <span>{ lang.fullness(sprint, &own.load) }</span>
                </div>
                <div class="bars">
                    if let Some(today) = self.today.filter(is_on_page) {
                        <div class="today" style={whole(today)} />
                    }
                    for day in own.days_off.iter().copied().filter(is_on_page) {
                        <div class="off" style={whole(day)}>{ lang.day_off() }</div>
                    }
                    for bar in own.bars.iter().filter(is_shown) {
                        { self.bar(bar, lang) }
                    }
                </div>
                if !left_out.is_empty() {
                    <p class="unplanned tools">
                        <span>{ lang.left_out_title() }</span>
                        for &task in left_out.iter().take(MOST_NAMED) {
                            { self.left_out(task) }
                        }
                        if left_out.len() > MOST_NAMED {
                            <span>{ lang.and_more(left_out.len() - MOST_NAMED) }</span>
                        }
                    </p>
                }
            </section>
        }
    }

    /// The style that puts something between two moments, given in days since the sprint began.
    fn place(&self, from: f32, to: f32) -> String {
        let [from, to] =
            [from, to].map(|at| ((at - self.days.start as f32).clamp(0.0, self.days.len() as f32) * 1000.0) as u32);
        format!("--from:{from};--length:{};", to.saturating_sub(from))
    }

    /// It may be too thin to aim at. So the Tab key passes over it, and a row or a menu does what it does.
    fn bar(&self, bar: &Bar, lang: Lang) -> Html {
        let label = format!("{}: {}", bar.id, lang.bar(self.solved.query.sprint(), bar));
        let (place, name) = (self.place(bar.from, bar.to), Keyed::of(&bar.id));
        let text = html! { <span>if let Some(number) = name.number() { <b>{ number }</b>{ " " } }<i>{ name.title }</i></span> };
        match bar.task {
            Some(task) if bar.stage == Stage::Planned => html! {
                <button type="button" class={classes!("block", self.marks(task))} style={place + &paint(colour(self.solved, task))}
                    title={label.clone()} aria-label={label} data-task={task.0.to_string()} tabindex="-1"
                    onclick={self.picks(task)}>{ text }</button>
            },
            _ => html! {
                <div class={classes!("block", "past", (bar.stage == Stage::Done).then_some("done"))} style={place} role="img"
                    title={label.clone()} aria-label={label}>{ text }</div>
            },
        }
    }

    fn left_out(&self, task: TaskIndex) -> Html {
        html! {
            <button type="button" class={classes!("block", self.marks(task))} data-task={task.0.to_string()}
                style={paint(colour(self.solved, task))} onclick={self.picks(task)}>
                { self.solved.query.sprint().tasks[task].id.as_str() }
            </button>
        }
    }

    fn marks(&self, task: TaskIndex) -> Option<&'static str> {
        self.marked.contains(&task).then_some("picked").or(self.linked.contains(&task).then_some("awaited"))
    }

    fn picks(&self, task: TaskIndex) -> Callback<MouseEvent> {
        let id = self.solved.query.sprint().tasks[task].id.to_string();
        self.on_pick.reform(move |_| Some(id.clone()))
    }
}
