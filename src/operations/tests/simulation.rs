//! A team works and its lead presses things, in any order. The sprint stays true to the tracker throughout.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::formats::ics;
use crate::formats::text::{Limits, write_anew};
use crate::model::{Choices, HOUR, Issue, Keyed, Member, People, Progress, Size, Tracked};
use crate::operations::calendars::bring_calendars;
use crate::operations::export::Wishes;
use crate::planner::plan;
use crate::testing::exports::merged;
use crate::testing::for_all;
use crate::testing::tracker::{Account, Event, PEOPLE, Status, Tracker, event};

const DAYS: u32 = 5;
const EMPTY: &str = "start 2027-01-04\nzone UTC\nfocus 6h\ndays 5\nto plan in order:\n";

/// What the lead does. A number picks an issue, or a person and a day.
#[derive(Clone, Copy, Debug)]
enum Press {
    Tick(usize),
    Correct(usize, u32),
    Give(usize, usize),
    Accept,
    Export,
    SickDay(usize, u32),
    Nickname(usize),
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Team(Event),
    Lead(Press),
    /// Two things in one morning.
    Both(Press, Press),
    HalfADay,
    Undo,
    /// With whether the last export comes before it, or only after.
    NextSprint(bool),
}

fn press() -> impl Strategy<Value = Press> {
    prop_oneof![
        2 => (0..20_usize).prop_map(Press::Tick),
        2 => (0..20_usize, 1..5_u32).prop_map(|(issue, hours)| Press::Correct(issue, hours)),
        1 => (0..20_usize, 0..3_usize).prop_map(|(issue, person)| Press::Give(issue, person)),
        2 => Just(Press::Accept),
        4 => Just(Press::Export),
        1 => (0..3_usize, 1..=DAYS).prop_map(|(person, day)| Press::SickDay(person, day)),
        1 => (0..3_usize).prop_map(Press::Nickname),
    ]
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        12 => event().prop_map(Step::Team),
        8 => press().prop_map(Step::Lead),
        2 => (press(), press()).prop_map(|(one, other)| Step::Both(one, other)),
        5 => Just(Step::HalfADay),
        1 => Just(Step::Undo),
        1 => any::<bool>().prop_map(Step::NextSprint),
    ]
}

/// The sprint as its lead has it.
#[derive(Clone)]
struct Desk {
    text: String,
    /// The tracker as it was at the last export.
    seen: Tracker,
    /// By an issue's key: the hours that the lead says are left, and the person whom they gave it to.
    corrections: BTreeMap<String, u32>,
    gifts: BTreeMap<String, usize>,
}

struct World {
    tracker: Tracker,
    desk: Desk,
    undo: Vec<Desk>,
    /// Since the sprint began.
    half_days: u32,
}

fn key(id: &str) -> String {
    Keyed::of(id).short().to_owned()
}

impl Desk {
    fn edit(&mut self, change: impl FnOnce(&mut crate::model::Spec)) {
        self.text = edited(&self.text, |spec, _| change(spec));
    }

    /// The issue that a press is about.
    fn subject(&self, press: Press) -> Option<Issue> {
        let (Press::Tick(number) | Press::Correct(number, _) | Press::Give(number, _)) = press else { return None };
        let wanted = &self.seen.rows[number % self.seen.rows.len()].key;
        spec(&self.text).issues.into_iter().find(|issue| issue.key() == wanted)
    }

    /// The team's names are in the order in which the first export had them.
    fn name(&self, person: usize) -> String {
        let team = spec(&self.text).team;
        team.iter().find(|member| member.all_names().any(|name| name == PEOPLE[person])).unwrap().name.to_string()
    }

    fn press(&mut self, press: Press, tracker: &Tracker) {
        let truth = |issue: &Issue| tracker.work().find(|row| row.key == issue.key());
        match (press, self.subject(press)) {
            (Press::Tick(_), Some(issue))
                if truth(&issue).is_some_and(|row| matches!(row.status, Status::Done(..))) =>
            {
                self.edit(|spec| finish(spec, &issue.id));
            }
            (Press::Correct(_, hours), Some(issue)) if !issue.is_done() && !issue.is_later() => {
                let hours = hours.min(issue.size.amount() as u32 / 60);
                self.edit(|spec| report(spec, &issue.id, (hours * HOUR).into()));
                self.corrections.insert(key(&issue.id), hours);
            }
            (Press::Give(_, person), Some(issue)) => {
                let name = self.name(person);
                self.edit(|spec| assign(spec, &issue.id, Some(&name)));
                self.gifts.insert(key(&issue.id), person);
            }
            (Press::Accept, _) => self.text = agreed(&self.text),
            (Press::Export, _) => self.bring(tracker),
            (Press::SickDay(person, day), _) => self.mark_ill(person, day),
            (Press::Nickname(person), _) => {
                let name = self.name(person);
                self.edit(|spec| change_person(spec, &name, Member::named(["Kit", "Max", "Zed"][person])));
            }
            _ => {}
        }
    }

