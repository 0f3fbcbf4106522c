//! The hooks that tie the page's state to the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::document::Document;
use crate::web::platform::storage::{self, Loaded, Store};
use crate::web::platform::{files, link, programs};
use crate::web::state::{Action, Notice, Pane, State, is_backlog};
use crate::web::views::ui::Ui;
use crate::wording::Lang;

/// The state, loaded from the browser and saved after each change.
#[hook]
pub fn use_saved_state() -> UseReducerHandle<State> {
    let store = use_mut_ref(Store::default);
    let was_saved = use_mut_ref(|| true);
    let state = use_reducer(|| {
        let Loaded { current, others, unreadable } = store.borrow_mut().load();
        State {
            link: link::fragment(),
            on_programs: storage::on_programs(),
            notices: unreadable.into_iter().map(|(key, content)| Notice::UnreadableDraft(key, content)).collect(),
            ..State::new(current, others, storage::lang())
        }
    });
    // A page that is left before it is drawn again must not lose its last change.
    use_effect_with((), {
        let state = state.clone();
        let store = store.clone();
        move |()| {
            let listener = EventListener::new(&window(), "pagehide", move |_| {
                _ = store.borrow_mut().save(&state.draft, &state.shelf);
            });
            || drop(listener)
        }
    });
    use_effect_with((state.draft.clone(), state.shelf.clone()), {
        let state = state.clone();
        move |_| {
            let saved = store.borrow_mut().save(&state.draft, &state.shelf).is_some();
            if was_saved.replace(saved) != saved {
                state.dispatch(if saved {
                    Action::Dismiss(Notice::NotSaved)
                } else {
                    Action::Notify(Notice::NotSaved)
                });
            }
        }
    });
    state
}

#[hook]
pub fn use_page_language(lang: Lang) {
    use_effect_with(lang, |lang| drop(document_element().set_attribute("lang", lang.code())));
}

/// Opens each link that comes into the address bar, and keeps the bar showing `fragment`.
#[hook]
pub fn use_address_bar(ui: &Ui, fragment: Option<String>) {
    let ui = ui.clone();
    use_effect_with((), move |()| {
        follow_link(&ui);
        let listener = EventListener::new(&window(), "hashchange", move |_| follow_link(&ui));
        || drop(listener)
    });
    // Second, or it would wipe out a link that came while the page was first drawn.
    use_effect_with(fragment, |fragment| link::set_fragment(fragment.as_deref()));
}

fn follow_link(ui: &Ui) {
    if let Some(fragment) = link::fragment() {
        let document = Document::from_link(&fragment);
        ui.send(Action::OpenLink(fragment, document));
    }
}

/// Loads the Programs screen when it is first shown, and keeps it in the page's language.
#[hook]
pub fn use_programs_screen(ui: &Ui, is_shown: bool) {
    use_effect_with((ui.clone(), is_shown), |(ui, is_shown)| {
        storage::save_on_programs(*is_shown);
        if *is_shown {
            ui.to_programs(programs::show(ui.lang.code()));
        }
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
        let (items, has_programs) = programs::dropped(&transfer);
        if has_programs || on_programs {
            return ui.to_programs(programs::open(ui.lang.code(), items));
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
            if let Some(text) = pasted_backlog(event.unchecked_ref()).filter(|_| !on_programs) {
                event.prevent_default();
                ui.send(Action::OpenList(text));
            }
        });
        || drop(listener)
    });
}

fn pasted_backlog(event: &ClipboardEvent) -> Option<String> {
    let text = event.clipboard_data()?.get_data("text/plain").ok().filter(|text| is_backlog(text))?;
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
