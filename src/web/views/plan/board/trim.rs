//! Says what the backlog's chances and dates rest on, and offers to trim the sprint to what is likely.

use std::iter::zip;

use compact_str::CompactString;
use yew::prelude::*;

use crate::operations;
use crate::web::platform;
use crate::web::queries::{Foresight, Query};
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::{Button, nothing};
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub foresight: Foresight,
}

#[component]
pub fn Trim(Props { foresight }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    // The list is that of one forecast, and closes with the next change.
    let opened_for = use_state(|| None::<Foresight>);
    let is_open = opened_for.as_ref() == Some(foresight);
    let last = foresight.last.as_ref();
    if last.is_some_and(|last| last.output.items.is_empty()) {
        return nothing();
    }
    let all = last
        .filter(|last| !last.output.lacks_chances)
        .into_iter()
        .flat_map(|last| zip(last.query.sprint().items(), &last.output.items));
    let others: Vec<_> = all.filter(|(_, outlook)| !outlook.survives_trim).collect();
    let going: Vec<_> = others.iter().filter(|(_, outlook)| outlook.is_in_sprint).collect();
    let ids: Vec<CompactString> = others.iter().map(|(item, _)| item.id.into()).collect();
    let trim = Edit::new(move |spec| ids.iter().for_each(|id| operations::defer(spec, id)));
    let on_trim = ui.callback(move |ui, _| {
        platform::focus(".backlog .grip");
        ui.send(trim.clone());
    });
    let on_toggle = {
        let (opened_for, next) = (opened_for.clone(), (!is_open).then(|| foresight.clone()));
        move |_| opened_for.set(next.clone())
    };
    html! {
        <div id="odds">
            <p class="tools">
                <span class="hint">{ last.map(|last| lang.forecast_grounds(&last.output)).unwrap_or_default() }</span>
                if !going.is_empty() {
                    <button type="button" class={classes!(foresight.fresh().is_none().then_some("unseen"))}
                        aria-expanded={is_open.to_string()} onclick={on_toggle}>{ lang.trim() }</button>
                }
            </p>
            if is_open {
                <div class="proposal">
                    <p>{ lang.trim_keeps_the_rest_out() }</p>
                    <ul>
                        for (item, outlook) in &going {
                            <li key={item.id}>{ item.id }{ " " }<b>{ Lang::chance(outlook.chance) }</b></li>
                        }
                    </ul>
                    <p><Button label={lang.trim_away(going.len())} onclick={on_trim} /></p>
                </div>
            }
        </div>
    }
}
