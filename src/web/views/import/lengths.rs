//! Asks for the lengths that a backlog lacks: for all such rows, by type, or one by one.

use yew::prelude::*;

use super::fields::Field;
use crate::web::shared::Shared;
use crate::web::state::backlog_answers::Rows;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::nothing;
use crate::web::workers::backlogs::Preview;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub file: usize,
    pub typed: Vec<(Rows, String)>,
}

#[component]
pub fn Lengths(&Props { ref preview, file, ref typed }: &Props) -> Html {
    let lang = use_ui().lang;
    let shown = &preview.files[file];
    let count = shown.unestimated.items.len() + shown.unestimated.more;
    if count == 0 {
        return nothing();
    }
    let typed = |rows: &Rows| typed.iter().find(|(other, _)| other == rows).map(|(_, text)| text.clone());
    // An import that learns has a better guess than an hour.
    let guess = if shown.learns { "" } else { "1h" };
    let for_all = typed(&Rows::All).unwrap_or(guess.into());
    let is_asked = shown.has_no_estimates && !shown.learns;
    let for_kind = |kind: &str| typed(&Rows::OfKind(kind.into())).unwrap_or(for_all.clone());
    let field = |label: &str, rows: Rows, placeholder: String| {
        let (value, name) = (typed(&rows), Field::Length(rows).name(file));
        html! {
            <label class="field" key={name.clone()}>
                <span>{ label }</span>
                <input {name} ~defaultValue={value.unwrap_or_default()} {placeholder} autocomplete="off" />
            </label>
        }
    };
    html! {
        <div class="lengths">
            <p class={classes!(is_asked.then_some("question"))}>{ lang.without_estimates(count, is_asked) }</p>
            <div class="columns">{ field(lang.each_takes(), Rows::All, guess.into()) }</div>
            if shown.unestimated_kinds.len() > 1 {
                <details>
                    <summary>{ lang.lengths_by_type() }</summary>
                    <div class="columns">
                        for kind in &shown.unestimated_kinds {
                            { field(kind, Rows::OfKind(kind.clone()), for_all.clone()) }
                        }
                    </div>
                </details>
            }
            <details>
                <summary>{ lang.lengths_one_by_one() }</summary>
                <div class="columns">
                    for row in &shown.unestimated.items {
                        { field(&row.id, Rows::One(row.row), for_kind(&row.kind)) }
                    }
                </div>
                if shown.unestimated.more > 0 {
                    <p class="hint">{ lang.and_more(shown.unestimated.more) }</p>
                }
            </details>
        </div>
    }
}
