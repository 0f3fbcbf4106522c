use super::*;
use crate::formats::ics::{File, Options};
use crate::operations::calendars::bring_calendars;

fn file(name: &str) -> File {
    let event = "BEGIN:VEVENT\nSUMMARY:A\nDTSTART:20270322T100000\nDURATION:PT1H\nEND:VEVENT";
    File { name: name.into(), text: format!("BEGIN:VCALENDAR\n{event}\nEND:VCALENDAR\n") }
}

#[test]
fn a_meeting_that_the_sprint_has_is_not_added_again_and_ids_to_plan_stay_unique() {
    let mut spec = spec("start 2027-03-22\nzone UTC\n1\n0\n1\nA 1 1");
    bring_calendars(&mut spec, &[file("work.ics")], &Options::default()).unwrap();
    let once = spec.clone();
    assert_eq!(once.all_meetings().map(|meeting| meeting.id.as_str()).collect::<Vec<_>>(), ["A*"]);

    let summary = bring_calendars(&mut spec, &[file("other.ics"), file("third.ics")], &Options::default()).unwrap();
    assert_eq!((summary.taken, summary.known), (0, 2));
    assert_eq!(spec, once);
}
