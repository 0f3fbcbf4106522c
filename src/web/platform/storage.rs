//! Keeps the user's work and choices in the browser.
//!
//! An entry is never rewritten. Changed work is saved under a new key, and only then is its old
//! entry removed. So two tabs cannot overwrite each other, a full disk loses nothing that was
//! saved, and an entry that cannot be read stays as it is.
//!
//! Several tabs may show the same entry, and no tab removes one that another shows. Each tab
//! says which one it shows in a [`Claim`].
//!
//! gloo's storage is not used: it panics where storage is blocked, and writes JSON, which draft 1 is not.

use gloo::utils::window;
use js_sys::{Function, Object, Promise, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::{Closure, JsCast, JsValue, wasm_bindgen};
use web_sys::Storage;
use yew::platform::spawn_local;

use crate::formats::document::{pack, unpack};
use crate::web::shared::Shared;
use crate::web::state::Saved;
use crate::wording::Lang;

const LANG: &str = "sprintfit.lang";
/// How the key of every claim starts.
const CLAIMS: &str = "sprintfit.shown.";
/// Examples, files and links that were never edited are kept only for the tabs that may come back to them.
const MOST_UNEDITED: usize = 5;

pub struct Store<T> {
    /// What this tab has saved or loaded, with the keys.
    entries: Vec<(Shared<T>, String)>,
    claim: Claim,
}

impl<T> Default for Store<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), claim: Claim::new() }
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
        let tab = get(session(), T::TAB);
        // A tab has no claim while it is discarded or reloading, so its entry may be gone.
        if let (Some(key), Some(copy)) = (&tab, get(session(), &Self::copy_key())) {
            put_back(key, || copy);
        }
        let mut unreadable = Vec::new();
        for key in keys(&format!("sprintfit.{}.", T::KIND)).unwrap_or_default() {
            let saved = get(local(), &key).unwrap_or_default();
            let is_known_version = key.starts_with(&Self::prefix());
            match T::read(&saved) {
                Some(work) if is_known_version => self.entries.push((Shared::new(work), key)),
                _ => unreadable.push((key, saved)),
            }
        }
        let current = self.entries.iter().find(|(_, key)| Some(key) == tab.as_ref()).or(self.entries.last());
        let current = current.map(|(work, _)| work.clone());
        let is_other = |work: &Shared<T>| Some(work) != current.as_ref();
        let unedited: Vec<_> = self.entries.extract_if(.., |(work, _)| is_other(work) && !work.is_own()).collect();
        unedited.iter().rev().skip(MOST_UNEDITED).for_each(|(_, key)| self.remove_unless_shown(key));

        let others = self.entries.iter().map(|(work, _)| work.clone()).filter(is_other).collect();
        Loaded { current, others, unreadable }
    }

    /// The user's work that this tab showed until now, if another tab still shows it.
    pub fn left_to_another_tab(&self, current: &Shared<T>) -> Option<Shared<T>> {
        let shown = get(local(), &self.claim.key)?;
        let (work, _) = self.entries.iter().find(|(_, key)| *key == shown)?;
        (work != current && work.is_own() && self.claim.is_staked_by_another(&shown)).then(|| work.clone())
    }

    /// What any tab has saved since this work was, the latest first.
    pub fn saved_after(&self, work: &Shared<T>) -> impl Iterator<Item = T> {
        let own = self.key(work);
        let later =
            keys(&Self::prefix()).into_iter().flatten().filter(move |key| own.is_some_and(|own| own < key.as_str()));
        later.rev().filter_map(|key| T::read(&get(local(), &key)?))
    }

    /// Brings the storage up to date, or returns `None` if it is blocked or full.
    pub fn save(&mut self, current: &Shared<T>, others: &[Shared<T>]) -> Option<()> {
        let wanted = || others.iter().chain([current]);
        for work in wanted() {
            if self.key(work).is_none() {
                let key = new_key(&Self::prefix());
                set(local(), &key, &work.write())?;
                self.entries.push((work.clone(), key));
            }
        }
        let unwanted: Vec<_> = self.entries.extract_if(.., |(saved, _)| wanted().all(|work| work != saved)).collect();
        for (_, key) in &unwanted {
            self.remove_unless_shown(key);
        }

        let key = self.key(current)?;
        // A claim takes a moment to reach the other tabs, and one of them may remove the entry in that moment.
        put_back(key, || current.write())?;
        Self::keep_for_reload(key, current);
        self.claim.stake(key)
    }

    /// For when the page is left. The next `save` claims its entry again.
    pub fn withdraw_claim(&self) {
        remove(&self.claim.key);
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    fn remove_unless_shown(&self, key: &str) {
        if !self.claim.is_staked_by_another(key) {
            remove(key);
        }
    }

    /// Puts the key of the work that is shown, and a copy of it, in the tab's own storage.
    fn keep_for_reload(key: &str, work: &T) -> Option<()> {
        // If the new copy does not fit, the old one must not pass for it.
        session()?.remove_item(&Self::copy_key()).ok()?;
        set(session(), T::TAB, key)?;
        set(session(), &Self::copy_key(), &work.write())
    }

    fn prefix() -> String {
        format!("sprintfit.{}.v1.", T::KIND)
    }

    fn copy_key() -> String {
        format!("{}.copy", T::TAB)
    }

    fn key(&self, work: &Shared<T>) -> Option<&str> {
        self.entries.iter().find(|(saved, _)| saved == work).map(|(_, key)| key.as_str())
    }
}

