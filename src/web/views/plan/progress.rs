//! What has become of the committed work: its burndown and its lists, or the review.

use foldhash::HashMap;
use yew::prelude::*;

use super::exports::{copy_review, next_sprint};
use super::under_way::tick;
use crate::chart::Burndown;
use crate::model::{Day, Fate, Progress};
use crate::web::queries::{Query, Solved};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, nothing};
use crate::wording::{Lang, List};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub is_review: bool,
    /// Where no tab leads from the one to the other.
    #[prop_or_default]
    pub on_switch: Option<Callback<MouseEvent>>,
}

#[component]
pub fn ProgressCard(&Props { ref solved, is_review, ref on_switch }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, solved.query.sprint());
    let progress = Progress::of(sprint, &solved.output.plan.placements);
    let lists = match &progress {
        Some(progress) => lang.progress_lists(sprint, progress, is_review),
        None if sprint.done.is_empty() => return nothing(),
        None => vec![List {
            title: lang.done_title(),
            entries: sprint.done.iter().map(|it| (it.task.id.as_str(), String::new())).collect(),
        }],
    };
    let fates: HashMap<&str, Fate> = progress
        .iter()
        .flat_map(|it| it.committed.iter().chain(&it.added))
        .map(|it| (it.id.as_str(), it.fate))
        .collect();
    let state = |id: &str| match fates.get(id) {
        Some(Fate::Dropped) => html! { <span class="tick" aria-hidden="true">{ "×" }</span> },
        fate => tick(&ui, id, !matches!(fate, Some(Fate::Open(..)))),
    };
    let on_copy = {
        let solved = solved.clone();
        ui.callback(move |ui, _| copy_review(ui, &solved))
    };
    let tools = html! {
        <>
            if let Some(onclick) = on_switch.clone().filter(|_| progress.is_some() && !sprint.is_over()) {
                <Button label={if is_review { lang.progress_title() } else { lang.review_tab() }} {onclick} />
            }
            if is_review {
                <Button label={lang.copy_review()} onclick={on_copy} />
                <Button class={if sprint.is_at_its_end() || progress.is_none() { "primary" } else { "" }} label={lang.next_sprint()} onclick={next_sprint(&ui)} />
            }
        </>
    };
    html! {
        <Card class={if is_review { "progress-card review" } else { "progress-card" }} title={if is_review { lang.review_title() } else { lang.progress_title() }} {tools}>
            if let Some(progress) = &progress {
                if is_review {
                    <dl id="review">
                        for (title, tally) in lang.review(sprint, progress) {
                            <div><dt>{ title }</dt><dd>{ tally }</dd></div>
                        }
                    </dl>
                } else {
                    { burndown(solved, progress, lang) }
                }
            }
            for List { title, entries } in lists {
                <section key={title} aria-label={title}>
                    <h3>{ format!("{title} ({})", entries.len()) }</h3>
                    <ul>
                        for (id, facts) in entries {
                            <li key={id}>
                                { state(id) }
                                <span class="name">{ id }</span>
                                <span class="figure">{ facts }</span>
                            </li>
                        }
                    </ul>
                </section>
            }
        </Card>
    }
}

fn burndown(solved: &Solved, progress: &Progress, lang: Lang) -> Html {
    let sprint = solved.query.sprint();
    let Burndown { committed, remaining } = Burndown::of(sprint, &solved.output.plan.placements);
    let today = committed.len() - remaining.len();
    let top = committed[0].max(remaining[0]).max(1);
    let points = |first: usize, left: &[u64]| {
        left.iter().zip(first..).map(|(left, day)| format!("{day},{}", top - left)).collect::<Vec<String>>().join(" ")
    };
    let summary = lang.remaining(progress, committed[today]);
    html! {
        <div class="burndown">
            <p id="remaining">{ &summary }</p>
            <div class="plot" data-top={lang.work_in(progress, top)}>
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
