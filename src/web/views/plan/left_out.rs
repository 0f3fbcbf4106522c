//! The events that were left out, and why.

use yew::prelude::*;

use crate::chart::Palette;
use crate::formats::text::edit::Edit;
use crate::model::Event;
use crate::web::jobs::{Job, Solved};
use crate::web::platform::textarea;
use crate::web::state::{Action, Pane};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, Card, Chip, Pager, use_page};
use crate::wording::brief;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub editable: bool,
}

#[component]
pub fn LeftOutCard(&Props { ref solved, editable }: &Props) -> Html {
    let lang = use_ui().lang;
    let count = solved.output.left_out.len();
    let page = use_page(count, 20);
    html! {
        if count > 0 {
            <Card class="left-out" title={format!("{} ({count})", lang.left_out_title())}>
                <ul>
                    for index in page.shown() {
                        <LeftOutRow solved={solved.clone()} {index} {editable} />
                    }
                </ul>
                <Pager {page} />
            </Card>
        }
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    solved: Solved,
    index: usize,
    editable: bool,
}

#[component]
fn LeftOutRow(&RowProps { ref solved, index, editable }: &RowProps) -> Html {
    let ui = use_ui();
    let out = &solved.output.left_out[index];
    let task = &solved.job.sprint().tasks[out.task];
    let span = task.span;
    let remove = Some(Event::Task(out.task));
    html! {
        <li>
            <div class="who">
                <Chip priority={task.priority} colour={Palette(&solved.output.score).colour(task.priority)} />
                <Button label={task.id.to_string()} onclick={move |_| textarea::select(Pane::Input.id(), span)} />
                <span class="figure">{ brief(task.length) }</span>
            </div>
            <p>{ ui.lang.left_out(out) }</p>
            if editable {
                <Button label={ui.lang.remove()} onclick={ui.on(move |_| Action::Edit(Edit { remove, ..Edit::default() }))} />
            }
        </li>
    }
}
