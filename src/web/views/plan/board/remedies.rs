//! Why an item is late or left out, and each change that would help, with what it would cost.

use compact_str::CompactString;
use yew::prelude::*;

use super::row::{OnUnfold, Unfolded};
use crate::operations;
use crate::planner::{Change, Fix};
use crate::web::platform;
use crate::web::queries::{Fixing, Freshness, Query, Solved, use_query};
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, nothing};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub id: CompactString,
    /// Whether it is the last plan for the text as it is.
    pub is_current: bool,
    pub how: Unfolded,
    pub on_unfold: OnUnfold,
}

#[component]
pub fn Remedies(&Props { ref solved, ref id, is_current, how, ref on_unfold }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let place = sprint.items().iter().position(|item| item.id == id);
    let cause = place.and_then(|place| Some((place, solved.output.standings[place].cause.as_ref()?)));
    let query = match cause {
        Some((place, _)) if is_current => Some(Fixing { solved: solved.clone(), place }),
        _ => None,
    };
    let (done, freshness) = use_query(query);
    let Some((place, cause)) = cause else { return nothing() };

    let is_asked = |fix: &&Fix| how != Unfolded::PullIn || matches!(fix.change, Change::PullIn(_));
    let fixes: Vec<&Fix> = match &done {
        Some(done) if freshness.is_valid() => done.output.iter().filter(is_asked).collect(),
        _ => Vec::new(),
    };
    let remark = match freshness {
        Freshness::Current if !fixes.is_empty() => "",
        Freshness::Current if how == Unfolded::PullIn => lang.nowhere_to_pull(),
        Freshness::Current => lang.nothing_helps(),
        Freshness::Failed => lang.search_code_failed(),
        _ => lang.trying_changes(),
    };
    let edit = |fix: &Fix| {
        let (solved, change) = (solved.clone(), fix.change.clone());
        Edit::new(move |spec| operations::apply_fix(spec, solved.query.sprint(), place, &change))
    };
    let closes = |edit: Option<Edit>| {
        let on_unfold = on_unfold.clone();
        ui.callback(move |ui, _| {
            platform::focus(".unfolded .grip");
            on_unfold.set(None);
            if let Some(edit) = &edit {
                ui.send(edit.clone());
            }
        })
    };
    html! {
        <div class="reason">
            if how != Unfolded::PullIn {
                <p>{ lang.cause(sprint, cause) }</p>
            }
            <div role="status">
                for fix in fixes {
                    <p>
                        <Button label={lang.fix_action(sprint, place, &fix.change)} onclick={closes(Some(edit(fix)))} />
                        { " " }{ lang.fix_cost(sprint, fix, how == Unfolded::PullIn) }
                    </p>
                }
                <p class="hint" hidden={remark.is_empty()}>{ remark }</p>
            </div>
            if how == Unfolded::PullIn {
                <p><Button label={lang.cancel()} onclick={closes(None)} /></p>
            }
        </div>
    }
}
