//! Carries a plan that is known to be valid, the *witness*, down the search tree. No step may rule it out.

use index_vec::{IndexVec, index_vec};
use proptest::prelude::any;

use super::{counts, faults};
use crate::model::{Placement, Sprint};
use crate::planner::rules::heuristics::sizes;
use crate::planner::rules::problem::{Assignment, Domain, Inclusion, Instance, JobIndex, Piece, Problem};
use crate::planner::rules::prove::Bounds;
use crate::planner::rules::prove::BranchAndPrice;
use crate::planner::rules::prove::branching::Branch;
use crate::planner::rules::prove::heads_and_tails::possible;
use crate::planner::rules::prove::relaxation::Relaxed;
use crate::planner::rules::prove::relaxation::constraints::Constraint;
use crate::planner::{Budget, Plan, Proof, plan_within};
use crate::random::Random;
use crate::testing::{Planted, Scale, for_all, planted, planted_team};

/// The same plan in the search's terms, which must be able to express it.
fn assignment<'a>(instance: &'a Instance, plan: &[Placement]) -> Assignment<'a> {
    let mut pieces: IndexVec<JobIndex, Vec<Piece>> = index_vec![Vec::new(); instance.jobs.len()];
    for placed in plan {
        let job = instance.jobs.position(|job| job.task == placed.task).unwrap();
        let size = instance.unit.ceil(placed.length);
        pieces[job]
            .extend(placed.people.iter().map(|person| Piece { gap: instance.gaps.at(person, placed.slot), size }));
        pieces[job].dedup_by_key(|piece| piece.gap);
    }
    sizes::with_sizes(instance, pieces, &mut Budget::default()).expect("the units lose no plan")
}

fn allows(domain: &Domain, witness: &Assignment) -> bool {
    let has_venue = |job: JobIndex, seats: &[Piece]| {
        let instance = domain.instance;
        domain.venues(job).iter().any(|&venue| instance.seats(&instance.jobs[job], venue).eq(seats.iter().copied()))
    };
    let allows_job = |(job, pieces): (JobIndex, &Vec<Piece>)| {
        domain.taken[job] != if pieces.is_empty() { Inclusion::Yes } else { Inclusion::No }
            && pieces.iter().all(|piece| domain.piece(job, piece.gap) != Inclusion::No)
            && (pieces.is_empty() || !domain.instance.jobs[job].is_meeting() || has_venue(job, pieces))
    };
    witness.pieces.iter_enumerated().all(allows_job)
        && domain.required().all(|(job, gap)| witness.pieces[job].iter().any(|piece| piece.gap == gap))
}

fn keeps(witness: &Assignment, row: Constraint) -> bool {
    let mut sum = 0.0;
    for term in row.terms(witness.instance) {
        for piece in witness.pieces[term.job].iter().filter(|piece| term.covers(piece.gap, witness.instance)) {
            sum += term.of(piece.size, witness.instance);
        }
    }
    sum <= row.total() as f64 + 1e-9
}

/// What the trials came upon, to show that they are not idle.
#[derive(Debug, Default)]
struct Seen {
    cuts: usize,
    size_cuts: usize,
    branches: [usize; 6],
}

