//! The part of a form that asks which events of a calendar count as free.

use yew::prelude::*;

use super::{Choice, Values};
use crate::formats::ics::{self, AllDay, Choices};
use crate::web::shared::Shared;
use crate::web::state::ImportFiles;
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub files: Shared<ImportFiles>,
    #[prop_or_default]
    pub chosen: ics::Options,
}

/// Offers to count events as free, if the files have any of those kinds.
#[component]
pub fn FreeTime(Props { files, chosen }: &Props) -> Html {
    let lang = use_ui().lang;
    let choices = Choices::of(files.calendars.iter().map(|file| file.text.as_str()));
    html! {
        <>
            if choices.has_all_day {
                <Choice label={lang.all_day_is_free()} kind="checkbox" name="all-day" checked={chosen.all_day == AllDay::Free} />
            }
            if !choices.decliners.is_empty() {
                <label class="field wide">
                    <span>{ lang.declined_by() }</span>
                    <select name="me">
                        <option value="" selected={chosen.me.is_none()}>{ lang.nobody() }</option>
                        for address in choices.decliners {
                            <option selected={chosen.me.as_ref() == Some(&address)}>{ &address }</option>
                        }
                    </select>
                </label>
            }
        </>
    }
}

pub fn calendar_options(values: &Values) -> ics::Options {
    ics::Options {
        me: Some(values.get("me")).filter(|me| !me.is_empty()),
        all_day: if values.get("all-day").is_empty() { AllDay::Busy } else { AllDay::Free },
        replans: true,
    }
}
