//! The user's work that was set aside, newest first.

use gloo::dialogs::confirm;
use yew::prelude::*;

use super::Button;
use super::nothing;
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Oldest first.
    pub labels: Vec<String>,
    pub on_restore: Callback<usize>,
    pub on_discard: Callback<usize>,
}

#[component]
pub fn Shelf(Props { labels, on_restore, on_discard }: &Props) -> Html {
    let lang = use_ui().lang;
    let discard = |index| {
        let on_discard = on_discard.clone();
        move |_| {
            if confirm(lang.confirm_discard()) {
                on_discard.emit(index);
            }
        }
    };
    if labels.is_empty() {
        return nothing();
    }
    html! {
        <ul class="shelf">
            for (index, label) in labels.iter().enumerate().rev() {
                <li>
                    <Button label={label.clone()} onclick={on_restore.reform(move |_| index)} />
                    <Button label={lang.delete()} onclick={discard(index)} />
                </li>
            }
        </ul>
    }
}
