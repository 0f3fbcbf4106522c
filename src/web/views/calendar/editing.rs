//! What the user has picked on a calendar, and the commands that their keys and their pointer give.

use web_sys::Element;
use yew::prelude::*;

use super::drag::Drag;
use super::spot::Spot;
use crate::model::{Day, HOUR, Minutes, People, Slot};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Action;
use crate::web::state::selection::{Command, Nudge, Role, Selection};
use crate::web::views::ui::use_ui;
use crate::wording::Lang;

/// The page provides this as a context.
pub type Selected = Option<(Selection, Role)>;

#[derive(Clone, PartialEq)]
pub enum Pick {
    Event(Spot),
    /// Free time, where a meeting could be added.
    Free(Slot, Minutes),
}

#[derive(Clone, PartialEq)]
pub struct Editing {
    /// What the tools act on.
    pub selected: Selected,
    /// Its block or, on a calendar without tools, the one that was clicked.
    pub picked: Option<Spot>,
    /// Free time that was tapped.
    pub free: Option<(Slot, Minutes)>,
    /// That, or where an event is going: while it is dragged, or until the plan has caught up with it.
    pub outline: Option<(Slot, Minutes)>,
    pub on_pick: Callback<Option<Pick>>,
    pub on_command: Callback<Command>,
    /// For every pointer event on the list of days.
    pub on_pointer: Callback<PointerEvent>,
    pub on_key: Callback<KeyboardEvent>,
}

#[hook]
pub fn use_editing(sheet: &Shared<Sheet>, days: &NodeRef, offers_tools: bool, editable: bool) -> Editing {
    let ui = use_ui();
    // Whatever is picked, except an event that the tools act on: the page's state has that.
    let own = use_state(|| None::<Pick>);
    let is_here = |(selection, _): &(Selection, Role)| offers_tools && selection.people.contains(sheet.chart.person);
    let selected = use_context::<Selected>().flatten().filter(is_here);
    let (picked, free) = match (&selected, &*own) {
        (Some((selection, _)), _) => (Spot::of(sheet, selection), None),
        (None, Some(Pick::Event(spot))) => (Spot::of(sheet, &spot.selection()), None),
        (None, &Some(Pick::Free(slot, length))) if editable => (None, Some((slot, length))),
        _ => (None, None),
    };
    // An event that has moved is drawn anew, and the keyboard follows it.
    let has_selection = selected.is_some();
    use_effect_with(sheet.clone(), move |_| {
        if has_selection && platform::is_focused("#calendar, #calendar *, body") {
            platform::focus("#calendar .held");
        }
    });

    let on_pick = {
        let own = own.setter();
        ui.callback(move |ui, pick: Option<Pick>| match pick {
            Some(Pick::Event(spot)) if editable => {
                own.set(None);
                ui.send(Action::Select(Some(spot.selection())));
            }
            pick => {
                own.set(pick);
                if offers_tools {
                    ui.send(Action::Select(None));
                }
            }
        })
    };
    let on_command = {
        let (solved, own) = (sheet.solved.clone(), own.setter());
        ui.callback(move |ui, command| {
            // The edit may take away the event, or the button, that has the focus.
            if !platform::is_focused(".nudges *") {
                platform::focus("#calendar");
            }
            own.set(None);
            ui.send(Action::Command(command, solved.planned()));
        })
    };
    let on_key = {
        let (sheet, on_pick, on_command, lang) = (sheet.clone(), on_pick.clone(), on_command.clone(), ui.lang);
        Callback::from(move |event: KeyboardEvent| {
            let is_on_event = event.target_unchecked_into::<Element>().matches(".event") == Ok(true);
            if event.key() == "Escape" {
                on_pick.emit(None);
            } else if editable && event.key().eq_ignore_ascii_case("n") && !has_modifier(&event) {
                let (sprint, target) = (sheet.sprint(), event.target_unchecked_into::<Element>());
                let focused = platform::attribute(&target, "data-day").and_then(|day: i64| sprint.day(day));
                let day = focused.unwrap_or(sprint.now().day.clamp(Day::FIRST, sprint.last_day()));
                on_command.emit(new_meeting(&sheet, sheet.first_free(day), HOUR, lang));
            } else if let Some(command) = command_of(&event)
                && editable
                && (has_selection || is_on_event)
            {
                event.prevent_default();
                on_command.emit(command);
            }
        })
    };
    let (dragged, on_pointer) = use_dragging(sheet, days, editable, &on_pick, &on_command);
    let is_behind = |(selection, role): &&(Selection, Role)| {
        let is_fixed = matches!(role, Role::Meeting | Role::Work { is_pinned: true });
        is_fixed && picked.as_ref().is_none_or(|spot| spot.time() != (selection.slot, selection.length))
    };
    let going = selected.as_ref().filter(is_behind).map(|(selection, _)| (selection.slot, selection.length));
    Editing { outline: dragged.or(going).or(free), selected, picked, free, on_pick, on_command, on_pointer, on_key }
}

/// Where the event that is being dragged would land, and the callback for the pointer.
#[hook]
fn use_dragging(
    sheet: &Shared<Sheet>,
    days: &NodeRef,
    editable: bool,
    on_pick: &Callback<Option<Pick>>,
    on_command: &Callback<Command>,
) -> (Option<(Slot, Minutes)>, Callback<PointerEvent>) {
    let lang = use_ui().lang;
    let drag = use_mut_ref(|| None::<Drag>);
    let outline = use_state_eq(|| None);
    let (sheet, days, on_pick, on_command) = (sheet.clone(), days.clone(), on_pick.clone(), on_command.clone());
    let shown = *outline;
    let on_pointer = move |event: PointerEvent| {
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
                match (drag.tapped(), drag.outline(), drag.held) {
                    (Some((slot, length)), ..) => on_pick.emit(Some(Pick::Free(slot, length))),
                    (_, Some((slot, length)), None) => on_command.emit(new_meeting(&sheet, slot, length, lang)),
                    (_, Some(to), Some(held)) if to != held.time() => {
                        on_pick.emit(Some(Pick::Event(held)));
                        on_command.emit(Command::Drop(to.0, to.1));
                    }
                    _ => {}
                }
                None
            }
            _ => None,
        };
        outline.set(next.as_ref().and_then(Drag::outline));
        drag.replace(next);
    };
    (shown, on_pointer.into())
}

/// In a team, it is that of the person whose calendar this is.
pub fn new_meeting(sheet: &Sheet, slot: Slot, length: Minutes, lang: Lang) -> Command {
    let people = if sheet.sprint().has_people() { People::only(sheet.chart.person) } else { People::EVERYBODY };
    Command::AddMeeting(Selection { id: lang.meeting().into(), slot, length, people, is_history: false })
}

/// What a key does to the selected event.
pub fn command_of(event: &KeyboardEvent) -> Option<Command> {
    Some(match (event.key().as_str(), event.shift_key()) {
        _ if has_modifier(event) => return None,
        ("ArrowLeft", false) => Command::Nudge(Nudge::Earlier),
        ("ArrowLeft", true) => Command::Nudge(Nudge::Shorter),
        ("ArrowRight", false) => Command::Nudge(Nudge::Later),
        ("ArrowRight", true) => Command::Nudge(Nudge::Longer),
        ("ArrowUp", _) => Command::Nudge(Nudge::DayBefore),
        ("ArrowDown", _) => Command::Nudge(Nudge::DayAfter),
        ("p" | "P", _) => Command::TogglePin,
        ("d" | "D", _) => Command::ToggleDone,
        ("Delete", _) => Command::Remove,
        _ => return None,
    })
}

fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}
