//! Shows a list of any length a page at a time.

use std::ops::Range;

use yew::prelude::*;

use super::StepButton;
use super::nothing;
use crate::web::views::ui::use_ui;

#[derive(Clone, PartialEq)]
pub struct Page {
    wanted: UseStateHandle<usize>,
    count: usize,
    size: usize,
}

/// The page that is open in a list of `count` items.
#[hook]
pub fn use_page(count: usize, size: usize) -> Page {
    Page { wanted: use_state(|| 0), count, size }
}

impl Page {
    pub fn shown(&self) -> Range<usize> {
        self.index() * self.size..self.count.min((self.index() + 1) * self.size)
    }

    fn index(&self) -> usize {
        self.last().min(*self.wanted)
    }

    fn last(&self) -> usize {
        self.count.saturating_sub(1) / self.size
    }

    pub fn turn_to(&self, index: usize) -> Callback<MouseEvent> {
        let wanted = self.wanted.setter();
        let index = index.min(self.last());
        Callback::from(move |_| wanted.set(index))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
}

#[component]
pub fn Pager(Props { page }: &Props) -> Html {
    let lang = use_ui().lang;
    let index = page.index();
    if page.last() == 0 {
        return nothing();
    }
    html! {
        <div class="pager">
            <span>{ lang.shown_of(&page.shown(), page.count) }</span>
            <StepButton label={lang.previous_page()} sign="‹" enabled={index > 0}
                onclick={page.turn_to(index.saturating_sub(1))} />
            <StepButton label={lang.next_page()} sign="›" enabled={index < page.last()}
                onclick={page.turn_to(index + 1)} />
        </div>
    }
}
