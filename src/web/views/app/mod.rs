//! The whole page.

mod browser;

use yew::prelude::*;

use super::check::CheckScreen;
use super::frame::{Header, Notices};
use super::import::{ImportScreen, StartScreen, Welcome};
use super::plan::PlanScreen;
use super::texts::Texts;
use super::ui::Ui;
use crate::formats::document::View;
use crate::web::jobs::{Freshness, Solving, use_job};
use crate::web::shared::Shared;
use browser::{
    use_address_bar, use_dropped_files, use_page_language, use_pasted_backlogs, use_programs_screen, use_saved_state,
};

#[component]
pub fn App() -> Html {
    let state = use_saved_state();
    let ui = Ui::of(&state);
    let lang = ui.lang;
    use_page_language(lang);
    use_address_bar(&ui, state.link.clone());
    use_dropped_files(&ui, state.on_programs);
    use_pasted_backlogs(&ui, state.on_programs);
    use_programs_screen(&ui, state.on_programs);

    let job = state.parsed().map(Solving);
    let solved = use_job(job.clone());
    let freshness = Freshness::of(job.as_ref(), solved.as_ref());
    let base = use_memo(state.reading.clone(), |_| state.import_base());
    let screen = match (solved, state.draft.document.view) {
        _ if state.on_programs => Html::default(),
        _ if let Some(files) = state.importing() => {
            if files.backlogs.is_empty() {
                html! { <StartScreen /> }
            } else {
                html! { <ImportScreen base={Shared::clone(&base)} files={files.clone()} /> }
            }
        }
        (None, _) if freshness == Freshness::Searching => html! { <p class="card empty">{ lang.searching() }</p> },
        (None, _) => html! { <p class="card empty">{ lang.fix_input_first() }</p> },
        (Some(solved), View::Plan) => {
            html! { <PlanScreen {solved} {freshness} exporting={state.exporting} was_edited={state.was_edited} /> }
        }
        (Some(solved), View::Check) => html! {
            <CheckScreen {solved} {freshness} answer={state.answer.clone()} files={state.answer_files.clone()}
                strict={state.draft.document.strict} />
        },
    };
    html! {
        <ContextProvider<Ui> context={ui}>
            <Header draft={state.draft.clone()} on_programs={state.on_programs} />
            <main>
                <Notices notices={state.notices.clone()} draft={state.draft.clone()} />
                if state.shows_an_example() && !state.on_programs && state.importing().is_none() {
                    <Welcome />
                }
                <Texts state={(*state).clone()} />
                <div id="workbench" hidden={!state.on_programs} />
                { screen }
            </main>
            <footer>{ lang.privacy() }</footer>
        </ContextProvider<Ui>>
    }
}
