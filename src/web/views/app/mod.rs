//! The whole page.

mod browser;
mod embedded;
mod exercise;
mod saving;

use yew::prelude::*;

use super::calendar::Selected;
use super::check::CheckScreen;
use super::clock::use_present;
use super::frame::{Header, Notices};
use super::import::{ImportScreen, StartScreen, Welcome};
use super::plan::{Board, BoardHead, PlanScreen};
use super::problem::Manual;
use super::programs::ProgramsScreen;
use super::texts::Texts;
use super::ui::Ui;
use crate::model::Sprint;
use crate::web::platform::history::Guise;
use crate::web::queries::{Foreseeing, Freshness, Query, Solving, use_foresight, use_query};
use crate::web::shared::Shared;
use crate::web::state::{Change, Errand, Screen, Tab};
use browser::{use_dropped_files, use_history, use_page_language, use_pasted_backlogs, use_undo_keys};
use saving::use_saved_state;

#[component]
pub fn Page() -> Html {
    match Guise::of_address() {
        Guise::Whole => html! { <App /> },
        Guise::Embedded => html! { <embedded::Embedded /> },
        Guise::Exercise => html! { <exercise::Exercise /> },
    }
}

#[component]
fn App() -> Html {
    let state = use_saved_state();
    let ui = Ui::of(&state);
    let lang = ui.lang;
    use_page_language(lang);
    let screen = state.screen();
    let on_programs = screen == Screen::Programs;
    use_history(&ui, screen, state.link.clone());
    use_dropped_files(&ui, on_programs);
    use_pasted_backlogs(&ui, on_programs);
    use_undo_keys(&ui, matches!(screen, Screen::Plan | Screen::Check));
    use_present(&ui, &state);

    let (solved, freshness) = use_query(state.parsed().map(Solving));
    let base = use_memo(state.reading.clone(), |_| state.import_base());
    let is_importing = screen == Screen::Import;
    let successor =
        use_memo((state.reading.clone(), is_importing), |_| is_importing.then(|| state.successor()).flatten());
    // While the text is faulty, the screen stays that of the last plan. No plan is shown on the other kind's screen.
    let parsed = state.parsed().or_else(|| Some(solved.as_ref()?.query.0.clone()));
    let is_in_order = parsed.as_ref().is_some_and(|parsed| parsed.input.sprint.is_in_order);
    let solved = solved.filter(|solved| solved.query.sprint().is_in_order == is_in_order);
    let tab = if state.parsed().is_some() && freshness != Freshness::Failed { state.tab.clone() } else { Tab::Text };
    // After its last day, a sprint has its review in place of its backlog.
    let committed = parsed.as_ref().map(|parsed| &parsed.input.sprint).filter(|sprint| !sprint.agreed.is_empty());
    let tab = match tab {
        Tab::Backlog | Tab::Epics if committed.is_some_and(Sprint::is_over) => Tab::Review,
        Tab::Epics if parsed.as_ref().is_none_or(|parsed| !parsed.input.sprint.has_epics()) => Tab::Backlog,
        Tab::Review if committed.is_none() => Tab::Backlog,
        tab => tab,
    };
    let tab = (is_in_order && screen == Screen::Plan).then_some(tab);
    let has_plan = is_in_order && freshness == Freshness::Current;
    let foresight = use_foresight(solved.clone().filter(|_| has_plan).map(Foreseeing::Plan));
    let is_teams = tab.is_some() || is_importing;
    let has_personal_events = state.parsed().is_none_or(|parsed| parsed.may_have_personal_events());
    let head = solved.clone().zip(tab.clone());
    let results = match (solved, screen) {
        (_, Screen::Programs) => Html::default(),
        (_, Screen::Import) if state.files.names().next().is_none() => html! { <StartScreen /> },
        (_, Screen::Import) => html! {
            <ImportScreen base={Shared::clone(&base)} successor={Option::clone(&successor)} files={state.files.clone()} answers={state.answers.clone()} />
        },
        (None, _) => html! { <p class="card empty" role="status">{ freshness.why_no_plan(lang) }</p> },
        (Some(solved), Screen::Plan) if let Some((parsed, tab)) = parsed.zip(tab.clone()) => {
            html! { <Board {parsed} {solved} {freshness} foresight={foresight.clone()} {tab} /> }
        }
        (Some(solved), Screen::Plan) => {
            html! { <PlanScreen {solved} {freshness} exporting={state.is_to(Errand::Export)} agreeing={state.is_to(Errand::Agree)} was_edited={state.last_change == Change::Edited} /> }
        }
        (Some(solved), Screen::Check) => html! {
            <CheckScreen {solved} {freshness} answer={state.answer.clone()} files={state.answer_files.clone()}
                strict={state.draft.document.strict} />
        },
    };
    html! {
        <ContextProvider<Ui> context={ui}>
            <Header draft={state.draft.clone()} {screen} {is_teams} {has_personal_events} />
            <main>
                <Notices notices={state.notices.clone()} draft={state.draft.clone()} />
                if state.shows_an_example() && matches!(screen, Screen::Plan | Screen::Check) {
                    <Welcome />
                }
                if let Some((solved, tab)) = head {
                    <BoardHead state={(*state).clone()} {solved} {freshness} {foresight} {tab} />
                }
                <Texts state={(*state).clone()} {tab} />
                <ProgramsScreen bench={state.bench.clone()} is_shown={on_programs} />
                <ContextProvider<Selected> context={state.selected()}>{ results }</ContextProvider<Selected>>
            </main>
            <footer>{ lang.privacy() }{ " " }<Manual /></footer>
        </ContextProvider<Ui>>
    }
}
