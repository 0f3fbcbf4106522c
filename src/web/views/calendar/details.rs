//! The line under the calendar: all about one event, or else a hint.

use yew::prelude::*;

use super::spot::Spot;
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub spot: Option<Spot>,
    /// For a mouse, and for touch.
    pub hints: [&'static str; 2],
    /// The toolbar, if there is one.
    pub children: Html,
}

#[component]
pub fn Details(&Props { ref spot, hints: [for_mouse, for_touch], ref children }: &Props) -> Html {
    let lang = use_ui().lang;
    html! {
        <div class={classes!("details", spot.is_some().then_some("shown"))}>
            <div>
                if let Some(Spot { sheet, day, block }) = spot {
                    <p><b>{ sheet.look(block).id }</b>{ " " }{ sheet.describe(block, *day, lang) }</p>
                } else {
                    <p class="hint for-mouse">{ for_mouse }</p>
                    <p class="hint for-touch">{ for_touch }</p>
                }
                { children.clone() }
            </div>
        </div>
    }
}
