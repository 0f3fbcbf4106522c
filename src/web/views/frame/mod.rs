//! What stands above every screen.

mod header;
mod notices;

pub use header::Header;
pub use notices::Notices;
