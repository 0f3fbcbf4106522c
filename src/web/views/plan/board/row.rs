//! One item of the backlog: its line and, unfolded, its parts and what can be done to it.

use std::rc::Rc;

use compact_str::CompactString;
use yew::prelude::*;

use super::cells;
use crate::chart::Colour;
use crate::model::Keyed;
use crate::operations;
use crate::web::rows::{Row, Tag};
use crate::web::state::{Action, Edit, Panel};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, StepButton, paint};

/// Gives the new place of a row, from the one that it has.
type Move = fn(usize) -> usize;
const UP: Move = |place| place.saturating_sub(1);
const DOWN: Move = |place| place + 1;
const TOP: Move = |_| 0;
const BOTTOM: Move = |_| usize::MAX;

fn moving(id: &str, to: Move) -> Edit {
    Edit::on(id, move |spec, id| operations::move_item(spec, id, to))
}

/// How much a row shows under its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unfolded {
    /// Why it is left out, and the remedies.
    Reason,
    /// What would go out if it were pulled in.
    PullIn,
    All,
}

/// Sets which row is unfolded. With nothing at all, the list chooses.
pub type OnUnfold = UseStateSetter<Option<Option<(CompactString, Unfolded)>>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub row: Rc<Row>,
    pub place: usize,
    pub team: Rc<[CompactString]>,
    /// Whether it is the first that falls out.
    pub is_cut: bool,
    /// Its class, if it takes part in a drag.
    pub dragged: Option<&'static str>,
    pub unfolded: Option<Unfolded>,
    pub remedies: Option<Html>,
    pub on_unfold: OnUnfold,
}

#[component]
pub fn ItemRow(
    &Props { ref row, place, ref team, is_cut, dragged, unfolded, ref remedies, ref on_unfold }: &Props,
) -> Html {
    let ui = use_ui();
    let (lang, id) = (ui.lang, &row.id);
    let is_open = unfolded == Some(Unfolded::All);
    let unfolds = |how: Option<Unfolded>| {
        let (on_unfold, id) = (on_unfold.clone(), id.clone());
        Callback::from(move |_: MouseEvent| on_unfold.set(Some(how.map(|how| (id.clone(), how)))))
    };
    let toggle = unfolds((!is_open).then_some(Unfolded::All));
    let on_key = {
        let id = id.clone();
        ui.callback(move |ui, event: KeyboardEvent| {
            let to = match event.key().as_str() {
                "ArrowUp" => UP,
                "ArrowDown" => DOWN,
                "Home" => TOP,
                "End" => BOTTOM,
                _ => return,
            };
            event.prevent_default();
            ui.send(moving(&id, to));
        })
    };
    let class = classes!(row.is_left_out().then_some("out"), unfolded.map(|_| "unfolded"), dragged);
    html! {
        <li {class} data-id={id.to_string()} data-place={place.to_string()} style={paint(Colour::of_item(id))}>
            if is_cut {
                <p class="cut">{ if place == 0 { lang.cut_line_at_top() } else { lang.cut_line() } }</p>
            }
            <div class="row">
                <button type="button" class="grip" aria-label={lang.grip(Keyed::of(id).short(), place)} onkeydown={on_key} onclick={&toggle} />
                { cells::done(&ui, row) }
                <button type="button" class="title" title={id.to_string()} aria-expanded={is_open.to_string()} onclick={toggle}>{ cells::name(row) }</button>
                { cells::facts(&ui, row, team) }
                if row.is_left_out() {
                    <span class="last-day likely" title={lang.likely_by()}>{ &row.likely_day }</span>
                    <Button class="pull" label={lang.pull_in()} onclick={unfolds(Some(Unfolded::PullIn))} />
                } else {
                    <span class="last-day">{ &row.last_day }</span>
                    <span class={classes!("chance", row.is_doubtful().then_some("warns"))} title={lang.chances_title()}>{ row.chance() }</span>
                }
            </div>
            { remedies.clone().unwrap_or_default() }
            if is_open {
                if let Some(epic) = &row.epic {
                    <p class="hint epic">{ "Epic: " }{ epic.as_str() }</p>
                }
                for part in &row.parts {
                    <div class="part" key={part.id.as_str()} data-id={part.id.to_string()}>
                        { cells::done(&ui, part) }
                        <button type="button" class="title" title={part.id.to_string()} onclick={changes(&ui, part)}>{ cells::name(part) }</button>
                        { cells::facts(&ui, part, team) }
                        <span class="last-day">{ &part.last_day }</span>
                        <span class="chance" />
                    </div>
                }
                { tools(&ui, row) }
            }
        </li>
    }
}

fn changes(ui: &Ui, row: &Row) -> Callback<MouseEvent> {
    let id = row.id.clone();
    ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))))
}

fn tools(ui: &Ui, row: &Row) -> Html {
    let lang = ui.lang;
    let sends = |edit: Edit| ui.on(move |_| edit.clone());
    html! {
        <p class="tools">
            <StepButton label={lang.move_up()} sign="↑" enabled=true onclick={sends(moving(&row.id, UP))} />
            <StepButton label={lang.move_down()} sign="↓" enabled=true onclick={sends(moving(&row.id, DOWN))} />
            <Button label={lang.move_to_top()} onclick={sends(moving(&row.id, TOP))} />
            if !row.tags.contains(&Tag::Later) {
                <Button label={lang.not_this_sprint()} onclick={sends(Edit::on(&row.id, operations::defer))} />
            }
            if row.parts.is_empty() {
                <Button label={lang.change()} onclick={changes(ui, row)} />
                if !row.has_tick {
                    <Button label={lang.mark_done()} once=true onclick={sends(Edit::on(&row.id, operations::finish))} />
                }
                <Button label={lang.remove()} once=true onclick={sends(Edit::on(&row.id, operations::remove_issue))} />
            }
        </p>
    }
}
