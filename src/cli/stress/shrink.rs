//! Makes a failing sprint smaller, until no single event or day can go.

use std::io;

use crate::model::{Day, Sprint};

pub fn shrink(mut sprint: Sprint, mut fails: impl FnMut(&Sprint) -> io::Result<bool>) -> io::Result<Sprint> {
    'smaller: loop {
        for smaller in reductions(&sprint) {
            if fails(&smaller)? {
                sprint = smaller;
                continue 'smaller;
            }
        }
        return Ok(sprint);
    }
}

/// Every way to take out a day or an event. Then pairs, since free time and the task that fills it
/// can often only go together.
fn reductions(sprint: &Sprint) -> Vec<Sprint> {
    let shorter: Vec<Sprint> =
        sprint.each_day().filter(|_| sprint.days > 1).map(|day| without_day(sprint, day)).collect();
    let fewer_fixed: Vec<Sprint> =
        (0..sprint.fixed.len()).map(|index| edited(sprint, |copy| drop(copy.fixed.remove(index)))).collect();
    let pairs: Vec<Sprint> = shorter.iter().chain(&fewer_fixed).flat_map(with_fewer_tasks).collect();
    [shorter, with_fewer_tasks(sprint), fewer_fixed, pairs].concat()
}

fn with_fewer_tasks(sprint: &Sprint) -> Vec<Sprint> {
    (0..sprint.tasks.len()).rev().map(|index| edited(sprint, |copy| drop(copy.tasks.remove(index)))).collect()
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
