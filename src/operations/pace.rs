//! Sets a team's history, and the `point` and the `limit` that follow from it.

use foldhash::HashSet;

use super::issues::freeze;
use crate::model::{
    Day, FEWEST_SPRINTS, FINEST_STEP, Issue, Measure, Minutes, PastSprint, People, Points, Progress, Rate, Size, Slot,
    Spec, Sprint, Task, Was,
};

/// What one person is guessed to finish in ten days. The points are the starting rule of the Scaled Agile Framework.
const POINTS_IN_TEN_DAYS: u64 = 8;
const ISSUES_IN_TEN_DAYS: u64 = 3;
/// Whole issues may leave so much of a person's sprint unused, in hundredths, before they are made shorter.
const MOST_UNUSED: u32 = 15;

/// The settings that say how fast a team is.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Pace {
    point: Option<Minutes>,
    is_guessed: bool,
    limit: Option<Size>,
}

impl Pace {
    fn of(sprint: &Sprint) -> Self {
        let settings = &sprint.settings;
        Self { point: settings.point, is_guessed: settings.is_point_guessed, limit: settings.limit }
    }

    /// What the history comes to.
    fn learned(sprint: &Sprint) -> Self {
        if sprint.measure() == Measure::Hours {
            return Self { limit: usual_limit(sprint), ..Self::default() };
        }
        match sprint.past_rate().map(|rate| shorter_point(sprint, rate)) {
            None => Self::guessed(sprint),
            Some(None) => Self::default(),
            Some(point) => Self { point, is_guessed: false, limit: usual_limit(sprint) },
        }
    }

    /// Hours are taken as they are.
    fn guessed(sprint: &Sprint) -> Self {
        let Size::Points(usual) = guess_of_usual(sprint) else { return Self::default() };
        let point =
            u64::from(sprint.ordinary_capacity(People::EVERYBODY)) * u64::from(Points::ONE.0) / u64::from(usual.0);
        Self { point: Some(Minutes(point as u32).max(FINEST_STEP)), is_guessed: true, limit: None }
    }

    /// The one that the sprint would have if nobody had set its own.
    fn by_default(sprint: &Sprint) -> Self {
        if sprint.is_pace_guessed() { Self::guessed(sprint) } else { Self::learned(sprint) }
    }

    fn apply(self, spec: &mut Spec) {
        let settings = &mut spec.settings;
        (settings.point, settings.is_point_guessed, settings.limit) = (self.point, self.is_guessed, self.limit);
    }
}

/// What a team with no history is taken to finish in this sprint.
pub fn guess_of_usual(sprint: &Sprint) -> Size {
    let in_ten_days = match sprint.measure() {
        Measure::Hours => return sprint.ordinary_capacity(People::EVERYBODY).into(),
        Measure::Points => POINTS_IN_TEN_DAYS,
        Measure::Issues => ISSUES_IN_TEN_DAYS,
    };
    let person_days = sprint.everybody().len() as u64 * u64::from(sprint.days);
    Size::Points(Points::ONE).with_amount(person_days * in_ten_days * u64::from(Points::ONE.0) / 10)
}

/// What the team usually finishes, scaled to the time that it has in this sprint.
fn usual_limit(sprint: &Sprint) -> Option<Size> {
    let finished = sprint.scale().total(sprint.recent().map(|past| past.finished));
    let time: u64 = sprint.recent().map(|past| u64::from(past.time)).sum();
    let scaled = (finished.amount() * u64::from(sprint.capacity(People::EVERYBODY))).checked_div(time)?;
    (finished.amount() > 0).then(|| finished.with_amount(scaled).whole())
}

/// One person does all of an issue, so at the history's rate large issues may not fit in anybody's sprint. This is then a
/// rate at which they do, and the limit holds the plan to the usual size.
fn shorter_point(sprint: &Sprint, rate: Rate) -> Option<Minutes> {
    let mut sizes: Vec<Points> = sprint.points.values().copied().collect();
    sizes.sort_unstable();
    let typical = *sizes.get(sizes.len() / 2)?;
    let one_sprint = Minutes(sprint.ordinary_capacity(People::EVERYBODY).0 / sprint.everybody().len() as u32);
    let length = rate.time(Size::Points(typical));
    let fitting = one_sprint / length;
    // Issues that are all alike leave a rest that no smaller one can fill.
    let is_wasteful = sprint.measure() == Measure::Issues
        && u64::from(one_sprint - fitting * length) * 100 > u64::from(one_sprint) * u64::from(MOST_UNUSED);
    if fitting >= 2 && !is_wasteful {
        return None;
    }
    let shorter = u64::from(one_sprint) / u64::from(fitting.max(1) + 1);
    let point = Minutes((shorter * u64::from(Points::ONE.0) / u64::from(typical.0)) as u32);
    Some(point.rounded_down_to(FINEST_STEP).max(FINEST_STEP))
}

/// An agreed line with no length has its issue's, which a new rate would change.
fn freeze_all(spec: &mut Spec) {
    let rate = spec.rate();
    spec.issues.iter().filter(|issue| issue.size.points().is_some()).for_each(|it| freeze(&mut spec.agreed, it, rate));
}

/// Replaces the history, and takes the pace from it.
pub fn set_history(spec: &mut Spec, past: Vec<PastSprint>) {
    freeze_all(spec);
    spec.past = past;
    Pace::learned(&spec.sprint()).apply(spec);
}

