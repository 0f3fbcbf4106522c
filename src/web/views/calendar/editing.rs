//! What the user has picked on a calendar, and the edits that they make there.

use web_sys::Element;
use yew::prelude::*;

use super::drag::Drag;
use super::spot::{Change, Landing, Shift, Spot, Step};
use crate::model::{Day, HOUR, Minutes, Slot};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::views::ui::use_ui;

#[derive(Clone, PartialEq)]
pub enum Pick {
    Event(Spot),
    /// Free time, where a meeting could be added.
    Free(Slot, Minutes),
    /// An event that has just been moved here. It is picked again on each new plan.
    Moved(Landing),
}

#[derive(Clone, PartialEq)]
pub struct Editing {
    pub picked: Option<Spot>,
    /// Free time that was tapped.
    pub free: Option<(Slot, Minutes)>,
    /// That, or where the event that is being dragged would land.
    pub outline: Option<(Slot, Minutes)>,
    pub on_pick: UseStateSetter<Option<Pick>>,
    pub on_change: Callback<Option<Change>>,
    /// For every pointer event on the list of days.
    pub on_pointer: Callback<PointerEvent>,
    /// For the keys that need no event.
    pub on_key: Callback<KeyboardEvent>,
}

#[hook]
pub fn use_editing(sheet: &Shared<Sheet>, days: &NodeRef, editable: bool) -> Editing {
    let ui = use_ui();
    let pick = use_state(|| None);
    let drag = use_mut_ref(|| None::<Drag>);
    let outline = use_state_eq(|| None);
    let picked = match &*pick {
        Some(Pick::Event(spot)) => spot.on(sheet),
        Some(Pick::Moved(landing)) => landing.on(sheet),
        _ => None,
    };
    // A moved event is drawn anew, and the keyboard follows it.
    let follows = matches!(*pick, Some(Pick::Moved(_)));
    use_effect_with(sheet.clone(), move |_| {
        if follows && platform::is_focused("#calendar, #calendar *, body") {
            platform::focus("#calendar .picked.held");
        }
    });

    let on_change = {
        let pick = pick.setter();
        let solved = sheet.solved.clone();
        ui.callback(move |ui, change: Option<Change>| match change {
            Some(Ok(Step { edit, landing, removed_series })) => {
                // The edit takes away the event, and perhaps the button, that has the focus.
                if landing.is_none() || !platform::is_focused(".nudges *") {
                    platform::focus("#calendar");
                }
                pick.set(landing.map(Pick::Moved));
                ui.edit_plan(&solved, edit);
                if let Some((id, days)) = removed_series {
                    ui.toast(ui.lang.removed_all(&id, days));
                }
            }
            Some(Err(obstacle)) => ui.toast(ui.lang.obstacle(obstacle)),
            None => {}
        })
    };
    // Arrows that are pressed during a search add up, and are applied to the plan that it finds.
    let waiting = use_mut_ref(Shift::default);
    use_effect_with((sheet.clone(), editable), {
        let (waiting, picked, on_change) = (waiting.clone(), picked.clone(), on_change.clone());
        move |&(_, editable)| {
            if editable && *waiting.borrow() != Shift::default() {
                let shift = waiting.take();
                on_change.emit(picked.and_then(|spot| spot.moved(shift)));
            }
        }
    });
    let on_key = {
        let sheet = sheet.clone();
        let name = ui.lang.meeting();
        let pick = pick.setter();
        on_change.reform(move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                pick.set(None);
            }
            let is_waiting = follows && !editable && !has_modifier(&event);
            if is_waiting && let Some(shift) = Shift::of(&event) {
                event.prevent_default();
                *waiting.borrow_mut() += shift;
            }
            let is_new = editable && event.key().eq_ignore_ascii_case("n") && !has_modifier(&event);
            let slot = is_new
                .then(|| sheet.first_free(sheet.sprint().now().day.clamp(Day::FIRST, sheet.sprint().last_day())))?;
            Some(Ok(Step::new_meeting(&sheet, name, slot, HOUR)))
        })
    };
    let on_pointer = {
        let sheet = sheet.clone();
        let days = days.clone();
        let pick = pick.setter();
        let outline = outline.setter();
        let on_change = on_change.clone();
        Callback::from(move |event: PointerEvent| {
            let Some(days) = days.cast::<Element>() else { return };
            let next = match (event.type_().as_str(), drag.take()) {
                _ if !editable => None,
                ("pointerdown", _) => Drag::start(&event, &days, &sheet),
                ("pointermove", Some(drag)) if event.buttons() != 0 => {
                    let followed = drag.followed(&event, &days);
                    // Only now, since a captured pointer's click would not reach the event.
                    if followed.is_some() {
                        let _ = days.set_pointer_capture(event.pointer_id());
                    }
                    followed.or(Some(drag))
                }
                ("pointerup", Some(drag)) => {
                    if let Some((slot, length)) = drag.tapped() {
                        pick.set(Some(Pick::Free(slot, length)));
                    }
                    on_change.emit(drag.dropped(ui.lang.meeting()));
                    None
                }
                _ => None,
            };
            outline.set(next.as_ref().and_then(Drag::outline));
            drag.replace(next);
        })
    };
    let free = match *pick {
        Some(Pick::Free(slot, length)) if editable => Some((slot, length)),
        _ => None,
    };
    Editing { picked, free, outline: outline.or(free), on_pick: pick.setter(), on_change, on_pointer, on_key }
}

pub fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}
