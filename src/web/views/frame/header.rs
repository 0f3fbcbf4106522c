//! The name, the screens, the language and Share.

use yew::prelude::*;

use crate::formats::document::Document;
use crate::web::platform::{self, folders, storage};
use crate::web::shared::Shared;
use crate::web::state::{Action, Draft, Screen};
use crate::web::views::intake::grade_files;
use crate::web::views::sharing::{share, share_as_exercise, share_embedded, share_whole};
use crate::web::views::ui::{Ui, use_ui};
use crate::web::views::widgets::{Button, FileChooser, Menu};
use crate::wording::Lang;

/// Puts the focus in the header, once another screen has been drawn.
pub fn go_to_top() {
    platform::focus_when_drawn("nav:not([hidden]) [aria-current], .slim #more");
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Shared<Draft>,
    pub screen: Screen,
    /// Whether it stands over one of a team's screens. Then the other screens are in a menu.
    pub is_teams: bool,
    pub has_personal_events: bool,
}

#[component]
pub fn Header(&Props { ref draft, screen, is_teams, has_personal_events }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sharing = |act: fn(&Ui, &Document)| {
        let draft = draft.clone();
        ui.callback(move |ui, _| act(ui, &draft.document))
    };
    let on_programs_chosen = ui.callback(|ui, list| grade_files(ui, folders::chosen(list)));
    let leaves_for = |screen: Screen| {
        ui.callback(move |ui, _| {
            ui.send(Action::Show(screen));
            go_to_top();
        })
    };
    let tabs = [
        (Screen::Plan, lang.plan_view()),
        (Screen::Check, lang.check_view()),
        (Screen::Programs, lang.programs_view()),
    ];
    // An import is a part of planning.
    let current = if screen == Screen::Import { Screen::Plan } else { screen };
    html! {
        <header class={classes!(is_teams.then_some("slim"))}>
            <div class="brand">
                <h1>{ "Sprintfit" }</h1>
                <p>{ lang.tagline() }</p>
            </div>
            <nav aria-label={lang.views()} hidden={is_teams}>
                for (tab, label) in tabs {
                    <button type="button" aria-current={(tab == current).then_some("page")} onclick={leaves_for(tab)}>
                        { label }
                    </button>
                }
            </nav>
            <div class="tools">
                <span hidden={screen != Screen::Programs}>
                    <FileChooser id="programs" label={lang.choose_programs()} on_choose={on_programs_chosen} />
                </span>
                <div class="others" hidden={!is_teams}>
                    <Menu id="more" label={lang.more()}>
                        <Button label={lang.check_an_answer()} onclick={leaves_for(Screen::Check)} />
                        <Button label={lang.check_a_program()} onclick={leaves_for(Screen::Programs)} />
                    </Menu>
                </div>
                <OtherLanguage />
                <div class="sharing">
                    <button type="button" id="share" class="primary" onclick={sharing(share)}>{ lang.share() }</button>
                    <Menu id="more-sharing" label={lang.more_sharing()}>
                        if has_personal_events {
                            <Button label={lang.copy_link_with_titles()} onclick={sharing(share_whole)} />
                        }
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
