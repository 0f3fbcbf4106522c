//! Offers a greedy program in each language.

use yew::prelude::*;

use super::Button;
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Is given the name of the program's file.
    pub on_choose: Callback<&'static str>,
}

#[component]
pub fn Samples(Props { on_choose }: &Props) -> Html {
    let lang = use_ui().lang;
    html! {
        <p class="tools samples">
            <span class="hint">{ lang.sample_programs() }</span>
            for (label, name) in [("C++", "greedy.cpp"), ("C", "greedy.c"), ("Python", "greedy.py")] {
                <Button {label} onclick={on_choose.reform(move |_| name)} />
            }
        </p>
    }
}
