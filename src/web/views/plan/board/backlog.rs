//! The backlog: a row for each item, and a line where the first one falls out.

use std::rc::Rc;

use compact_str::CompactString;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::dragging::use_dragging;
use super::remedies::Remedies;
use super::row::{ItemRow, Unfolded};
use crate::web::platform;
use crate::web::queries::{Foresight, Solved};
use crate::web::rows::{Row, Tag};
use crate::web::shared::Shared;
use crate::web::state::{Action, Panel, Parsed};
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    pub solved: Solved,
    pub foresight: Foresight,
    pub is_current: bool,
    /// Is given the id of the row that is pointed at, or has the focus.
    pub on_point: UseStateSetter<Option<CompactString>>,
}

#[component]
pub fn Backlog(&Props { ref parsed, ref solved, ref foresight, is_current, ref on_point }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, &parsed.input.sprint);
    let rows = use_memo((parsed.clone(), solved.clone(), foresight.clone(), lang), |_| {
        Row::of_each(sprint, solved, foresight.fresh(), lang).into_iter().map(Rc::new).collect::<Vec<Rc<Row>>>()
    });
    let team: Rc<[CompactString]> = sprint.team.iter().map(|member| member.name.clone()).collect();
    let cut = rows.iter().position(|row| row.is_left_out() && !row.tags.contains(&Tag::Later));
    // Until the user unfolds a row, the first one that falls out says why.
    let chosen = use_state(|| None::<Option<(CompactString, Unfolded)>>);
    let unfolded = Option::clone(&chosen).unwrap_or_else(|| Some((rows[cut?].id.clone(), Unfolded::Reason)));
    let list = use_node_ref();
    let (drag, on_pointer) = use_dragging(&list);
    use_kept_focus();

    let on_point = on_point.clone();
    let point = Callback::from(move |target: Option<Element>| {
        on_point.set(target.and_then(|it| platform::attribute(&it, "data-id")));
    });
    if rows.is_empty() {
        return html! {
            <p class="backlog empty">
                { lang.empty_backlog() }{ " " }
                <Button label={lang.add_issue()} onclick={ui.on(|_| Action::Panel(Some(Panel::Event(None))))} />
            </p>
        };
    }
    let item = |(place, row): (usize, &Rc<Row>)| {
        let unfolded = unfolded.as_ref().filter(|(id, _)| *id == row.id).map(|&(_, how)| how);
        let remedies = unfolded.map(|how| html! { <Remedies solved={solved.clone()} id={row.id.clone()} {is_current} {how} on_unfold={chosen.setter()} /> });
        html! {
            <ItemRow key={row.id.as_str()} row={Rc::clone(row)} {place} team={Rc::clone(&team)} is_cut={cut == Some(place)}
                dragged={drag.and_then(|drag| drag.class(place))} {unfolded} {remedies} on_unfold={chosen.setter()} />
        }
    };
    html! {
        <ol class="backlog" aria-label={lang.backlog()} ref={list}
            onmouseover={point.reform(|event: MouseEvent| event.target_dyn_into())} onmouseout={point.reform(|_| None)}
            onfocusin={point.reform(|event: FocusEvent| event.target_dyn_into())} onfocusout={point.reform(|_| None)}
            onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={on_pointer}>
            { for rows.iter().enumerate().map(item) }
        </ol>
    }
}

/// A row that moves loses the focus. This gives it back, and keeps it in view.
#[hook]
fn use_kept_focus() {
    let before = if platform::is_focused(".backlog *") { document().active_element() } else { None };
    use_effect(move || {
        if platform::is_focused("body")
            && let Some(element) = before
        {
            if element.is_connected() {
                let _ = element.unchecked_into::<HtmlElement>().focus();
            } else {
                platform::focus(if element.tag_name() == "INPUT" { ".backlog input" } else { ".last-change button" });
            }
        }
    });
}
