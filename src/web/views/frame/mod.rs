//! What stands above every screen.

mod header;
mod notices;

pub use header::{Header, OtherLanguage};
pub use notices::Notices;
