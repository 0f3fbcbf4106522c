//! The page: one state, one reducer, and views that derive everything else from the input text.

mod backlog_jobs;
mod calendar_jobs;
mod examples;
mod jobs;
mod platform;
pub mod programs;
mod search_jobs;
mod shared;
mod sheet;
mod state;
mod views;

pub use backlog_jobs::respond as respond_about_backlogs;
pub use calendar_jobs::respond as respond_about_calendars;
pub use jobs::respond;
pub use search_jobs::respond as respond_with_a_search;

pub fn mount() {
    platform::worker::share_module();
    yew::Renderer::<views::App>::with_root(platform::root()).render();
}
