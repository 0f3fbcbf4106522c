//! Dragging a bar from one person's lane to another's.

use gloo::utils::document;

use yew::prelude::*;

use crate::model::{Person, TaskIndex};
use crate::web::platform::attribute;

/// The other lane that a bar is held over, and a callback for every pointer event on the lanes.
#[hook]
pub fn use_dragging(on_give: &Callback<(TaskIndex, Person)>) -> (Option<Person>, Callback<PointerEvent>) {
    let held = use_mut_ref(|| None::<(TaskIndex, Person)>);
    let target = use_state_eq(|| None);
    let (on_give, on_target) = (on_give.clone(), target.setter());
    let on_pointer = Callback::from(move |event: PointerEvent| {
        // A finger's events all go to the element that it came down on.
        let under = document().element_from_point(event.client_x() as f32, event.client_y() as f32);
        let row = under.as_ref().and_then(|element| attribute(element, "data-person")).map(Person);
        if event.type_() == "pointerdown" {
            held.take();
        }
        let over = held.take();
        let other = over.and_then(|(_, from)| row.filter(|&row| row != from));
        match event.type_().as_str() {
            "pointerdown" if event.button() == 0 => {
                held.replace(under.and_then(|element| attribute(&element, "data-task")).map(TaskIndex).zip(row));
            }
            "pointermove" if event.buttons() != 0 => _ = held.replace(over),
            "pointerup" => over.zip(other).into_iter().for_each(|((task, _), to)| on_give.emit((task, to))),
            _ => {}
        }
        on_target.set(if held.borrow().is_some() { other } else { None });
    });
    (*target, on_pointer)
}
