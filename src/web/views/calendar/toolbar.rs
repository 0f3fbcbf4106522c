//! What can be done to the event or the free time that is picked.

use gloo::dialogs::prompt;
use yew::prelude::*;

use super::Drawing;
use super::spot::{Change, Shift, Spot, Step};
use crate::formats::text::clean_id;
use crate::model::{Minutes, Slot};
use crate::web::platform;
use crate::web::state::{Action, Panel};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, StepButton, nothing};

/// What a button does to the event.
type Tool = Box<dyn Fn(&Spot) -> Option<Change>>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub drawing: Drawing,
}

#[component]
pub(super) fn Toolbar(Props { drawing }: &Props) -> Html {
    let ui = use_ui();
    let tools = match (&drawing.editing.picked, drawing.editing.free) {
        (Some(spot), _) => for_event(&ui, drawing, spot),
        (None, Some((slot, length))) => for_free_time(&ui, drawing, slot, length),
        (None, None) => return nothing(),
    };
    let on_pick = drawing.editing.on_pick.clone();
    let deselect = move |_| {
        on_pick.set(None);
        platform::focus("#calendar");
    };
    html! {
        <div class="toolbar tools">
            { tools }
            <StepButton label={ui.lang.deselect()} sign="×" enabled=true onclick={deselect} />
        </div>
    }
}

fn for_free_time(ui: &Ui, drawing: &Drawing, slot: Slot, length: Minutes) -> Html {
    let lang = ui.lang;
    let sprint = drawing.sheet.sprint();
    let step = Step::new_meeting(&drawing.sheet, lang.meeting(), slot, length);
    let onclick = drawing.editing.on_change.reform(move |_| Some(Ok(step.clone())));
    html! {
        <>
            <b>{ lang.slot(&sprint.settings, slot) }</b>
            <Button label={lang.add_meeting_here()} {onclick} />
        </>
    }
}

fn for_event(ui: &Ui, drawing: &Drawing, spot: &Spot) -> Html {
    let lang = ui.lang;
    // While a new plan is on its way the tools stay, so that the one in use keeps the focus.
    let editable = drawing.editable;
    let act = |tool: Tool| {
        let spot = spot.clone();
        drawing.editing.on_change.reform(move |_| if editable { tool(&spot) } else { None })
    };
    let nudges = [
        (lang.earlier(), "←", Shift::EARLIER),
        (lang.later(), "→", Shift::LATER),
        (lang.day_before(), "↑", Shift::DAY_BEFORE),
        (lang.day_after(), "↓", Shift::DAY_AFTER),
        (lang.shorter(), "−", Shift::SHORTER),
        (lang.longer(), "+", Shift::LONGER),
    ];
    html! {
        <>
            <b>{ spot.sheet.look(&spot.block).id }</b>
            <span class="nudges tools" hidden={spot.block.event.is_none()}>
                for (label, sign, shift) in nudges.into_iter().filter(|(.., shift)| shift.longer == 0 || spot.is_meeting()) {
                    <StepButton {label} {sign} enabled=true onclick={act(Box::new(move |spot| spot.moved(shift)))} />
                }
            </span>
            if let Some(id) = spot.block.task().map(|task| spot.sheet.sprint().tasks[task].id.clone()) {
                <Button label={lang.change()} onclick={ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))))} />
                <Button label={if spot.is_pinned() { lang.unpin() } else { lang.pin() }} onclick={act(Box::new(Spot::toggled))} />
            }
            if spot.is_meeting() {
                <Button label={lang.rename()} onclick={act(Box::new(move |spot| {
                    let id = clean_id(&prompt(lang.name(), Some(spot.sheet.look(&spot.block).id))?);
                    spot.renamed(Some(&id).filter(|id| !id.is_empty())?)
                }))} />
            }
            if spot.ticked().is_some() {
                <Button label={if spot.task().is_some() { lang.mark_done() } else { lang.not_done() }} onclick={act(Box::new(Spot::ticked))} />
            }
            if spot.block.event.is_some() {
                <Button label={lang.remove()} onclick={act(Box::new(Spot::removed))} />
            }
        </>
    }
}
