//! The Programs screen: the code on the left, and on the right the grades and one candidate's details.

mod code;
mod details;
mod exercise;
mod finding;
mod grades;
mod options;
mod progress;
mod row;
mod run;
mod sheet;

use futures_util::FutureExt;
use futures_util::future::abortable;
use yew::platform::spawn_local;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::problem::Problem;
use super::ui::use_ui;
use super::widgets::{Shelf, nothing};
use crate::grading::turn::take_turn;
use crate::web::platform::runner::Browser;
use crate::web::shared::Shared;
use crate::web::state::Code;
use crate::web::state::bench::{Action, Bench, Progress};
use code::CodeCard;
use details::Details;
pub use exercise::OwnProgram;
use grades::Grades;
use options::SuiteOptions;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Shared<Bench>,
    /// It goes on grading while another screen is shown.
    pub is_shown: bool,
}

/// What most parts of the screen are given.
#[derive(PartialEq, Properties)]
struct BenchProps {
    bench: Shared<Bench>,
}

#[component]
pub fn ProgramsScreen(&Props { ref bench, is_shown }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let progress = use_work(bench);
    if !is_shown {
        return nothing();
    }
    let shelved = |code: &Shared<Code>| {
        lang.restore_code(&code.name, code.sources.iter().map(|file| file.text.lines().count()).sum())
    };
    html! {
        <div id="workbench">
            <div class="sources">
                <Shelf labels={bench.shelf.iter().map(shelved).collect::<Vec<_>>()} on_restore={ui.on(Action::Restore)}
                    on_discard={ui.on(Action::Discard)} />
                <CodeCard bench={bench.clone()} />
                <Problem />
                <SuiteOptions bench={bench.clone()} />
            </div>
            <div class="results">
                <Grades bench={bench.clone()} {progress} />
                <Details bench={bench.clone()} />
            </div>
        </div>
    }
}

/// Works on the submission that is due, and drops that work as soon as the submission is no longer due.
#[hook]
fn use_work(bench: &Shared<Bench>) -> Progress {
    let progress = use_state_eq(|| Progress::Compiling);
    let on_progress = Callback::from({
        let progress = progress.setter();
        move |now| progress.set(now)
    });
    let ui = use_ui();
    use_effect_with(bench.due(), move |submission| {
        let submission = submission.clone();
        let (work, handle) = abortable(async move {
            let Some(submission) = submission else { return };
            on_progress.emit(Progress::Compiling);
            // The page is drawn between two candidates, even if neither has a worker to wait for.
            sleep(std::time::Duration::ZERO).await;
            let grading = take_turn(&Browser { on_progress }, &submission.candidate.work, submission.task()).await;
            ui.send(Action::Finish(submission, grading));
        });
        spawn_local(work.map(drop));
        move || handle.abort()
    });
    *progress
}
