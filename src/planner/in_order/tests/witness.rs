//! Carries a plan that is known to be valid down the search tree. No step may rule it out.

use super::super::guess::Guide;
use super::super::instance::Instance;
use super::super::prove::{open, propagate};
use super::super::question::Question;
use super::*;
use crate::model::{Placement, Slot};
use crate::random::Random;

fn allows(node: &Question, plan: &[Placement]) -> bool {
    plan.iter().all(|placed| {
        let domain = node[placed.task];
        (placed.people - domain.people).is_empty() && domain.window.allows(placed.slot, placed.length)
    })
}

#[test]
fn no_step_rules_out_a_valid_plan() {
    let mut decisions = 0;
    for (seed, text) in (0..).zip((0..150).map(team).chain((0..600).map(tiny_backlog))) {
        let (sprint, random) = (sprint(&text), &mut Random::new(seed));
        let (instance, witness) = (&Instance::of(&sprint), plan(&sprint));
        verdict(&sprint, &witness, &witness);
        let plan = &witness.placements;
        let mut node = Question::of(instance, &instance.items, &sprint.outcomes(plan));
        // The tighter the question, the sooner an unsound step shows.
        for task in node.tasks().collect::<Vec<_>>() {
            let last = plan.iter().rfind(|placed| placed.task == task).unwrap();
            if random.one_in(2) {
                node[task].end_by(Slot::start_of(last.slot.day.next()));
            }
            if !instance.jobs[task].is_meeting && instance.jobs[task].pins.is_empty() && random.one_in(2) {
                node[task].people = sprint.everybody();
            }
        }
        let guide = Guide::near(instance, &Question::empty(instance));
        loop {
            let Ok(loads) = propagate(instance, &mut node, &mut Budget::default()) else { panic!("{text}") };
            assert!(allows(&node, plan), "{text}");
            let mut open: Vec<_> = open(instance, &node).collect();
            random.sample(&mut open, 1);
            let Some(decision) = guide.decide(instance, &node, &loads, open.into_iter()) else { break };
            node = decision.branches(instance, node).into_iter().find(|branch| allows(branch, plan)).expect(&text);
            decisions += 1;
        }
    }
    assert!(decisions > 2_000, "{decisions}");
}
