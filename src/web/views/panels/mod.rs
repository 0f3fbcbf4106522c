//! Small forms for people who would rather not type the format. Each one only changes the input text.

mod crew;
mod dates;
mod days_off;
mod event;
mod pace;
mod person;
mod random;
mod rules;

use yew::prelude::*;

use crate::web::shared::Shared;
use crate::web::state::{ImportFiles, Panel, Parsed};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::nothing;
use dates::DatesForm;
use event::EventForm;
use pace::PaceForm;
use person::PersonForm;
use random::RandomForm;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub panel: Panel,
    /// The input, unless it is faulty.
    pub parsed: Option<Shared<Parsed>>,
    pub files: Shared<ImportFiles>,
    pub exporting: bool,
}

#[component]
pub fn OpenPanel(&Props { ref panel, ref parsed, ref files, exporting }: &Props) -> Html {
    let lang = use_ui().lang;
    match (panel, parsed.clone()) {
        (&Panel::Random(seed), _) => html! { <RandomForm {seed} /> },
        // The board shows this one, since it needs the plan.
        (Panel::WayBack, _) => nothing(),
        (_, None) => html! { <p class="panel">{ lang.fix_input_first() }</p> },
        (Panel::Event(id), Some(parsed)) => html! { <EventForm {parsed} id={id.clone()} /> },
        (Panel::Person(name), Some(parsed)) => html! { <PersonForm {parsed} name={name.clone()} /> },
        (Panel::Dates, Some(parsed)) => html! { <DatesForm {parsed} {exporting} /> },
        (Panel::Pace, Some(parsed)) => html! { <PaceForm {parsed} /> },
        (Panel::Calendars, Some(parsed)) => html! { <DatesForm {parsed} {exporting} files={files.clone()} /> },
    }
}
