//! The table of candidates by groups of tests.

use yew::prelude::*;

use super::finding::Finding;
use super::progress::ProgressBar;
use super::row::GradeRow;
use super::sheet::csv;
use crate::grading::suite::Group;
use crate::web::platform::{files, folders};
use crate::web::shared::Shared;
use crate::web::state::bench::{Action, Bench, Order, Progress, Standing};
use crate::web::views::intake::{grade_files, grade_sample};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, FileChooser, Samples};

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
            }
            if bench.cleared.is_some() {
                <Button label={lang.undo_clear()} once=true onclick={ui.on(|_| Action::UndoClear)} />
            } else if !bench.rows.is_empty() || !bench.passed_over.is_empty() {
                <Button label={lang.clear()} once=true onclick={ui.on(|_| Action::Clear)} />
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
                if bench.rows.len() > 1 {
                    <p class="hint">{ lang.kept_in_this_tab() }</p>
                }
            }
            if !bench.passed_over.is_empty() {
                <details id="passed-over" class="listed">
                    <summary>{ lang.passed_over(bench.passed_over.len()) }</summary>
                    <ul>for file in &bench.passed_over { <li>{ lang.why_passed_over(file) }</li> }</ul>
                </details>
            }
        </Card>
    }
}
