//! The verdicts on several answer files.

use std::rc::Rc;

use yew::prelude::*;

use crate::web::queries::Graded;
use crate::web::state::{Action, Pane};
use crate::web::views::ui::use_ui;
use crate::web::views::verdict::{Stamp, first_fault};
use crate::web::views::widgets::{Button, Card, Pager, use_page};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub graded: Graded,
    pub strict: bool,
}

#[component]
pub fn FilesCard(&Props { ref graded, strict }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let files = &graded.query.answers;
    let page = use_page(files.len(), 40);
    let passed = graded.output.iter().flatten().filter(|report| report.passes(strict) == Some(true)).count();
    let open = |index: usize| {
        let text = Rc::clone(&files[index].text);
        ui.on(move |_| Action::Open(Pane::Answer, Rc::clone(&text)))
    };
    html! {
        <Card class="files" title={lang.files_passed(passed, files.len())} tools={html! { <Button label={lang.close()} onclick={ui.on(|_| Action::CloseFiles)} /> }}>
            <table>
                <thead>
                    <tr>
                        <th>{ lang.file() }</th>
                        <th>{ lang.verdict_title() }</th>
                        <th>{ lang.first_fault_title() }</th>
                    </tr>
                </thead>
                <tbody>
                    for index in page.shown() {
                        <tr onclick={open(index)}>
                            // The button is for the keyboard: its click, like any other on the row, opens the answer.
                            <td><button type="button">{ &files[index].name }</button></td>
                            <td><Stamp graded={graded.clone()} {index} {strict} /></td>
                            <td>{ first_fault(graded, index, lang).unwrap_or_default() }</td>
                        </tr>
                    }
                </tbody>
            </table>
            <Pager {page} />
        </Card>
    }
}
