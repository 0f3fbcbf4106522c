//! Plans and verdicts as JSON. Keys and kinds are a promise, so they are spelled out here and not
//! derived from the names of types. `docs/json.md` lists them.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use super::account::Account;
use crate::capped::Capped;
use crate::checker::{Fault, Report, Verdict};
use crate::formats::text::{Clock, Diagnostic};
use crate::model::{
    Day, Level, Measure, Minutes, Placement, Points, Progress, Size, Slot, Sprint, TaskIndex, Tracked, warnings,
};
use crate::planner::{Cause, Change, Fix, LeftOut, Plan, Quality, Reason, Shortage, Weights, at_risk};
use crate::wording::Lang;

const VERSION: u32 = 1;

/// A plan with its reasons. The long lists are written as they are made.
pub struct PlanJson<'a> {
    pub sprint: &'a Sprint,
    pub plan: &'a Plan,
    pub left_out: &'a [LeftOut],
    /// In a sprint in order.
    pub items: Option<&'a [Account<'a>]>,
    pub lang: Lang,
}

impl Serialize for PlanJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { sprint, plan, left_out, items, lang } = *self;
        let warnings = || {
            warnings(sprint).map(|(event, warning)| {
                json!({ "line": event.span.line, "id": event.id, "message": lang.warning(event, warning) })
            })
        };
        let bounded = |level| Bounded { level, at_most: plan.proof.bound(sprint, level) };
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("version", &VERSION)?;
        map.serialize_entry("proven", &(plan.proof.quality() == Quality::Proven))?;
        map.serialize_entry("status", &lang.quality(plan.proof.quality()).to_lowercase())?;
        map.serialize_entry("first_slot", &plan.first_slot.map(|at| slot(sprint, at)))?;
        map.serialize_entry("score", &sprint.score(&plan.placements).into_iter().map(bounded).collect::<Vec<_>>())?;
        if let Some(goal) = &sprint.settings.goal {
            map.serialize_entry("goal", goal)?;
        }
        if sprint.has_pace() {
            map.serialize_entry("pace", &pace(sprint, plan))?;
        }
        if let Some(all) = Progress::of(sprint, &plan.placements) {
            map.serialize_entry("progress", &progress(&all))?;
        }
        if let Some(items) = items {
            let risks = at_risk(sprint, &plan.placements);
            let item = |place: usize| item(sprint, items, place, risks[place], lang);
            map.serialize_entry("items", &Lazy(|| (0..items.len()).map(item)))?;
        }
        map.serialize_entry("planned", &Lazy(|| plan.placements.iter().map(|&placed| placement(sprint, placed))))?;
        map.serialize_entry("left_out", &Lazy(|| left_out.iter().map(|out| refusal(sprint, out, lang))))?;
        map.serialize_entry("warnings", &Lazy(warnings))?;
        map.end()
    }
}

#[derive(serde::Serialize)]
struct Bounded {
    #[serde(flatten)]
    level: Level,
    at_most: usize,
}

struct Lazy<F>(F);

impl<F: Fn() -> I, I: Iterator<Item = Value>> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// A whole number is written as one.
fn points(points: Points) -> Value {
    if points.0.is_multiple_of(Points::ONE.0) { json!(points.0 / Points::ONE.0) } else { json!(points.as_number()) }
}

pub fn size(size: Size) -> Value {
    match size {
        Size::Time(minutes) => json!({ "minutes": minutes }),
        Size::Points(own) => json!({ "points": points(own) }),
    }
}

fn pace(sprint: &Sprint, plan: &Plan) -> Value {
    let volume = sprint.volume(&plan.placements);
    json!({
        "unit": match volume.measure {
            Measure::Hours => "hours",
            Measure::Points => "points",
            Measure::Issues => "issues",
        },
        "planned": size(volume.planned),
        "guessed": size(volume.guessed),
        "usual": volume.usual.map(size),
        "limit": sprint.settings.limit.map(size),
        "point_minutes": sprint.rate().map(|rate| rate.time(Size::Points(Points::ONE))),
        "is_guess": volume.is_pace_guessed,
    })
}

fn progress(all: &Progress) -> Value {
    let ids = |those: &mut dyn Iterator<Item = &Tracked>| those.map(|it| it.id.as_str()).collect::<Value>();
    json!({
        "committed": ids(&mut all.committed.iter()),
        "delivered": ids(&mut all.delivered()),
        "added": ids(&mut all.added.iter()),
        "dropped": ids(&mut all.dropped()),
        "open": ids(&mut all.carried_over()),
    })
}

