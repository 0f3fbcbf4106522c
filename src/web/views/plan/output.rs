//! The output, exactly as the command line prints it.

use yew::prelude::*;

use crate::formats::text::Output;

use crate::web::platform::files;
use crate::web::queries::{Freshness, Query, Solved};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, Card};

/// A longer text is cut into parts of about so many bytes, and the browser lays out only those in view.
const PART: usize = 4_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Solved,
    pub freshness: Freshness,
}

#[component]
pub fn OutputCard(&Props { ref solved, freshness }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let output = AttrValue::from(Output(solved.query.sprint(), &solved.output.plan).to_string());
    // The output of an earlier input is not given out.
    let tool = |label: &'static str, act: fn(&Ui, &str)| {
        let output = output.clone();
        let onclick = ui.callback(move |ui, _| match freshness {
            Freshness::Current | Freshness::Improving => act(ui, &output),
            Freshness::Stale => ui.toast(lang.fix_input_first()),
            Freshness::Searching | Freshness::Failed => ui.toast(lang.no_plan_yet()),
        });
        html! { <Button {label} {onclick} /> }
    };
    let tools = html! {
        <>
            { tool(lang.copy(), Ui::copy) }
            { tool(lang.download(), |_, output| files::download("output.txt", "text/plain", output)) }
        </>
    };
    html! {
        <Card class="output" title={lang.output()} {tools}>
            <pre id="output" tabindex="0" role="group" aria-label={lang.output()}>
                if output.len() > PART {
                    for part in parts(&output) {
                        <span>{ part }</span>
                    }
                } else {
                    { &output }
                }
            </pre>
        </Card>
    }
}

/// At most 500 parts, each of whole lines.
fn parts(mut text: &str) -> impl Iterator<Item = &str> {
    let size = PART.max(text.len() / 500);
    std::iter::from_fn(move || {
        let line_end = text.bytes().enumerate().skip(size).find(|&(_, byte)| byte == b'\n');
        let (part, rest) = text.split_at(line_end.map_or(text.len(), |(at, _)| at + 1));
        text = rest;
        (!part.is_empty()).then_some(part)
    })
}
