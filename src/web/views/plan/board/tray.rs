//! What stays at the foot of the window while rows are selected, or are about to be pulled in.

use std::rc::Rc;

use compact_str::CompactString;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::list::{Command, Id, Pull};
use crate::model::Outcome;
use crate::operations::{self, Destination};
use crate::web::platform;
use crate::web::queries::{Freshness, Pulling, Solved, use_query};
use crate::web::rows::Row;
use crate::web::shared::Shared;
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;
use crate::wording::Lang;

/// There is at least one row.
pub fn selection_tools(rows: &[&Row], team: &[CompactString], on_command: &Callback<Command>, lang: Lang) -> Html {
    let sends = |command: Command| on_command.reform(move |_| command.clone());
    let id = || rows[0].id.clone();
    let onchange = {
        let (on_command, id) = (on_command.clone(), id());
        move |event: Event| {
            let menu: HtmlSelectElement = event.target_unchecked_into();
            let name = Some(menu.value()).filter(|name| !name.is_empty());
            on_command.emit(Command::Assign(id.clone(), name.map(Into::into)));
        }
    };
    // The menu shows the choice while it has the focus, so that the arrow keys can go on from there.
    let onblur = |event: FocusEvent| event.target_unchecked_into::<HtmlSelectElement>().set_selected_index(0);
    html! {
        <div class="tools" role="group" aria-label={lang.selected(rows.len())}>
            <b>{ lang.selected(rows.len()) }</b>
            if rows.iter().any(|row| row.is_left_out()) {
                <Button label={lang.pull_in()} onclick={sends(Command::PullIn(id()))} />
            }
            if rows.iter().any(|row| !row.is_later) {
                <Button label={lang.not_this_sprint()} onclick={sends(Command::PutBack(id()))} />
            }
            <Button label={lang.move_to_top()} onclick={sends(Command::Move(id(), Destination::Top))} />
            if !team.is_empty() {
                <select aria-label={lang.assign_to()} {onchange} {onblur}>
                    <option selected=true disabled=true>{ lang.assign_to() }</option>
                    for name in team { <option value={name.to_string()}>{ name.as_str() }</option> }
                    <option value="">{ lang.anybody() }</option>
                </select>
            }
            <Button label={lang.deselect()} onclick={sends(Command::Deselect)} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pull: Pull,
    pub rows: Shared<Vec<Rc<Row>>>,
    pub solved: Solved,
    pub is_current: bool,
    pub on_command: Callback<Command>,
}

#[component]
pub fn PullPreview(&Props { ref pull, ref rows, ref solved, is_current, ref on_command }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let inside = rows.iter().filter(|row| row.is_in_sprint);
    let sprint: Vec<(Id, Outcome)> = inside.map(|row| (row.id.clone(), row.outcome.unwrap_or(Outcome::Out))).collect();
    let most_above = sprint.iter().position(|(id, _)| Some(id) == pull.above.as_ref()).unwrap_or(sprint.len());
    let query = Pulling { solved: solved.clone(), ids: pull.ids.clone(), sprint, most_above };
    let (done, freshness) = use_query(is_current.then_some(query));
    use_effect_with(pull.clone(), |_| platform::focus_in_place(".tray .primary"));

    let done = done.filter(|done| freshness == Freshness::Current && done.query.ids == pull.ids);
    let news = match &done {
        Some(done) => lang.cost_of_pulling(&done.output, pull.ids.len()),
        None if freshness == Freshness::Failed => lang.search_code_failed().to_owned(),
        None => lang.trying_changes().to_owned(),
    };
    let edit = done.filter(|done| done.output.stay_out.len() < pull.ids.len()).map(|done| {
        let sprint: Vec<Id> = done.query.sprint.iter().map(|(id, _)| id.clone()).collect();
        Edit::new(move |spec| operations::pull_in(spec, &done.query.ids, &sprint, &done.output.to))
    });
    let (enabled, on_done) = (edit.is_some(), on_command.clone());
    let onclick = ui.callback(move |ui, _| {
        if let Some(edit) = &edit {
            ui.send(edit.clone());
            on_done.emit(Command::Deselect);
        }
    });
    html! {
        <div id="pull" role="group" aria-label={lang.pull_in()}>
            <p><b>{ lang.pulling_in(&pull.ids) }</b></p>
            <p role="status">{ news }</p>
            <p class="tools">
                <Button class="primary" label={lang.pull_in()} {enabled} {onclick} />
                <Button label={lang.cancel()} onclick={on_command.reform(|_| Command::ClosePreview)} />
            </p>
        </div>
    }
}
