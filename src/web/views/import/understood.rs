//! The backlogs as they were understood, with what there is to choose, and the events that they give.

use yew::prelude::*;

use super::columns::Columns;
use super::fields::Field;
use super::lengths::Lengths;
use super::questions::questions;
use crate::formats::backlog::DateOrder;
use crate::web::shared::Shared;
use crate::web::views::forms::menu;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::nothing;
use crate::web::workers::backlogs::{FilePreview, Preview};
use crate::web::workers::choices::{Choices, Whose};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub choices: Choices,
    /// Whether the input has people already.
    pub is_team: bool,
}

fn as_options(names: &[String]) -> impl Iterator<Item = (String, String)> {
    let mut names: Vec<&str> = names.iter().map(String::as_str).collect();
    names.sort_unstable();
    names.dedup();
    names.into_iter().map(|name| (name.to_owned(), name.to_owned()))
}

fn parts_of(shown: &FilePreview, file: usize, lang: Lang) -> Html {
    let sprints = shown.sprints.iter().map(|(name, open)| (name.clone(), lang.sprint_with_rows(name, *open)));
    let sprints = [(String::new(), lang.all_open_work().into())].into_iter().chain(sprints);
    html! {
        <>
            if let [read, _, ..] = &shown.sheets[..] {
                { menu(lang.sheet_title(), Field::Sheet.name(file), as_options(&shown.sheets), read) }
            }
            if !shown.sprints.is_empty() {
                { menu(lang.which_sprint(), Field::Sprint.name(file), sprints, shown.sprint.as_deref().unwrap_or_default()) }
            }
        </>
    }
}

#[component]
pub fn Understood(&Props { ref preview, ref choices, is_team }: &Props) -> Html {
    let lang = use_ui().lang;
    let ways = [(Whose::Team, lang.as_a_team()), (Whose::Together, lang.everybody())];
    let people = ways
        .map(|(whose, label)| (whose.value().to_owned(), label.to_owned()))
        .into_iter()
        .chain(as_options(&preview.assignees));
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    let is_day_first = |order: DateOrder| (order == DateOrder::DayFirst).to_string();
    let orders = orders.map(|order| (is_day_first(order), lang.date_order(order).into()));
    let orders = [(String::new(), "–".into())].into_iter().chain(orders);
    html! {
        <>
            { nothing() }
            if !preview.assignees.is_empty() && !is_team {
                { menu(lang.whose_work(), "assignee".into(), people, preview.whose.as_ref().map_or("", Whose::value)) }
            }
            if preview.asks_date_order {
                { menu(lang.date_order_title(), "order".into(), orders, &choices.date_order.map(is_day_first).unwrap_or_default()) }
            }
            for (file, shown) in preview.files.iter().enumerate() {
                <key={format!("{file} {}", shown.name)}>
                    if preview.files.len() > 1 {
                        <h3>{ &shown.name }</h3>
                    }
                    { questions(shown, file, lang) }
                    { parts_of(shown, file, lang) }
                    <Lengths preview={preview.clone()} {file} typed={shown.choices.lengths.clone()} />
                    if !shown.columns.is_empty() {
                        <Columns preview={preview.clone()} {file} />
                    }
                </>
            }
            if let [headline, remarks @ ..] = &preview.report[..] {
                <div>
                    <h3>{ headline }</h3>
                    <pre id="preview" class="log" tabindex="0">{ &preview.events }</pre>
                    <ul class="log guesses" tabindex="0" hidden={remarks.is_empty()}>
                        for remark in remarks {
                            <li>{ remark }</li>
                        }
                    </ul>
                </div>
            }
        </>
    }
}
