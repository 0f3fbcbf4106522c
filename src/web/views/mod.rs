//! What the page shows. `app` lays out the frame, the texts and one screen: `plan` or `check`.
//! Those share `calendar` and `widgets`, and know nothing of each other.

mod app;
mod calendar;
pub mod check;
mod frame;
mod plan;
mod texts;
pub mod ui;
pub mod widgets;

pub use app::App;
