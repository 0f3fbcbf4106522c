//! Makes a failing sprint smaller, until no single event or day can go.

use super::run::Failure;
use crate::model::{Day, Sprint};

/// `attempt` tries a smaller sprint, and gives the failure if that one fails too.
pub async fn shrink<E>(
    mut failure: Failure,
    mut attempt: impl AsyncFnMut(&Sprint) -> Result<Option<Failure>, E>,
) -> Result<Failure, E> {
    'smaller: loop {
        let sprint = failure.sprint.clone();
        for smaller in reductions(&sprint) {
            if let Some(again) = attempt(&smaller).await? {
                failure = again;
                continue 'smaller;
            }
        }
        return Ok(failure);
    }
}

/// Every way to take out a day or an event. Then pairs, since free time and the task that fills it
/// can often only go together.
fn reductions(sprint: &Sprint) -> impl Iterator<Item = Sprint> {
    let removable_days = if sprint.days > 1 { sprint.days as usize } else { 0 };
    let shorter = sprint.each_day().take(removable_days).map(|day| without_day(sprint, day));
    let fewer_fixed = (0..sprint.fixed.len()).map(|index| edited(sprint, |copy| drop(copy.fixed.remove(index))));
    let pairs = shorter.clone().chain(fewer_fixed.clone()).flat_map(with_fewer_tasks);
    shorter.chain(with_fewer_tasks(sprint.clone())).chain(fewer_fixed).chain(pairs)
}

fn with_fewer_tasks(sprint: Sprint) -> impl Iterator<Item = Sprint> {
    (0..sprint.tasks.len()).rev().map(move |index| edited(&sprint, |copy| drop(copy.tasks.remove(index))))
}

fn without_day(sprint: &Sprint, day: Day) -> Sprint {
    edited(sprint, |copy| {
        copy.days -= 1;
        copy.fixed.retain(|event| event.slot.day != day);
        copy.fixed.iter_mut().filter(|event| event.slot.day > day).for_each(|event| event.slot.day.0 -= 1);
    })
}

fn edited(sprint: &Sprint, edit: impl FnOnce(&mut Sprint)) -> Sprint {
    let mut copy = sprint.clone();
    edit(&mut copy);
    copy
}
