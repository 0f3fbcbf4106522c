//! Asks what the reader could not settle about a file, and nothing else.

use yew::prelude::*;

use super::fields::Field;
use super::preview::MISSING;
use crate::formats::backlog::{Status, encoding};
use crate::model::{Direction, Keyed};
use crate::operations::export::Whereabouts;
use crate::web::state::backlog_answers::BacklogAnswers;
use crate::web::views::forms::menu;
use crate::web::workers::backlogs::{FilePreview, Open};
use crate::wording::Lang;

fn value(choice: impl serde::Serialize) -> String {
    serde_json::to_string(&choice).unwrap_or_default()
}

/// Of more, the user says one thing of all, and unfolds the rest on request.
const FEW_MISSING: usize = 4;

/// Asks what has become of the issues that the files lack.
pub fn missing(ids: &[String], answers: &BacklogAnswers, lang: Lang) -> Html {
    let ask = |label: &str, id: &str| {
        let options = [Whereabouts::Stays, Whereabouts::Done, Whereabouts::Gone]
            .map(|it| (value(it), lang.whereabouts(it).to_owned()));
        let said = value(answers.whereabouts(id));
        // An answer for all changes what each menu shows, so each is then made anew.
        let key = format!("{id} {}", if id.is_empty() { String::new() } else { value(answers.whereabouts("")) });
        html! { <div {key}>{ menu(label, format!("{MISSING}{id}"), options.into_iter(), &said) }</div> }
    };
    let each = html! { <div class="columns questions">{ for ids.iter().map(|id| ask(id, id)) }</div> };
    html! {
        if !ids.is_empty() {
            <fieldset id="missing">
                <legend>{ lang.are_missing(ids.len()) }</legend>
                if ids.len() > FEW_MISSING {
                    <div class="columns questions">{ ask(lang.all_missing(), "") }</div>
                    <details><summary>{ lang.some_of(ids.iter().map(|id| Keyed::of(id).short())).unwrap_or_default() }</summary>{ each }</details>
                } else {
                    { each }
                }
            </fieldset>
        }
    }
}

pub fn questions(shown: &FilePreview, file: usize, lang: Lang) -> Html {
    let Open { header_row, encoding, priorities, statuses } = &shown.open;
    let directions =
        [Direction::OneFirst, Direction::LargestFirst].map(|it| (value(it), lang.direction(it).to_owned()));
    let meanings = [Status::Waiting, Status::Started, Status::Finished]
        .map(|it| (value(it), lang.meaning_of_status(it).to_owned()));
    let meaning = |status: &str| {
        shown.answers.meanings.iter().find(|(said, _)| said == status).map_or(Status::Waiting, |it| it.1)
    };
    let encodings = |used: &str| {
        let others = encoding::COMMON.into_iter().filter(|&other| other != used);
        [used].into_iter().chain(others).map(|name| (name.to_owned(), name.to_owned())).collect::<Vec<_>>().into_iter()
    };
    html! {
        <div class="columns questions">
            if let Some(row) = header_row {
                <label class="field">
                    <span>{ lang.which_header_row() }</span>
                    <input type="number" min="0" name={Field::HeaderRow.name(file)} ~defaultValue={row.to_string()} />
                </label>
            }
            if let Some((name, word)) = encoding {
                { menu(&lang.which_encoding(word), Field::Encoding.name(file), encodings(name), name) }
            }
            if let Some(direction) = priorities {
                { menu(lang.which_direction(), Field::Priorities.name(file), directions.into_iter(), &value(direction)) }
            }
            for status in statuses {
                { menu(&lang.what_status_means(status), Field::Meaning(status.clone()).name(file), meanings.clone().into_iter(), &value(meaning(status))) }
            }
        </div>
    }
}
