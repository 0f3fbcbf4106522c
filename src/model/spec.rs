//! A sprint as its team has specified it: all that its input says, as values that can be changed.

use compact_str::CompactString;

use super::{
    Booking, Bystander, Choices, Condition, Crew, Keyed, Meeting, Member, PastSprint, Priority, Promise, Rate, Report,
    Settings, Size, Span, Sprint, Task,
};

/// A [`Sprint`] is worked out from this for the planners. That one has an event for each day of a daily meeting, and has
/// set finished work aside. Here a daily meeting is one meeting, and finished work keeps its place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spec {
    pub settings: Settings,
    /// How many there are.
    pub days: u32,
    pub team: Vec<Member>,
    /// The history, oldest first.
    pub past: Vec<PastSprint>,
    /// Those that are from no calendar file.
    pub meetings: Vec<Meeting>,
    pub calendars: Vec<Calendar>,
    pub is_in_order: bool,
    pub issues: Vec<Issue>,
    pub agreed: Vec<Booking>,
    pub cancelled: Vec<Booking>,
    pub committed: Vec<Promise>,
    pub bystanders: Vec<Bystander>,
    /// The rows of the last export, by the tracker's names. A length is what remained, and a blank is 0. A row is `later`
    /// if the tracker had it outside the sprint, and `done` if it has been counted as finished.
    pub last_export: Vec<Issue>,
    pub choices: Choices,
    /// What each calendar file has after this sprint.
    pub later: Vec<Calendar>,
}

/// The meetings that came from one calendar file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Calendar {
    pub name: String,
    pub meetings: Vec<Meeting>,
}

/// An event to plan, open or done, with its rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Issue {
    pub id: CompactString,
    pub size: Size,
    pub priority: Priority,
    pub rules: Vec<Condition>,
}

impl Issue {
    pub fn is_done(&self) -> bool {
        self.rules.contains(&Condition::Done)
    }

    pub fn is_later(&self) -> bool {
        self.rules.contains(&Condition::Later)
    }

    pub fn is_started(&self) -> bool {
        self.rules.contains(&Condition::Started)
    }

    pub fn report(&self) -> Option<Report> {
        self.rules.iter().rev().find_map(Condition::report)
    }

    /// Its tracker's key, or else its id.
    pub fn key(&self) -> &str {
        Keyed::of(&self.id).short()
    }

    pub fn is_pinned(&self) -> bool {
        self.rules.iter().any(Condition::is_pin)
    }

    pub fn story(&self) -> Option<&str> {
        self.rules.iter().find_map(Condition::story)
    }

    pub fn crew(&self) -> Option<&Crew> {
        self.rules.iter().find_map(Condition::crew)
    }

    /// Adds a rule, unless it has it.
    pub fn mark(&mut self, rule: Condition) {
        if !self.rules.contains(&rule) {
            self.rules.push(rule);
        }
    }

    /// Adds a rule such as `later`, or takes it away.
    pub fn mark_if(&mut self, rule: Condition, holds: bool) {
        if holds { self.mark(rule) } else { self.rules.retain(|own| *own != rule) }
    }

    /// Replaces its report.
    pub fn set_report(&mut self, report: Option<Report>) {
        let others = self.rules.iter().filter(|rule| rule.report().is_none()).cloned();
        self.set_rules(others.chain(report.map(Condition::Left)).collect());
    }

    /// Gives it these rules. Those that it has already keep their places, and a new one takes the place of an old one of
    /// its kind.
    pub fn set_rules(&mut self, mut new: Vec<Condition>) {
        let mut take = |is_it: &dyn Fn(&Condition) -> bool| Some(new.remove(new.iter().position(is_it)?));
        let kept: Vec<Option<Condition>> = self.rules.iter().map(|old| take(&|rule| rule == old)).collect();
        let heirs = self.rules.iter().zip(kept);
        self.rules = heirs.filter_map(|(old, kept)| kept.or_else(|| take(&|rule| rule.is_like(old)))).collect();
        self.rules.append(&mut new);
    }
}

impl Spec {
    pub fn sprint(&self) -> Sprint {
        let mut sprint = self.sprint_with_done();
        sprint.set_done_aside();
        sprint.work_out_what_remains();
        sprint
    }

    /// Whether it keeps all of its tracker's account: ranks, the tracker's sprint, and what was finished when. A sprint
    /// in plain hours that only `plan --agree` and `import --into` have touched does not, so their output stays as it was.
    pub fn is_tracked(&self) -> bool {
        self.is_in_order && (self.is_followed() || self.choices.learns || !self.past.is_empty())
    }

    pub fn is_followed(&self) -> bool {
        self.settings.since.is_some()
    }

    /// Whether it came from another, by [`next_sprint`](crate::operations::next_sprint).
    pub fn has_predecessor(&self) -> bool {
        self.settings.delivered.is_some()
    }

    /// The sprint, with finished work still among its tasks. There is a task for each issue, in order, as long as its estimate.
    pub fn sprint_with_done(&self) -> Sprint {
        let mut sprint = Sprint {
            agreed: self.agreed.clone(),
            cancelled: self.cancelled.clone(),
            committed: self.committed.clone(),
            bystanders: self.bystanders.clone(),
            ..self.empty_sprint()
        };
        for meeting in self.all_meetings() {
            sprint.add_meeting(meeting, Span::default());
        }
        let rate = sprint.scale().rate;
        for Issue { id, size, priority, rules } in &self.issues {
            sprint.points.extend(size.points().map(|points| (id.clone(), points)));
            let rules = rules.iter().map(|rule| (rule.clone(), Span::default()));
            sprint.push_task(Task::new(id.clone(), rate.time(*size), *priority), rules);
        }
        sprint
    }

    /// The days, the people and the history, with no events.
    pub fn empty_sprint(&self) -> Sprint {
        let (settings, team, past) = (self.settings.clone(), self.team.clone(), self.past.clone());
        Sprint { settings, days: self.days, team, past, is_in_order: self.is_in_order, ..Sprint::default() }
    }

    /// What its points are planned at.
    pub fn rate(&self) -> Rate {
        self.empty_sprint().scale().rate
    }

    pub fn issue_mut(&mut self, id: &str) -> Option<&mut Issue> {
        self.issues.iter_mut().find(|issue| issue.id == id)
    }

    /// The issue with this id, or the parts of the story with it.
    pub fn item_mut(&mut self, id: &str) -> impl Iterator<Item = &mut Issue> {
        self.issues.iter_mut().filter(move |issue| issue.id == id || issue.story() == Some(id))
    }

    /// Those of this sprint, wherever they are from.
    pub fn all_meetings(&self) -> impl Iterator<Item = &Meeting> + Clone {
        self.meetings.iter().chain(self.calendars.iter().flat_map(|calendar| &calendar.meetings))
    }

    /// Each list that those are in.
    pub fn meeting_lists(&mut self) -> impl Iterator<Item = &mut Vec<Meeting>> {
        [&mut self.meetings].into_iter().chain(self.calendars.iter_mut().map(|calendar| &mut calendar.meetings))
    }
}
