//! All about the candidate that is open.

use std::rc::Rc;

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::BenchProps;
use super::run::RunView;
use crate::formats::text::Written;
use crate::grading::Grade;
use crate::grading::candidates::Work;
use crate::web::state::bench::{Action, Outcome};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card};

#[component]
pub(super) fn Details(BenchProps { bench }: &BenchProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let top = use_node_ref();
    // Under a long table, the details would open out of sight.
    use_effect_with(bench.opened.clone(), {
        let top = top.clone();
        move |_| {
            let nearest = ScrollIntoViewOptions::new();
            nearest.set_block(ScrollLogicalPosition::Nearest);
            top.cast::<Element>().inspect(|top| top.scroll_into_view_with_scroll_into_view_options(&nearest));
        }
    });
    let Some((row, outcome)) = bench.shown().and_then(|row| Some((row, row.outcome.as_deref()?))) else {
        return Html::default();
    };
    let picked = bench.opened.as_ref().and_then(|&(_, group)| group);

    let (sentence, run) = match outcome {
        Outcome::Stopped => return Html::default(),
        Outcome::NoCompiler(cause) => (lang.no_compiler(cause), None),
        Outcome::NotCompiled(log) if log.is_empty() => (lang.compile_timed_out().to_owned(), None),
        Outcome::NotCompiled(_) => (lang.grade(Grade::NotCompiled).to_owned(), None),
        Outcome::Ran(run) => {
            (lang.own_input_title().to_owned(), row.submission.own_input.clone().map(|input| (input, run)))
        }
        Outcome::Graded(card) => {
            let in_picked = card.groups.iter().find(|result| Some(result.group) == picked && result.failure.is_some());
            match in_picked.or(card.smallest_failure()).and_then(|result| result.failure.as_ref()) {
                Some((test, failure)) => {
                    let input: Rc<str> = Written(&failure.sprint).to_string().into();
                    (lang.failed_test(test, failure.events()), Some((input, &failure.run)))
                }
                None if card.grade() == Grade::Accepted => (lang.only_accepted().to_owned(), None),
                None => (lang.all_tests_pass().to_owned(), None),
            }
        }
    };
    let other_names = row.card().map(|card| &card.other_names).or(run.as_ref().map(|(_, run)| &run.other_names));
    let candidate = row.submission.candidate.clone();
    let can_edit = matches!(candidate.work, Work::Program(_)) && candidate.work != bench.code.candidate().work;
    let tools = html! {
        if can_edit {
            <Button label={lang.edit_code()} onclick={ui.on(move |_| Action::Edit(candidate.clone()))} />
        }
    };
    html! {
        <>
            <Card class="finding" title={row.name().to_owned()} {tools}>
                <p id="finding" role="status" ref={top}>{ sentence }</p>
                if let Some(names) = other_names.filter(|names| !names.is_empty()) {
                    <p class="caution">{ lang.other_names(names) }</p>
                }
                if let Outcome::NotCompiled(log) = outcome {
                    <pre class="log" tabindex="0">{ log }</pre>
                }
            </Card>
            if let Some((input, run)) = run {
                <RunView {input} run={run.clone()} strict={bench.options.strict} />
            }
        </>
    }
}
