//! The ways in, for somebody who has only seen an example.

use yew::prelude::*;

use crate::formats::text::Quoted;
use crate::operations::new_name;
use crate::web::examples::IN_ORDER;
use crate::web::platform::{self, files};
use crate::web::state::{Action, BLANK, Pane, Screen};
use crate::web::views::forms::{Form, Values};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, FileChooser};

#[component]
pub fn Welcome() -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    html! {
        <p class="welcome tools">
            <span>{ lang.this_is_an_example() }</span>
            <Button label={lang.plan_your_own()} onclick={ui.on(|_| Action::StartImport)} />
            <Button label={lang.check_a_program()} onclick={ui.on(|_| Action::Show(Screen::Programs))} />
        </p>
    }
}

#[component]
pub fn StartScreen() -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let on_choose = ui.callback(|ui, list| files::open(list, ui.on(|opened| Action::OpenFiles(Pane::Input, opened))));
    let on_example = ui.callback(|ui, _| {
        ui.send(Action::Open(Pane::Input, IN_ORDER.into()));
        ui.send(Action::Show(Screen::Plan));
    });
    let reader = ui.clone();
    let on_submit = move |values: Values| {
        reader.send(Action::OpenList(values.get("list")));
        Ok(())
    };
    html! {
        <section class="card import">
            <Form title={lang.plan_your_own()} submit={lang.read_list()} {on_submit}>
                <div class="drop-zone">
                    <p>{ lang.drop_your_files() }</p>
                    <FileChooser label={lang.choose_files()} {on_choose} />
                    <p class="hint">{ lang.kinds_of_file() }</p>
                </div>
                <details class="how-to-export">
                    <summary>{ lang.how_to_export() }</summary>
                    <dl>
                        for (tracker, steps) in lang.export_steps() {
                            <div><dt>{ tracker }</dt>for step in steps { <dd>{ step }</dd> }</div>
                        }
                    </dl>
                </details>
                <label class="field wide">
                    <span>{ lang.or_type_a_list() }</span>
                    <textarea name="list" rows="5" required=true placeholder={lang.list_sample()} />
                </label>
                <p class="tools">
                    <Button label={lang.start_blank()} onclick={ui.on(|_| Action::StartSprint(blank().into()))} />
                    <Button label={lang.see_example()} onclick={on_example} />
                </p>
            </Form>
        </section>
    }
}

/// It starts today.
fn blank() -> String {
    format!("name {}\nstart {}\n{BLANK}", Quoted(&new_name(platform::random_below(u32::MAX))), platform::today())
}
