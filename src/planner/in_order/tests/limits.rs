//! Sprints with points, a limit, and work for later.

use super::super::{Cause, Trials, standings};
use super::*;
use crate::checker::Rule;
use crate::operations::apply_fix;
use crate::testing::{agreed, edited, tiny_backlog_with_pace};
use crate::wording::Lang;

#[test]
fn tiny_sprints_get_the_score_of_exhaustive_search_and_true_reasons() {
    let (mut past_limit, mut later) = (0, 0);
    for text in (0..2_000).map(tiny_backlog_with_pace) {
        let sprint = sprint(&text);
        assert_eq!(score(&sprint), backlog_oracle::best_score(&sprint), "{text}");
        for cause in standings(&sprint, &plan(&sprint)).into_iter().filter_map(|standing| standing.cause) {
            if let Cause::PastLimit { left, needed, .. } = cause {
                assert!(left.amount() < needed.amount(), "{text}");
                past_limit += 1;
            }
            later += usize::from(matches!(cause, Cause::Later { .. }));
        }
    }
    assert!(past_limit > 300 && later > 300, "{past_limit} {later}");
}

#[test]
fn the_checker_faults_a_plan_that_ignores_the_limit_or_takes_work_for_later() {
    let mut faulted = 0;
    for text in (0..500).map(tiny_backlog_with_pace) {
        let (strict, loose) = (sprint(&text), sprint(&text.split_once('\n').unwrap().1.replace(" later", "")));
        let (best, given) = (plan(&strict), plan(&loose));
        let answer = read_answer(&Output(&loose, &given).to_string(), Limits::COMMAND.for_answers_to(&strict));
        let faults = check(&strict, &best, &answer.result.unwrap()).faults.items;
        assert!(faults.iter().all(|fault| matches!(fault.rule, Rule::PastLimit | Rule::ForLater)), "{text}");
        let is_better = loose.outcomes(&given.placements) > strict.outcomes(&best.placements);
        assert_eq!(!faults.is_empty(), is_better, "{text}");
        faulted += usize::from(is_better);
    }
    assert!(faulted > 100);
}

fn reasons(text: &str) -> Vec<String> {
    let sprint = sprint(text);
    let causes = standings(&sprint, &plan(&sprint)).into_iter().filter_map(|standing| standing.cause);
    causes.map(|cause| Lang::En.cause(&sprint, &cause)).collect()
}

#[test]
fn reasons_are_in_the_teams_unit() {
    let head = "point 2h\nlimit 7p\ndays 1\npeople:\nAna\nDan\nto plan in order:\n";
    assert_eq!(
        reasons(&format!("{head}a 3p 1 for Ana\nb 2p 1 for Ana\nc 3p 1\nd 1.5p 1\ne 1p 1 after f\nf 1p 1 later")),
        [
            "Ana has time for 1 point left after the work above, and this needs 2 points.",
            "The sprint's limit is 7 points. That leaves 1 point after the work above, and this needs 1.5 points.",
            "It cannot do without f, which is marked for later.",
            "It is marked for later.",
        ]
    );
}

#[test]
fn points_count_exactly_towards_a_limit_however_their_lengths_are_rounded() {
    assert!(reasons("point 13m\nlimit 3p\ndays 1\nto plan in order:\na 1p 1\nb 1p 1\nc 1p 1").is_empty());
    assert_eq!(reasons("point 11m\nlimit 10p\ndays 1\nto plan in order:\na 1p 1\nb 9p 1\nc 0.01p 1").len(), 1);
}

#[test]
fn finishing_committed_work_makes_no_room_under_the_limit() {
    let committed = agreed("limit 2h\ndays 1\nto plan in order:\na 2h 1\nb 2h 1");
    assert_eq!(score(&sprint(&committed.replace("a 2h 1\n", "a 2h 1 done\n"))), [Outcome::Out]);
}

#[test]
fn work_for_later_can_be_pulled_in_where_it_stands() {
    let text = "days 1\nto plan in order:\na 2h 1\nb 2h 1 later";
    let sprint = sprint(text);
    let [fix] = &Trials::new(&sprint, &plan(&sprint).placements).fixes(1).found[..] else { panic!() };
    assert_eq!(Lang::En.fix(&sprint, 1, fix), "Plan it in this sprint. Nothing goes out.");
    assert_eq!(edited(text, |spec, sprint| apply_fix(spec, sprint, 1, &fix.change)), text.replace(" later", ""));
}
