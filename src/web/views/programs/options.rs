//! The suite's seed and strictness, its download, and how programs are run.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::BenchProps;
use crate::web::platform::worker::Request;
use crate::web::platform::{files, storage};
use crate::web::state::bench::{Action, Options, SUITE};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;
use crate::web::workers::candidates::ZipSuite;

#[component]
pub(super) fn SuiteOptions(BenchProps { bench }: &BenchProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let options = bench.options;
    let field = |event: Event| event.target_unchecked_into::<HtmlInputElement>();
    let choose = |options: Options| {
        storage::remember(SUITE, &options);
        Action::Options(options)
    };
    let on_seed =
        ui.on(move |event| choose(Options { seed: field(event).value().parse().unwrap_or(options.seed), ..options }));
    let on_strict = ui.on(move |event| choose(Options { strict: field(event).checked(), ..options }));
    html! {
        <details class="card help">
            <summary>{ lang.suite_title() }</summary>
            <div class="tools">
                <label class="field">
                    <span>{ lang.seed() }</span>
                    <input type="number" min="0" value={options.seed.to_string()} onchange={on_seed} />
                </label>
                <label class="choice">
                    <input type="checkbox" checked={options.strict} onchange={on_strict} />
                    { lang.strict() }
                </label>
            </div>
            <p>{ lang.other_languages() }</p>
            <DownloadInputs seed={options.seed} />
            <p>{ lang.how_programs_run() }</p>
            <p>{ lang.which_compilers() }{ " " }<a href="compilers/NOTICE.md" download="NOTICE.md">{ lang.licences() }</a></p>
        </details>
    }
}

#[derive(PartialEq, Properties)]
pub struct DownloadProps {
    pub seed: u64,
}

#[component]
pub fn DownloadInputs(&DownloadProps { seed }: &DownloadProps) -> Html {
    let ui = use_ui();
    let onclick = ui.callback(move |ui, _| {
        let ui = ui.clone();
        ZipSuite { seed }.ask_once(move |zip| match zip {
            Some(zip) => files::download(&format!("suite-{seed}.zip"), "application/zip", &zip[..]),
            None => ui.say(ui.lang.programs_failed()),
        });
    });
    html! { <Button label={ui.lang.download_suite()} {onclick} /> }
}
