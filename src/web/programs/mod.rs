//! The Programs screen. It is a Yew app of its own, so that only its users download it.

mod code;
mod intake;
mod runner;
mod state;
mod views;
mod work;

use gloo::utils::document;
use yew::{AppHandle, Renderer};

use super::shared::Shared;
use crate::wording::Lang;
use intake::Arrival;
use views::{App, Props};

/// What the page holds of the screen.
pub struct Screen {
    app: AppHandle<App>,
    props: Props,
}

impl Screen {
    /// # Panics
    ///
    /// If the page has no `#workbench`.
    #[must_use]
    pub fn mount(lang: &str) -> Self {
        let root = document().get_element_by_id("workbench").expect("the page has #workbench");
        let props = Props { lang: Lang::of_code(lang).unwrap_or_default(), arrival: None };
        Self { app: Renderer::<App>::with_root_and_props(root, props.clone()).render(), props }
    }

    pub fn speak(&mut self, lang: &str) {
        self.props.lang = Lang::of_code(lang).unwrap_or_default();
        self.app.update(self.props.clone());
    }

    pub fn open(&mut self, files: Vec<(String, web_sys::File)>) {
        self.deliver(Arrival::Files(files));
    }

    pub fn sample(&mut self, name: &str) {
        self.deliver(Arrival::Sample(name.to_owned()));
    }

    fn deliver(&mut self, arrival: Arrival) {
        self.props.arrival = Some(Shared::new(arrival));
        self.app.update(self.props.clone());
    }
}
