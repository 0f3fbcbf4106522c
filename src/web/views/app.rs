//! The whole page, and what ties its state to the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::check::CheckView;
use super::plan::PlanView;
use super::{Ui, frame, notices::Notices, text, texts};
use crate::formats::document::{Document, View};
use crate::web::jobs::{Solving, use_job};
use crate::web::platform::storage::Store;
use crate::web::platform::{files, link};
use crate::web::state::{Action, Notice, Pane, State};

/// How what is shown stands to the input as it is now.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Freshness {
    Current,
    Searching,
    /// The input is faulty.
    Stale,
}

impl Freshness {
    pub fn class(self) -> &'static str {
        ["current", "searching", "stale"][self as usize]
    }
}

#[component]
pub fn App() -> Html {
    let state = use_saved_state();
    let (ui, document) = (Ui { lang: state.lang, dispatcher: state.dispatcher() }, &state.draft.document);
    use_effect_with(state.lang, |lang| drop(document_element().set_attribute("lang", lang.code())));
    use_effect_with(state.link.clone(), |fragment| link::set_fragment(fragment.as_deref()));
    let listener = ui.clone();
    use_effect_with((), move |()| {
        follow_link(&listener);
        let listeners = listen(&listener);
        || drop(listeners)
    });

    let job = state.parsed().map(Solving);
    let solved = use_job(job.clone());
    let freshness = match job {
        None => Freshness::Stale,
        Some(job) if solved.as_ref().is_some_and(|solved| solved.job == job) => Freshness::Current,
        Some(_) => Freshness::Searching,
    };
    let results = match (solved, document.view) {
        (None, _) if freshness == Freshness::Searching => text("p", "card empty", ui.lang.searching()),
        (None, _) => text("p", "card empty", ui.lang.fix_input_first()),
        (Some(solved), View::Plan) => {
            html! { <PlanView ui={ui.clone()} {solved} {freshness} exporting={state.exporting} /> }
        }
        (Some(solved), View::Check) => {
            let (answer, files) = (state.answer.clone(), state.answer_files.clone());
            html! { <CheckView ui={ui.clone()} {solved} {freshness} {answer} {files} strict={document.strict} /> }
        }
    };
    html! {
        <>
            { frame::header(&ui, &state) }
            <main>
                <Notices ui={ui.clone()} notices={state.notices.clone()} draft={state.draft.clone()} />
                { texts::view(&ui, &state) }
                { results }
            </main>
            { frame::footer(ui.lang) }
        </>
    }
}

/// The state, loaded from the browser and saved after each change.
#[hook]
fn use_saved_state() -> UseReducerHandle<State> {
    let (store, was_saved) = (use_mut_ref(Store::default), use_mut_ref(|| true));
    let state = use_reducer(|| State { link: link::fragment(), ..store.borrow_mut().load() });
    let handle = state.clone();
    use_effect_with((state.draft.clone(), state.shelf.clone()), move |_| {
        let saved = store.borrow_mut().save(&handle).is_some();
        if was_saved.replace(saved) != saved {
            handle.dispatch(if saved { Action::Dismiss(Notice::NotSaved) } else { Action::Notify(Notice::NotSaved) });
        }
    });
    state
}

/// Listens for a new link in the address bar, and for files dropped anywhere.
fn listen(ui: &Ui) -> [EventListener; 4] {
    ["hashchange", "dragover", "dragleave", "drop"].map(|kind| {
        let ui = ui.clone();
        EventListener::new_with_options(&window(), kind, EventListenerOptions::enable_prevent_default(), move |event| {
            match event.dyn_ref::<DragEvent>() {
                Some(drag) => on_drag(&ui, drag),
                None if kind == "hashchange" => follow_link(&ui),
                None => {}
            }
        })
    })
}

fn follow_link(ui: &Ui) {
    if let Some(fragment) = link::fragment() {
        let document = Document::from_link(&fragment);
        ui.send(Action::OpenLink(fragment, document));
    }
}

fn on_drag(ui: &Ui, event: &DragEvent) {
    // Dragged text is left to the textareas.
    let Some(transfer) = event.data_transfer().filter(|transfer| transfer.types().includes(&"Files".into(), 0)) else {
        return;
    };
    event.prevent_default();
    let _ = document_element().toggle_attribute_with_force("data-dragging", event.type_() == "dragover");
    if event.type_() == "drop" {
        let on_input = event.target_dyn_into::<Element>().and_then(|target| target.closest(".input").ok()?).is_some();
        let is_checking = document_element().query_selector("#answer").is_ok_and(|answer| answer.is_some());
        let pane = if is_checking && !on_input { Pane::Answer } else { Pane::Input };
        files::open(transfer.files(), ui.on(move |opened| Action::OpenFiles(pane, opened)));
    }
}
