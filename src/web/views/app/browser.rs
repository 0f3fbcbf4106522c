//! The hooks that tie the page's state to the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::document::Document;
use crate::formats::text::example_in;
use crate::web::platform::{files, folders, history, is_focused, storage};
use crate::web::state::{Action, Pane, Screen, State, is_backlog};
use crate::web::views::intake::grade_files;
use crate::web::views::ui::Ui;
use crate::wording::Lang;

#[hook]
pub fn use_page_language(lang: Lang) {
    use_effect_with(lang, |lang| drop(document_element().set_attribute("lang", lang.code())));
}

/// Keeps the browser's history in step with the screen and the link, both ways.
#[hook]
pub fn use_history(ui: &Ui, screen: Screen, link: Option<String>) {
    let ui = ui.clone();
    // An effect would run some time after the page is drawn, and miss a link that is opened at once.
    let _listener = use_memo((), move |()| {
        EventListener::new(&window(), "popstate", move |_| {
            let leaving = history::fragment().is_none().then_some(Action::LeaveLink);
            leaving.into_iter().chain(arrival()).for_each(|action| ui.send(action));
        })
    });
    use_effect_with((screen, link), |(screen, link)| history::show(screen.name(), link.as_deref()));
}

/// A state that holds only the link in the address. No draft is read for it, and none is written.
#[hook]
pub fn use_linked_state(prepare: fn(&mut State)) -> UseReducerHandle<State> {
    // Another link is another page, which nothing of this one should carry over to.
    let _listener =
        use_memo((), |()| EventListener::new(&window(), "hashchange", |_| drop(window().location().reload())));
    let state = use_reducer(|| {
        let mut state = State::new(None, Vec::new(), storage::lang());
        arrival().for_each(|action| state.apply(action));
        prepare(&mut state);
        state
    });
    use_page_language(state.lang);
    state
}

/// What coming to the present entry of the history does: its link is opened, and its screen shown.
pub fn arrival() -> impl Iterator<Item = Action> {
    let link = history::fragment().map(|fragment| Action::OpenLink(fragment.clone(), Document::from_link(&fragment)));
    link.into_iter().chain(history::screen().as_deref().and_then(Screen::named).map(Action::Show))
}

/// Ctrl+Z and its kin go through the input's one history, except in the other fields and on the Programs screen.
#[hook]
pub fn use_undo_keys(ui: &Ui, is_wanted: bool) {
    use_effect_with((ui.clone(), is_wanted), |&(ref ui, is_wanted)| {
        let ui = ui.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            let Some(key) = event
                .dyn_ref::<KeyboardEvent>()
                .filter(|key| is_wanted && (key.ctrl_key() || key.meta_key()) && !key.alt_key())
            else {
                return;
            };
            let action = match (key.key().to_lowercase().as_str(), key.shift_key()) {
                ("z", false) => Action::Undo,
                ("z", true) | ("y", false) => Action::Redo,
                _ => return,
            };
            if !is_focused("form *, textarea:not(#input)") {
                event.prevent_default();
                ui.send(action);
            }
        });
        || drop(listener)
    });
}

/// Opens files that are dropped anywhere on the page.
#[hook]
pub fn use_dropped_files(ui: &Ui, on_programs: bool) {
    use_effect_with((ui.clone(), on_programs), |&(ref ui, on_programs)| {
        let listeners = ["dragover", "dragleave", "drop"].map(|kind| {
            let ui = ui.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), kind, options, move |event| {
                on_drag(&ui, event.unchecked_ref(), on_programs);
            })
        });
        || drop(listeners)
    });
}

fn on_drag(ui: &Ui, event: &DragEvent, on_programs: bool) {
    // Dragged text is left to the textareas.
    let Some(transfer) = event.data_transfer().filter(|transfer| transfer.types().includes(&"Files".into(), 0)) else {
        return;
    };
    event.prevent_default();
    let _ = document_element().toggle_attribute_with_force("data-dragging", event.type_() == "dragover");
    if event.type_() == "drop" {
        let (items, has_programs) = folders::dropped(&transfer);
        if has_programs || on_programs {
            return grade_files(ui, items);
        }
        let on_input = event.target_dyn_into::<Element>().and_then(|target| target.closest(".input").ok()?).is_some();
        let is_checking = document_element().query_selector("#answer").is_ok_and(|answer| answer.is_some());
        let pane = if is_checking && !on_input { Pane::Answer } else { Pane::Input };
        files::open(transfer.files(), ui.on(move |opened| Action::OpenFiles(pane, opened)));
    }
}

/// Previews a backlog that is pasted on the page, or in place of the whole input.
#[hook]
pub fn use_pasted_backlogs(ui: &Ui, on_programs: bool) {
    use_effect_with((ui.clone(), on_programs), |&(ref ui, on_programs)| {
        let ui = ui.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), "paste", options, move |event| {
            if !on_programs && let Some(text) = pasted_backlog(event.unchecked_ref()) {
                event.prevent_default();
                ui.send(Action::OpenList(text));
            }
        });
        || drop(listener)
    });
}

fn pasted_backlog(event: &ClipboardEvent) -> Option<String> {
    let text = event
        .clipboard_data()?
        .get_data("text/plain")
        .ok()
        .filter(|text| is_backlog(text) || example_in(text).is_some())?;
    let target: Element = event.target_dyn_into()?;
    let Some(area) = target.dyn_ref::<HtmlTextAreaElement>() else {
        return target.matches("input:not([type=file])").is_ok_and(|is_field| !is_field).then_some(text);
    };
    // Lines that are pasted into an input are a part of it, unless they are cells under a header.
    let replaces_all = area.selection_end().ok()?? - area.selection_start().ok()?? == area.text_length();
    let has_header = text.lines().next().is_some_and(|line| {
        line.contains(['\t', ',', ';']) && !line.contains(|c: char| c.is_ascii_digit() || c == '#')
    });
    (area.id() == Pane::Input.id() && (replaces_all || has_header)).then_some(text)
}
