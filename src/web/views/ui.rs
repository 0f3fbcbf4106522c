//! What every view needs: the language, and a way to act.

use js_sys::Promise;
use yew::prelude::*;

use crate::web::state::{Action, Notice, State};
use crate::wording::Lang;

#[derive(Clone, PartialEq)]
pub struct Ui {
    pub lang: Lang,
    dispatcher: Option<UseReducerDispatcher<State>>,
}

#[hook]
pub fn use_ui() -> Ui {
    use_context().expect("App provides it")
}

impl Ui {
    pub fn of(state: &UseReducerHandle<State>) -> Self {
        Self { lang: state.lang, dispatcher: Some(state.dispatcher()) }
    }

    /// For the Programs screen, which borrows views that only show things.
    pub fn read_only(lang: Lang) -> Self {
        Self { lang, dispatcher: None }
    }

    pub fn send(&self, action: Action) {
        if let Some(dispatcher) = &self.dispatcher {
            dispatcher.dispatch(action);
        }
    }

    /// A callback that sends the action that it makes of an event.
    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        self.callback(move |ui, event| ui.send(action(event)))
    }

    /// A callback that has this at hand.
    pub fn callback<E>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let ui = self.clone();
        Callback::from(move |event| act(&ui, event))
    }

    /// Shows the Programs screen, and says so if a call to it fails.
    pub fn to_programs(&self, call: Promise) {
        self.send(Action::ShowPrograms);
        let ui = self.clone();
        yew::platform::spawn_local(async move {
            if call.await.is_err() {
                ui.say(ui.lang.programs_failed());
            }
        });
    }

    /// Shows a sentence until it is dismissed.
    pub fn say(&self, sentence: impl Into<String>) {
        self.send(Action::Notify(Notice::Said(vec![sentence.into()])));
    }

    /// Shows a sentence for a moment.
    pub fn toast(&self, sentence: impl Into<String>) {
        self.send(Action::Notify(Notice::Done(sentence.into())));
    }
}
