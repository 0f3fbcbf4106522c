//! How the plan differs from the agreed one, with a way to accept that or to start over.

use yew::prelude::*;

use crate::web::platform;
use crate::web::queries::{Query, Solved};
use crate::web::state::{Action, Planned};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, nothing};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    /// Whether it is the last plan for the text as it is.
    pub is_current: bool,
    /// Whether the user is waiting for a fresh plan, which is then agreed.
    pub agreeing: bool,
}

#[component]
pub fn Agreement(&Props { ref solved, is_current, agreeing }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    use_fresh_agreement(solved, agreeing && is_current);
    if sprint.agreed.is_empty() || agreeing {
        return nothing();
    }
    let changes = lang.changes_from_agreed(sprint, &sprint.changes(&solved.output.plan.placements));
    let act = |action: fn(Planned) -> Action| {
        let solved = solved.clone();
        ui.callback(move |ui, _| {
            if is_current {
                platform::focus("#calendar");
                ui.send(action(solved.planned()));
            }
        })
    };
    html! {
        <p id="agreement" class={classes!("tools", changes.is_some().then_some("differs"))}>
            <span id="changes" role="status">{ changes.as_deref().unwrap_or(lang.as_agreed()) }</span>
            if changes.is_some() {
                <Button class="primary" label={lang.accept()} enabled={is_current} onclick={act(Action::Agree)} />
            }
            <Button label={lang.plan_afresh()} enabled={is_current} onclick={act(|_| Action::Afresh)} />
        </p>
    }
}

/// Agrees the plan that the user has been waiting for.
#[hook]
pub fn use_fresh_agreement(solved: &Solved, has_come: bool) {
    let ui = use_ui();
    use_effect_with(has_come.then(|| solved.clone()), move |fresh| {
        if let Some(solved) = fresh {
            ui.send(Action::Agree(solved.planned()));
        }
    });
}
