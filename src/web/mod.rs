//! The page: one application with one state and one reducer, and views that derive everything else from that.

mod examples;
mod platform;
mod queries;
mod rows;
mod shared;
mod sheet;
mod state;
mod views;
pub mod workers;

pub fn mount() {
    yew::Renderer::<views::App>::with_root(platform::root()).render();
}
