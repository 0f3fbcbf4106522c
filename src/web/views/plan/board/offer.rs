//! Nothing enters a sprint by itself, so somebody who has run out of work is offered the next issue.

use yew::prelude::*;

use crate::operations::{self, Offer};
use crate::web::queries::{Query, Solved};
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, nothing};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
}

#[component]
pub fn NextIssue(Props { solved }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let offers = use_memo(solved.clone(), |_| operations::offers(sprint, &solved.output.plan.placements));
    if offers.is_empty() {
        return nothing();
    }
    let line = |Offer { person, item }: &Offer| {
        let name = sprint.team.get(usize::from(person.0)).map(|member| member.name.clone());
        let sentence = lang.has_run_out(name.is_some().then(|| sprint.short_name(*person)), item);
        let edit = Edit::on(item, move |spec, item| operations::take_offer(spec, item, name.as_deref()));
        html! {
            <p class="tools" key={item.as_str()}>
                <span>{ sentence }</span>
                <Button label={lang.take_it(item)} once=true onclick={ui.on(move |_| edit.clone())} />
            </p>
        }
    };
    html! { <div id="offers">{ for offers.iter().map(line) }</div> }
}
