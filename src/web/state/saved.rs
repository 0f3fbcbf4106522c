//! What the browser's storage asks of the user's work.

/// Work that is kept under keys such as `sprintfit.KIND.v1.TIME.RANDOM`.
pub trait Saved: Sized {
    const KIND: &str;
    /// In the tab's own storage: the key of the one that it shows.
    const TAB: &str;

    fn read(text: &str) -> Option<Self>;
    fn write(&self) -> String;
    /// Whether the user has typed in it.
    fn is_own(&self) -> bool;
}
