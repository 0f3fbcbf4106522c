//! The user's other sprints and drafts.

use foldhash::HashSet;
use yew::prelude::*;

use super::ui::use_ui;
use super::widgets::Shelf;
use crate::formats::text::excerpt;
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Parsed};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shelf: Vec<Shared<Draft>>,
}

#[component]
pub fn OtherSprints(Props { shelf }: &Props) -> Html {
    let ui = use_ui();
    html! { <Shelf labels={labels(shelf, ui.lang)} on_restore={ui.on(Action::Restore)} on_discard={ui.on(Action::Discard)} /> }
}

/// A sprint goes by its name and its dates. Where that does not tell it from the others, a line that only it has does.
fn labels(shelf: &[Shared<Draft>], lang: Lang) -> Vec<String> {
    let title = |draft: &Shared<Draft>| {
        Parsed::read(&draft.document.input).result.ok().and_then(|parsed| lang.sprint_title(&parsed.input.sprint))
    };
    let titles: Vec<Option<String>> = shelf.iter().map(title).collect();
    let label = |(index, draft): (usize, &Shared<Draft>)| {
        let (text, title) = (&draft.document.input, &titles[index]);
        let alike = shelf.iter().zip(&titles).filter(|&(other, its_title)| other != draft && its_title == title);
        let elsewhere: HashSet<&str> = alike.flat_map(|(other, _)| other.document.input.lines()).collect();
        if let Some(title) = title
            && elsewhere.is_empty()
        {
            return title.clone();
        }
        let name = title.clone().unwrap_or_else(|| lang.restore_draft(shelf.len() - 1 - index, text.lines().count()));
        // A line with a number in it says more than a heading does, and one with a word more than a count.
        let tells = |line: &&str| line.contains(char::is_alphabetic) && line.contains(|c: char| c.is_ascii_digit());
        let mut own = text.lines().filter(|line| !elsewhere.contains(line) && !line.trim().is_empty());
        own.clone()
            .rfind(tells)
            .or(own.next())
            .map_or(name.clone(), |line| format!("{name} · {}", excerpt(line.trim())))
    };
    shelf.iter().enumerate().map(label).collect()
}
