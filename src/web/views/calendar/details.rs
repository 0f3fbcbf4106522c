//! The line under the calendar: all about one event, and what can be done to it.

use yew::prelude::*;

use super::spot::{Change, Shift, Spot};
use crate::formats::text::edit::Edit;
use crate::model::{Minutes, Slot};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::{Action, Panel};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, StepButton};

/// What a button does to the event.
type Tool = Box<dyn Fn(&Spot) -> Option<Change>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Shared<Sheet>,
    pub pointed: Option<Spot>,
    pub picked: Option<Spot>,
    pub free: Option<(Slot, Minutes)>,
    pub offers_tools: bool,
    /// Whether they can be used now.
    pub editable: bool,
    pub on_change: Callback<Option<Change>>,
}

#[component]
pub fn Details(
    &Props { ref sheet, ref pointed, ref picked, free, offers_tools, editable, ref on_change }: &Props,
) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = sheet.sprint();
    let Some(spot) = pointed.as_ref().or(picked.as_ref()) else {
        return html! {
            if let Some((slot, length)) = free {
                <div class="details shown">
                    <p>{ lang.slot(&sprint.settings, slot) }</p>
                    <Button label={lang.add_meeting_here()} onclick={on_change.reform({
                        let edit = Edit::meeting(sprint, lang.meeting(), slot, length);
                        move |_| Some(Ok((edit.clone(), Some(slot))))
                    })} />
                </div>
            } else {
                <div class="details">
                    <p class="hint for-mouse">{ if editable { lang.calendar_edit_hint() } else { lang.calendar_hint() } }</p>
                    <p class="hint for-touch">{ if editable { lang.calendar_touch_edit_hint() } else { lang.calendar_touch_hint() } }</p>
                </div>
            }
        };
    };
    // While a new plan is on its way the tools stay, so that the one in use keeps the focus.
    let act = |tool: Tool| {
        let spot = spot.clone();
        on_change.reform(move |_| tool(&spot).filter(|_| editable))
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
        <div class="details shown">
            <p><b>{ sheet.look(&spot.block).id }</b>{ " " }{ sheet.describe(&spot.block, spot.day, lang) }</p>
            if picked.as_ref() == Some(spot) && offers_tools {
                <div class="tools">
                    <span class="nudges tools">
                        for (label, sign, shift) in nudges.into_iter().filter(|(.., shift)| shift.longer == 0 || spot.is_meeting()) {
                            <StepButton {label} {sign} enabled=true onclick={act(Box::new(move |spot| spot.moved(shift)))} />
                        }
                    </span>
                    if let Some(id) = spot.block.task().map(|task| sprint.tasks[task].id.clone()) {
                        <Button label={lang.change()} onclick={ui.on(move |_| Action::Panel(Some(Panel::Event(Some(id.clone())))))} />
                        <Button label={if spot.is_pinned() { lang.unpin() } else { lang.pin() }} onclick={act(Box::new(Spot::toggled))} />
                    }
                    <Button label={lang.remove()} onclick={act(Box::new(Spot::removed))} />
                </div>
            }
        </div>
    }
}
