//! The backlogs as they were understood, with what there is to choose, and the events that they give.

use yew::prelude::*;

use super::columns::Columns;
use super::fields::Field;
use super::lengths::Lengths;
use super::questions::{missing, questions};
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
pub struct RemarksProps {
    pub preview: Shared<Preview>,
}

/// What was read, guessed and skipped.
#[component]
pub fn Remarks(RemarksProps { preview }: &RemarksProps) -> Html {
    let [headline, remarks @ ..] = &preview.report[..] else { return nothing() };
    html! {
        <div>
            <p>{ headline }</p>
            <ul class="log guesses" tabindex="0" hidden={remarks.is_empty()}>
                for remark in remarks { <li>{ remark }</li> }
            </ul>
        </div>
    }
}

/// The choices that seldom need changing, and the lines that they give.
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
            for (file, shown) in preview.files.iter().enumerate().filter(|(_, shown)| !shown.columns.is_empty()) {
                <div key={format!("{file} {}", shown.name)}>
                    if preview.files.len() > 1 { <h3>{ &shown.name }</h3> }
                    if shown.learns && shown.takes_lengths {
                        <Lengths preview={preview.clone()} {file} typed={shown.answers.lengths.clone()} />
                    }
                    <Columns preview={preview.clone()} {file} />
                </div>
            }
            if !preview.report.is_empty() {
                <pre id="preview" class="log" tabindex="0">{ &preview.events }</pre>
            }
        </>
    }
}
