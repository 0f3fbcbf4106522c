//! Dragging a row to another place, or to the other section. A mouse may take it anywhere, and a finger by its grip.

use gloo::utils::{document, window};
use web_sys::Element;
use yew::prelude::*;

use super::list::{Command, Id, Section};
use crate::web::platform::attribute;
use crate::web::rows::Row;

/// In pixels: a pointer that has moved less is a click, and this near to the window's edge the page scrolls.
const SLACK: i32 = 5;
const EDGE: f64 = 24.0;

#[derive(Clone, PartialEq)]
pub struct Drag {
    pub id: Id,
    from: Spot,
    to: Spot,
}

/// A section, and perhaps a row in it, by its place and its id.
#[derive(Clone, PartialEq)]
struct Spot(Section, Option<(usize, Id)>);

impl Spot {
    fn of(element: &Element) -> Option<Self> {
        let name: String = attribute(element, "data-section")?;
        let section = if name == Section::Sprint.name() { Section::Sprint } else { Section::Backlog };
        let item = element.closest("[data-place]").ok()?;
        Some(Self(section, item.and_then(|item| attribute(&item, "data-place").zip(attribute(&item, "data-id")))))
    }

    fn order(&self) -> (bool, Option<usize>) {
        (self.0 == Section::Backlog, self.1.as_ref().map(|&(place, _)| place))
    }
}

impl Drag {
    pub fn class(&self, row: &Row) -> Option<&'static str> {
        match &self.to.1 {
            _ if row.id == self.id => Some("held"),
            Some((_, id)) if row.id == id => {
                Some(if self.to.order() < self.from.order() { "lands-above" } else { "lands-below" })
            }
            _ => None,
        }
    }

    pub fn class_of_section(&self, section: Section) -> Option<&'static str> {
        (self.to.0 == section && self.from.0 != section).then_some("receives")
    }
}

struct Held {
    /// Where the pointer came down.
    y: i32,
    drag: Drag,
    has_moved: bool,
}

impl Held {
    fn of(event: &PointerEvent) -> Option<Self> {
        let target: Element = event.target_dyn_into()?;
        let handle =
            if event.pointer_type() == "mouse" { "li > .row :not(input, select, option), li > .row" } else { ".grip" };
        let is_grabbed = event.button() == 0 && target.matches(handle).ok()?;
        if !is_grabbed {
            return None;
        }
        let from = Spot::of(&target)?;
        let drag = Drag { id: from.1.clone()?.1, to: from.clone(), from };
        Some(Self { y: event.client_y(), drag, has_moved: false })
    }

    fn follow(&mut self, event: &PointerEvent, list: &Element) {
        let y = event.client_y();
        self.has_moved |= (y - self.y).abs() > SLACK;
        if !self.has_moved {
            return;
        }
        // Only now, since a captured pointer's click would not reach its button.
        let _ = list.set_pointer_capture(event.pointer_id());
        let height = window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or_default();
        // The head may stay at the top of the window, over the list.
        let head = document().query_selector(".board-head").ok().flatten();
        let (y, top) = (f64::from(y), head.map_or(0.0, |head| head.get_bounding_client_rect().bottom().max(0.0)));
        let past_the_edge = (y - top - EDGE).min(0.0) + (y - height + EDGE).max(0.0);
        window().scroll_by_with_x_and_y(0.0, past_the_edge / 2.0);
        let frame = list.get_bounding_client_rect();
        let y = y.min(height.min(frame.bottom()) - 1.0).max(top.max(frame.top()) + 1.0);
        let under = document().element_from_point(frame.left() as f32 + 8.0, y as f32);
        if let Some(spot) = under.as_ref().and_then(Spot::of) {
            self.drag.to = spot;
        }
    }
}

/// The drag that is under way, and a callback for every pointer event on the list. The list is drawn again only when
/// the row would land elsewhere.
#[hook]
pub fn use_dragging(list: &NodeRef, on_command: &Callback<Command>) -> (Option<Drag>, Callback<PointerEvent>) {
    let held = use_mut_ref(|| None::<Held>);
    let drag = use_state_eq(|| None);
    let (list, on_command, on_drag) = (list.clone(), on_command.clone(), drag.setter());
    let on_pointer = Callback::from(move |event: PointerEvent| {
        let next = match (event.type_().as_str(), held.take(), list.cast::<Element>()) {
            ("pointerdown", ..) => Held::of(&event),
            ("pointermove", Some(mut held), Some(list)) if event.buttons() != 0 => {
                held.follow(&event, &list);
                Some(held)
            }
            ("pointerup", Some(Held { drag: Drag { id, from, to }, .. }), _) if to != from => {
                on_command.emit(Command::Drop(id, to.0, to.1.map(|(_, row)| row)));
                None
            }
            _ => None,
        };
        on_drag.set(next.as_ref().filter(|held| held.has_moved).map(|held| held.drag.clone()));
        held.replace(next);
    });
    (Option::clone(&drag), on_pointer)
}
