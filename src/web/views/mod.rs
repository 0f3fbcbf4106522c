//! What the page shows. `app` lays out the frame, the texts and one screen: `plan`, `check`, `import` or
//! `programs`. Those share `calendar`, `lanes`, `forms`, `panels`,
//! `verdict` and `widgets`, and know nothing of each other.

mod app;
mod calendar;
mod check;
mod clock;
mod forms;
mod frame;
mod import;
mod intake;
mod lanes;
mod panels;
mod plan;
mod problem;
mod programs;
mod sharing;
mod sprints;
mod texts;
mod ui;
mod verdict;
mod widgets;

pub use app::Page;
