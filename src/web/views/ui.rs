//! What every view needs: the language, and a way to act.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::text::Trouble;
use crate::web::platform;
use crate::web::queries::Solved;
use crate::web::state::Edit;
use crate::web::state::{Action, Notice, Parsed, State};
use crate::wording::Lang;

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.apply(action);
        state.into()
    }
}

#[derive(Clone, PartialEq)]
pub struct Ui {
    pub lang: Lang,
    dispatcher: UseReducerDispatcher<State>,
}

#[hook]
pub fn use_ui() -> Ui {
    use_context().expect("App provides it")
}

impl Ui {
    pub fn of(state: &UseReducerHandle<State>) -> Self {
        Self { lang: state.lang, dispatcher: state.dispatcher() }
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.dispatcher.dispatch(action.into());
    }

    /// A callback that sends the action that it makes of an event.
    pub fn on<E, A: Into<Action>>(&self, action: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.callback(move |ui, event| ui.send(action(event)))
    }

    /// A callback that has this at hand.
    pub fn callback<E>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let ui = self.clone();
        Callback::from(move |event| act(&ui, event))
    }

    /// Makes an edit on a calendar that shows this plan.
    pub fn edit_plan(&self, solved: &Solved, edit: Edit) {
        self.send(Action::EditPlan(edit, solved.planned()));
    }

    /// Makes the edit that a form has read from its fields, or says what is wrong with them.
    pub fn submit(&self, parsed: &Parsed, edit: Result<Edit, Trouble>) -> Result<(), String> {
        let checked = edit.and_then(|edit| parsed.changed(|spec| edit.apply(spec)).map(|_| edit));
        checked.map(|edit| self.send(edit)).map_err(|trouble| self.lang.trouble(&trouble))
    }

    /// Puts a text on the clipboard, and says whether that worked.
    pub fn copy(&self, text: &str) {
        platform::copy(
            text,
            self.callback(|ui, copied| ui.toast(if copied { ui.lang.copied() } else { ui.lang.not_copied() })),
        );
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
