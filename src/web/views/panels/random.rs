//! Makes a random input.

use yew::prelude::*;

use super::{Fields, choice, field, group};
use crate::formats::text::Written;
use crate::generator::{Difficulty, generate};
use crate::model::Day;
use crate::web::state::{Action, Pane};
use crate::web::views::Ui;

/// So many days stay well within the page's limit on events.
const MOST_DAYS: Day = 40_000;

pub fn form(ui: &Ui, seed: u32) -> Html {
    let (lang, sender) = (ui.lang, ui.clone());
    let on_submit = move |fields: Fields| {
        let days = fields.get("days").parse().ok().filter(|days| (1..=MOST_DAYS).contains(days));
        let (seed, days) = fields.get("seed").parse().ok().zip(days).ok_or_else(|| lang.bad_random(MOST_DAYS))?;
        let difficulty = if fields.get("difficulty") == "hard" { Difficulty::Hard } else { Difficulty::Ordinary };
        sender.send(Action::Open(Pane::Input, Written(&generate(seed, days, difficulty)).to_string().into()));
        Ok(())
    };
    let level = |(label, value): (&'static str, &'static str)| {
        choice(label.into(), "radio", ["difficulty".into(), value.into()], value != "hard")
    };
    let fields = vec![
        field(lang.seed(), "seed", "number", seed.to_string(), None),
        field(lang.days(), "days", "number", "10".to_owned(), None),
        group(lang.difficulty(), [(lang.ordinary(), "ordinary"), (lang.hard(), "hard")].map(level).into()),
    ];
    super::form(ui, lang.random_input().into(), lang.generate(), on_submit.into(), fields)
}
