//! Loads the state from the browser, and saves what the user would miss after each change.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::browser::arrival;
use crate::web::platform::history;
use crate::web::platform::storage::{self, Store};
use crate::web::shared::Shared;
use crate::web::state::bench::{Bench, SUITE};
use crate::web::state::{Action, Code, Draft, ImportAnswers, Notice, State};

/// In the tab's own storage.
const IMPORT_FILES: &str = "sprintfit.import.files";
const IMPORT_ANSWERS: &str = "sprintfit.import.answers";
const GRADES: &str = "sprintfit.grades.v2";

/// Whether the page had no link when it was left. A reload just after a change may still have one in its address.
const LEFT_WITHOUT_LINK: &str = "sprintfit.left-without-link";

/// In the storage of all tabs.
const LAST_IMPORT: &str = "sprintfit.import.last.v2";
const LAST_IMPORT_UNVERSIONED: &str = "sprintfit.import.last";

#[derive(Default)]
struct Stores {
    drafts: Store<Draft>,
    code: Store<Code>,
}

impl Stores {
    fn load(&mut self) -> State {
        storage::remove_abandoned_claims();
        let (drafts, code) = (self.drafts.load(), self.code.load());
        let unreadable = drafts.unreadable.into_iter().chain(code.unreadable);
        let older = || ImportAnswers::of_first_version(&storage::stored(LAST_IMPORT_UNVERSIONED)?);
        let last_answers = Shared::new(storage::remembered(LAST_IMPORT).or_else(older).unwrap_or_default());
        let mut state = State {
            notices: unreadable.map(|(key, content)| Notice::UnreadableDraft(key, content)).collect(),
            bench: Shared::new(
                Bench::new(code.current, code.others).restored(storage::in_tab(GRADES), storage::remembered(SUITE)),
            ),
            files: Shared::new(storage::in_tab(IMPORT_FILES).unwrap_or_default()),
            answers: storage::in_tab(IMPORT_ANSWERS).map_or(Shared::clone(&last_answers), Shared::new),
            last_answers,
            ..State::new(drafts.current, drafts.others, storage::lang())
        };
        let is_outdated = history::is_reload() && storage::in_tab(LEFT_WITHOUT_LINK) == Some(true);
        let actions = arrival().filter(|action| !(is_outdated && matches!(action, Action::OpenLink(..))));
        actions.for_each(|action| state.apply(action));
        state.notices.extend(self.news(&state));
        state
    }

    /// Two tabs that both change a sprint make two sprints of it, so a tab that has fallen behind says so.
    fn news(&self, state: &State) -> Option<Notice> {
        state.other_version(self.drafts.saved_after(state.kept())).map(Notice::ChangedElsewhere)
    }

    /// Says whether it could.
    fn save(&mut self, state @ State { shelf, bench, .. }: &State) -> bool {
        let has_no_code = self.code.is_empty() && bench.code.is_blank() && bench.shelf.is_empty();
        let saved_code = has_no_code || self.code.save(&bench.code, &bench.shelf).is_some();
        self.drafts.save(state.kept(), shelf).is_some() && saved_code
    }

    /// A page that is left before it is drawn again must not lose its last change.
    fn leave(&mut self, state: &State) {
        self.save(state);
        self.drafts.withdraw_claim();
        self.code.withdraw_claim();
        storage::keep_in_tab(LEFT_WITHOUT_LINK, &state.link.is_none());
    }
}

#[hook]
pub fn use_saved_state() -> UseReducerHandle<State> {
    let stores = use_mut_ref(Stores::default);
    let was_saved = use_mut_ref(|| true);
    let state = use_reducer(|| stores.borrow_mut().load());
    let _listeners = use_memo((), |()| {
        let on = |event: &'static str, act: fn(&mut Stores, &State)| {
            let (stores, state) = (stores.clone(), state.clone());
            EventListener::new(&window(), event, move |_| act(&mut stores.borrow_mut(), &state))
        };
        // Saving renews the claims when Back returns to the page, and puts back what another tab has just removed.
        let save = |stores: &mut Stores, state: &State| _ = stores.save(state);
        let on_news = EventListener::new(&window(), "storage", {
            let (stores, state) = (stores.clone(), state.clone());
            move |_| {
                let news = stores.borrow().news(&state);
                if let Some(notice) = news {
                    state.dispatch(Action::Notify(notice));
                }
            }
        });
        [on("pagehide", Stores::leave), on("pageshow", save), on("storage", save), on_news]
    });
    use_effect_with(
        (state.kept().clone(), state.shelf.clone(), state.bench.code.clone(), state.bench.shelf.clone()),
        {
            let state = state.clone();
            move |_| {
                let left = stores.borrow().drafts.left_to_another_tab(state.kept());
                // Once that is on the shelf, this runs again. So its entry is kept, and no copy is made of it.
                if let Some(left) = left.filter(|left| !state.has_texts_of(left)) {
                    return state.dispatch(Action::Shelve(left));
                }
                let saved = stores.borrow_mut().save(&state);
                if was_saved.replace(saved) != saved {
                    state.dispatch(if saved {
                        Action::Dismiss(Notice::NotSaved)
                    } else {
                        Action::Notify(Notice::NotSaved)
                    });
                }
            }
        },
    );
    // A sprint that people follow must outlast a browser's spring cleaning.
    let is_followed =
        state.draft.own_input && state.parsed().is_some_and(|parsed| !parsed.input.sprint.agreed.is_empty());
    use_effect_with(is_followed, |is_followed| _ = is_followed.then(storage::persist));
    use_kept_grades(&state);
    use_effect_with(state.answers.clone(), |answers| _ = storage::keep_in_tab(IMPORT_ANSWERS, &**answers));
    use_effect_with(state.last_answers.clone(), |answers| {
        if **answers != ImportAnswers::default() || storage::remembered::<ImportAnswers>(LAST_IMPORT).is_some() {
            storage::remember(LAST_IMPORT, &**answers);
        }
    });
    use_effect_with(state.files.clone(), {
        let state = state.clone();
        move |files| {
            if storage::keep_in_tab(IMPORT_FILES, &**files).is_none() && !files.backlogs.is_empty() {
                state.dispatch(Action::Notify(Notice::Said(vec![state.lang.import_not_kept().to_owned()])));
            }
        }
    });
    state
}

/// Each grade is saved as it arrives, since a tab that is discarded is not told.
#[hook]
fn use_kept_grades(state: &UseReducerHandle<State>) {
    let state = state.clone();
    let was_kept = use_mut_ref(|| true);
    use_effect_with((state.bench.rows.clone(), state.bench.passed_over.len()), move |(rows, _)| {
        let is_kept = storage::keep_in_tab(GRADES, &state.bench.kept()).is_some() || rows.is_empty();
        if was_kept.replace(is_kept) != is_kept {
            let tell = if is_kept { Action::Dismiss } else { Action::Notify };
            state.dispatch(tell(Notice::GradesNotKept));
        }
    });
}
