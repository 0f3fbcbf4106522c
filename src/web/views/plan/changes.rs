//! What the last edit let into the plan, and what it pushed out.

use yew::prelude::*;

use crate::web::queries::{Query, Solved};
use crate::wording::Lang;

/// A sentence about the last two finished plans.
#[hook]
pub fn use_changes(solved: &Solved, lang: Lang) -> Option<String> {
    let last_two = use_mut_ref(|| [None, None]);
    let [before, now]: &mut [Option<Solved>; 2] = &mut last_two.borrow_mut();
    if solved.is_final && now.as_ref() != Some(solved) {
        *before = now.replace(solved.clone());
    }
    let before = before.as_ref().filter(|_| solved.is_final)?;
    let was_out = left_out(before);
    let is_out = left_out(solved);
    let tasks = solved.query.sprint().tasks.iter().map(|task| task.id.as_str());
    let entered = tasks.clone().filter(|id| was_out.binary_search(id).is_ok() && is_out.binary_search(id).is_err());
    let left = tasks.filter(|id| is_out.binary_search(id).is_ok() && was_out.binary_search(id).is_err());
    Some(lang.changes(lang.some_of(entered), lang.some_of(left)))
}

fn left_out(solved: &Solved) -> Vec<&str> {
    let mut ids: Vec<&str> =
        solved.output.left_out.iter().map(|out| solved.query.sprint().tasks[out.task].id.as_str()).collect();
    ids.sort_unstable();
    ids
}
