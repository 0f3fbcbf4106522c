//! Small parts that every screen uses.

mod badge;
mod buttons;
mod card;
mod chip;
mod editor;
mod kind;
mod menu;
mod messages;
mod pager;
mod people;
mod samples;
mod shelf;

pub use badge::Badge;
pub use buttons::{Button, Download, FileChooser, StepButton};
pub use card::Card;
pub use chip::{Chip, paint};
pub use editor::Editor;
pub use kind::KindMenu;
pub use menu::Menu;
pub use messages::{Message, Messages, Severity};
pub use pager::{Pager, use_page};
pub use people::people_tabs;
pub use samples::Samples;
pub use shelf::Shelf;

/// What a component shows when it has nothing to show: an empty text. Yew 0.23 panics if a component has no node at all,
/// while one neighbour comes and the other goes (<https://github.com/yewstack/yew/issues/4092>).
pub fn nothing() -> yew::Html {
    "".into()
}
