//! What the last edit let into the plan, and what it pushed out.

use foldhash::{HashMap, HashSet};
use yew::prelude::*;

use crate::model::{Courses, Keyed, Outcome, TaskIndex};
use crate::web::queries::{Query, Solved};
use crate::wording::Lang;

/// A sentence about the last two finished plans.
#[hook]
pub fn use_changes(solved: &Solved, lang: Lang) -> Option<String> {
    let last_two = use_mut_ref(|| [None, None]);
    let [before, now]: &mut [Option<Solved>; 2] = &mut last_two.borrow_mut();
    if !solved.is_final {
        return None;
    }
    if now.as_ref() != Some(solved) {
        *before = now.replace(solved.clone());
    }
    let before = before.as_ref()?;
    if solved.query.sprint().is_in_order {
        return Some(of_items(before, solved, lang).unwrap_or(lang.nothing_changed().to_owned()));
    }
    let ([was_in, was_out], [is_in, is_out]) = (in_and_out(before), in_and_out(solved));
    let those = |ids: &[&str], not: &[&[&str]]| {
        let known: HashSet<&str> = not.iter().copied().flatten().copied().collect();
        lang.some_of(ids.iter().copied().filter(|id| !known.contains(id)))
    };
    Some(lang.changes([those(&is_in, &[&was_in]), those(&is_out, &[&was_out]), those(&was_in, &[&is_in, &is_out])]))
}

/// The ids of the tasks that are planned, and of the others.
fn in_and_out(solved: &Solved) -> [Vec<&str>; 2] {
    let sprint = solved.query.sprint();
    let is_planned = sprint.planned(&solved.output.plan.placements);
    let tasks = || sprint.tasks.iter().zip(&is_planned);
    [true, false].map(|wanted| tasks().filter(|&(_, &is)| is == wanted).map(|(task, _)| task.id.as_str()).collect())
}

/// For a sprint in order: the items that were finished, entered, left or became late, and the tasks that changed hands.
fn of_items(before: &Solved, now: &Solved, lang: Lang) -> Option<String> {
    let (old, new): (HashMap<&str, Outcome>, _) = (outcomes(before).collect(), outcomes(now));
    let those = |is_it: fn(Outcome, Outcome) -> bool| {
        new.clone()
            .filter(|(id, now)| is_it(old.get(id).copied().unwrap_or(Outcome::Out), *now))
            .map(|(id, _)| id)
            .collect()
    };
    let entered = those(|before, now| !before.is_whole() && now.is_whole());
    let whole: HashSet<&str> = new.clone().filter(|(_, now)| now.is_whole()).map(|(id, _)| id).collect();
    let gone = outcomes(before).filter(|(id, before)| before.is_whole() && !whole.contains(id)).map(|it| it.0);
    let (finished, open) = (finished(now), new.clone().map(|(id, _)| id).collect::<HashSet<&str>>());
    let is_done = |id: &&str| finished.contains(id) && !open.contains(id);
    let done = outcomes(before).map(|(id, _)| id).filter(is_done).collect();
    let left = gone.filter(|id| !is_done(id)).collect();
    let late = those(|before, now| before != Outcome::Late && now == Outcome::Late);
    let old: HashMap<&str, &str> = owners(before).into_iter().collect();
    let mut handed = owners(now);
    handed.retain(|(id, name)| old.get(id).is_some_and(|old| old != name));
    lang.shifts([done, entered, left, late], &handed)
}

/// The keys of the tasks that are done, and of their stories.
fn finished(solved: &Solved) -> HashSet<&str> {
    let done = solved.query.sprint().done.iter();
    let ids = done.flat_map(|it| it.rules.iter().filter_map(|(rule, _)| rule.story()).chain([it.task.id.as_str()]));
    let in_the_last_sprint = solved.query.0.spec().last_export.iter().filter(|row| row.is_done());
    ids.chain(in_the_last_sprint.map(|row| row.id.as_str())).map(|id| Keyed::of(id).short()).collect()
}

/// By their keys, since a newer export may change a title.
fn outcomes(solved: &Solved) -> impl Iterator<Item = (&str, Outcome)> + Clone {
    solved
        .query
        .sprint()
        .items()
        .into_iter()
        .zip(&solved.output.standings)
        .map(|(item, it)| (Keyed::of(item.id).short(), it.outcome))
}

/// Each planned task's key, with the name of its first person.
fn owners(solved: &Solved) -> Vec<(&str, &str)> {
    let sprint = solved.query.sprint();
    let courses = Courses::new(sprint, &solved.output.plan.placements);
    let owner = |task: TaskIndex| {
        Some((Keyed::of(&sprint.tasks[task].id).short(), sprint.short_name(courses.of(&[task])?.people.first()?)))
    };
    sprint.task_indices().filter_map(owner).collect()
}
