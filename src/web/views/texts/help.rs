//! The format, folded away.

use yew::prelude::*;

use crate::web::views::ui::use_ui;

#[component]
pub fn Help() -> Html {
    let lang = use_ui().lang;
    let sections = [
        (lang.input(), lang.help_input_sample(), lang.help_input()),
        (lang.output(), lang.help_output_sample(), lang.help_output()),
        (lang.help_extended_title(), lang.help_extended_sample(), lang.help_extended()),
        (lang.rules_title(), lang.help_rules_sample(), lang.help_rules()),
        (lang.help_team_title(), lang.help_team_sample(), lang.help_team()),
        (lang.help_agreed_title(), lang.help_agreed_sample(), lang.help_agreed()),
    ];
    html! {
        <details class="card help">
            <summary>{ lang.help_title() }</summary>
            for (title, sample, notes) in sections {
                <h3>{ title }</h3>
                <pre>{ sample }</pre>
                <p>{ notes }</p>
            }
        </details>
    }
}
