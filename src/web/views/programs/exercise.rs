//! The card with an exercise's verdict, which runs a program on its input. What that prints becomes the answer.

use yew::prelude::*;

use super::finding::Finding;
use super::progress::ProgressBar;
use super::use_work;
use crate::web::platform::folders;
use crate::web::shared::Shared;
use crate::web::state::bench::{self, Bench, Outcome, Standing};
use crate::web::state::{Action, Pane};
use crate::web::views::intake::grade_files;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Card, FileChooser};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Shared<Bench>,
    /// The verdict on the answer.
    pub children: Html,
}

#[component]
pub fn OwnProgram(Props { bench, children }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let progress = use_work(bench);
    let on_choose = ui.callback(|ui, list| grade_files(ui, folders::chosen(list)));
    use_effect_with(bench.own_run.clone(), {
        let ui = ui.clone();
        move |row| match row.as_ref().and_then(Standing::outcome) {
            Some(Outcome::Ran(run)) if run.ending.is_none() && !run.answer.trim().is_empty() => {
                ui.send(Action::Open(Pane::Answer, run.answer.replace("\r\n", "\n").into()));
            }
            _ => {}
        }
    });
    let row = bench.own_run.as_ref();
    let finding = row.and_then(|row| Finding::of(row, None, lang));
    let (trouble, log) = match (row.and_then(Standing::outcome), &finding) {
        (Some(Outcome::Ran(run)), _) if let Some(ending) = &run.ending => {
            (Some(lang.ending(ending)), Some(run.errors.clone()))
        }
        (Some(Outcome::Ran(run)), _) => (run.answer.trim().is_empty().then(|| lang.printed_nothing().to_owned()), None),
        (_, Some(finding)) => (Some(finding.sentence.clone()), finding.log.clone()),
        _ => (None, None),
    };
    html! {
        <Card class="verdict finding" title={lang.verdict_title()} tools={html! { <FileChooser id="programs" label={lang.run_a_program()} {on_choose} /> }}>
            if let Some(submission) = bench.due() {
                <ProgressBar name={submission.candidate.name.clone()} {progress} on_stop={ui.on(|_| bench::Action::Stop)} />
            } else if let Some(trouble) = trouble {
                <p class="ending" role="status">{ trouble }</p>
                if let Some(log) = log.filter(|log| !log.trim().is_empty()) {
                    <pre class="log" tabindex="0">{ log }</pre>
                }
            } else {
                { children.clone() }
            }
            for caution in finding.into_iter().flat_map(|finding| finding.cautions) {
                <p class="caution">{ caution }</p>
            }
        </Card>
    }
}
