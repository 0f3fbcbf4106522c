//! Keeps the user's work and choices in the browser.
//!
//! An entry is never rewritten. Changed work is saved under a new key, and only then is its old
//! entry removed. So two tabs cannot overwrite each other, a full disk loses nothing that was
//! saved, and an entry that cannot be read stays as it is.
//!
//! gloo's storage is not used: it panics where storage is blocked, and writes JSON, which draft 1 is not.

use gloo::utils::window;
use js_sys::{Function, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::Storage;

use crate::formats::document::{pack, unpack};
use crate::web::shared::Shared;
use crate::web::state::Saved;
use crate::wording::Lang;

const LANG: &str = "sprintfit.lang";
/// Examples, files and links that were never edited are kept only for the tabs that may still show them.
const MOST_UNEDITED: usize = 5;

/// What this tab has saved or loaded, with the keys.
pub struct Store<T>(Vec<(Shared<T>, String)>);

impl<T> Default for Store<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

pub struct Loaded<T> {
    pub current: Option<Shared<T>>,
    /// Oldest first.
    pub others: Vec<Shared<T>>,
    /// Each a key and its content.
    pub unreadable: Vec<(String, String)>,
}

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

fn get(storage: Option<Storage>, key: &str) -> Option<String> {
    storage?.get_item(key).ok()?
}

fn set(storage: Option<Storage>, key: &str, value: &str) -> Option<()> {
    storage?.set_item(key, value).ok()
}

pub fn remove(key: &str) {
    let _ = local().map(|storage| storage.remove_item(key));
}

/// Oldest first.
fn keys(prefix: &str) -> Option<Vec<String>> {
    let storage = local()?;
    let keys = (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?);
    let mut keys: Vec<String> = keys.filter(|key| key.starts_with(prefix)).collect();
    keys.sort_unstable();
    Some(keys)
}

impl<T: Saved> Store<T> {
    pub fn load(&mut self) -> Loaded<T> {
        let mut unreadable = Vec::new();
        for key in keys(&format!("sprintfit.{}.", T::KIND)).unwrap_or_default() {
            let saved = get(local(), &key).unwrap_or_default();
            match T::read(&saved).filter(|_| key.starts_with(&Self::prefix())) {
                Some(work) => self.0.push((Shared::new(work), key)),
                None => unreadable.push((key, saved)),
            }
        }
        let tab = get(session(), T::TAB);
        let current =
            self.0.iter().find(|(_, key)| Some(key) == tab.as_ref()).or(self.0.last()).map(|(work, _)| work.clone());
        let is_other = |work: &Shared<T>| Some(work) != current.as_ref();
        let unedited: Vec<_> = self.0.extract_if(.., |(work, _)| is_other(work) && !work.is_own()).collect();
        unedited.iter().rev().skip(MOST_UNEDITED).for_each(|(_, key)| remove(key));

        let others = self.0.iter().map(|(work, _)| work.clone()).filter(is_other).collect();
        Loaded { current, others, unreadable }
    }

    /// Brings the storage up to date, or returns `None` if it is blocked or full.
    pub fn save(&mut self, current: &Shared<T>, others: &[Shared<T>]) -> Option<()> {
        let wanted = || others.iter().chain([current]);
        for work in wanted() {
            if self.key(work).is_none() {
                let key =
                    format!("{}{}.{}", Self::prefix(), super::milliseconds_since_1970(), super::random_below(u32::MAX));
                set(local(), &key, &work.write())?;
                self.0.push((work.clone(), key));
            }
        }
        self.0.extract_if(.., |(saved, _)| wanted().all(|work| work != saved)).for_each(|(_, key)| remove(&key));
        // Another tab that showed the same work has removed it with its own change. Under its old key it stays the older one.
        let key = self.key(current)?;
        if get(local(), key).is_none() {
            set(local(), key, &current.write())?;
        }
        set(session(), T::TAB, key);
        Some(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn prefix() -> String {
        format!("sprintfit.{}.v1.", T::KIND)
    }

    fn key(&self, work: &Shared<T>) -> Option<&str> {
        self.0.iter().find(|(saved, _)| saved == work).map(|(_, key)| key.as_str())
    }
}

/// Asks the browser not to clear the storage by itself. It may refuse, or ask the user.
pub fn persist() -> Option<()> {
    let manager = Reflect::get(&window().navigator(), &"storage".into()).ok()?;
    Reflect::get(&manager, &"persist".into()).ok()?.dyn_into::<Function>().ok()?.call0(&manager).ok().map(drop)
}

/// The language that the user chose, or else the first of the browser's that the page has.
pub fn lang() -> Lang {
    let preferred = window().navigator().languages().to_vec().into_iter().filter_map(|code| code.as_string());
    get(local(), LANG).into_iter().chain(preferred).find_map(|code| Lang::of_code(&code)).unwrap_or_default()
}

pub fn save_lang(lang: Lang) {
    set(local(), LANG, lang.code());
}

/// Something that this tab keeps only across a reload.
pub fn in_tab<T: DeserializeOwned>(key: &str) -> Option<T> {
    decoded(&get(session(), key)?)
}

/// Returns `None` if the storage is blocked or full. The older value is then gone too.
pub fn keep_in_tab(key: &str, value: &impl Serialize) -> Option<()> {
    session()?.remove_item(key).ok()?;
    set(session(), key, &encoded(value)?)
}

/// A choice that every tab starts from. It is in JSON, so it may gain fields.
pub fn remembered<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_str(&get(local(), key)?).ok()
}

pub fn remember(key: &str, value: &impl Serialize) -> Option<()> {
    set(local(), key, &serde_json::to_string(value).ok()?)
}

/// What is stored for all tabs, as it is.
pub fn stored(key: &str) -> Option<String> {
    get(local(), key)
}

/// These values go as they do to a worker. That form does not name its fields, so a changed type needs a new key.
fn encoded(value: &impl Serialize) -> Option<String> {
    Some(pack(&postcard::to_allocvec(value).ok()?))
}

/// What cannot be read is passed over, since the user can choose again.
fn decoded<T: DeserializeOwned>(text: &str) -> Option<T> {
    postcard::from_bytes(&unpack(text, usize::MAX).ok()?).ok()
}
