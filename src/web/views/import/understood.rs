//! The backlogs as they were understood, with what there is to choose.

use yew::prelude::*;

use super::fields::Field;
use super::lengths::Lengths;
use super::questions::{missing, questions};
use super::table::RowsAsRead;
use crate::model::DateOrder;
use crate::web::shared::Shared;
use crate::web::state::backlog_answers::{BacklogAnswers, Whose};
use crate::web::views::forms::menu;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::nothing;
use crate::web::workers::backlogs::{FilePreview, Preview};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub answers: BacklogAnswers,
    /// Whether the input has people already.
    #[prop_or_default]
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

/// What the reader could not settle. It is asked first.
#[component]
pub fn Questions(Props { preview, answers, .. }: &Props) -> Html {
    let lang = use_ui().lang;
    let is_day_first = |order: DateOrder| (order == DateOrder::DayFirst).to_string();
    let orders =
        [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| (is_day_first(order), lang.date_order(order).into()));
    let orders = [(String::new(), "–".into())].into_iter().chain(orders);
    html! {
        <div class="asking">
            if preview.seems_older {
                <p class="caution">{ lang.seems_older() }</p>
            }
            { missing(&preview.missing, answers, lang) }
            if preview.asks_date_order {
                <div class="columns">
                    { menu(lang.date_order_title(), "order".into(), orders, &answers.date_order.map(is_day_first).unwrap_or_default()) }
                </div>
            }
            for (file, shown) in preview.files.iter().enumerate() {
                <div key={format!("{file} {}", shown.name)} data-file={(preview.files.len() > 1).then(|| shown.name.clone())}>
                    { questions(shown, file, lang) }
                    <div class="columns">{ parts_of(shown, file, lang) }</div>
                    if !shown.learns {
                        <Lengths preview={preview.clone()} {file} typed={shown.answers.lengths.clone()} />
                    }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TablesProps {
    pub preview: Shared<Preview>,
}

/// For each file, what was guessed about it, and its rows.
#[component]
pub fn Tables(TablesProps { preview }: &TablesProps) -> Html {
    html! {
        <div class="tables">
            for (file, shown) in preview.files.iter().enumerate().filter(|(_, shown)| !shown.columns.is_empty()) {
                <div key={format!("{file} {} {:?} {:?} {:?}", shown.name, shown.sheets.first(), shown.open.header_row, shown.answers.layout.encoding)}>
                    <h3>{ shown.report.first().unwrap_or(&shown.name) }</h3>
                    <ul class="guesses">
                        for guess in shown.report.iter().skip(1) { <li>{ guess }</li> }
                    </ul>
                    <RowsAsRead preview={preview.clone()} {file} />
                </div>
            }
        </div>
    }
}

/// The choices that seldom need changing.
#[component]
pub fn Readings(&Props { ref preview, is_team, .. }: &Props) -> Html {
    let lang = use_ui().lang;
    let ways = [(Whose::Team, lang.as_a_team()), (Whose::Together, lang.everybody())];
    let people = ways
        .map(|(whose, label)| (whose.value().to_owned(), label.to_owned()))
        .into_iter()
        .chain(as_options(&preview.assignees));
    html! {
        <>
            { nothing() }
            if !preview.assignees.is_empty() && !is_team {
                { menu(lang.whose_work(), "assignee".into(), people, preview.whose.as_ref().map_or("", Whose::value)) }
            }
            for (file, shown) in preview.files.iter().enumerate().filter(|(_, shown)| shown.learns && shown.takes_lengths) {
                <div key={format!("{file} {}", shown.name)}>
                    if preview.files.len() > 1 { <h3>{ &shown.name }</h3> }
                    <Lengths preview={preview.clone()} {file} typed={shown.answers.lengths.clone()} />
                </div>
            }
        </>
    }
}
