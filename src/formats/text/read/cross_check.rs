//! Checks what only the whole text shows: repeated ids, a missing start or rate, and rules that name no event or go round.

use std::cell::LazyCell;
use std::iter::zip;

use compact_str::CompactString;
use foldhash::HashSet;

use super::input::Input;
use super::reader::Reader;
use crate::formats::text::days;
use crate::formats::text::problem::{Limit, Order, Trouble, What, excerpt};
use crate::formats::text::reading::Reading;
use crate::formats::text::settings::Setting;
use crate::formats::text::values::Flaw;
use crate::model::{
    Ids, MOST_RULED_DAYS, MOST_RULED_TASKS, MOST_RULES, MOST_TEAM_DAYS, MOST_TEAM_FIXED, Size, Span, Task, When,
};

impl Input {
    /// Reads the rest of a text with `body`, and checks the whole.
    pub(super) fn finish(mut self, mut reader: Reader, body: fn(&mut Self, &mut Reader)) -> Reading<Self> {
        body(&mut self, &mut reader);
        let settings = &self.sprint.settings;
        let has_date = |moment| matches!(moment, Some((When::Date(_), _)));
        let mut days_off = settings.off.iter();
        for &(setting, span) in &self.layout.settings {
            let needs_start = match setting {
                Setting::HoursOn => true,
                Setting::Now => has_date(settings.now),
                Setting::Since => has_date(settings.since),
                Setting::Off => days_off.next().is_some_and(|&off| days::dated(off, settings).is_err()),
                _ => false,
            };
            if needs_start && settings.start.is_none() {
                reader.report(
                    span,
                    Trouble::BadField { what: What::Setting(setting), found: String::new(), flaw: Flaw::NeedsStart },
                );
            }
        }
        self.apply_rate(&mut reader);
        self.find_repeated_ids(&mut reader);
        self.check_rules(&mut reader);
        self.sprint.set_done_aside();
        if reader.is_clean() {
            self.sprint.work_out_what_remains();
        }
        reader.finish(self)
    }

    /// Gives each task that is in points its length.
    fn apply_rate(&mut self, reader: &mut Reader) {
        let Self { sprint, layout, .. } = self;
        if let (Some(&first), false) = (layout.past.rows.first(), sprint.is_in_order) {
            return reader.report(first, Order::Needed("history:").into());
        }
        let is_in_points = |task: &&Task| sprint.points.contains_key(&task.id);
        let task = if sprint.points.is_empty() { None } else { sprint.tasks.iter().find(is_in_points) };
        let has_points = |size: Size| size.points().is_some();
        let limit =
            layout.settings.iter().find(|it| it.0 == Setting::Limit && sprint.settings.limit.is_some_and(has_points));
        let promise = zip(&sprint.committed, &layout.committed.rows).find(|(promise, _)| has_points(promise.size));
        let report = sprint.rules.iter().find(|rule| rule.condition.report().is_some_and(|it| has_points(it.left)));
        let spans = [task.map(|it| it.span), limit.map(|it| it.1), promise.map(|it| *it.1), report.map(|it| it.span)];
        let Some(first) = spans.into_iter().flatten().next() else { return };
        match sprint.rate() {
            _ if !sprint.is_in_order => reader.report(first, Order::NeededForPoints.into()),
            Some(rate) => {
                for task in &mut sprint.tasks {
                    task.length = sprint.points.get(&task.id).map_or(task.length, |&it| rate.time(Size::Points(it)));
                }
            }
            // A faulty line may be the one that was to give the rate.
            None if reader.is_clean() => reader.report(first, Order::NoRate.into()),
            None => {}
        }
    }

