//! The cells of a row. Its owner and its estimate are changed in place.

use compact_str::CompactString;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::model::Keyed;
use crate::operations;
use crate::web::rows::{Assignee, Row};
use crate::web::state::Edit;
use crate::web::views::plan::under_way::{size_field, tick};
use crate::web::views::ui::Ui;

pub fn name(row: &Row) -> Html {
    let Keyed { key, title } = Keyed::of(&row.id);
    html! { <>if let Some(key) = key { <span class="issue-key">{ key.0 }</span>{ " " } }{ title }</> }
}

pub fn done(ui: &Ui, row: &Row) -> Html {
    html! { if row.has_tick { { tick(ui, &row.id, false) } } }
}

pub fn facts(ui: &Ui, row: &Row, team: &[CompactString]) -> Html {
    html! {
        <>
            <span class="tags">
                for tag in &row.tags {
                    <span class={classes!("tag", tag.is_warning().then_some("warns"))}>{ tag.label(ui.lang) }</span>
                }
            </span>
            if let Some(component) = &row.component { <span class="component" title={component.to_string()}>{ component.as_str() }</span> }
            { assignee(ui, row, team) }
            if row.parts.is_empty() { { estimate(ui, row) } } else { <span class="hours">{ row.estimate() }</span> }
        </>
    }
}

/// The menu lies unseen over the name, which may be the plan's choice, and is shorter than the one in the menu.
fn assignee(ui: &Ui, row: &Row, team: &[CompactString]) -> Html {
    let id = row.id.clone();
    let onchange = ui.on(move |event: Event| {
        let name = event.target_unchecked_into::<HtmlSelectElement>().value();
        Edit::on(&id, move |spec, id| operations::assign(spec, id, (!name.is_empty()).then_some(&name)))
    });
    let named = if let Assignee::Named(name) = &row.assignee { name.as_str() } else { "" };
    html! {
        <span class={classes!("assignee", (row.assignee == Assignee::Open).then_some("open"))}>
            <span>{ &row.people }</span>
            if row.assignee != Assignee::NotOne {
                <select aria-label={ui.lang.assignee_of(Keyed::of(&row.id).short())} {onchange}>
                    for (value, label) in [("", ui.lang.anybody())].into_iter().chain(team.iter().map(|name| (name.as_str(), name.as_str()))) {
                        // An option that the user has touched no longer follows its attribute, so it is made anew.
                        <option key={format!("{value} {}", value == named)} value={value.to_owned()} selected={value == named}>{ label }</option>
                    }
                </select>
            }
        </span>
    }
}

fn estimate(ui: &Ui, row: &Row) -> Html {
    let key = Keyed::of(&row.id).short();
    let label = if row.left.is_some() { ui.lang.what_is_left_of(key) } else { ui.lang.size_of(key, row.measure) };
    size_field(ui, &row.id, label, row.estimate(), row.measure)
}
