//! What stands above every screen.

mod header;
mod notices;

pub use header::{Header, OtherLanguage, go_to_top};
pub use notices::Notices;
