//! Chooses which hours of each day a person works, once their tasks and those tasks' windows are known.
//!
//! A focus caps a day's total. Work that must be done in the morning and work that must be done in the afternoon then
//! compete, though their windows do not meet. That is a flow: from each task, through the pieces of time in its window
//! and through their days, to the end.

use std::ops::Range;

use super::Conflict;
use super::flow::{Edge, Network, Node};
use crate::model::{FINEST_STEP, Gap, Minutes, Person, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::Question;
use crate::planner::in_order::timeline::{Ruler, Timeline, Workday};

/// Time within one day, in which no window starts or ends. It is all in the usual hours, or not at all.
struct Piece {
    /// On the clock.
    positions: Range<Minutes>,
    day: usize,
    is_usual: bool,
    node: Node,
    to_its_day: Edge,
}

/// Sound: any plan is such a flow, so if there is none, there is no plan. Nothing may be open in the node.
pub fn check_hours(instance: &Instance, node: &Question, budget: &mut Budget) -> Result<(), Conflict> {
    (0..instance.timelines.len() as u8).try_for_each(|index| Flow::of(instance, node, Person(index), budget).map(drop))
}

/// The hours in which a person's tasks fit, with as much of their usual hours as the focus then leaves.
pub fn hours_of(instance: &Instance, node: &Question, person: Person) -> Vec<Gap> {
    let (timeline, flow) = (instance.timeline(person), Flow::of(instance, node, person, &mut Budget::default()));
    flow.ok().flatten().map_or_else(|| timeline.usual.clone(), |flow| flow.hours(timeline))
}

struct Flow {
    network: Network,
    pieces: Vec<Piece>,
}

impl Flow {
    /// None if any hours will do, since no window starts or ends within a day.
    fn of(instance: &Instance, node: &Question, person: Person, budget: &mut Budget) -> Result<Option<Self>, Conflict> {
        let timeline = instance.timeline(person);
        let is_theirs =
            |&task: &TaskIndex| node[task].people.contains(person) && instance.jobs[task].length > Minutes::ZERO;
        let mut tasks: Vec<TaskIndex> =
            if timeline.is_capped() { node.tasks().filter(is_theirs).collect() } else { Vec::new() };
        if tasks.iter().all(|&task| node[task].window == super::whole_days(node[task].window)) {
            return Ok(None);
        }
        // In this order, work seldom has to be moved again, and so leaves the usual hours only if it must.
        tasks.sort_by_key(|&task| (!instance.jobs[task].is_meeting, node[task].window.latest));
        let windows: Vec<Range<Minutes>> =
            tasks.iter().map(|&task| timeline.stretch(node[task].window, Ruler::Clock)).collect();

        let mut network = Network::default();
        let end = network.node();
        let pieces = pieces(timeline, &windows, &mut network, end);
        for (count, (&task, window)) in (1..).zip(tasks.iter().zip(&windows)) {
            let (own, length) = (network.node(), instance.jobs[task].length);
            for piece in pieces.iter().filter(|piece| window.contains(&piece.positions.start)) {
                network.edge(own, piece.node, length);
            }
            if !network.send(own, end, length, budget) {
                return Err(Conflict(tasks[..count].to_vec()));
            }
        }
        Ok(Some(Self { network, pieces }))
    }

    /// The time that the flow takes, and then more of the usual hours, up to each day's focus.
    fn hours(&self, timeline: &Timeline) -> Vec<Gap> {
        let Self { network, pieces } = self;
        let mut spare: Vec<Minutes> = timeline.days().iter().map(Workday::most).collect();
        for piece in pieces {
            spare[piece.day] -= network.flow(piece.to_its_day);
        }
        let mut steps = Vec::new();
        for Piece { positions, day, to_its_day, .. } in pieces {
            let taken = network.flow(*to_its_day);
            let more = spare[*day].min(positions.end - positions.start - taken);
            spare[*day] -= more;
            steps.extend(
                (0..(taken + more) / FINEST_STEP).map(|step| timeline.step_at(positions.start + step * FINEST_STEP)),
            );
        }
        steps.sort_unstable();
        let runs = steps.chunk_by(|one, next| one.after(FINEST_STEP) == *next);
        runs.map(|run| Gap { slot: run[0], length: run.len() as u32 * FINEST_STEP }).collect()
    }
}

/// Adds the days and the pieces to a network. The usual ones come first, and each kind in order of time.
fn pieces(timeline: &Timeline, windows: &[Range<Minutes>], network: &mut Network, end: Node) -> Vec<Piece> {
    let on_the_clock = |gap: &Gap| timeline.position(gap.slot)..timeline.position(gap.slot) + gap.length;
    let usual: Vec<Range<Minutes>> = timeline.usual.iter().map(on_the_clock).collect();
    let days = timeline.days();
    let all = windows.iter().chain(&usual).chain(days.iter().map(|day| &day.clock));
    let mut cuts: Vec<Minutes> = all.flat_map(|range| [range.start, range.end]).collect();
    cuts.sort_unstable();
    cuts.dedup();

    let day_nodes: Vec<Node> = days.iter().map(|_| network.node()).collect();
    for (day, &node) in days.iter().zip(&day_nodes) {
        network.edge(node, end, day.most());
    }
    let piece = |pair: &[Minutes]| {
        let (start, node) = (pair[0], network.node());
        let day = days.partition_point(|day| day.clock.end <= start);
        let is_usual = usual.get(usual.partition_point(|it| it.end <= start)).is_some_and(|it| it.contains(&start));
        Piece {
            positions: start..pair[1],
            day,
            is_usual,
            node,
            to_its_day: network.edge(node, day_nodes[day], pair[1] - start),
        }
    };
    let mut pieces: Vec<Piece> = cuts.windows(2).map(piece).collect();
    pieces.sort_by_key(|piece| !piece.is_usual);
    pieces
}