    fn check_rules(&self, reader: &mut Reader) {
        let sprint = &self.sprint;
        let first_person = self.layout.people.rows.first().copied();
        let heading = if sprint.is_in_order { self.layout.tasks.heads.first().copied() } else { None };
        let Some(first) = sprint.rules.first().map(|rule| rule.span).or(first_person).or(heading) else { return };
        if !sprint.is_within_team_limits() {
            let limit = Limit::WithPeople { days: MOST_TEAM_DAYS, fixed: MOST_TEAM_FIXED };
            return reader.report(first_person.unwrap_or(first), Trouble::PastLimit(limit));
        }
        if !sprint.is_within_rule_limits() {
            let limit = Limit::WithRules { tasks: MOST_RULED_TASKS, days: MOST_RULED_DAYS };
            return reader.report(first, Trouble::PastLimit(limit));
        }
        if reader.is_clean() {
            self.check_staffing(reader);
            self.check_stories(reader);
            self.check_labels(reader);
        }
        let fixed = sprint.fixed.iter().map(|event| &event.id).chain(sprint.off_days.iter().map(|event| &event.id));
        let ids = fixed.chain(sprint.tasks.iter().map(|task| &task.id)).map(CompactString::as_str);
        let known: HashSet<&str> = ids.clone().collect();
        let stories: HashSet<&str> = sprint.rules.iter().filter_map(|rule| rule.condition.story()).collect();
        let named = sprint.rules.iter().filter_map(|rule| Some((rule.span, rule.condition.other()?)));
        let folded = LazyCell::new(|| ids.take(MOST_RULES).map(|id| (id, id.to_lowercase())).collect::<Vec<_>>());
        for (span, id) in named.filter(|(_, id)| !known.contains(id)) {
            if stories.contains(id) {
                reader.report(span, Order::NamesAStory(excerpt(id)).into());
                continue;
            }
            let start = id.to_lowercase();
            let like = folded.iter().find(|(_, other)| other.starts_with(&start)).map(|(other, _)| excerpt(other));
            reader.report(span, Trouble::UnknownId { id: excerpt(id), like });
        }
        if let Err(cycle) = sprint.demands().in_order() {
            let ids = cycle.iter().map(|&task| excerpt(&sprint.tasks[task].id)).collect();
            reader.report(sprint.tasks[cycle[0]].span, Trouble::Cycle(ids));
        }
    }

    fn check_stories(&self, reader: &mut Reader) {
        let sprint = &self.sprint;
        let ids = LazyCell::new(|| Ids::of(&sprint.tasks, |_, _| {}));
        let mut last_part = None;
        for (rule, story) in sprint.rules.iter().filter_map(|rule| Some((rule, rule.condition.story()?))) {
            if last_part.replace(rule.task) == Some(rule.task) {
                reader.report(rule.span, Order::Repeated("of").into());
            } else if let Some(namesake) = ids.find(story) {
                let line = sprint.tasks[namesake].span.line;
                reader.report(rule.span, Order::StoryHasAnEventsId { id: excerpt(story), line }.into());
            }
        }
    }

    /// An issue has one epic and one component.
    fn check_labels(&self, reader: &mut Reader) {
        for keyword in ["epic", "component"] {
            let mut last = None;
            for rule in self.sprint.rules.iter().filter(|rule| rule.condition.keyword() == keyword) {
                if last.replace(rule.task) == Some(rule.task) {
                    reader.report(rule.span, Order::Repeated(keyword).into());
                }
            }
        }
    }

    fn find_repeated_ids(&self, reader: &mut Reader) {
        let tasks = &self.sprint.tasks;
        let mut repeated = |task: &Task, first: Span| {
            if !task.id.is_empty() {
                reader.report(task.span, Trouble::RepeatedId { id: excerpt(&task.id), first_line: first.line });
            }
        };
        let ids = Ids::of(tasks, |task, first| repeated(task, first.span));
        let mut reported = vec![false; tasks.len()];
        for event in &self.sprint.fixed {
            if let Some(task) = ids.find(&event.id).filter(|&task| !std::mem::replace(&mut reported[task], true)) {
                repeated(&tasks[task], event.span);
            }
        }
    }
}