    fn bring(&mut self, tracker: &Tracker) {
        let choices =
            Choices { learns: self.seen.rows.len().is_multiple_of(2) && self.text == EMPTY, ..Choices::default() };
        let wishes = Wishes { choices, as_team: Some(true), ..Wishes::default() };
        self.text = merged(&self.text, &tracker.export(), &wishes).unwrap_or_else(|refusal| panic!("{refusal:?}")).0;
        for (old, new) in std::iter::zip(&self.seen.rows, &tracker.rows) {
            self.corrections.retain(|key, _| *key != new.key || old.left == new.left);
            self.gifts.retain(|key, _| *key != new.key || old.person == new.person);
        }
        self.seen = tracker.clone();
    }

    fn mark_ill(&mut self, person: usize, day: u32) {
        let date = spec(&self.text).settings.date(Day(day)).unwrap().format("%Y%m%d");
        let event = format!("UID:ill\nSUMMARY:Ill\nDTSTART:{date}T090000Z\nDTEND:{date}T170000Z");
        let text = format!("BEGIN:VCALENDAR\nBEGIN:VEVENT\n{event}\nEND:VEVENT\nEND:VCALENDAR\n");
        let file = ics::File { name: format!("{}.ics", PEOPLE[person]), text };
        self.edit(|spec| _ = bring_calendars(spec, &[file], &ics::Options::default()).unwrap());
    }

    /// All that a lead can see of each issue, in order.
    fn board(&self) -> Vec<String> {
        let sprint = sprint(&self.text);
        let open = sprint.items().into_iter().flat_map(|item| item.tasks).map(|task| {
            let (own, is_later) = (&sprint.tasks[task], sprint.has_rule(task, &crate::model::Condition::Later));
            format!("{} {:?} {:?} {is_later}", own.id, own.length, sprint.staffing(task).people)
        });
        open.chain(sprint.done.iter().map(|done| done.task.id.to_string()).collect::<BTreeSet<String>>()).collect()
    }

    /// Who worked on what before a moment.
    fn past(&self, until: Slot) -> BTreeSet<(Slot, Minutes, People, String)> {
        let sprint = sprint(&self.text);
        let past = sprint.booked(&sprint.agreed).into_iter().filter_map(|booked| booked.before(until));
        past.map(|it| (it.slot, it.length, it.people, key(&it.booking.id))).collect()
    }

    fn check(&self) {
        let (spec, text) = (spec(&self.text), &self.text);
        let (sprint, find) =
            (spec.sprint(), |key: &str| spec.issues.iter().find(|it| it.key() == key && !it.is_done()));
        assert_eq!(spec.team.len(), PEOPLE.len(), "{text}");
        for row in self.seen.open() {
            let is_finished = |line: &Issue| line.key() == row.key && line.is_done();
            let count = spec.issues.iter().filter(|issue| issue.key() == row.key).count();
            assert!(count == 1 || count == 0 && spec.last_export.iter().any(is_finished), "{} in {text}", row.key);
        }
        assert!(plan(&sprint).placements.iter().all(|placed| placed.slot >= sprint.now()), "{text}");
        for (issue, &hours) in self.corrections.iter().filter_map(|(key, hours)| Some((find(key)?, hours))) {
            assert_eq!(issue.report().map(|it| it.left), Some((hours * HOUR).into()), "{} in {text}", issue.id);
        }
        for (issue, &person) in self.gifts.iter().filter_map(|(key, person)| Some((find(key)?, person))) {
            assert_eq!(issue.crew().unwrap().names(), [self.name(person)], "{} in {text}", issue.id);
        }
    }
}

impl World {
    fn new(hours: &[u32]) -> Self {
        let tracker = Tracker::with(hours);
        let mut desk =
            Desk { text: EMPTY.into(), seen: tracker.clone(), corrections: BTreeMap::new(), gifts: BTreeMap::new() };
        desk.bring(&tracker);
        let mut world = Self { tracker, desk, undo: Vec::new(), half_days: 0 };
        world.commit();
        world
    }

    fn commit(&mut self) {
        self.desk.text = agreed(&self.desk.text);
        self.desk.edit(follow);
        let spec = spec(&self.desk.text);
        let outside = spec.last_export.iter().filter(|row| row.is_later()).map(|row| key(&row.id)).collect();
        self.tracker.commit(spec.committed.iter().map(|promise| key(&promise.id)).collect(), &outside);
        (self.undo, self.half_days) = (Vec::new(), 0);
    }

    fn now(&self) -> Slot {
        slot(self.half_days / 2 + 1, [9, 13][self.half_days as usize % 2])
    }

