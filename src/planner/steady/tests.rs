use proptest::prelude::any;

use crate::checker::check;
use crate::formats::text::{Limits, Output, Written, read_answer};
use crate::generator::with_rules;
use crate::model::{Changes, Condition, Fixed, FreeTime, HOUR, Minutes, Placement, Sprint, TaskIndex};
use crate::planner::{Plan, plan};
use crate::random::Random;
use crate::testing::{Scale, for_all, planted, planted_team, small_sprint, sprint, tiny_team};

fn is_valid(sprint: &Sprint, best: &Plan, mut placements: Vec<Placement>) -> bool {
    placements.sort_unstable();
    let text = Output(sprint, &Plan { placements, ..best.clone() }).to_string();
    let answer = read_answer(&text, Limits::COMMAND.for_answers_to(sprint)).result.unwrap();
    check(sprint, best, &answer).faults.is_empty()
}

fn agreeing(sprint: &Sprint, placements: &[Placement]) -> Sprint {
    Sprint { agreed: placements.iter().map(|&placed| sprint.booking(placed)).collect(), ..sprint.clone() }
}

/// One person's and teams', with a valid plan that the planner did not make.
fn for_all_planted(cases: u32, mut property: impl FnMut(&Sprint, &[Placement], &mut Random)) {
    for_all(cases, any::<u64>(), |seed| {
        for planted in [planted(seed, Scale::TINY), planted_team(seed, Scale::TINY)] {
            property(&planted.sprint, &planted.plan, &mut Random::new(seed));
        }
    });
}

#[test]
fn an_agreed_plan_that_is_valid_and_best_comes_back_and_no_other_changes_the_score() {
    let (mut best_ones, mut others) = (0, 0);
    for_all_planted(500, |sprint, agreed, _| {
        let (free, steady) = (plan(sprint), plan(&agreeing(sprint, agreed)));
        let score = sprint.score(&free.placements);
        assert_eq!((sprint.score(&steady.placements), &steady.proof), (score.clone(), &free.proof));
        assert!(is_valid(sprint, &free, steady.placements.clone()), "{}", Written(sprint));
        if sprint.score(agreed) == score {
            assert_eq!(steady.placements, agreed, "{}", Written(sprint));
            best_ones += 1;
        } else {
            others += 1;
        }
    });
    assert!(best_ones > 200 && others > 100, "{best_ones} {others}");
}

#[test]
fn a_stale_agreed_plan_still_gives_a_valid_plan_with_the_best_score() {
    for_all_planted(400, |sprint, agreed, random| {
        let mut changed = agreeing(sprint, agreed);
        let Some(hit) = agreed.get(random.below(agreed.len().max(1))) else { return };
        changed.fixed.push(Fixed { people: hit.people, ..Fixed::new("new".into(), hit.slot, Minutes(30)) });
        changed.tasks[random.pick(agreed).task].length += Minutes(30 * random.between(0, 1));
        let (free, steady) = (plan(&Sprint { agreed: Vec::new(), ..changed.clone() }), plan(&changed));
        assert_eq!(changed.score(&steady.placements), changed.score(&free.placements), "{}", Written(&changed));
        assert!(is_valid(&changed, &free, steady.placements), "{}", Written(&changed));
    });
}

#[test]
fn a_removed_event_or_a_meeting_in_free_time_moves_nothing_unless_the_score_rises() {
    let mut still = [0; 2];
    let mut try_both = |sprint: &Sprint| {
        let agreed = plan(sprint).placements;
        let mut busier = agreeing(sprint, &agreed);
        let free = FreeTime::of_person(sprint, crate::model::Person::FIRST, &agreed).gaps;
        if let Some(gap) = free.first() {
            busier
                .fixed
                .push(Fixed { people: crate::model::People::FIRST, ..Fixed::new("new".into(), gap.slot, gap.length) });
            assert_eq!(plan(&busier).placements, agreed, "{}", Written(&busier));
            still[0] += 1;
        }
        let mut lighter = agreeing(sprint, &agreed);
        if lighter.tasks.pop().is_none() {
            return;
        }
        let last = TaskIndex(lighter.tasks.len() as u32);
        lighter.rules.retain(|rule| rule.task != last);
        let rest: Vec<Placement> = agreed.into_iter().filter(|placed| placed.task != last).collect();
        let steady = plan(&lighter).placements;
        if lighter.score(&steady) == lighter.score(&rest) {
            assert_eq!(lighter.changes(&steady), Changes::default(), "{}", Written(&lighter));
            still[1] += 1;
        }
    };
    for_all(400, any::<u64>(), |seed| try_both(&sprint(&tiny_team(seed).0)));
    for_all(400, small_sprint(HOUR), |sprint| try_both(&sprint));
    assert!(still.iter().all(|&count| count > 300), "{still:?}");
}

