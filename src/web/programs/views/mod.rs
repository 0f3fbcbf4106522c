//! The Programs screen: the code on the left, and on the right the grades and one candidate's details.

mod code;
mod details;
mod grades;
mod options;
mod progress;
mod run;

use futures_util::FutureExt;
use futures_util::future::abortable;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::code::Code;
use super::intake::Arrival;
use super::state::{Action, Bench, Progress};
use super::work::carry_out;
use crate::web::platform::storage::Store;
use crate::web::shared::Shared;
use crate::web::views::ui::Ui;
use crate::web::views::widgets::{Button, Shelf};
use crate::wording::Lang;
use code::CodeCard;
use details::Details;
use grades::Grades;
use options::SuiteOptions;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub lang: Lang,
    /// What the page handed over last.
    pub arrival: Option<Shared<Arrival>>,
}

/// What most parts of the screen are given.
#[derive(PartialEq, Properties)]
struct BenchProps {
    bench: UseReducerHandle<Bench>,
}

/// A callback that always sends the same action.
fn on<E>(bench: &UseReducerHandle<Bench>, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
    let bench = bench.dispatcher();
    Callback::from(move |event| bench.dispatch(action(event)))
}

#[component]
pub fn App(&Props { lang, ref arrival }: &Props) -> Html {
    let (bench, is_saved) = use_saved_bench();
    let progress = use_work(&bench);
    use_effect_with(arrival.clone(), {
        let bench = bench.dispatcher();
        move |arrival| {
            if let Some(arrival) = arrival.clone() {
                spawn_local(async move { bench.dispatch(arrival.read(lang).await) });
            }
        }
    });
    let shelved = |code: &Shared<Code>| {
        lang.restore_code(&code.name, code.sources.iter().map(|file| file.text.lines().count()).sum())
    };
    html! {
        <ContextProvider<Ui> context={Ui::read_only(lang)}>
            <div class="refusals" role="status">
                if !is_saved {
                    <p class="notice">{ lang.not_saved() }</p>
                }
                if !bench.refusals.is_empty() {
                    <div class="notice">
                        <div>
                            for (name, refusal) in &bench.refusals {
                                <p>{ lang.no_candidate(name, *refusal) }</p>
                            }
                        </div>
                        <Button label={lang.close()} onclick={on(&bench, |_| Action::DismissRefusals)} />
                    </div>
                }
            </div>
            <div class="sources">
                <Shelf labels={bench.shelf.iter().map(shelved).collect::<Vec<_>>()} on_restore={on(&bench, Action::Restore)}
                    on_discard={on(&bench, Action::Discard)} />
                <CodeCard bench={bench.clone()} />
                <SuiteOptions bench={bench.clone()} />
            </div>
            <div class="results">
                <Grades bench={bench.clone()} {progress} />
                <Details {bench} />
            </div>
        </ContextProvider<Ui>>
    }
}

/// The state, with its code loaded from the browser, and whether the last change could be saved.
#[hook]
fn use_saved_bench() -> (UseReducerHandle<Bench>, bool) {
    let store = use_mut_ref(Store::<Code>::default);
    let is_saved = use_state_eq(|| true);
    let bench = use_reducer(|| {
        let loaded = store.borrow_mut().load();
        Bench::new(loaded.current, loaded.others)
    });
    let set_saved = is_saved.setter();
    use_effect_with((bench.code.clone(), bench.shelf.clone()), move |(code, shelf)| {
        set_saved.set(store.borrow_mut().save(code, shelf).is_some());
    });
    (bench, *is_saved)
}

/// Works on the job that is due, and drops that work as soon as the job is no longer due.
#[hook]
fn use_work(bench: &UseReducerHandle<Bench>) -> Progress {
    let progress = use_state_eq(|| Progress::Compiling);
    let on_progress = Callback::from({
        let progress = progress.setter();
        move |now| progress.set(now)
    });
    let dispatcher = bench.dispatcher();
    use_effect_with(bench.due(), move |job| {
        let job = job.clone();
        let (work, handle) = abortable(async move {
            let Some(job) = job else { return };
            on_progress.emit(Progress::Compiling);
            let outcome = carry_out(&job, on_progress).await;
            dispatcher.dispatch(Action::Finish(job, outcome));
        });
        spawn_local(work.map(drop));
        move || handle.abort()
    });
    *progress
}
