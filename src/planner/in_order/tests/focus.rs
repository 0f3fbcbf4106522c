//! A focus caps a day's total, and chooses no hours.

use super::*;
use crate::model::Outcome::{OnTime, Out};

#[test]
fn work_and_meetings_take_any_hours_up_to_the_focus() {
    for (text, expected) in [
        (
            "focus 6h\ndays 1\nfixed:\ndemo 1 10:00 1h\nto plan in order:\nprep 30m 1 before demo\nrest 5h30 1\nmore 5m 1",
            &[OnTime, OnTime, Out][..],
        ),
        (
            "focus 4h\ndays 1\npeople:\nAna\nDan\nfixed:\nx 1 13:00 1h for Ana\ny 1 12:00 1h for Dan\nto plan in order:\npair 1h 1 for Ana and Dan",
            &[OnTime],
        ),
        // Their windows do not meet, and each would fit alone.
        (
            "focus 3h\ndays 1\nfixed:\nm 1 12:00 1h\nto plan in order:\na 2h 1 before m\nb 2h 1 after m\nc 1h 1 after m",
            &[OnTime, Out, OnTime],
        ),
    ] {
        assert_eq!(score(&sprint(text)), expected, "{text}");
    }
}

#[test]
fn tiny_sprints_with_a_focus_get_the_score_of_exhaustive_search_and_lose_nothing_with_a_meeting_gone() {
    let mut capped = 0;
    for seed in 10_000..11_500 {
        let free = tiny_backlog(seed);
        let text = format!("focus {}m\n{}", 30 + 15 * (seed % 3), free.replace("\nfocus ", "\n# focus "));
        let (with, without) = (sprint(&text), sprint(&free));
        let best = score(&with);
        assert_eq!(best, backlog_oracle::best_score(&with), "{text}");
        capped += usize::from(best < score(&without));
        if with.reservations().len() == with.rules.iter().filter(|rule| rule.condition.is_pin()).count() {
            let busier = sprint(&text.replace("\nfixed:", "\nfixed:\nextra 1 9:00 15m"));
            assert!(busier.reservations() != with.reservations() || score(&busier) <= best, "{text}");
        }
    }
    assert!(capped > 200, "{capped}");
}
