//! A backlog's rows as they were read. Each column's role is in its header, a row can be left out, and a cell corrected.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::Field;
use crate::model::Role;
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Pager, use_page};
use crate::web::workers::backlogs::{Column, FilePreview, Preview};
use crate::web::workers::read_rows::{Fate, ReadRow};
use crate::wording::Lang;

const ROWS_A_PAGE: usize = 10;
/// The columns that matter most come first, wherever the file has them.
const FIRST: [Role; 12] = [
    Role::Key,
    Role::Story,
    Role::Title,
    Role::Points,
    Role::Estimate,
    Role::Remaining,
    Role::Assignee,
    Role::Status,
    Role::Due,
    Role::Priority,
    Role::Sprint,
    Role::Component,
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Issues,
    Remarked,
    Skipped,
}

impl Group {
    fn has(self, row: &ReadRow) -> bool {
        match self {
            Self::Issues => row.fate != Fate::Skipped,
            Self::Remarked => row.has_news,
            Self::Skipped => row.fate == Fate::Skipped,
        }
    }

    fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Issues => lang.rows_taken(),
            Self::Remarked => lang.rows_remarked(),
            Self::Skipped => lang.rows_skipped(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub file: usize,
}

#[component]
pub fn RowsAsRead(&Props { ref preview, file }: &Props) -> Html {
    let lang = use_ui().lang;
    let shown = &preview.files[file];
    let (chosen, shows_all) = (use_state(|| Group::Issues), use_state(|| false));
    let count = |group: Group| shown.rows.iter().filter(|row| group.has(row)).count();
    let groups: Vec<Group> =
        [Group::Issues, Group::Remarked, Group::Skipped].into_iter().filter(|&it| count(it) > 0).collect();
    let group = if groups.contains(&chosen) { *chosen } else { groups.first().copied().unwrap_or(*chosen) };
    let wanted = use_state(String::new);
    let is_found =
        |row: &ReadRow| wanted.is_empty() || row.cells.iter().any(|cell| cell.to_lowercase().contains(&*wanted));
    let rows: Vec<&ReadRow> = shown.rows.iter().filter(|row| group.has(row) && is_found(row)).collect();
    let page = use_page(rows.len(), ROWS_A_PAGE);
    use_effect_with(shown.asks_at, |asks_at| {
        if asks_at.is_some() {
            platform::focus(".asked select");
        }
    });
    let columns = shown.columns.iter().enumerate().filter(|(_, it)| it.is_shown || *shows_all && !it.is_empty);
    let mut columns: Vec<(usize, &Column)> = columns.collect();
    columns.sort_by_key(|(_, column)| FIRST.iter().position(|&role| role == column.first_role).unwrap_or(FIRST.len()));
    let on_all = {
        let shows_all = shows_all.clone();
        move |_| shows_all.set(!*shows_all)
    };
    let oninput = {
        let wanted = wanted.setter();
        move |event: InputEvent| {
            wanted.set(event.target_unchecked_into::<HtmlInputElement>().value().trim().to_lowercase());
        }
    };
    let taken = shown.rows.iter().filter(|row| row.fate == Fate::Taken).count();
    let choose = |group: Group| {
        let (chosen, to_first) = (chosen.setter(), page.turn_to(0));
        to_first.reform(move |click| {
            chosen.set(group);
            click
        })
    };
    html! {
        <div class="as-read">
            if shown.asks_at.is_some() {
                <p class="question">{ lang.which_is_the_title() }</p>
            }
            <p class="tools">
                for &other in &groups {
                    <button type="button" aria-pressed={(other == group).to_string()} onclick={choose(other)}>{ other.label(lang) }{ " " }<b>{ if other == Group::Issues { taken } else { count(other) } }</b></button>
                }
                <span class="hint">{ lang.how_to_correct() }</span>
                if shown.rows.len() > ROWS_A_PAGE {
                    <input type="search" form="none" aria-label={lang.find_a_row()} placeholder={lang.find_a_row()} {oninput}
                        onchange={|event: Event| event.stop_propagation()} />
                }
                if shown.columns.iter().any(|column| !column.is_shown && !column.is_empty) {
                    <button type="button" aria-pressed={shows_all.to_string()} onclick={on_all}>{ lang.all_columns() }</button>
                }
            </p>
            <div class="sheet" role="group" aria-label={lang.rows_as_read()} tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th>{ lang.row_column() }</th>
                            { for columns.iter().map(|&(index, column)| header(shown, file, index, column, lang)) }
                            <th class="verdict">{ lang.read_as_column() }</th>
                        </tr>
                    </thead>
                    <tbody>{ for rows[page.shown()].iter().map(|row| line(shown, file, row, &columns, lang)) }</tbody>
                </table>
            </div>
            <Pager {page} />
            if shown.unlisted > 0 {
                <p class="hint">{ lang.rows_not_listed(shown.unlisted) }</p>
            }
        </div>
    }
}

fn header(shown: &FilePreview, file: usize, index: usize, Column { header, role, .. }: &Column, lang: Lang) -> Html {
    html! {
        <th key={index} class={classes!((shown.asks_at == Some(index)).then_some("asked"), (*role == Role::Title).then_some("wide"))}>
            <label>
                <b title={header.clone()}>{ header }</b>
                <select name={Field::Role(index).name(file)}>
                    { for (!Role::OFFERED.contains(role)).then(|| html! { <option key="own" selected=true>{ lang.role(*role) }</option> }).into_iter().chain(
                        Role::OFFERED.into_iter().enumerate().map(|(value, offered)| html! {
                            <option value={value.to_string()} selected={offered == *role} key={format!("{value} {}", offered == *role)}>{ lang.role(offered) }</option>
                        })
                    ) }
                </select>
            </label>
        </th>
    }
}

fn line(shown: &FilePreview, file: usize, row: &ReadRow, columns: &[(usize, &Column)], lang: Lang) -> Html {
    let number = row.number;
    let cell = |&(index, column): &(usize, &Column)| {
        let value = row.cells.get(index).cloned().unwrap_or_default();
        let is_corrected = shown.answers.corrections.iter().any(|it| (it.0, it.1) == (number, index));
        html! {
            <td key={index} class={classes!(is_corrected.then_some("corrected"))}>
                if column.role == Role::Ignored {
                    <span title={value.clone()}>{ &value }</span>
                } else {
                    // It belongs to no form, so that Enter corrects the cell and does not import.
                    <input form="none" name={Field::Cell(number, index).name(file)} aria-label={lang.cell_of(&column.header, number)}
                        title={value.clone()} ~defaultValue={value} autocomplete="off" />
                }
            </td>
        }
    };
    html! {
        <tr key={format!("{number} {}", row.is_aside)} class={classes!((row.fate != Fate::Taken).then_some("unused"))}>
            <td>
                if row.fate == Fate::Skipped {
                    { number }
                } else {
                    <label class="choice">
                        <input type="checkbox" name={Field::Wanted(number).name(file)} aria-label={lang.take_row(number)} ~defaultChecked={row.fate == Fate::Taken} />
                        { number }
                    </label>
                }
            </td>
            if row.is_aside {
                <td colspan={columns.len().to_string()}><span>{ row.cells.concat() }</span></td>
            } else {
                { for columns.iter().map(cell) }
            }
            <td class="verdict">{ &row.issue }{ " " }<em class={classes!(row.has_news.then_some("news"))}>{ row.remarks.join("; ") }</em></td>
        </tr>
    }
}
