//! A list of any length, drawn a page at a time.

use std::ops::Range;

use yew::prelude::*;

use super::{text, wrap};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
struct Props {
    lang: Lang,
    count: usize,
    per_page: usize,
    draw: Callback<Range<usize>, Html>,
}

pub fn paged(lang: Lang, count: usize, per_page: usize, draw: impl Fn(Range<usize>) -> Html + 'static) -> Html {
    pages(Props { lang, count, per_page, draw: draw.into() })
}

fn pages(props: Props) -> Html {
    html! { <Paged ..props /> }
}

#[component]
fn Paged(&Props { lang, count, per_page, ref draw }: &Props) -> Html {
    let wanted = use_state(|| 0_usize);
    let last = count.saturating_sub(1) / per_page;
    let page = last.min(*wanted);
    let shown = page * per_page..count.min((page + 1) * per_page);
    let turn = |label: &'static str, sign: &'static str, to: usize| {
        let wanted = wanted.clone();
        step_button(label, sign, to != page, (move |_| wanted.set(to)).into())
    };
    let pager = vec![
        text("span", "", lang.shown_of(&shown, count)),
        turn(lang.previous_page(), "‹", page.saturating_sub(1)),
        turn(lang.next_page(), "›", last.min(page + 1)),
    ];
    html! { <>{ draw.emit(shown) } if last > 0 { { wrap("div", "pager", pager) } }</> }
}

/// A small button with a sign on it. When it has nothing to do it still keeps the keyboard's focus.
pub fn step_button(label: &'static str, sign: &'static str, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="sign" aria-label={label} title={label} aria-disabled={(!enabled).then_some("true")} {onclick}>
            { sign }
        </button>
    }
}
