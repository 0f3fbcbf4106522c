//! The events that were left out: first what can be done about each, and on request why.

use yew::prelude::*;

use crate::chart::Palette;
use crate::formats::text::Brief;
use crate::model::TaskIndex;
use crate::operations;
use crate::web::platform::{self, textarea};
use crate::web::queries::{Freshness, Query, Remedying, Solved, use_query};
use crate::web::state::Edit;
use crate::web::state::Pane;
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, Card, Chip, Pager, nothing, use_page};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub freshness: Freshness,
}

#[component]
pub fn LeftOutCard(&Props { ref solved, freshness }: &Props) -> Html {
    let lang = use_ui().lang;
    let count = solved.output.left_out.len();
    let page = use_page(count, 20);
    // One is open at a time, since each takes a search.
    let opened = use_state(|| None::<AttrValue>);
    let id =
        |index: usize| AttrValue::from(solved.query.sprint().tasks[solved.output.left_out[index].task].id.to_string());
    let toggle = |index: usize| {
        let next = Some(id(index)).filter(|id| opened.as_ref() != Some(id));
        let opened = opened.setter();
        move |_| opened.set(next.clone())
    };
    if count == 0 {
        return nothing();
    }
    html! {
        <Card class="left-out" title={format!("{} ({count})", lang.left_out_title())}>
            <ul>
                for index in page.shown() {
                    <LeftOutRow solved={solved.clone()} {index} {freshness} is_open={*opened == Some(id(index))}
                        on_toggle={toggle(index)} />
                }
            </ul>
            <Pager {page} />
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    solved: Solved,
    index: usize,
    freshness: Freshness,
    is_open: bool,
    on_toggle: Callback<MouseEvent>,
}

#[component]
fn LeftOutRow(&RowProps { ref solved, index, freshness, is_open, ref on_toggle }: &RowProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let out = &solved.output.left_out[index];
    let task = &solved.query.sprint().tasks[out.task];
    let span = task.span;
    let removal = Edit::on(&task.id, operations::remove_issue);
    let on_remove = ui.on(move |_| removal.clone());
    let lead = lang.if_shorter(out);
    html! {
        <li>
            <div class="who">
                <Chip priority={task.priority} colour={Palette(&solved.output.score).colour(task.priority)} />
                <Button label={task.id.to_string()} onclick={move |_| textarea::select(Pane::Input.id(), span)} />
                <span class="figure">{ Brief(task.length).to_string() }</span>
            </div>
            <div class="why">
                if let Some(crew) = solved.query.sprint().crew(out.task) {
                    <b>{ lang.crew(crew) }{ ": " }</b>
                }
                if let Some(lead) = lead {
                    <p>{ lead }</p>
                    <details>
                        <summary>{ lang.why() }</summary>
                        <p>{ lang.left_out(solved.query.sprint(), out) }</p>
                    </details>
                } else {
                    <p>{ lang.left_out(solved.query.sprint(), out) }</p>
                }
            </div>
            if freshness.is_editable() {
                <div class="tools">
                    <button type="button" aria-expanded={is_open.to_string()} onclick={on_toggle}>{ lang.make_it_fit() }</button>
                    <Button label={lang.remove()} once=true onclick={on_remove} />
                </div>
                if is_open && freshness.is_valid() {
                    <Remedies solved={solved.clone()} task={out.task} />
                }
            }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct RemediesProps {
    solved: Solved,
    task: TaskIndex,
}

#[component]
fn Remedies(&RemediesProps { ref solved, task }: &RemediesProps) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = solved.query.sprint();
    // A remedy is measured against the best plan, so it waits for that.
    let (done, freshness) = use_query(solved.is_final.then(|| Remedying { solved: solved.clone(), task }));
    let found = match &done {
        Some(done) if freshness.is_valid() => &done.output[..],
        _ => &[],
    };
    let apply = |remedy| {
        let solved = solved.clone();
        let edit = Edit::new(move |spec| operations::apply_remedy(spec, solved.query.sprint(), task, remedy));
        ui.callback(move |ui: &Ui, _| {
            platform::focus("#calendar");
            ui.send(edit.clone());
        })
    };
    let remark = match freshness {
        Freshness::Current if found.is_empty() => lang.no_remedy(),
        Freshness::Current => lang.each_is_enough(),
        Freshness::Failed => lang.search_code_failed(),
        _ => lang.trying_changes(),
    };
    html! {
        <div class="remedies tools" role="status">
            // More arrive while the user aims at one, which must stay what it is.
            for (index, &remedy) in found.iter().enumerate() {
                <Button key={index} class="primary" label={lang.remedy(sprint, task, remedy)} onclick={apply(remedy)} />
            }
            <span class="hint">{ remark }</span>
        </div>
    }
}
