//! Keeps drafts and the language in the browser.
//!
//! An entry is never rewritten. A changed draft is saved under a new key, and only then is its old
//! entry removed. So two tabs cannot overwrite each other, a full disk loses nothing that was
//! saved, and an entry that cannot be read stays as it is.
//!
//! gloo's storage is not used: it panics where storage is blocked, and writes JSON, which draft 1 is not.

use gloo::utils::window;
use web_sys::Storage;

use crate::web::shared::Shared;
use crate::web::state::{Draft, Notice, State};
use crate::wording::Lang;

const ANY_DRAFT: &str = "sprintfit.draft.";
const DRAFT: &str = "sprintfit.draft.v1.";
const LANG: &str = "sprintfit.lang";
/// In the tab's own storage: the key of the draft that it shows.
const TAB: &str = "sprintfit.tab";
/// Examples, files and links that were never edited are kept only for the tabs that may still show them.
const MOST_UNEDITED: usize = 5;

/// The drafts that this tab has saved or loaded, and their keys.
#[derive(Default)]
pub struct Store(Vec<(Shared<Draft>, String)>);

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

fn get(storage: Option<Storage>, key: &str) -> Option<String> {
    storage?.get_item(key).ok()?
}

pub fn remove(key: &str) {
    let _ = local().map(|storage| storage.remove_item(key));
}

/// Oldest first.
fn draft_keys() -> Option<Vec<String>> {
    let storage = local()?;
    let keys = (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?);
    let mut keys: Vec<String> = keys.filter(|key| key.starts_with(ANY_DRAFT)).collect();
    keys.sort();
    Some(keys)
}

impl Store {
    /// The state that the page opens with.
    pub fn load(&mut self) -> State {
        let mut notices = Vec::new();
        for key in draft_keys().unwrap_or_default() {
            let saved = get(local(), &key).unwrap_or_default();
            match Draft::read(&saved).filter(|_| key.starts_with(DRAFT)) {
                Some(draft) => self.0.push((Shared::new(draft), key)),
                None => notices.push(Notice::UnreadableDraft(key, saved)),
            }
        }
        let tab = get(session(), TAB);
        let current =
            self.0.iter().find(|(_, key)| Some(key) == tab.as_ref()).or(self.0.last()).map(|(draft, _)| draft.clone());
        let is_other = |draft: &Shared<Draft>| Some(draft) != current.as_ref();
        let unedited: Vec<_> = self.0.extract_if(.., |(draft, _)| is_other(draft) && !draft.is_own()).collect();
        unedited.iter().rev().skip(MOST_UNEDITED).for_each(|(_, key)| remove(key));

        let others = self.0.iter().map(|(draft, _)| draft.clone()).filter(is_other).collect();
        State { notices, ..State::new(current, others, lang()) }
    }

    /// Brings the storage up to date with the state, or returns `None` if it is blocked or full.
    pub fn save(&mut self, state: &State) -> Option<()> {
        let wanted = || state.shelf.iter().chain([&state.draft]);
        let storage = local()?;
        for draft in wanted() {
            if self.key(draft).is_none() {
                let key = format!("{DRAFT}{}.{}", super::milliseconds_since_1970(), super::random_below(u32::MAX));
                storage.set_item(&key, &draft.to_string()).ok()?;
                self.0.push((draft.clone(), key));
            }
        }
        self.0.extract_if(.., |(saved, _)| wanted().all(|draft| draft != saved)).for_each(|(_, key)| remove(&key));
        let _ = session().zip(self.key(&state.draft)).map(|(session, key)| session.set_item(TAB, key));
        Some(())
    }

    fn key(&self, draft: &Shared<Draft>) -> Option<&str> {
        self.0.iter().find(|(saved, _)| saved == draft).map(|(_, key)| key.as_str())
    }
}

/// The language that the user chose, or else the first of the browser's that the page has.
fn lang() -> Lang {
    let preferred = window().navigator().languages().to_vec().into_iter().filter_map(|code| code.as_string());
    let known =
        |code: String| [Lang::En, Lang::Ro].into_iter().find(|lang| code.split('-').next() == Some(lang.code()));
    get(local(), LANG).into_iter().chain(preferred).find_map(known).unwrap_or_default()
}

pub fn save_lang(lang: Lang) {
    let _ = local().map(|storage| storage.set_item(LANG, lang.code()));
}
