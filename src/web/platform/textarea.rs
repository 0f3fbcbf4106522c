//! Takes the user to a place in one of the texts.

use std::ops::Range;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

use crate::model::Span;

/// In pixels. The style sheet takes it from here.
pub const LINE_HEIGHT: i32 = 22;

/// Selects a span, and moves the focus to it.
pub fn select(id: &str, span: Span) {
    super::focus(&format!("#{id}"));
    show(id, span);
}

/// Selects a span and scrolls to it, but leaves the focus where it is.
pub fn show(id: &str, span: Span) {
    let Some(element) = document().get_element_by_id(id) else { return };
    let area: HtmlTextAreaElement = element.unchecked_into();
    let text = area.value();
    let range = locate(&text, span);
    let [start, end] = [range.start, range.end].map(|at| text[..at].encode_utf16().count() as u32);
    let _ = area.set_selection_range(start, end);
    area.set_scroll_top(span.line as i32 * LINE_HEIGHT - area.client_height() / 2);
}

/// Counted from 1.
pub fn caret_line(area: &HtmlTextAreaElement) -> u32 {
    let caret = area.selection_start().ok().flatten().unwrap_or_default() as usize;
    area.value().encode_utf16().take(caret).filter(|&unit| unit == u16::from(b'\n')).count() as u32 + 1
}

/// The span itself or, if it comes from an older text and no longer fits, the whole of its line.
fn locate(text: &str, span: Span) -> Range<usize> {
    let before = span.line.saturating_sub(1) as usize;
    let start: usize = text.split_inclusive('\n').take(before).map(str::len).sum();
    let line = start..start + text[start..].find('\n').unwrap_or(text.len() - start);
    let fits = (line.start..=line.end).contains(&span.range().start) && text.get(span.range()).is_some();
    if fits { span.range() } else { line }
}
