//! Keeps what people do in their own time out of what is passed on.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::issues::{Renaming, numbered, rename_among, starred};
use crate::model::{BUSY, Meeting, Minutes, People, Recurrence, Spec, Sprint};

/// Calls each meeting that only one person has "Busy", and tells how many that were. No plan changes by it.
///
/// In a sprint without people, only the meetings from calendar files are somebody's own.
pub fn hide_personal_titles(spec: &mut Spec) -> usize {
    let (sprint, old) = (spec.empty_sprint(), spec.clone());
    let typed = if sprint.has_people() { &old.meetings[..] } else { &[] };
    let imported = old.calendars.iter().chain(&old.later).flat_map(|calendar| &calendar.meetings);
    let mut holders: HashMap<Occasion, People> = HashMap::default();
    for meeting in imported.chain(typed) {
        let people = holders.entry(Occasion::of(meeting, &sprint)).or_insert(People::NOBODY);
        *people |= sprint.attendees(meeting) & sprint.everybody();
    }
    let is_personal = |meeting: &Meeting| holders.get(&Occasion::of(meeting, &sprint)).is_some_and(|it| it.len() == 1);

    // A title that a rule names must go on telling its meetings from the others, and so gets a number.
    let named: HashSet<&str> = old.issues.iter().flat_map(|issue| &issue.rules).filter_map(|it| it.other()).collect();
    let public: HashSet<&str> = old.all_meetings().filter(|it| !is_personal(it)).map(|it| it.id.as_str()).collect();
    let is_taken = |id: &str| named.contains(id) || old.issues.iter().any(|issue| issue.id == id);
    let mut numbers = Renaming::default();
    for id in
        old.all_meetings().map(|it| &it.id).filter(|id| named.contains(id.as_str()) && !public.contains(id.as_str()))
    {
        let new = numbered(BUSY, |new| is_taken(new) || public.contains(new) || numbers.values().any(|it| it == new));
        numbers.entry(id.clone()).or_insert(new);
    }
    rename_among(&mut spec.issues, &numbers);

    let busy = starred(BUSY, is_taken);
    let imported = spec.calendars.iter_mut().chain(&mut spec.later).flat_map(|calendar| &mut calendar.meetings);
    let mut hidden = 0;
    for meeting in imported.chain(&mut spec.meetings).filter(|meeting| is_personal(meeting)) {
        let new = if named.contains(meeting.id.as_str()) { numbers.get(&meeting.id) } else { Some(&busy) };
        if let Some(new) = new.filter(|&new| *new != meeting.id) {
            meeting.id.clone_from(new);
            hidden += 1;
        }
    }
    hidden
}

/// What makes two people's meetings one.
#[derive(PartialEq, Eq, Hash)]
struct Occasion {
    title: CompactString,
    /// None if it repeats.
    day: Option<i64>,
    start: Minutes,
}

impl Occasion {
    fn of(meeting: &Meeting, sprint: &Sprint) -> Self {
        let day = if let Recurrence::Once(day) = meeting.days { Some(sprint.settings.day_from(day)) } else { None };
        Self { title: meeting.id.clone(), day, start: meeting.start }
    }
}