/// The same, from what an export shows. Each sprint is taken to have had the time of an ordinary one now.
pub fn learn_history(spec: &mut Spec, finished: impl IntoIterator<Item = (String, Size)>) {
    let time = spec.sprint().ordinary_capacity(People::EVERYBODY).max(FINEST_STEP);
    set_history(
        spec,
        finished
            .into_iter()
            .map(|(name, finished)| PastSprint { name: name.into(), finished, time, is_out: false })
            .collect(),
    );
    if spec.past.len() < FEWEST_SPRINTS {
        Pace::guessed(&spec.sprint()).apply(spec);
    }
}

/// Takes the user's word for what the team finishes in a sprint. It is added to the history under this name, and alone counts.
pub fn set_usual(spec: &mut Spec, name: &str, finished: Size) {
    let time = spec.sprint().ordinary_capacity(People::EVERYBODY).max(FINEST_STEP);
    let others =
        spec.past.iter().filter(|past| past.name != name).map(|past| PastSprint { is_out: true, ..past.clone() });
    set_history(spec, others.chain([PastSprint { name: name.into(), finished, time, is_out: false }]).collect());
}

/// Sets how long a point takes. With none, the history says.
pub fn set_point(spec: &mut Spec, point: Option<Minutes>) {
    freeze_all(spec);
    (spec.settings.point, spec.settings.is_point_guessed) = (point, false);
}

/// Makes a change. A limit that is the team's usual work then follows the time that the team has, as its leave does.
pub fn keeping_limit<T>(spec: &mut Spec, change: impl FnOnce(&mut Spec) -> T) -> T {
    let limit = spec.settings.limit.filter(|&limit| usual_limit(&spec.sprint()) == Some(limit));
    let result = change(spec);
    if limit.is_some() && spec.settings.limit == limit {
        spec.settings.limit = usual_limit(&spec.sprint());
    }
    result
}

/// The same for an import. Until a plan is agreed, a pace that nobody has set is worked out anew.
pub(super) fn keeping_pace<T>(spec: &mut Spec, change: impl FnOnce(&mut Spec) -> T) -> T {
    let is_default = |sprint: Sprint| sprint.has_pace() && Pace::of(&sprint) == Pace::by_default(&sprint);
    if !spec.is_in_order || !spec.agreed.is_empty() || !is_default(spec.sprint()) {
        return keeping_limit(spec, change);
    }
    let result = change(spec);
    Pace::by_default(&spec.sprint()).apply(spec);
    result
}

/// Brings meetings. The team had its regular ones in the past too, so a history whose time was only assumed follows.
pub(super) fn keeping_history<T>(spec: &mut Spec, change: impl FnOnce(&mut Spec) -> T) -> T {
    if spec.past.is_empty() {
        return change(spec);
    }
    // While the first sprint is set up, somebody new is somebody whom the export did not name.
    let is_first = spec.agreed.is_empty() && spec.settings.delivered.is_none();
    let people = if is_first { People::EVERYBODY } else { People::team_of(spec.team.len()) };
    let before = spec.sprint().ordinary_capacity(people);
    let result = change(spec);
    let after = spec.sprint().ordinary_capacity(people).max(FINEST_STEP);
    if spec.agreed.is_empty() && spec.past.iter().all(|past| past.time == before) {
        spec.past.iter_mut().for_each(|past| past.time = after);
    }
    result
}

/// Adds a sprint that is over to the history of the next one. One that was never begun teaches nothing.
pub(super) fn record(next: &mut Spec, old: &Sprint, last_export: &[Issue]) {
    let progress = Progress::of(old, &[]);
    if !old.is_in_order || progress.is_none() && old.done.is_empty() {
        return;
    }
    let earlier: HashSet<&str> =
        old.bystanders.iter().filter(|it| it.was == Was::Done).map(|it| it.id.as_str()).collect();
    let promised = |id: &str| progress.iter().flat_map(|it| &it.committed).find(|it| it.id == id).map(|it| it.size);
    // Work that was carried over counts whole in the sprint that finishes it, as it does in the tracker.
    let whole = |task: &Task| {
        let size = old.estimate(task);
        let exported = last_export.iter().find(|row| row.id == task.id && old.has_pace()).map(|row| row.size);
        let others = promised(&task.id).into_iter().chain(exported);
        let comparable = others.filter(|other| other.points().is_some() == size.points().is_some());
        size.with_amount(comparable.map(Size::amount).fold(size.amount(), u64::max))
    };
    let dates = old.settings.date(Day::FIRST).zip(old.settings.date(old.last_day()));
    let name = match (old.settings.plain_name(), dates) {
        (None | Some("Sprint"), Some((first, last))) => format!("{first} – {last}"),
        (name, _) => name.unwrap_or("Sprint").to_owned(),
    };
    let done = old.done.iter().map(|done| &done.task).filter(|task| !earlier.contains(task.id.as_str()));
    let is_early = |now: Slot| old.is_followed() && 4 * now.day.0 < 3 * old.days;
    let was_cut_short = old.settings.not_before().is_some_and(is_early);
    next.past.push(PastSprint {
        name: name.into(),
        is_out: was_cut_short,
        finished: old.scale().total(done.map(whole)),
        time: old.capacity(People::EVERYBODY).max(FINEST_STEP),
    });

    let has_learned_limit = old.settings.limit.is_some() && old.settings.limit == usual_limit(old);
    let is_default = has_learned_limit || old.has_pace() && Pace::of(old) == Pace::by_default(old);
    let sprint = next.sprint();
    if is_default && (sprint.has_enough_history() || !old.is_pace_guessed()) {
        Pace::learned(&sprint).apply(next);
    }
    // Sprints that finished nothing may have pushed the last points out of the recent ones.
    if next.empty_sprint().rate().is_none()
        && let Some(rate) = old.rate()
    {
        next.settings.point = Some(rate.time(Size::Points(Points::ONE)));
    }
}
