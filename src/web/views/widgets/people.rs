//! Chooses whose calendar is shown.

use yew::prelude::*;

use crate::model::{Person, Sprint};
use crate::wording::Lang;

/// With `has_all`, the first choice is the whole team. A sprint without people has no choice.
pub fn people_tabs(
    sprint: &Sprint,
    chosen: Option<Person>,
    has_all: bool,
    on_choose: &Callback<Option<Person>>,
    lang: Lang,
) -> Html {
    let each = sprint.everybody().iter().map(Some).zip(sprint.names(sprint.everybody()));
    html! {
        if sprint.has_people() {
            <div class="people tools" role="group" aria-label={lang.whose_calendar_is_shown()}>
                for (person, name) in has_all.then_some((None, lang.team())).into_iter().chain(each) {
                    <button type="button" aria-pressed={(person == chosen).to_string()} onclick={on_choose.reform(move |_| person)}>
                        { name }
                    </button>
                }
            </div>
        }
    }
}
