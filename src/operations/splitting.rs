//! Splits an issue that is more than one person does in a sprint.

use compact_str::CompactString;

use super::issues::{Renaming, rename};
use crate::model::{Condition, Crew, Issue, Minutes, Part, People, Rate, Report, Spec, Sprint, TaskIndex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Among {
    /// The parts are a story, and are done side by side.
    People,
    /// Each part waits for the one before it.
    Sprints,
}

/// How an issue can be split so that each part fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oversize {
    pub parts: u32,
    /// Whether there is somebody for each of them.
    pub has_enough_people: bool,
}

/// Tells which of a sprint's tasks are too large.
pub struct Gauge<'a> {
    sprint: &'a Sprint,
    rate: Rate,
    /// Each person's time for work, in a sprint without leave.
    capacities: Vec<Minutes>,
}

impl<'a> Gauge<'a> {
    pub fn of(sprint: &'a Sprint) -> Self {
        Self { sprint, rate: sprint.scale().rate, capacities: sprint.ordinary_capacities(People::EVERYBODY).collect() }
    }

    pub fn oversize(&self, task: TaskIndex) -> Option<Oversize> {
        let (sprint, own) = (self.sprint, &self.sprint.tasks[task]);
        let (staffing, size) = (sprint.staffing(task), sprint.size(own));
        let most = staffing.people.iter().map(|person| self.capacities[person]).max()?;
        let is_fixed = staffing.is_meeting || sprint.rules_of(task).any(|rule| rule.condition.is_pin());
        if own.length <= most || is_fixed || Part::of(&own.id).is_some() {
            return None;
        }
        let parts = (2..=Part::MOST).find(|&count| self.rate.time(size.share(1, count)) <= most)?;
        let helpers = helpers(sprint, task).map_or(sprint.everybody(), |crew| sprint.people_in(&crew));
        Some(Oversize { parts, has_enough_people: (helpers | staffing.people).len() >= parts as usize })
    }
}

/// Those who may take a part: the task's own people if it has several, or else its component's. None for anybody.
fn helpers(sprint: &Sprint, task: TaskIndex) -> Option<Crew> {
    if sprint.staffing(task).people.len() > 1 {
        return sprint.crew(task).cloned();
    }
    let group = sprint.component(&[task]).filter(|name| !sprint.people_named(name).is_empty())?;
    Some(Crew::OneOf(vec![group.into()]))
}

/// Puts so many equal parts in the place of an issue, and in that of its row of the last export.
pub fn split(spec: &mut Spec, id: &str, count: u32, among: Among) {
    let sprint = spec.sprint();
    let Some(task) = sprint.task_indices().find(|&task| sprint.tasks[task].id == id) else { return };
    let (ids, helpers) = (part_ids(id, count), helpers(&sprint, task));
    let Some(place) = spec.issues.iter().position(|issue| issue.id == id) else { return };
    let (whole, promises) = (spec.issues[place].clone(), spec.committed.clone());

    // The first part takes over the agreed hours. A promise stays one for the whole.
    rename(spec, &Renaming::from_iter([(id.into(), ids[0].clone())]));
    spec.committed = promises;
    let mut parts = parts_of(&whole, count, among);
    for (part, before) in parts.iter_mut().skip(1).zip(&ids) {
        match among {
            Among::People => part.rules.extend(helpers.clone().map(Condition::For)),
            Among::Sprints => {
                part.rules.retain(|rule| rule.story().is_none());
                part.rules.push(Condition::After(before.clone()));
                part.mark_if(Condition::Later, whole.is_later() || sprint.is_followed());
            }
        }
    }
    name_every_part(&mut spec.issues, &ids[0], &ids);
    spec.issues.splice(place..=place, parts);

    if let Some(place) = spec.last_export.iter().position(|line| line.key() == whole.key()) {
        let line = spec.last_export[place].clone();
        name_every_part(&mut spec.last_export, &line.id, &part_ids(&line.id, count));
        spec.last_export.splice(place..=place, parts_of(&line, count, among));
    }
}

fn part_ids(id: &str, count: u32) -> Vec<CompactString> {
    (1..=count).map(|number| Part::id(id, number, count)).collect()
}

/// Only the first part keeps the people of work that is shared out, and the start of work that is spread over sprints.
fn parts_of(whole: &Issue, count: u32, among: Among) -> Vec<Issue> {
    let part = |number: u32| {
        let size = if whole.size.amount() == 0 { whole.size } else { whole.size.share(number, count) };
        let mut part = Issue { id: Part::id(&whole.id, number, count), size, ..whole.clone() };
        part.set_report(whole.report().map(|report| Report { left: report.left.share(number, count), ..report }));
        if among == Among::People && whole.story().is_none() {
            part.rules.push(Condition::Of(whole.id.clone()));
        }
        match among {
            _ if number == 1 => {}
            Among::People => part.rules.retain(|rule| rule.crew().is_none()),
            Among::Sprints => part.mark_if(Condition::Started, false),
        }
        part
    };
    (1..=count).map(part).collect()
}

/// A rule about the whole becomes one about each part.
fn name_every_part(issues: &mut [Issue], whole: &str, parts: &[CompactString]) {
    let for_each = |rule: Condition| match rule {
        Condition::After(id) if id == whole => parts.iter().cloned().map(Condition::After).collect(),
        Condition::Before(id) if id == whole => parts.iter().cloned().map(Condition::Before).collect(),
        rule => vec![rule],
    };
    for issue in issues {
        issue.rules = issue.rules.drain(..).flat_map(for_each).collect();
    }
}
