//! A button that opens a list of others.

use web_sys::Element;
use yew::prelude::*;

use crate::web::platform;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub label: AttrValue,
    pub children: Html,
}

/// A choice closes it, and so do Escape and a click elsewhere.
#[component]
pub fn Menu(&Props { id, ref label, ref children }: &Props) -> Html {
    let menu = use_node_ref();
    let close = Callback::from({
        let menu = menu.clone();
        move |()| {
            if platform::is_focused(".menu *") {
                platform::focus(&format!("#{id}"));
            }
            menu.cast::<Element>().map(|menu| menu.remove_attribute("open"));
            rest_what_is_covered();
        }
    });
    let onkeydown = {
        let close = close.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                close.emit(());
            }
        }
    };
    html! {
        <details class="menu" name="menu" ref={menu} {onkeydown} ontoggle={|_| rest_what_is_covered()}>
            <summary {id} class="button">{ label }</summary>
            <div onclick={close.reform(drop)}>{ children.clone() }</div>
        </details>
    }
}

/// An open menu lies over the board and takes every click on it, so the keyboard does not reach it either.
fn rest_what_is_covered() {
    let find = |selector: &str| gloo::utils::document().query_selector(selector).ok().flatten();
    let is_open = find(".menu[open]").is_some();
    for covered in ["#status", ".board-tabs", ".board"].into_iter().filter_map(find) {
        let _ = covered.toggle_attribute_with_force("inert", is_open);
    }
}
