//! Chooses whose calendar is shown.

use yew::prelude::*;

use crate::model::{Person, Sprint};
use crate::wording::Lang;

/// A sprint without people has no choice.
pub fn people_tabs(sprint: &Sprint, chosen: Person, on_choose: &Callback<Person>, lang: Lang) -> Html {
    html! {
        if sprint.has_people() {
            <div class="people tools" role="group" aria-label={lang.whose_calendar_is_shown()}>
                for (person, name) in sprint.everybody().iter().zip(sprint.names(sprint.everybody())) {
                    <button type="button" aria-pressed={(person == chosen).to_string()} onclick={on_choose.reform(move |_| person)}>
                        { name }
                    </button>
                }
            </div>
        }
    }
}
