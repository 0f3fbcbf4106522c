use super::*;
use crate::model::{Member, Off, When};

#[test]
fn a_renamed_person_is_followed_wherever_they_are_named() {
    let text = "days 1\npeople:\nIna\nOz\nfixed:\nIna 1 9 1 for Ina\nto plan:\na 1 1 for Oz or Ina after Ina\n";
    let renamed = Member { off: vec![Off::On(When::Day(1))], ..Member::named("Ina B") };
    let expected = "days 1\npeople:\n\"Ina B\" off 1\nOz\nfixed:\nIna 1 9 1 for \"Ina B\"\nto plan:\na 1 1 for Oz or \"Ina B\" after Ina\n";
    assert_eq!(edited(text, |spec, _| change_person(spec, "Ina", renamed)), expected);
}

#[test]
fn somebody_who_leaves_takes_their_own_meetings_and_frees_their_work() {
    let text = "days 5\npeople:\nIna in api\nOz in web\nfixed:\nsync daily 9 1 for Ina and Oz # ours\nfixed from \"oz.ics\":\n\
        dentist 2 11 1 for Oz\nto plan:\na 1h 1 for web at 1 12:00\nb 1h 1 for Ina or Oz after dentist\nc 1h 1 for all\n";
    let expected = "days 5\npeople:\nIna in api\nfixed:\nsync daily 9 1 for Ina # ours\nto plan:\na 1h 1\nb 1h 1 for Ina\nc 1h 1 for all\n";
    assert_eq!(edited(text, |spec, _| remove_person(spec, "Oz")), expected);
}

#[test]
fn two_people_become_one_with_all_that_either_had() {
    let text = "days 2\npeople:\nTom in web\nOz\ntw off 2\nfixed:\nsync 1 9:00 1h for Tom and Oz\nsync 1 9:00 1h for tw\n\
        gym 1 12:00 1h for tw\nto plan in order:\na 1h 1 for tw\nb 1h 1 for Tom or tw\n";
    let merged = "days 2\npeople:\nTom in web off 2 was tw\nOz\nfixed:\nsync 1 9:00 1h for Tom and Oz\n\
        gym 1 12:00 1h for Tom\nto plan in order:\na 1h 1 for Tom\nb 1h 1 for Tom\n";
    assert_eq!(spec(&edited(text, |spec, _| merge_people(spec, "tw", "Tom"))), spec(merged));
}
