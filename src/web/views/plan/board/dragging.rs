//! Dragging a row to another place. A mouse may take it anywhere, and a finger by its grip.

use compact_str::CompactString;
use gloo::utils::{document, window};
use web_sys::Element;
use yew::prelude::*;

use crate::operations;
use crate::web::platform::attribute;
use crate::web::state::Edit;
use crate::web::views::ui::use_ui;

/// In pixels: a pointer that has moved less is a click, and this near to the window's edge the page scrolls.
const SLACK: i32 = 5;
const EDGE: f64 = 24.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Drag {
    from: usize,
    to: usize,
}

impl Drag {
    pub fn class(self, place: usize) -> Option<&'static str> {
        match place {
            _ if place == self.from => Some("held"),
            _ if place == self.to => Some(if self.to < self.from { "lands-above" } else { "lands-below" }),
            _ => None,
        }
    }
}

struct Held {
    id: CompactString,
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
        let item = target.closest("[data-place]").ok()??;
        let from = attribute(&item, "data-place")?;
        Some(Self {
            id: attribute(&item, "data-id")?,
            y: event.client_y(),
            drag: Drag { from, to: from },
            has_moved: false,
        })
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
        self.drag.to = under.and_then(|under| attribute(&under, "data-place")).unwrap_or(self.drag.to);
    }
}

/// The drag that is under way, and a callback for every pointer event on the list. The list is drawn again only when
/// the row would land elsewhere.
#[hook]
pub fn use_dragging(list: &NodeRef) -> (Option<Drag>, Callback<PointerEvent>) {
    let ui = use_ui();
    let held = use_mut_ref(|| None::<Held>);
    let drag = use_state_eq(|| None);
    let (list, on_drag) = (list.clone(), drag.setter());
    let on_pointer = Callback::from(move |event: PointerEvent| {
        let next = match (event.type_().as_str(), held.take(), list.cast::<Element>()) {
            ("pointerdown", ..) => Held::of(&event),
            ("pointermove", Some(mut held), Some(list)) if event.buttons() != 0 => {
                held.follow(&event, &list);
                Some(held)
            }
            ("pointerup", Some(Held { id, drag, .. }), _) if drag.to != drag.from => {
                ui.send(Edit::on(&id, move |spec, id| operations::move_item(spec, id, |_| drag.to)));
                None
            }
            _ => None,
        };
        on_drag.set(next.as_ref().filter(|held| held.has_moved).map(|held| held.drag));
        held.replace(next);
    });
    (*drag, on_pointer)
}