fn slot(sprint: &Sprint, slot: Slot) -> Value {
    let date = sprint.settings.date(slot.day).map(|date| date.to_string());
    json!({ "day": slot.day, "date": date, "start": Clock(slot.start).to_string(), "start_minute": slot.start })
}

fn with_task(mut value: Value, sprint: &Sprint, task: TaskIndex) -> Value {
    let task = &sprint.tasks[task];
    value["id"] = json!(task.id);
    value["minutes"] = json!(task.length);
    value["priority"] = json!(task.priority);
    if let Some(own) = sprint.size(task).points() {
        value["points"] = points(own);
    }
    value
}

fn placement(sprint: &Sprint, placed: Placement) -> Value {
    let mut value = with_task(slot(sprint, placed.slot), sprint, placed.task);
    value["minutes"] = json!(placed.length);
    if sprint.has_people() {
        value["people"] = sprint.names(placed.people).collect();
    }
    value
}

fn refusal(sprint: &Sprint, out: &LeftOut, lang: Lang) -> Value {
    let weighed = |mut value: Value, Weights { held, taken, needed }| {
        value["held"] = json!(held);
        value["taken"] = json!(taken);
        value["needed"] = json!(needed);
        value
    };
    let reason = match out.reason {
        Reason::LongerThanDay { day } => json!({ "kind": "longer_than_day", "day_minutes": day }),
        Reason::LongerThanGaps { longest } => json!({ "kind": "longer_than_gaps", "longest_minutes": longest }),
        Reason::TooLittleTime { left } => json!({ "kind": "too_little_time", "left_minutes": left }),
        Reason::TooFewBlocks { block, weights } => {
            weighed(json!({ "kind": "too_few_blocks", "block_minutes": block }), weights)
        }
        Reason::TooFewPoints { unit, points, weights } => {
            weighed(json!({ "kind": "too_few_points", "unit_minutes": unit, "points": points }), weights)
        }
        Reason::NoArrangement => json!({ "kind": "no_arrangement" }),
        Reason::NoTimeWithinRules => json!({ "kind": "no_time_within_rules" }),
        Reason::Pinned { ref ids, longest: Some(longest) } => {
            json!({ "kind": "longer_than_gaps", "longest_minutes": longest, "pinned": ids })
        }
        Reason::Pinned { ref ids, longest: None } => json!({ "kind": "no_room", "pinned": ids }),
        Reason::NoTimeAfter { ref ids } => json!({ "kind": "no_room", "after": ids }),
        Reason::WaitsFor { ref id, .. } => json!({ "kind": "waits_for", "id": id }),
        Reason::NoSharedTime => json!({ "kind": "no_shared_time" }),
        Reason::NoRoom => json!({ "kind": "no_room" }),
        Reason::NoneFound => json!({ "kind": "none_found" }),
        Reason::InOrder(ref it) => cause(sprint, it),
    };
    let value = json!({
        "reason": reason,
        "fits_at_minutes": (out.fits_at > Minutes::ZERO).then_some(out.fits_at),
        "fits_at_proven": out.fits_at_quality == Quality::Proven,
        "message": lang.left_out(sprint, out),
    });
    with_task(value, sprint, out.task)
}

fn item(sprint: &Sprint, all: &[Account], place: usize, is_at_risk: bool, lang: Lang) -> Value {
    let Account { item, standing, remedies } = &all[place];
    let ids = |tasks: &[TaskIndex]| tasks.iter().map(|&task| sprint.tasks[task].id.as_str()).collect::<Value>();
    let remedy = |fix: &Fix| {
        let mut value = match fix.change {
            Change::Give(task, to) => {
                json!({ "kind": "give", "id": sprint.tasks[task].id, "to": sprint.team[to].name })
            }
            Change::PlanOnly(ref parts) => json!({ "kind": "plan_only", "events": ids(parts) }),
            Change::Unpin(task) => json!({ "kind": "unpin", "id": sprint.tasks[task].id }),
            Change::PullIn(to) => json!({ "kind": "pull_in", "above": (to < place).then_some(all[to].item.id) }),
        };
        let worse =
            fix.worse.iter().map(|&(other, outcome)| json!({ "id": all[other].item.id, "outcome": outcome.name() }));
        value["outcome"] = json!(fix.outcome.name());
        value["worse"] = worse.collect();
        value["message"] = json!(lang.fix(sprint, place, fix));
        value
    };
    let mut value = json!({
        "id": item.id,
        "events": ids(&item.tasks),
        "outcome": standing.outcome.name(),
        "proven": standing.is_proven,
        "at_risk": is_at_risk,
        "reason": standing.cause.as_ref().map(|it| cause(sprint, it)),
        "message": standing.cause.as_ref().map(|it| lang.cause(sprint, it)),
    });
    if let Some(own) = sprint.points_of(&item.tasks) {
        value["points"] = points(own);
    }
    if let Some(epic) = sprint.epic(&item.tasks) {
        value["epic"] = json!(epic);
    }
    if let Some(remedies) = remedies {
        value["remedies"] = remedies.found.iter().map(remedy).collect();
        if !remedies.is_complete {
            value["untried"] = json!(true);
        }
    }
    value
}