fn carry(sprint: &Sprint, plan: &[Placement], draw: u64, seen: &mut Seen) {
    let (random, budget) = (&mut Random::new(draw), &mut Budget::default());
    let problem = Problem::new(sprint);
    // The search pins meetings as it settles them, so some are pinned here too.
    let settled = plan.iter().filter(|placed| placed.people.len() > 1 && draw.is_multiple_of(3));
    let instance = &Instance::new(&problem, &problem.whole().pinning(settled.copied()));
    let possible = &possible(instance, budget);
    let whole = assignment(instance, plan);
    assert!(allows(possible, &whole), "the first narrowing");
    let bounds = Bounds::new(possible);
    assert!((0..instance.levels).all(|level| whole.score[level] <= bounds.at_most(&whole.score[..level])), "a bound");
    if instance.levels == 0 {
        return;
    }

    let level = if random.one_in(2) { instance.levels - 1 } else { random.below(instance.levels) };
    let witness = whole.down_to(level);
    let mut tree =
        BranchAndPrice::new(witness.score[..=level].to_vec(), &Assignment::empty(instance), possible, budget);
    let (mut domain, mut met) = (tree.root.clone(), Vec::<Branch>::new());
    loop {
        let Relaxed::Feasible(fractional) = tree.relax(&mut domain, budget) else { panic!("a node was refused") };
        assert!(allows(&domain, &witness), "a narrowing");
        let rows = &tree.master.as_ref().unwrap().rows;
        assert_eq!(rows.iter().find(|&&row| !keeps(&witness, row)), None);
        seen.cuts += usize::from(rows.iter().any(|row| row.is_cut()));
        seen.size_cuts += usize::from(rows.iter().any(|row| matches!(row, Constraint::Sizes { .. })));

        // A branch that caused a conflict elsewhere in the tree may be taken at any node where it is open.
        let learned = met.iter().copied().find(|branch| branch.is_open(&domain) && random.one_in(2));
        let Some(branch) = learned.or_else(|| Some(Branch::choose(&domain, &fractional, random)?.0)) else {
            return;
        };
        let answer = [true, false].into_iter().find(|&yes| allows(&branch.child(&domain, yes), &witness));
        let answer = answer.unwrap_or_else(|| panic!("both children of {branch:?}"));
        // The other child leaves its cuts and its basis behind, as it would in a real search.
        let mut other = branch.child(&domain, !answer);
        if let Relaxed::Feasible(fractional) = tree.relax(&mut other, budget) {
            met.extend(Branch::choose(&other, &fractional, random).map(|(branch, _)| branch));
        }
        domain = branch.child(&domain, answer);
        seen.branches[match branch {
            Branch::Take(_) => 0,
            Branch::By(..) => 1,
            Branch::In(..) => 2,
            Branch::Between { .. } => 3,
            Branch::Who(..) => 4,
            Branch::Venue(..) => 5,
        }] += 1;
    }
}

#[test]
fn no_step_rules_out_a_planted_plan() {
    let mut seen = Seen::default();
    for (cases, scales) in [(1_500, Scale::TINY), (800, Scale::SMALL), (60, Scale::LARGE)] {
        for_all(cases, any::<u64>(), |seed| {
            let Planted { sprint, plan, text } = planted(seed, scales);
            println!("{text}\n");
            carry(&sprint, &plan, seed, &mut seen);
        });
    }
    assert!(seen.cuts > 500 && seen.branches[..4].iter().all(|&count| count > 50), "{seen:?}");
    assert!(seen.size_cuts > 100, "{seen:?}");
}

#[test]
fn no_step_rules_out_a_planted_plan_of_a_team() {
    let mut seen = Seen::default();
    for (cases, scales) in [(1_200, Scale::TINY), (300, Scale::SMALL)] {
        for_all(cases, any::<u64>(), |seed| {
            let Planted { sprint, plan, text } = planted_team(seed, scales);
            println!("{text}\n");
            carry(&sprint, &plan, seed, &mut seen);
        });
    }
    assert!(seen.cuts > 500 && seen.branches.iter().all(|&count| count > 10), "{seen:?}");
    assert!(seen.size_cuts > 100, "{seen:?}");
}

#[test]
fn a_planted_plan_is_valid_and_beats_no_bound_however_soon_the_search_is_stopped() {
    let mut unproven = [0; 2];
    let sprints = |seed| [planted(seed, Scale::LARGE), planted_team(seed, Scale::SMALL)];
    for_all(150, (any::<u64>(), 10..26_u32), |(seed, effort)| {
        for (kind, Planted { sprint, plan: placements, text }) in sprints(seed).into_iter().enumerate() {
            let found = plan_within(&sprint, &mut Budget::of(1 << effort), &mut drop);
            let witness = Plan { placements, ..found.clone() };
            assert_eq!([faults(&sprint, &found), faults(&sprint, &witness)], [[], []], "{text}");
            let known = counts(&sprint, &witness);
            for (level, count) in sprint.score(&found.placements).into_iter().zip(known) {
                assert!(count <= found.proof.at_most(level) && found.proof.at_most(level) <= level.asked, "{text}");
                if count < level.planned {
                    break;
                }
            }
            unproven[kind] += usize::from(found.proof != Proof::Complete);
        }
    });
    assert!(unproven.iter().all(|count| (30..140).contains(count)), "{unproven:?}");
}
