//! A priority's number on its colour.

use yew::prelude::*;

use crate::chart::Colour;
use crate::model::Priority;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub priority: Priority,
    pub colour: Colour,
}

#[component]
pub fn Chip(&Props { priority, colour }: &Props) -> Html {
    html! { <span class="chip" style={paint(colour)}>{ format!("★{priority}") }</span> }
}

/// The style that fills an element with a colour, and keeps its text readable.
pub fn paint(colour: Colour) -> String {
    format!("--fill:{colour};--on-fill:{};", colour.ink())
}
