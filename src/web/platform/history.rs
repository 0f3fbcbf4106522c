//! The address bar, and the entries that the Back button goes through. Each entry holds the name of its screen.

use gloo::utils::{history, window};
use js_sys::Reflect;
use wasm_bindgen::JsValue;

/// The fragment in the address bar, without its `#`.
pub fn fragment() -> Option<String> {
    Some(window().location().hash().ok()?.strip_prefix('#')?.to_owned())
}

pub fn address_with(fragment: Option<&str>) -> String {
    let address = window().location().href().unwrap_or_default();
    let base = address.split_once('#').map_or(address.as_str(), |(base, _)| base);
    fragment.map_or(base.to_owned(), |fragment| format!("{base}#{fragment}"))
}

/// What the page is opened as. The words in its address are a promise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guise {
    Whole,
    Embedded,
    Exercise,
}

impl Guise {
    pub fn of_address() -> Self {
        let query = window().location().search().unwrap_or_default();
        let has = |word: &str| query.split(['?', '&', '=']).any(|part| part == word);
        match (has("exercise"), has("embed")) {
            (true, _) => Self::Exercise,
            (false, true) => Self::Embedded,
            (false, false) => Self::Whole,
        }
    }

    /// The address that opens a link's fragment as this.
    pub fn address(self, fragment: &str) -> String {
        let query = match self {
            Self::Whole => "",
            Self::Embedded => "?embed",
            Self::Exercise => "?exercise",
        };
        format!("{}{query}#{fragment}", address_with(None).split('?').next().unwrap_or_default())
    }
}

/// That of the present entry, unless the user has only just come to its address.
pub fn screen() -> Option<String> {
    history().state().ok()?.as_string()
}

/// Makes the present entry this one or, for another screen, adds an entry.
pub fn show(screen_now: &str, fragment: Option<&str>) {
    let replace =
        |screen: &str, fragment| history().replace_state_with_url(&screen.into(), "", Some(&address_with(fragment)));
    // A browser that refuses, as Safari does after many calls in a row, only keeps an older entry.
    let _ = match screen().filter(|left| left != screen_now) {
        // The entry that is left loses its link, or going back to it would open that over any later changes.
        Some(left) => replace(&left, None).and(history().push_state_with_url(
            &screen_now.into(),
            "",
            Some(&address_with(fragment)),
        )),
        None => replace(screen_now, fragment),
    };
}

/// Whether the page was loaded by reloading it.
pub fn is_reload() -> bool {
    const RELOAD: f64 = 1.0;
    let get = |object: JsValue, key: &str| Reflect::get(&object, &key.into()).ok();
    let kind = ["performance", "navigation", "type"].into_iter().try_fold(window().into(), get);
    kind.and_then(|kind| kind.as_f64()) == Some(RELOAD)
}
