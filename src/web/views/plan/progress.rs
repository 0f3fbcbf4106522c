//! What has become of the committed work: its burndown and its lists or, after the last day, the review.

use yew::prelude::*;

use super::exports::{copy_summary, next_sprint};
use crate::chart::Burndown;
use crate::model::{Day, Progress};
use crate::operations;
use crate::web::queries::{Query, Solved};
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, nothing};
use crate::wording::{Lang, List};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub is_over: bool,
}

#[component]
pub fn ProgressCard(&Props { ref solved, is_over }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let progress = Progress::of(sprint, &solved.output.plan.placements);
    let lists = match &progress {
        Some(progress) => lang.progress_lists(sprint, progress, is_over),
        None if sprint.done.is_empty() => return nothing(),
        None => vec![List {
            title: lang.done_title(),
            entries: sprint.done.iter().map(|it| (it.task.id.as_str(), String::new())).collect(),
        }],
    };
    let button = |id: &str| {
        let (label, edit) = if sprint.done.iter().any(|done| done.task.id == id) {
            (lang.not_done(), Edit::on(id, operations::reopen))
        } else if is_over && sprint.tasks.iter().any(|task| task.id == id) {
            (lang.mark_done(), Edit::on(id, operations::finish))
        } else {
            return Html::default();
        };
        html! { <Button {label} once=true onclick={ui.on(move |_| edit.clone())} /> }
    };
    let on_copy = {
        let solved = solved.clone();
        ui.callback(move |ui, _| copy_summary(ui, &solved))
    };
    let tools = html! {
        if is_over {
            <Button label={lang.copy_review()} onclick={on_copy} />
            <Button class="primary" label={lang.next_sprint()} onclick={next_sprint(&ui, solved)} />
        }
    };
    html! {
        <Card class={if is_over { "progress-card review" } else { "progress-card" }} title={if is_over { lang.review_title() } else { lang.progress_title() }} {tools}>
            if let Some(progress) = &progress {
                if is_over {
                    <dl id="review">
                        for (title, tally) in lang.review(progress) {
                            <div><dt>{ title }</dt><dd>{ tally }</dd></div>
                        }
                    </dl>
                } else {
                    { burndown(solved, lang) }
                }
            }
            for List { title, entries } in lists {
                <section aria-label={title}>
                    <h3>{ format!("{title} ({})", entries.len()) }</h3>
                    <ul>
                        for (id, facts) in entries {
                            <li>
                                <span>{ id }</span>
                                <span class="figure">{ facts }</span>
                                { button(id) }
                            </li>
                        }
                    </ul>
                </section>
            }
        </Card>
    }
}

fn burndown(solved: &Solved, lang: Lang) -> Html {
    let sprint = solved.query.sprint();
    let Burndown { committed, remaining } = Burndown::of(sprint, &solved.output.plan.placements);
    let today = committed.len() - remaining.len();
    let top = committed[0].max(remaining[0]).max(1);
    let points = |first: usize, left: &[u64]| {
        left.iter().zip(first..).map(|(left, day)| format!("{day},{}", top - left)).collect::<Vec<String>>().join(" ")
    };
    let summary = lang.remaining(sprint.scale(), remaining[0], committed[today]);
    html! {
        <div class="burndown">
            <p id="remaining">{ &summary }</p>
            <div class="plot" data-top={lang.work_in(sprint.scale(), top)}>
                <svg viewBox={format!("0 0 {} {top}", sprint.days)} preserveAspectRatio="none" role="img" aria-label={summary}>
                    <polyline class="agreed" points={points(0, &committed)} />
                    <polyline class="now" points={format!("{today},0 {today},{top}")} />
                    <polyline class="planned" points={points(today, &remaining)} />
                </svg>
            </div>
            <ul class="legend">
                <li>{ lang.short_day(sprint, Day::FIRST) }</li>
                <li><span class="key agreed" />{ lang.committed_title() }</li>
                <li><span class="key planned" />{ lang.what_remains() }</li>
                <li>{ lang.short_day(sprint, sprint.last_day()) }</li>
            </ul>
        </div>
    }
}
