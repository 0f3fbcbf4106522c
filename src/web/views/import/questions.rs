//! Asks what the reader could not settle about a file, and nothing else.

use yew::prelude::*;

use super::fields::Field;
use crate::formats::backlog::{Status, encoding};
use crate::model::Direction;
use crate::web::views::forms::menu;
use crate::web::workers::backlogs::{FilePreview, Open};
use crate::wording::Lang;

fn value(choice: impl serde::Serialize) -> String {
    serde_json::to_string(&choice).unwrap_or_default()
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
