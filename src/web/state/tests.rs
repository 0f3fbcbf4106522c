use super::*;
use crate::formats::decode::{Decoded, Foreign};
use crate::formats::document::View;
use crate::grading::Source;
use crate::grading::candidates::{Candidate, Work};
use crate::grading::grouping::Sorted;
use crate::model::{Day, HOUR, Issue, People, Slot};
use selection::Nudge;

const MINE: &str = "1\n0\n1\nmine 1 1\n";

fn after(actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::new(None, Vec::new(), Lang::En);
    actions.into_iter().for_each(|action| state.apply(action));
    state
}

fn typed(text: &str) -> Action {
    Action::Type(Pane::Input, text.into())
}

fn file(name: &str, text: &str) -> OpenedFile {
    OpenedFile { name: name.into(), content: Ok(Decoded { text: text.into(), assumed_code_page: false }), bytes: None }
}

fn link_to(input: &str) -> Action {
    Action::OpenLink("v1=".into(), Ok(Document { input: input.into(), ..Document::default() }))
}

fn input(state: &State) -> &str {
    state.text(Pane::Input)
}

#[test]
fn every_example_reads_cleanly() {
    for example in EXAMPLES {
        let reading = Parsed::read(&example.text.into());
        assert!(reading.notes.is_empty());
        assert_eq!(crate::model::warnings(&reading.result.unwrap().input.sprint).count(), 0);
    }
}

#[test]
fn only_the_users_own_work_is_shelved_and_it_comes_back() {
    let opened =
        [Action::Open(Pane::Input, "a".into()), link_to("b"), Action::OpenFiles(Pane::Input, vec![file("c.txt", "c")])];
    let mut state = after([typed(MINE)].into_iter().chain(opened));
    assert_eq!((input(&state), state.shelf.len()), ("c", 1));
    state.apply(Action::Restore(0));
    assert_eq!((input(&state), state.shelf.len()), (MINE, 0));
}

#[test]
fn restoring_one_draft_keeps_another() {
    let state = after([typed(MINE), link_to("theirs"), typed("theirs, edited"), Action::Restore(0)]);
    assert_eq!((input(&state), &*state.shelf[0].document.input), (MINE, "theirs, edited"));
}

#[test]
fn a_link_leaves_the_address_with_the_first_change() {
    assert!(after([link_to("a")]).link.is_some());
    assert!(after([link_to("a"), typed("ab")]).link.is_none());
}

#[test]
fn bad_links_and_files_change_nothing() {
    let pdf = OpenedFile { name: "a.pdf".into(), content: Err(Trouble::Foreign(Foreign::Pdf)), bytes: None };
    let state = after([
        typed(MINE),
        Action::OpenLink("v1=cut".into(), Err(BadLink::Damaged)),
        Action::OpenFiles(Pane::Input, vec![pdf]),
    ]);
    assert_eq!((input(&state), state.notices.len()), (MINE, 2));
}

#[test]
fn typing_and_controls_share_one_history() {
    let issue = |id: &str| Issue { id: id.into(), size: HOUR.into(), priority: 1, rules: Vec::new() };
    let add = |id| Action::Edit(Edit::on(id, move |spec, id| spec.issues.push(issue(id))));
    let mut state = after([typed(MINE), add("more"), add("mine"), typed("later"), Action::Undo]);
    assert_eq!((input(&state), state.notices.len()), ("1\n0\n2\nmine 1 1\nmore 1h 1\n", 1));
    state.apply(Action::Redo);
    assert_eq!(input(&state), "later");
}

#[test]
fn a_dropped_folder_is_sorted_into_input_answers_and_calendars() {
    let files = vec![
        file("a.out", "1 9\n0"),
        file("input.txt", &MINE.replace('\n', "\r\n")),
        file("b.out", ""),
        file("c.ICS", ""),
    ];
    let state = after([Action::OpenFiles(Pane::Input, files)]);
    assert_eq!((input(&state), state.answer_files.len(), state.draft.document.view), (MINE, 2, View::Check));
    assert!(state.mode == Mode::Form(Panel::Calendars) && state.files.calendars.len() == 1);
}

#[test]
fn a_version_1_draft_opens_for_good() {
    let stored = "true false\ncheck strict 5\n1\n0\n0-1";
    let document = Document { input: "1\n0\n0".into(), answer: "-1".into(), view: View::Check, strict: true };
    let draft = Draft { document, own_input: true, own_answer: false };
    assert_eq!((draft.to_string().as_str(), Draft::read(stored)), (stored, Some(draft)));
}

