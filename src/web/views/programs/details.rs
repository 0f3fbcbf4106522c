//! All about the candidate that is open.

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::BenchProps;
use super::finding::Finding;
use super::run::RunView;
use crate::web::platform::files;
use crate::web::state::bench::Action;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, nothing};

#[component]
pub(super) fn Details(BenchProps { bench }: &BenchProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let top = use_node_ref();
    // Under a long table, the details would open out of sight.
    let has_tried = bench.shown().is_some_and(|row| row.submission.is_trial && row.outcome().is_some());
    use_effect_with((bench.opened.clone(), has_tried), {
        let top = top.clone();
        move |_| {
            let nearest = ScrollIntoViewOptions::new();
            nearest.set_block(ScrollLogicalPosition::Nearest);
            top.cast::<Element>().inspect(|top| top.scroll_into_view_with_scroll_into_view_options(&nearest));
        }
    });
    let picked = bench.opened.as_ref().and_then(|&(_, group)| group);
    let Some((row, finding)) = bench.shown().and_then(|row| Some((row, Finding::of(row, picked, lang)?))) else {
        return nothing();
    };
    let candidate = row.submission.candidate.clone();
    let can_edit = candidate.work.has_program() && candidate.work.program != bench.code.candidate().work.program;
    let (programs, files) = (row.entries().len(), candidate.files.clone());
    let in_group = |group: &String| bench.rows.iter().filter(|row| row.is_in(group)).count();
    let group = candidate.group.clone().filter(|group| row.is_in(group) && in_group(group) > 1);
    let name = row.name().to_owned();
    let save = {
        let row = row.clone();
        move |_| {
            let report = Finding::of(&row, picked, lang).map(|finding| finding.report(&row, lang)).unwrap_or_default();
            files::download(&format!("{}.txt", row.name()), "text/plain", report.as_str());
        }
    };
    let tools = html! {
        <>
            if finding.has_report() {
                <Button label={lang.save_report()} onclick={save} />
            }
            if can_edit {
                <Button label={lang.edit_code()} onclick={ui.on(move |_| Action::Edit(candidate.clone()))} />
            }
        </>
    };
    let Finding { sentence, cautions, log, run, .. } = finding;
    html! {
        <>
            <Card class="finding" title={row.name().to_owned()} {tools}>
                <p id="finding" role="status" ref={top}>{ sentence }</p>
                for caution in cautions {
                    <p class="caution">{ caution }</p>
                }
                if let Some(log) = log {
                    <pre class="log" tabindex="0">{ log }</pre>
                }
                if files.iter().any(|path| !path.ends_with(&name)) {
                    <details class="listed">
                        <summary>{ lang.its_files(files.len()) }</summary>
                        <ul>for path in files { <li>{ path }</li> }</ul>
                    </details>
                }
                if programs > 1 || group.is_some() {
                    <details class="regroup">
                        <summary>{ lang.regroup() }</summary>
                        <div class="tools">
                            if programs > 1 {
                                <Button label={lang.split_into(programs)} onclick={ui.on(move |_| Action::Split(name.clone()))} />
                            }
                            if let Some(group) = group {
                                <Button label={lang.join_all(&group, in_group(&group))} onclick={ui.on(move |_| Action::Join(group.clone()))} />
                            }
                        </div>
                    </details>
                }
            </Card>
            if let Some((input, run)) = run {
                <RunView {input} run={run.clone()} strict={bench.options.strict} />
            }
        </>
    }
}
