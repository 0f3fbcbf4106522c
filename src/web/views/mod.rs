//! What the page shows. `app` lays out the frame, the texts and one screen: `plan`, `check`, `import` or
//! `programs`. Those share `calendar`, `forms`, `verdict` and `widgets`, and know nothing of each other.

mod app;
mod calendar;
mod check;
mod forms;
mod frame;
mod import;
mod intake;
mod plan;
mod programs;
mod team;
mod texts;
mod ui;
mod verdict;
mod widgets;

pub use app::App;
