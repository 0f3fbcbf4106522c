//! The edits of a backlog: its kind, its order and its estimates.

use foldhash::HashMap;

use super::edit::{Edit, Part, Rewording};
use super::read::read_input;
use super::reading::Limits;
use super::settings::Setting;
use super::splices::Splices;
use super::words::Brief;
use crate::model::{Condition, LONGEST_WHOLE, Member, Minutes, PIECE, Placement, Span, Sprint, TaskIndex};
use crate::planner::Change;

impl Edit {
    /// Makes a sprint one in order, or one that counts priorities. The second has no use for a focus or for stories.
    pub fn kind(sprint: &Sprint, is_in_order: bool) -> Self {
        let mut edit = Self { is_in_order: Some(is_in_order), ..Self::default() };
        if !is_in_order {
            let all = sprint.with_done();
            let rules = all
                .rules
                .iter()
                .filter(|rule| matches!(rule.condition, Condition::Of(_) | Condition::Started | Condition::Guessed));
            let members = sprint.team.iter().filter(|member| member.focus.is_some());
            edit.words.extend(rules.map(|rule| Rewording::DropRule(rule.span)));
            edit.words
                .extend(members.map(|it| Rewording::Text(it.span, Member { focus: None, ..it.clone() }.to_string())));
            edit.settings.push((Setting::Focus, Vec::new()));
            // In order, any work may be interrupted. With counts that takes a rule.
            let is_whole =
                |task| all.rules_of(task).all(|it| !matches!(it.condition, Condition::Split(_) | Condition::At(..)));
            let long = all.task_indices().filter(|&task| all.tasks[task].length > LONGEST_WHOLE);
            let long = long.filter(|&task| is_whole(task) && !all.staffing(task).is_meeting);
            edit.words
                .extend(long.map(|task| Rewording::AddRule(all.tasks[task].span, Condition::Split(PIECE).to_string())));
        }
        edit
    }

    /// Moves an item to a place in the list, counted from 0.
    pub fn moving(sprint: &Sprint, from: usize, to: usize) -> Self {
        let mut order: Vec<String> = sprint.items().iter().map(|item| item.id.to_owned()).collect();
        let moved = order.remove(from);
        order.insert(to, moved);
        Self { order, ..Self::default() }
    }

    /// Gives a task a length that is no longer a guess.
    pub fn estimate(sprint: &Sprint, index: TaskIndex, length: Minutes) -> Self {
        let task = &sprint.tasks[index];
        let guesses = sprint.rules_of(index).filter(|rule| rule.condition == Condition::Guessed);
        let field = Rewording::Field(task.span, Part::TaskLength, Brief(length).to_string());
        let words = guesses.map(|rule| Rewording::DropRule(rule.span)).chain([field]);
        words.collect::<Self>().and(Self::following(sprint, index, &task.id))
    }

    /// Moves the planned items above the others.
    pub(super) fn planned_first(sprint: &Sprint, placements: &[Placement]) -> Self {
        let is_planned = sprint.planned(placements);
        let planned = sprint.items().into_iter().filter(|item| item.tasks.iter().any(|&task| is_planned[task]));
        Self { order: planned.map(|item| item.id.to_owned()).collect(), ..Self::default() }
    }

    /// Makes a remedy's change to an item.
    pub fn change(sprint: &Sprint, item: usize, change: &Change) -> Self {
        match *change {
            Change::Give(task, person) => Self::handing(sprint, task, person),
            Change::PullIn(place) => Self::moving(sprint, item, place),
            Change::PlanOnly(ref parts) => Self::dividing(sprint, item, parts),
        }
    }

    /// Makes a story of the other parts of an item, right below it.
    fn dividing(sprint: &Sprint, item: usize, kept: &[TaskIndex]) -> Self {
        let items = sprint.items();
        let all = sprint.with_done();
        let is_free = |name: &String| {
            all.tasks.iter().all(|task| task.id != *name)
                && all.rules.iter().all(|it| it.condition.story() != Some(name))
        };
        let names = (2..=u32::MAX).map(|number| format!("{} ({number})", items[item].id));
        let rest = names.into_iter().find(is_free).unwrap_or_default();
        let others = items[item].tasks.iter().filter(|task| !kept.contains(task));
        let rules = others.flat_map(|&task| sprint.rules_of(task)).filter(|rule| rule.condition.story().is_some());
        let words =
            rules.map(|rule| Rewording::ReplaceRule(rule.span, Condition::Of(rest.as_str().into()).to_string()));
        let order = items[..=item].iter().map(|item| item.id.to_owned()).chain([rest.clone()]);
        Self { order: order.collect(), ..words.collect() }
    }
}

/// Puts the lines of these items or tasks first, and the others after them as they were. A line takes its comment
/// along. Work that is done stays where it is, unless its story moves.
pub(super) fn reordered(text: String, order: &[String]) -> String {
    let Ok(input) = read_input(&text, Limits::COMMAND).result else { return text };
    let (open, sprint) = (input.sprint.items(), input.sprint.with_done());
    let ids = order.iter().map(String::as_str).chain(open.iter().map(|item| item.id));
    let mut places: HashMap<&str, usize> = HashMap::default();
    for (place, id) in ids.enumerate() {
        places.entry(id).or_insert(place);
    }
    let line = |task: TaskIndex| {
        let range = sprint.tasks[task].span.line_range(&text);
        let place = places.get(sprint.tasks[task].id.as_str()).or_else(|| places.get(sprint.story(task)?))?;
        Some((*place, Span { start: range.start as u32, end: range.end as u32, ..sprint.tasks[task].span }))
    };
    let mut old: Vec<(usize, Span)> = sprint.task_indices().filter_map(line).collect();
    radsort::sort_by_key(&mut old, |(_, span)| span.start);
    let mut new = old.clone();
    radsort::sort_by_key(&mut new, |&(place, _)| place);

    let mut splices = Splices::new(&text);
    for ((_, old), (_, new)) in old.into_iter().zip(new) {
        splices.replace(old, text[new.range()].to_owned());
    }
    splices.apply()
}
