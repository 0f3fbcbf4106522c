//! The name, the screens, the language and Share.

use yew::prelude::*;

use crate::formats::document::Document;
use crate::web::platform::{folders, storage};
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Screen};
use crate::web::views::intake::grade_files;
use crate::web::views::sharing::{share, share_as_exercise, share_embedded};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, FileChooser, Menu};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Shared<Draft>,
    pub screen: Screen,
}

#[component]
pub fn Header(&Props { ref draft, screen }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sharing = |act: fn(&Ui, &Document)| {
        let draft = draft.clone();
        ui.callback(move |ui, _| act(ui, &draft.document))
    };
    let on_programs_chosen = ui.callback(|ui, list| grade_files(ui, folders::chosen(list)));
    let tabs = [
        (Screen::Plan, lang.plan_view()),
        (Screen::Check, lang.check_view()),
        (Screen::Programs, lang.programs_view()),
    ];
    // An import is a part of planning.
    let current = if screen == Screen::Import { Screen::Plan } else { screen };
    html! {
        <header>
            <div class="brand">
                <h1>{ "Sprintfit" }</h1>
                <p>{ lang.tagline() }</p>
            </div>
            <nav aria-label={lang.views()}>
                for (tab, label) in tabs {
                    <button type="button" aria-current={(tab == current).then_some("page")} onclick={ui.on(move |_| Action::Show(tab))}>
                        { label }
                    </button>
                }
            </nav>
            <div class="tools">
                <span hidden={screen != Screen::Programs}>
                    <FileChooser id="programs" label={lang.choose_programs()} on_choose={on_programs_chosen} />
                </span>
                <OtherLanguage />
                <div class="sharing">
                    <button type="button" id="share" class="primary" onclick={sharing(share)}>{ lang.share() }</button>
                    <Menu id="more-sharing" label={lang.more_sharing()}>
                        <Button label={lang.copy_iframe()} onclick={sharing(share_embedded)} />
                        <Button label={lang.copy_exercise()} onclick={sharing(share_as_exercise)} />
                    </Menu>
                </div>
            </div>
        </header>
    }
}

#[component]
pub fn OtherLanguage() -> Html {
    let ui = use_ui();
    let other = ui.lang.pick(Lang::Ro, Lang::En);
    let onclick = ui.on(move |_| {
        storage::save_lang(other);
        Action::Lang(other)
    });
    html! { <button type="button" id="language" lang={other.code()} {onclick}>{ other.own_name() }</button> }
}
