//! Tells XML and HTML from a list or a document that only has some tags in it.

use quick_xml::events::Event;

use super::{line, markdown};

/// What a browser shows above XML, and so what is copied with it.
const BROWSERS_NOTE: &str = "This XML file does not appear";

/// The name of its first element, if the text is XML or HTML.
pub fn root(text: &str) -> Option<&str> {
    let text = text.trim();
    let text = if text.starts_with(BROWSERS_NOTE) { &text[text.find('<')?..] } else { text };
    let mut reader = quick_xml::Reader::from_str(text);
    let mut is_declared = false;
    loop {
        let before = reader.buffer_position() as usize;
        match reader.read_event().ok()? {
            Event::Decl(_) | Event::DocType(_) | Event::PI(_) => is_declared = true,
            Event::Comment(_) => {}
            Event::Text(_) if text.get(before..reader.buffer_position() as usize)?.trim().is_empty() => {}
            Event::Start(_) | Event::Empty(_) => {
                let mut names = text.get(before..)?.split(|c: char| c.is_whitespace() || "</>".contains(c));
                let name = names.find(|name| !name.is_empty())?;
                let is_known = name == "rss" || name.eq_ignore_ascii_case("html");
                return (is_declared || is_known || is_all_tags(text)).then_some(name);
            }
            _ => return None,
        }
    }
}

/// Markdown may start and end with a tag too, but it has a list or a table between them.
fn is_all_tags(text: &str) -> bool {
    let is_closed = text.ends_with('>') && (text.contains("</") || text.contains("/>"));
    is_closed && !text.lines().any(line::has_bullet) && !markdown::has_table(text.lines().zip(1..))
}
