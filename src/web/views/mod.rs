//! What the page shows. `app` lays out the frame, the texts and one screen: `plan`, `check` or `import`.
//! Those share `calendar`, `forms` and `widgets`, and know nothing of each other.

mod app;
mod calendar;
pub mod check;
mod forms;
mod frame;
mod import;
mod plan;
mod texts;
pub mod ui;
pub mod widgets;

pub use app::App;
