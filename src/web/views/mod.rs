//! What the page shows. A view is a plain function, unless it has state of its own or is costly to redo.

mod app;
mod calendar;
mod check;
mod comparison;
mod editor;
mod frame;
mod notices;
mod output;
mod paged;
mod panels;
mod plan;
mod summary;
mod texts;

use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::state::{Action, Notice, State};
use crate::wording::Lang;
pub use app::App;
pub use calendar::Sheet;

/// What every view needs: the language, and a way to act.
#[derive(Clone, PartialEq)]
pub struct Ui {
    pub lang: Lang,
    dispatcher: UseReducerDispatcher<State>,
}

impl Ui {
    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn say(&self, sentence: String) {
        self.send(Action::Notify(Notice::Said(vec![sentence])));
    }

    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let ui = self.clone();
        Callback::from(move |event| ui.send(action(event)))
    }

    pub fn button(&self, label: impl Into<AttrValue>, action: impl Fn() -> Action + 'static) -> Html {
        button(label.into(), self.on(move |_| action()))
    }
}

pub fn button(label: AttrValue, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label }</button> }
}

/// A titled box, with tools beside its title.
pub fn card(class: &'static str, title: AttrValue, tools: Html, body: Html) -> Html {
    html! {
        <section class={classes!("card", class)}>
            <div class="card-head"><h2>{ title }</h2><div class="tools">{ tools }</div></div>
            { body }
        </section>
    }
}

/// An element that holds nothing but text. Most do, and sharing this keeps the page small.
pub fn text(tag: &'static str, class: &'static str, text: impl Into<AttrValue>) -> Html {
    fn shared(tag: &'static str, class: &'static str, text: AttrValue) -> Html {
        wrap(tag, class, vec![text.into()])
    }
    shared(tag, class, text.into())
}

/// A screen reader speaks whatever appears in this.
pub fn status_region(class: &'static str, content: Html) -> Html {
    html! { <div {class} role="status">{ content }</div> }
}

pub fn wrap(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_children(children);
    element.into()
}

pub fn table(headings: &[&'static str], rows: Vec<Html>) -> Html {
    let head = wrap("tr", "", headings.iter().map(|&heading| text("th", "", heading)).collect());
    wrap("table", "", vec![wrap("thead", "", vec![head]), wrap("tbody", "", rows)])
}
