//! Dragging an event from one person's row to another's.

use gloo::utils::document;
use web_sys::Element;
use yew::prelude::*;

use crate::model::{Person, TaskIndex};

/// The number in an attribute of an element, or of the nearest one around it that has that attribute.
fn number<T: std::str::FromStr>(element: &Element, attribute: &str) -> Option<T> {
    element.closest(&format!("[{attribute}]")).ok()??.get_attribute(attribute)?.parse().ok()
}

/// The other row that an event is held over, and a callback for every pointer event on the rows.
#[hook]
pub fn use_dragging(on_give: &Callback<(TaskIndex, Person)>) -> (Option<Person>, Callback<PointerEvent>) {
    let held = use_mut_ref(|| None::<(TaskIndex, Person)>);
    let target = use_state_eq(|| None);
    let (on_give, on_target) = (on_give.clone(), target.setter());
    let on_pointer = Callback::from(move |event: PointerEvent| {
        // A finger's events all go to the element that it came down on.
        let under = document().element_from_point(event.client_x() as f32, event.client_y() as f32);
        let row = under.as_ref().and_then(|element| number(element, "data-person")).map(Person);
        let over = held.take().filter(|_| event.type_() != "pointerdown");
        let other = over.and_then(|(_, from)| row.filter(|&row| row != from));
        match event.type_().as_str() {
            "pointerdown" if event.button() == 0 => {
                held.replace(under.and_then(|element| number(&element, "data-task")).map(TaskIndex).zip(row));
            }
            "pointermove" if event.buttons() != 0 => _ = held.replace(over),
            "pointerup" => over.zip(other).into_iter().for_each(|((task, _), to)| on_give.emit((task, to))),
            _ => {}
        }
        on_target.set(other.filter(|_| held.borrow().is_some()));
    });
    (*target, on_pointer)
}
