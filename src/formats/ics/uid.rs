//! The `UID`s of exported events. They are hashes, since calendar programs need only keep 255 bytes of one.

use chrono::NaiveDate;
use compact_str::CompactString;
use uuid::{Uuid, uuid};

const NAMESPACE: Uuid = uuid!("15cb709f-4979-4e70-a78e-a562528f712e");

/// What tells one sprint's events from another's.
pub struct Uids<'a> {
    pub first_day: NaiveDate,
    pub name: Option<&'a str>,
}

fn hash(text: &str) -> Uuid {
    Uuid::new_v5(&NAMESPACE, text.as_bytes())
}

impl Uids<'_> {
    /// The same wherever the event is planned. Its blocks are numbered from 1, in order of time.
    ///
    /// With no name and no people it comes from the date and the id alone, as calendars that hold such a sprint expect.
    pub fn of(&self, id: &str, names: &[CompactString], block: usize) -> String {
        let event = if self.name.is_none() && names.is_empty() {
            hash(&format!("{} {id}", self.first_day)).to_string()
        } else {
            format!("{}{}", hash(&format!("{id}\n{}", names.join("\n"))), self.mark())
        };
        if block == 1 { event } else { format!("{event}+{block}") }
    }

    fn mark(&self) -> String {
        let sprint = hash(&format!("{}\n{}", self.first_day, self.name.unwrap_or_default()));
        format!(".{}", sprint.simple())
    }

    /// Whether an event in a calendar file was exported from this sprint. `is_known` is asked about older `UID`s.
    pub fn has(&self, uid: &str, title: &str, is_known: impl Fn(&str) -> bool) -> bool {
        let event = uid.split_once('+').map_or(uid, |(event, _block)| event);
        event.ends_with(&self.mark()) || self.name.is_none() && (is_known(event) || event == self.of(title, &[], 1))
    }
}
