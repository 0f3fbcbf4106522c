//! Looks up properties that calcard has no name for.

use calcard::icalendar::{ICalendarComponent, ICalendarEntry, ICalendarProperty as Property};

/// The value of a property whose name starts with `X-`.
pub fn extension<'a>(component: &'a ICalendarComponent, name: &str) -> Option<&'a str> {
    let is_it = |entry: &&ICalendarEntry| matches!(&entry.name, Property::Other(it) if it.eq_ignore_ascii_case(name));
    Some(component.entries.iter().find(is_it)?.values.first()?.as_text()?.trim())
}
