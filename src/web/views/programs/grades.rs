//! The table of candidates by groups of tests.

use yew::prelude::*;

use super::finding::Finding;
use super::progress::ProgressBar;
use crate::formats::table;
use crate::grading::suite::Group;
use crate::grading::{self, Grade, GroupResult};
use crate::web::platform::{files, folders};
use crate::web::shared::Shared;
use crate::web::state::bench::{Action, Bench, Order, Outcome, Progress, Standing};
use crate::web::views::intake::{grade_files, grade_sample};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, FileChooser, Samples};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Shared<Bench>,
    pub progress: Progress,
}

#[component]
pub fn Grades(&Props { ref bench, progress }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let on_folder = ui.callback(|ui, list| grade_files(ui, folders::chosen(list)));
    let rows = bench.sorted();
    let on_reports = {
        let rows = rows.clone();
        move |_| {
            let reports = rows
                .iter()
                .filter(|row| !row.submission.is_trial)
                .filter_map(|row| Some(Finding::of(row, None, lang)?.report(row, lang)));
            files::download(
                "reports.txt",
                "text/plain",
                reports.collect::<Vec<String>>().join(&format!("\n{}\n\n", "=".repeat(40))).as_str(),
            );
        }
    };
    let on_download = move |_| files::download("grades.csv", "text/csv", csv(&rows, lang).as_str());
    let tools = html! {
        <>
            <FileChooser label={lang.choose_folder()} on_choose={on_folder} folders=true />
            if bench.rows.iter().any(Standing::is_halted) {
                <Button class="primary" label={lang.resume()} onclick={ui.on(|_| Action::Resume)} />
            }
            if bench.rows.len() > 1 {
                <Button label={lang.save_reports()} onclick={on_reports} />
            }
            if !bench.rows.is_empty() {
                <Button label={lang.download_csv()} onclick={on_download} />
                <Button label={lang.clear()} onclick={ui.on(|_| Action::Clear)} />
            }
        </>
    };
    let sorter = |label: &'static str, order: Order| {
        let direction = if order == Order::Name { "ascending" } else { "descending" };
        html! {
            <th aria-sort={(bench.order == order).then_some(direction)}>
                <Button {label} onclick={ui.on(move |_| Action::Sort(order))} />
            </th>
        }
    };
    html! {
        <Card class="grades" title={lang.grades()} {tools}>
            if let Some(submission) = bench.due() {
                <ProgressBar name={submission.candidate.name.clone()} {progress} on_stop={ui.on(|_| Action::Stop)} />
            }
            if bench.rows.is_empty() {
                <p class="hint">{ lang.no_programs_yet() }</p>
                <Samples on_choose={ui.callback(grade_sample)} />
            } else {
                <table id="grades">
                    <thead>
                        <tr>
                            { sorter(lang.candidate(), Order::Name) }
                            <th>{ lang.verdict_title() }</th>
                            { sorter(lang.total_a(), Order::PartA) }
                            { sorter(lang.total_b(), Order::PartB) }
                            for group in Group::ALL {
                                <th>{ lang.group(group) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for row in &bench.sorted() {
                            <GradeRow key={row.name()} row={row.clone()} is_open={bench.shown() == Some(row)} />
                        }
                    </tbody>
                </table>
            }
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    row: Standing,
    is_open: bool,
}

#[component]
fn GradeRow(RowProps { row, is_open }: &RowProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let open = |group| {
        let name = row.name().to_owned();
        ui.on(move |_| Action::Open(name.clone(), group))
    };
    let tone = match row.grade() {
        None => "busy",
        Some(_) if row.may_be_our_limit() => "doubtful",
        Some(_) if row.card().is_some_and(|card| card.smallest_failure().is_none()) => "good",
        Some(_) => "bad",
    };
    let is_refused = matches!(row.outcome.as_deref(), Some(Outcome::Refused(_)));
    let verdict = row.grade().map(Grade::name).or(is_refused.then_some("refused"));
    let part = |passed: usize, tried: usize| classes!((passed < tried).then_some("short"));
    html! {
        <tr data-program={row.name().to_owned()} data-verdict={verdict} class={is_open.then_some("open")}>
            <td><Button label={row.name().to_owned()} onclick={open(None)} /></td>
            <td onclick={open(None)}>
                <strong class={classes!("stamp", tone)}>{ standing(row, lang) }</strong>
                if row.may_be_our_limit() {
                    <small>{ lang.maybe_our_limit() }</small>
                }
            </td>
            if let Some(card) = row.card() {
                for (label, passed) in [(lang.total_a(), card.totals().a), (lang.total_b(), card.totals().b)] {
                    <td class="total" data-group={label}>
                        <span class={part(passed, card.totals().tests)}>{ format!("{passed}/{}", card.totals().tests) }</span>
                    </td>
                }
                for result in &card.groups {
                    <td data-group={lang.group(result.group)}>
                        <button type="button" class={classes!("shares", result.failure.is_some().then_some("failed"))}
                            onclick={open(Some(result.group))}>
                            <span class={part(result.passed_a, result.tried)}>{ "(a) " }{ result.share(result.passed_a) }</span>{ " " }
                            <span class={part(result.passed_b, result.tried)}>{ "(b) " }{ result.share(result.passed_b) }</span>
                        </button>
                    </td>
                }
            } else {
                <td class="why" colspan={(Group::ALL.len() + 2).to_string()}>
                    if let Some(&Outcome::Refused(refusal)) = row.outcome.as_deref() {
                        { lang.no_candidate(row.name(), refusal) }
                    }
                </td>
            }
        </tr>
    }
}

fn standing(row: &Standing, lang: Lang) -> &'static str {
    match (row.grade(), row.outcome.as_deref()) {
        (Some(grade), _) => lang.grade(grade),
        (None, None) => lang.waiting(),
        (None, Some(Outcome::Stopped)) => lang.stopped(),
        (None, Some(_)) => lang.not_run(),
    }
}

/// Counts have a column each: a spreadsheet would take `3/12` for a date.
fn csv(rows: &[Standing], lang: Lang) -> String {
    let headings = Group::ALL
        .into_iter()
        .flat_map(|group| ["(a)", "(b)", "max"].map(|part| format!("{} {part}", lang.group(group))));
    let head = [lang.candidate(), lang.verdict_title()].map(String::from).into_iter().chain(headings);
    let head = head
        .chain(
            [lang.total_a(), lang.total_b(), lang.total_tests(), lang.maybe_our_limit(), lang.reason_title()]
                .map(String::from),
        )
        .collect();
    let line = |row: &Standing| {
        let counts =
            |result: &GroupResult| [result.passed_a, result.passed_b, result.tests].map(|count| count.to_string());
        let groups = (0..Group::ALL.len())
            .flat_map(|index| row.card().map(|card| counts(&card.groups[index])).unwrap_or_default());
        let totals =
            row.card().map(grading::Card::totals).map(|it| [it.a, it.b, it.tests].map(|count| count.to_string()));
        let doubt = if row.may_be_our_limit() { "1" } else { "" }.to_owned();
        let reason = if row.grade().is_some() {
            String::new()
        } else {
            Finding::of(row, None, lang).map_or(standing(row, lang).to_owned(), |it| it.sentence)
        };
        let names = [row.name(), row.grade().map_or("", Grade::name)].map(String::from);
        names.into_iter().chain(groups).chain(totals.unwrap_or_default()).chain([doubt, reason]).collect()
    };
    table::csv([head].into_iter().chain(rows.iter().filter(|row| !row.submission.is_trial).map(line)))
}