    fn take(&mut self, step: Step) {
        let (before, now) = (self.desk.clone(), self.now());
        let past = before.past(sprint(&before.text).now());
        match step {
            Step::Team(event) => return self.tracker.apply(event, spec(&before.text).settings.date(now.day).unwrap()),
            Step::Lead(press) => {
                self.desk.press(press, &self.tracker);
                let mut again = self.desk.clone();
                again.press(press, &self.tracker);
                assert_eq!(again.text, self.desk.text, "{press:?} a second time");
                self.undo.push(before.clone());
            }
            Step::Both(one, other) if self.are_independent(one, other) => {
                let mut swapped = before.clone();
                for (theirs, ours) in [(other, one), (one, other)] {
                    swapped.press(theirs, &self.tracker);
                    self.desk.press(ours, &self.tracker);
                }
                assert_eq!(swapped.board(), self.desk.board(), "{one:?} and {other:?} in {}", before.text);
            }
            Step::Both(..) => return,
            Step::HalfADay => {
                self.half_days = (self.half_days + 1).min(2 * DAYS - 1);
                let now = self.now();
                self.desk.edit(|spec| advance(spec, now));
                self.undo.clear();
            }
            Step::Undo => self.desk = self.undo.pop().unwrap_or(before.clone()),
            Step::NextSprint(has_export) => return self.go_on(has_export),
        }
        assert_eq!(self.desk.past(sprint(&before.text).now()), past, "{step:?} in {}", before.text);
        self.desk.check();
    }

    /// A plan depends on all else, and an export on what the lead says of an issue. Who has an issue decides what
    /// started work must stay above.
    fn are_independent(&self, one: Press, other: Press) -> bool {
        let [ones, others] = [one, other].map(|press| self.desk.subject(press).map(|issue| issue.id));
        match (one, other) {
            (Press::Accept, _)
            | (_, Press::Accept)
            | (Press::SickDay(..), Press::SickDay(..))
            | (Press::Give(..), Press::Correct(..))
            | (Press::Correct(..), Press::Give(..)) => false,
            (Press::Export, _) | (_, Press::Export) => {
                [one, other].iter().all(|it| matches!(it, Press::Export | Press::SickDay(..) | Press::Nickname(_)))
            }
            _ => ones.is_none() || ones != others,
        }
    }

    fn review(&mut self) {
        self.desk.edit(|spec| advance(spec, slot(DAYS + 1, 9)));
        self.desk.bring(&self.tracker);
        self.desk.check();
        let Some(progress) = Progress::of(&sprint(&self.desk.text), &[]) else { return };
        let keys = |all: &mut dyn Iterator<Item = &Tracked>| all.map(|it| key(&it.id)).collect();
        let account = Account {
            delivered: keys(&mut progress.delivered()),
            added: keys(&mut progress.added.iter()),
            dropped: keys(&mut progress.dropped()),
            open: keys(&mut progress.carried_over()),
        };
        assert_eq!(account, self.tracker.account(), "{}\n{}", self.desk.text, self.tracker.export());
    }

    fn go_on(&mut self, has_export: bool) {
        if self.tracker.open().count() < 4 {
            return;
        }
        if has_export {
            self.review();
        }
        self.desk.edit(|spec| advance(spec, slot(DAYS + 1, 9)));
        self.desk.text = write_anew(&next_sprint(&spec(&self.desk.text), None), Limits::PAGE).unwrap();
        self.desk.corrections.clear();
        self.desk.bring(&self.tracker);
        self.desk.check();
        let (next, finished) = (spec(&self.desk.text), self.tracker.finished_hours(self.tracker.sprint));
        assert_eq!(next.past.last().unwrap().finished, Size::Time(finished * HOUR), "{}", self.desk.text);
        assert!(!next.issues.iter().any(Issue::is_done), "{}", self.desk.text);
        self.tracker.sprint += 1;
        // The pace of so few issues would leave the next sprint empty.
        self.desk.edit(|spec| spec.settings.limit = None);
        self.commit();
    }
}

fn simulate(cases: u32) {
    for_all(cases, (vec(2..15_u32, 10..16), vec(step(), 0..60)), |(hours, steps)| {
        let mut world = World::new(&hours);
        for step in steps {
            world.take(step);
        }
        world.review();
    });
}

#[test]
fn the_sprint_stays_true_whatever_is_pressed_and_its_review_is_the_trackers_account() {
    simulate(100);
}

#[test]
fn committed_work_that_the_tracker_never_had_in_its_sprint_stays() {
    let mut tracker = Tracker::with(&[2; 10]);
    tracker.commit((1..=7).map(|number| format!("KEY-{number}")).collect(), &BTreeSet::new());
    let choices = Choices { learns: true, takes_all_sprints: true, ..Choices::default() };
    let wishes = Wishes { choices, as_team: Some(true), ..Wishes::default() };
    let bring = |text: &str| merged(text, &tracker.export(), &wishes).unwrap().0;
    let progress = Progress::of(&sprint(&bring(&agreed(&bring(EMPTY)))), &[]).unwrap();
    assert_eq!((progress.committed.len(), progress.dropped().count()), (10, 0));
}