#[test]
fn a_meeting_on_top_of_an_event_moves_that_one_alone() {
    let text =
        "days 2\nfixed:\nnew 1 11:00 1h\nto plan:\na 2h 3\nb 2h 2\nc 2h 1\nagreed:\na 1 9:00\nb 1 11:00\nc 1 13:00";
    let sprint = sprint(text);
    assert_eq!(sprint.changes(&plan(&sprint).placements), Changes { moved: vec![TaskIndex(1)], ..Changes::default() });
}

/// The checker judges each move of a whole event to the start of a free stretch on an earlier day.
#[test]
fn no_event_could_end_on_an_earlier_day_with_nothing_else_moving() {
    let mut tried = 0;
    let roomy = (0..12).map(|seed| with_rules(seed, 5)).map(|sprint| Sprint { days: 8, ..sprint });
    for sprint in roomy.chain((0..400).map(|seed| sprint(&tiny_team(seed).0))) {
        let best = plan(&sprint);
        let is_free = |task| !sprint.rules_of(task).any(|rule| matches!(rule.condition, Condition::At(..)));
        for &last in best.placements.iter().filter(|placed| is_free(placed.task)) {
            let others: Vec<Placement> = best.placements.iter().copied().filter(|it| it.task != last.task).collect();
            for people in sprint.staffing(last.task).options() {
                let gaps = people.iter().flat_map(|person| FreeTime::of_person(&sprint, person, &others).gaps);
                for gap in gaps.filter(|gap| gap.slot.day < last.slot.day) {
                    let moved = Placement { people, ..sprint.place(last.task, gap.slot) };
                    assert!(
                        !is_valid(&sprint, &best, [&others[..], &[moved]].concat()),
                        "{moved:?} in {}",
                        Written(&sprint)
                    );
                    tried += 1;
                }
            }
        }
    }
    assert!(tried > 300, "{tried}");
}

#[test]
fn a_long_task_fills_the_first_days() {
    let sprint = sprint("days 9\nfixed:\nsync daily 12:00 1h\ntrip 2 13:00 4h\nto plan:\nlong 16h 1 split 2h");
    assert_eq!(plan(&sprint).placements.last().unwrap().slot.day.0, 3);
}

/// The checker judges each swap of two equal pieces of one person in which the less important is the earlier.
#[test]
fn no_piece_comes_after_a_less_important_one_that_it_could_swap_with() {
    let mut tried = 0;
    let found = sprint(include_str!("../../../tests/cases/faults/priority-order.txt"));
    let teams = (0..300).map(|seed| planted_team(seed, Scale::TINY).sprint);
    for sprint in (0..12).map(|seed| with_rules(seed, 5)).chain(teams).chain([found]) {
        let best = plan(&sprint);
        let is_free = |task| !sprint.rules_of(task).any(|rule| matches!(rule.condition, Condition::At(..)));
        let free = best.placements.iter().enumerate().filter(|(_, placed)| is_free(placed.task));
        for ((first, &early), (second, &late)) in
            free.clone().flat_map(|one| free.clone().map(move |other| (one, other)))
        {
            let is_inverted =
                early.slot < late.slot && sprint.tasks[early.task].priority < sprint.tasks[late.task].priority;
            if is_inverted && (early.length, early.people) == (late.length, late.people) {
                let mut swapped = best.placements.clone();
                (swapped[first].task, swapped[second].task) = (late.task, early.task);
                assert!(!is_valid(&sprint, &best, swapped), "{early:?} and {late:?} in {}", Written(&sprint));
                tried += 1;
            }
        }
    }
    assert!(tried > 100, "{tried}");
}

#[test]
fn a_new_meeting_moves_few_events_also_where_the_plan_is_not_proven() {
    let sprint = sprint(include_str!("../../../tests/cases/faults/reshuffle.txt"));
    let steady = plan(&sprint);
    let known =
        read_answer(include_str!("../../../tests/cases/faults/reshuffle.ans"), Limits::COMMAND.for_answers_to(&sprint));
    let report = check(&sprint, &steady, &known.result.unwrap());
    assert!(report.faults.is_empty() && report.shortfall.is_none());
    assert!(is_valid(&sprint, &steady, steady.placements.clone()));
    // The meeting falls on one event, and the known plan moves two more.
    let Changes { moved, entered, left } = sprint.changes(&steady.placements);
    assert!(moved.len() + entered.len() + left.len() <= 3, "{moved:?} {entered:?} {left:?}");
}
