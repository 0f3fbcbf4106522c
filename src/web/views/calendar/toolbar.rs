//! What can be done to the event or the free time that is picked.

use gloo::dialogs::prompt;
use yew::prelude::*;

use super::Drawing;
use super::editing::new_meeting;
use crate::formats::text::clean_id;
use crate::web::platform;
use crate::web::state::selection::{Command, Nudge, Role, Selection};
use crate::web::state::{Action, Panel};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, StepButton, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub drawing: Drawing,
}

#[component]
pub(super) fn Toolbar(Props { drawing: Drawing { sheet, editing, .. } }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let tools = match (&editing.selected, editing.free) {
        (Some((selection, role)), _) => for_event(&ui, selection, *role, &editing.on_command),
        (None, Some((slot, length))) => {
            let command = new_meeting(sheet, slot, length, lang);
            html! {
                <>
                    <b>{ lang.slot(&sheet.sprint().settings, slot) }</b>
                    <Button label={lang.add_meeting_here()} once=true onclick={editing.on_command.reform(move |_| command.clone())} />
                </>
            }
        }
        (None, None) => return nothing(),
    };
    let deselect = editing.on_pick.reform(|_| {
        platform::focus("#calendar");
        None
    });
    html! {
        <div class="toolbar tools">
            { tools }
            <StepButton label={lang.deselect()} sign="×" enabled=true onclick={deselect} />
        </div>
    }
}

fn for_event(ui: &Ui, Selection { id, .. }: &Selection, role: Role, on_command: &Callback<Command>) -> Html {
    let lang = ui.lang;
    let gives = |command: Command| on_command.reform(move |_| command.clone());
    let nudges = [
        (lang.earlier(), "←", Nudge::Earlier),
        (lang.later(), "→", Nudge::Later),
        (lang.day_before(), "↑", Nudge::DayBefore),
        (lang.day_after(), "↓", Nudge::DayAfter),
        (lang.shorter(), "−", Nudge::Shorter),
        (lang.longer(), "+", Nudge::Longer),
    ];
    let offered =
        |(.., nudge): &(_, _, Nudge)| role == Role::Meeting || !matches!(nudge, Nudge::Shorter | Nudge::Longer);
    let can_move = !matches!(role, Role::History { .. });
    let form = Panel::Event(Some(id.clone()));
    let on_rename = {
        let (old, on_command) = (id.clone(), on_command.clone());
        move |_| {
            if let Some(new) = prompt(lang.name(), Some(&old)).map(|new| clean_id(&new)).filter(|new| !new.is_empty()) {
                on_command.emit(Command::Rename(new.into()));
            }
        }
    };
    html! {
        <>
            <b>{ id.as_str() }</b>
            <span class="nudges tools" hidden={!can_move}>
                for (label, sign, nudge) in nudges.into_iter().filter(offered) {
                    <StepButton {label} {sign} enabled=true onclick={gives(Command::Nudge(nudge))} />
                }
            </span>
            if let Role::Work { is_pinned } = role {
                <Button label={lang.change()} onclick={ui.on(move |_| Action::Panel(Some(form.clone())))} />
                <Button label={if is_pinned { lang.unpin() } else { lang.pin() }} onclick={gives(Command::TogglePin)} />
            }
            if role == Role::Meeting {
                <Button label={lang.rename()} onclick={on_rename} />
            } else {
                <Button label={if role == (Role::History { is_done: true }) { lang.not_done() } else { lang.mark_done() }} once=true
                    onclick={gives(Command::ToggleDone)} />
            }
            if can_move {
                <Button label={lang.remove()} once=true onclick={gives(Command::Remove)} />
            }
        </>
    }
}
