//! The address bar.

use gloo::history::{BrowserHistory, History};
use gloo::utils::window;

/// The fragment in the address bar, without its `#`.
pub fn fragment() -> Option<String> {
    Some(BrowserHistory::new().location().hash().strip_prefix('#')?.to_owned())
}

pub fn address_with(fragment: Option<&str>) -> String {
    let address = window().location().href().unwrap_or_default();
    let base = address.split_once('#').map_or(address.as_str(), |(base, _)| base);
    fragment.map_or(base.to_owned(), |fragment| format!("{base}#{fragment}"))
}

pub fn set_fragment(fragment: Option<&str>) {
    BrowserHistory::new().replace(address_with(fragment));
}