fn cause(sprint: &Sprint, cause: &Cause) -> Value {
    let about = |kind: &str, task: &TaskIndex| json!({ "kind": kind, "id": sprint.tasks[*task].id });
    let short = |kind: &str, shortage: &Shortage| {
        let (first, last) = shortage.days.unwrap_or((Day::FIRST, sprint.last_day()));
        json!({
            "kind": kind,
            "people": sprint.names(shortage.people).collect::<Value>(),
            "first_day": first,
            "last_day": last,
            "left_minutes": shortage.left,
            "needed_minutes": shortage.needed,
        })
    };
    match cause {
        Cause::WaitsFor(id) => json!({ "kind": "waits_for", "id": id }),
        Cause::BadPin(task) | Cause::PinOutOfReach(task, _) => about("pin", task),
        Cause::Later { task, .. } => about("later", task),
        &Cause::PastLimit { left, needed, .. } => {
            json!({ "kind": "limit", "left": size(left), "needed": size(needed) })
        }
        Cause::Overdue(task) => about("overdue", task),
        Cause::NoSharedTime(task) => about("no_shared_time", task),
        Cause::Short(it) | Cause::EachShort(it) | Cause::AllShort(it) => short("too_little_time", it),
        Cause::Tangled(it) => short("no_room", it),
        Cause::Unexplained => json!({ "kind": "untried" }),
        Cause::NoneFound => json!({ "kind": "none_found" }),
    }
}

pub fn report(sprint: &Sprint, report: &Report, strict: bool, lang: Lang) -> Value {
    let fault = |fault: &Fault| {
        let rule = fault.rule.name();
        let other = fault.rule.other().unwrap_or_default();
        let ids: Vec<&str> = [fault.id.as_str(), other].into_iter().filter(|id| !id.is_empty()).collect();
        json!({ "line": fault.span.line, "rule": rule, "ids": ids, "message": lang.fault(sprint, fault) })
    };
    let mut value = verdict(
        report.verdict,
        report.passes(strict),
        report.faults.items.iter().map(fault).collect(),
        report.faults.more,
    );
    if let Some(shortfall) = &report.shortfall {
        value["shortfall"] = json!({
            "priority": shortfall.priority,
            "has": shortfall.has,
            "could_have": shortfall.could_have,
            "must_change": shortfall.changed.items.iter().map(|&task| &sprint.tasks[task].id).collect::<Vec<_>>(),
            "more_must_change": shortfall.changed.more,
            "message": lang.shortfall(sprint, report),
        });
    }
    if let Some((place, has, could_have)) = report.shortfall.as_ref().and_then(|shortfall| shortfall.item) {
        value["shortfall"]["item"] =
            json!({ "id": sprint.items()[place].id, "outcome": has.name(), "could_be": could_have.name() });
    }
    if let Some(better) = &report.better {
        value["better"] = json!({
            "first_slot": better.first_slot.map(|at| slot(sprint, at)),
            "planned": better.placements.iter().map(|&placed| placement(sprint, placed)).collect::<Value>(),
        });
    }
    value
}

pub fn unreadable(problems: &Capped<Diagnostic>, lang: Lang) -> Value {
    let fault = |problem: &Diagnostic| {
        let line = problem.span.line();
        json!({ "line": line, "rule": "format", "ids": [], "message": lang.trouble(&problem.trouble) })
    };
    verdict(Verdict::Unreadable, Some(false), problems.items.iter().map(fault).collect(), problems.more)
}

fn verdict(verdict: Verdict, passes: Option<bool>, faults: Value, more: usize) -> Value {
    let name = match verdict {
        Verdict::Optimal => "optimal",
        Verdict::Accepted => "accepted",
        Verdict::Wrong => "wrong",
        Verdict::Unreadable => "unreadable",
        Verdict::Unproven => "unproven",
        Verdict::BeatsProof => "beats_proof",
    };
    let mut value = json!({ "version": VERSION, "verdict": name, "passes": passes, "more_faults": more, "shortfall": null, "better": null });
    value["faults"] = faults;
    value
}