/// Such keys sort by their age.
fn new_key(prefix: &str) -> String {
    format!("{prefix}{}.{}", super::milliseconds_since_1970(), super::random_below(u32::MAX))
}

/// Saves an entry again if it is gone. Under its old key, it does not become the newest.
fn put_back(key: &str, text: impl FnOnce() -> String) -> Option<()> {
    if get(local(), key).is_some() { Some(()) } else { set(local(), key, &text()) }
}

/// A note in the storage of all tabs, with the key of the entry that one tab shows.
///
/// A tab that crashes cannot withdraw its claim. So each tab holds a Web Lock by its claim's name, which the browser
/// frees however the tab ends. Removing a claim never removes the entry.
struct Claim {
    key: String,
}

impl Claim {
    fn new() -> Self {
        let key = new_key(CLAIMS);
        let hold_for_good = |_| Promise::new(&mut |_, _| {});
        try_lock(&key, hold_for_good);
        Self { key }
    }

    fn stake(&self, entry: &str) -> Option<()> {
        set(local(), &self.key, entry)
    }

    fn is_staked_by_another(&self, entry: &str) -> bool {
        let mut others = keys(CLAIMS).unwrap_or_default().into_iter().filter(|key| *key != self.key);
        others.any(|key| get(local(), &key).as_deref() == Some(entry))
    }
}

/// Removes the claims of tabs that have ended without withdrawing them.
pub fn remove_abandoned_claims() {
    for key in keys(CLAIMS).unwrap_or_default() {
        try_lock(&key.clone(), move |is_free| {
            if is_free {
                remove(&key);
            }
            Promise::resolve(&JsValue::UNDEFINED)
        });
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "locks"], js_name = request)]
    fn request_lock(name: &str, options: &Object, then: &JsValue) -> Result<Promise, JsValue>;
}

/// Later tells `then` whether the lock was free, and if so holds it until the promise from `then` settles.
///
/// There are no locks on plain HTTP or where storage is blocked, and there `then` is never called.
fn try_lock(name: &str, then: impl FnOnce(bool) -> Promise + 'static) {
    let options = Object::new();
    let _ = Reflect::set(&options, &"ifAvailable".into(), &JsValue::TRUE);
    let then = Closure::once_into_js(move |lock: JsValue| then(!lock.is_null()));
    if let Ok(request) = request_lock(name, &options, &then) {
        spawn_local(async { drop(request.await) });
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
