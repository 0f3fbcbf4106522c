//! The page: one application with one state and one reducer, and views that derive everything else from that.

mod examples;
mod shared;
mod state;

// These need a browser.
#[cfg(feature = "page")]
mod platform;
#[cfg(feature = "page")]
mod queries;
#[cfg(feature = "page")]
mod rows;
#[cfg(feature = "page")]
mod sheet;
#[cfg(feature = "page")]
mod views;
#[cfg(feature = "page")]
pub mod workers;

#[cfg(feature = "page")]
pub fn mount() {
    yew::Renderer::<views::Page>::with_root(platform::root()).render();
}
