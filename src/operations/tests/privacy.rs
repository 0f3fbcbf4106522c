//! What a link leaves out.

use super::*;
use crate::planner::plan;

#[test]
fn a_meeting_that_only_one_person_has_loses_its_title_and_the_plan_stays() {
    let text = "start 2027-01-04\ndays 2\npeople:\nIna\nOz\nfixed:\nRetro 2 16:00 1h\nDentist 1 9:00 1h for Oz\n\
        fixed from \"ina.ics\":\nSync 1 11:00 1h for Ina\nTherapy 1 13:00 1h for Ina\n\
        fixed from \"oz.ics\":\nSync 2027-01-04 11:00 1h for Oz\nTherapy 2 13:00 1h for Oz\n\
        to plan in order:\nBusy 2h 1 for Oz after Dentist\n\
        later from \"ina.ics\":\nInterview 2027-02-01 9:00 1h for Ina\n";
    let hidden = edited(text, |spec, _| assert_eq!(hide_personal_titles(spec), 4));
    assert!(["Dentist", "Therapy", "Interview"].iter().all(|title| !hidden.contains(title)), "{hidden}");
    assert_eq!((hidden.matches("Sync").count(), hidden.matches("Retro").count()), (2, 1));
    assert_eq!(plan(&sprint(&hidden)).placements, plan(&sprint(text)).placements);
}

#[test]
fn without_people_only_a_calendar_file_is_personal() {
    let text = "days 1\nfixed:\nE1 1 9 1\nfixed from \"me.ics\":\nGym 1 12 1\nto plan:\na 1 1\n";
    assert_eq!(edited(text, |spec, _| _ = hide_personal_titles(spec)), text.replace("Gym", "Busy"));
}
