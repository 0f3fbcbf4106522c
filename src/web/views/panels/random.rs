//! Makes a random input.

use yew::prelude::*;

use crate::formats::text::Written;
use crate::generator::{Difficulty, generate};
use crate::web::state::{Action, Pane};
use crate::web::views::forms::{Choice, Field, Form, Values};
use crate::web::views::ui::use_ui;

/// So many days stay well within the page's limit on events.
const MOST_DAYS: u32 = 40_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub seed: u32,
}

#[component]
pub fn RandomForm(Props { seed }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let on_submit = move |values: Values| {
        let days = values.get("days").parse().ok().filter(|days| (1..=MOST_DAYS).contains(days));
        let (seed, days) = values.get("seed").parse().ok().zip(days).ok_or_else(|| lang.bad_random(MOST_DAYS))?;
        let difficulty = if values.get("difficulty") == "hard" { Difficulty::Hard } else { Difficulty::Ordinary };
        ui.send(Action::Open(Pane::Input, Written(&generate(seed, days, difficulty)).to_string().into()));
        Ok(())
    };
    html! {
        <Form title={lang.random_input()} submit={lang.generate()} {on_submit}>
            <Field label={lang.seed()} name="seed" kind="number" value={seed.to_string()} required=true />
            <Field label={lang.days()} name="days" kind="number" value="10" required=true />
            <fieldset>
                <legend>{ lang.difficulty() }</legend>
                <Choice label={lang.ordinary()} kind="radio" name="difficulty" value="ordinary" checked=true />
                <Choice label={lang.hard()} kind="radio" name="difficulty" value="hard" />
            </fieldset>
        </Form>
    }
}
