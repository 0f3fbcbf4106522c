use super::*;
use crate::formats::ics::{File, Options};
use crate::operations::calendars::{bring_calendars, is_owner_in_doubt};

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

#[test]
fn a_private_event_is_busy_and_so_is_each_change_to_it() {
    let event = |more: &str| format!("BEGIN:VEVENT\nSUMMARY:Clinic\nDURATION:PT1H\n{more}\nEND:VEVENT\n");
    let events = [
        "UID:a\nDTSTART:20270322T100000\nRRULE:FREQ=DAILY\nCLASS:PRIVATE",
        "UID:a\nRECURRENCE-ID:20270323T100000\nDTSTART:20270323T110000",
        "UID:b\nDTSTART:20270322T130000\nCLASS:confidential",
        "UID:c\nDTSTART:20270322T140000\nCLASS:X-SECRET\nTRANSP:TRANSPARENT",
        "UID:d\nDTSTART:20270323T150000\nCLASS:PUBLIC",
    ];
    let text = format!("BEGIN:VCALENDAR\n{}END:VCALENDAR\n", events.map(event).concat());
    let mut spec = spec("start 2027-03-22\nzone UTC\ndays 2\nto plan:\n");
    let summary = bring_calendars(&mut spec, &[File { name: "me.ics".into(), text }], &Options::default()).unwrap();
    assert_eq!(spec.all_meetings().map(|it| it.id.as_str()).collect::<Vec<_>>(), ["Busy", "Busy", "Busy", "Clinic"]);
    assert!(spec.later.iter().flat_map(|it| &it.meetings).all(|it| it.id == "Busy"));
    assert_eq!(summary.skipped.items[0].0, "Busy");
}

#[test]
fn a_calendar_that_is_named_by_a_login_is_in_doubt_and_makes_no_second_person() {
    let mut spec = spec("start 2027-03-22\nzone UTC\ndays 1\npeople:\n\"Tomasz Wójcik\"\n\"Lena Fischer\"\nto plan:\n");
    let in_doubt = ["twojcik@clinic.example.ics", "calendar.ics", "tomasz.wojcik.ics", "team.ics"];
    assert_eq!(in_doubt.map(|name| is_owner_in_doubt(&file(name), &spec)), [true, true, false, false]);
    let summary = bring_calendars(&mut spec, &[file(in_doubt[0])], &Options::default()).unwrap();
    assert_eq!((spec.team.len(), summary.guessed_owners[0].1.as_deref()), (2, Some("Tomasz Wójcik")));
}