#[test]
fn backlogs_wait_together_and_an_import_is_one_step() {
    let drop = |name, text| Action::OpenFiles(Pane::Input, vec![file(name, text)]);
    let mut state =
        after([typed(MINE), drop("a.csv", "Task,Hours\na,1"), drop("b.ics", ""), drop("a.csv", "Write report 2h 3")]);
    let files = state.files.clone();
    assert_eq!(state.screen(), Screen::Import);
    assert_eq!((input(&state), files.names().collect()), (MINE, vec!["a.csv", "a (2).csv", "b.ics"]));
    state.apply(Action::TakeOut("a.csv".into()));
    assert_eq!(state.files.names().collect::<Vec<_>>(), ["a (2).csv", "b.ics"]);
    state.apply(Action::Import("days 1\n\nfixed:\nm 1 9 1".into(), None));
    assert_eq!((input(&state), state.screen() == Screen::Import), ("days 1\n\nfixed:\nm 1 9 1", false));
    state.apply(Action::Undo);
    assert_eq!(input(&state), MINE);
    for ours in ["3\n7\nE1 1 x 2", "1 0 1 a 1 1", "to plan:\na 1h", "2 10\n2\nE8 2 10"] {
        assert!(!is_backlog(ours), "{ours}");
    }
}

#[test]
fn the_suites_stored_options_open_for_good() {
    let options: bench::Options = serde_json::from_str(r#"{"seed":7,"strict":true}"#).unwrap();
    assert_eq!((options.seed, options.strict), (7, true));
}

#[test]
fn a_form_and_a_screen_of_its_own_are_never_open_together() {
    let mut state = after([typed(MINE), Action::Panel(Some(Panel::Dates)), Action::Show(Screen::Check)]);
    assert!(state.mode == Mode::Form(Panel::Dates) && state.screen() == Screen::Check);
    state.apply(Action::StartImport);
    assert!(state.panel().is_none() && state.screen() == Screen::Import);
    state.apply(Action::Panel(Some(Panel::Dates)));
    assert!(!state.is_importing() && state.screen() == Screen::Check);
}

#[test]
fn an_export_waits_for_dates_and_goes_with_their_form() {
    let mut state = after([typed(MINE), Action::Export(true)]);
    assert!(state.is_to(Errand::Export) && state.mode == Mode::Form(Panel::Dates));
    state.apply(Action::Panel(None));
    assert_eq!(state.errand, None);
}

/// The best plan for the text as it is now. It goes out of date with the first edit.
fn shown(state: &State) -> Planned {
    let parsed = state.parsed().unwrap();
    Planned { placements: crate::planner::plan(&parsed.input.sprint).placements, parsed }
}

/// Selects an event on day 1, and gives some commands while the first plan is still the one that is shown.
fn commanded(text: &str, id: &str, hour: u32, commands: &[Command]) -> State {
    let slot = Slot { day: Day::FIRST, start: hour * HOUR };
    let selection = Selection { id: id.into(), slot, length: HOUR, people: People::FIRST, is_history: false };
    let mut state = after([typed(text), Action::Select(Some(selection))]);
    let Planned { parsed, placements } = shown(&state);
    for command in commands {
        state.apply(Action::Command(
            command.clone(),
            Planned { parsed: parsed.clone(), placements: placements.clone() },
        ));
    }
    state
}

fn later(presses: usize) -> Vec<Command> {
    vec![Command::Nudge(Nudge::Later); presses]
}

#[test]
fn commands_add_up_without_waiting_for_a_plan_and_move_only_the_selected_event() {
    let text = "2\n2\nm 1 9 1\nm 1 10:30 1\n1\na 1 1\n";
    assert_eq!(input(&commanded(text, "m", 9, &later(8))), text.replace("m 1 9 ", "m 1 11:00 "));
}

#[test]
fn an_arrow_takes_work_past_a_meeting_and_onto_a_day_whose_same_hour_is_taken() {
    let text = "2\n2\nm 1 10 2\nn 2 9 5\n1\na 1 1\n";
    assert!(input(&commanded(text, "a", 9, &later(2))).ends_with("a 1 1 at 1 12:15\n"));
    assert!(input(&commanded(text, "a", 9, &[Command::Nudge(Nudge::DayAfter)])).ends_with("a 1 1 at 2 14:00\n"));
    assert_eq!(input(&commanded(text, "a", 9, &[Command::TogglePin, Command::TogglePin])), text);
}

#[test]
fn work_is_not_dropped_before_what_it_waits_for() {
    let text = "1\n0\n2\na 1 1\nb 1 1 after a\n";
    let state = commanded(text, "b", 10, &[Command::Drop(Slot { day: Day::FIRST, start: 9 * HOUR }, HOUR)]);
    assert_eq!(input(&state), text);
    assert_eq!(state.notices, [Notice::Done("It has to wait for a. Move that first.".into())]);
}

#[test]
fn a_second_remove_takes_nothing_and_a_refused_edit_agrees_nothing() {
    let text = "days 1\nfixed:\nm 1 9 1\nm 1 10 1\nto plan:\na 1 1\n";
    assert_eq!(
        commanded(text, "m", 9, &[Command::Remove, Command::Remove]).parsed().unwrap().input.sprint.fixed.len(),
        1
    );
    let state = commanded(text, "m", 9, &[Command::Rename("a".into())]);
    assert!(input(&state) == text && matches!(state.notices[..], [Notice::Refused(..)]));
}

#[test]
fn a_paste_and_the_letters_after_it_are_two_steps_to_undo() {
    let mut state = after([typed(MINE), typed(&format!("{MINE}#")), typed(&format!("{MINE}#ș")), Action::Undo]);
    assert_eq!(input(&state), MINE);
    state.apply(Action::Undo);
    assert!(state.shows_an_example());
}

fn receive(names: &[&str]) -> Action {
    let candidate = |&name: &&str| Candidate {
        name: name.into(),
        work: Work::of(vec![Source { path: name.into(), text: "#include <stdio.h>\nint main() {}".into() }]),
        ..Candidate::default()
    };
    bench::Action::Receive(Sorted { candidates: names.iter().map(candidate).collect(), passed_over: Vec::new() }).into()
}

fn run(code: &str) -> [Action; 2] {
    [bench::Action::Type(0, code.into()).into(), bench::Action::RunTests("trial").into()]
}

fn rows(state: &State) -> Vec<(&str, bool)> {
    state.bench.rows.iter().map(|row| (row.name(), row.submission.is_trial)).collect()
}

#[test]
fn edited_code_replaces_its_own_row_and_is_a_trial_beside_anybody_elses() {
    assert_eq!(rows(&after([receive(&["a.c"])].into_iter().chain(run("int main() { }")))), [("a.c", false)]);
    assert_eq!(rows(&after(run("print(1)").into_iter().chain(run("int main() {}")))), [("solution.cpp", false)]);
    let class = after([receive(&["Ana.py", "solution.py"])].into_iter().chain(run("print(1)")).chain(run("print(2)")));
    assert_eq!(rows(&class), [("Ana.py", false), ("solution.py", false), ("solution.py (trial)", true)]);
}

#[test]
fn a_table_that_was_cleared_comes_back() {
    let mut state = after([receive(&["Ana.py", "Dan.py"]), bench::Action::Clear.into()]);
    assert!(rows(&state).is_empty());
    state.apply(bench::Action::UndoClear.into());
    assert_eq!(rows(&state).len(), 2);
}

const AGREED: &str = "start 2027-01-04\ndays 3\nto plan in order:\na 12h 1\nagreed:\na 1 9:00 8h\na 2 9:00 4h\n";

#[test]
fn the_clock_is_no_step_to_undo_and_saves_nothing_until_the_user_changes_something() {
    let mut state = after([link_to(AGREED), Action::Advance(Slot { day: Day(2), start: 9 * HOUR })]);
    assert!(input(&state).contains("now 2027-01-05 9:00") && state.undo.is_empty() && state.link.is_some());
    assert_eq!(&*state.kept().document.input, AGREED);
    state.apply(Edit::on("a", crate::operations::finish).into());
    assert!(state.kept().document.input.contains("now 2027-01-05 9:00"));
}

#[test]
fn a_second_next_sprint_opens_the_same_one() {
    let mut state = after([typed(AGREED), Action::NextSprint]);
    let edited = input(&state).replace("a 12h", "a 5h");
    state.apply(typed(&edited));
    state.apply(Action::Restore(0));
    state.apply(Action::NextSprint);
    assert_eq!((input(&state), state.shelf.len()), (&*edited, 1));
}
