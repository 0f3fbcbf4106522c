//! Changes an input in place. An edit touches only the words that it means: the counts stay right, and comments, layout
//! and the way that everything else is written stay as they are.

use super::input::Input;
use super::settings::Setting;
use super::splices::Splices;
use super::words::{Brief, Id};
use crate::model::{Condition, Event, Rule, Span, Sprint, TaskIndex, When};
use crate::planner::Remedy;

/// What to change. New values are text, so that reading the result is what checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// For each setting to change, the value of each line that it should have.
    pub settings: Vec<(Setting, Vec<String>)>,
    pub days: Option<String>,
    pub remove: Vec<Event>,
    pub words: Vec<Rewording>,
    pub add_fixed: Vec<String>,
    pub add_tasks: Vec<String>,
}

/// A change within the line of an event.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rewording {
    /// One field of the event or the rule that is written there.
    Field(Span, Part, String),
    /// With the place of the task.
    AddRule(Span, String),
    ReplaceRule(Span, String),
    DropRule(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Id,
    TaskLength,
    Priority,
    /// These two are a fixed event's, or a pin's.
    Day,
    Start,
    FixedLength,
    /// That of any other rule.
    Value,
}

impl Part {
    fn position(self) -> usize {
        match self {
            Self::Id => 0,
            Self::TaskLength | Self::Day | Self::Value => 1,
            Self::Priority | Self::Start => 2,
            Self::FixedLength => 3,
        }
    }
}

/// What a task should become, written as Sprintfit would write it. The id has no quotes.
pub struct Revision<'a> {
    pub id: &'a str,
    pub length: String,
    pub priority: String,
    pub rules: Vec<String>,
}

impl Revision<'_> {
    /// Its line, as a new task.
    pub fn row(&self) -> String {
        let head = format!("{} {} {}", Id(self.id), self.length, self.priority);
        self.rules.iter().fold(head, |row, rule| row + " " + rule)
    }

    /// The differences from the task as it is. The rules that name it are left to [`Rewording::renamed`].
    pub fn of(self, sprint: &Sprint, index: TaskIndex) -> Vec<Rewording> {
        let task = &sprint.tasks[index];
        let fields = [
            (Part::Id, Id(&task.id).to_string(), Id(self.id).to_string()),
            (Part::TaskLength, Brief(task.length).to_string(), self.length),
            (Part::Priority, task.priority.to_string(), self.priority),
        ];
        let changed = fields.into_iter().filter(|(_, old, new)| old != new);
        let mut words: Vec<Rewording> = changed.map(|(part, _, new)| Rewording::Field(task.span, part, new)).collect();

        let mut new = self.rules;
        let mut claim = |is_it: &dyn Fn(&str) -> bool| new.iter().position(|rule| is_it(rule)).map(|at| new.remove(at));
        let is_gone = |rule: &&Rule| claim(&|new| new == rule.condition.to_string()).is_none();
        for rule in sprint.rules_of(index).filter(is_gone).collect::<Vec<&Rule>>() {
            words.push(match claim(&|new| new.starts_with(rule.condition.keyword())) {
                Some(heir) => Rewording::ReplaceRule(rule.span, heir),
                None => Rewording::DropRule(rule.span),
            });
        }
        words.extend(new.into_iter().map(|rule| Rewording::AddRule(task.span, rule)));
        words
    }
}

impl Rewording {
    /// Makes a rule name its event by a new id.
    pub fn renamed(rule: &Rule, id: &str) -> Self {
        Self::Field(rule.span, Part::Value, Condition::name(id))
    }
}

impl FromIterator<Rewording> for Edit {
    fn from_iter<I: IntoIterator<Item = Rewording>>(words: I) -> Self {
        Self { words: words.into_iter().collect(), ..Self::default() }
    }
}

impl Edit {
    /// Removes an event, and the rules that would then name nothing.
    pub fn removal(sprint: &Sprint, event: Event) -> Self {
        let id = sprint.id(event);
        let stays = sprint.fixed.iter().any(|other| other.id == id && other.span != sprint.span(event))
            || sprint.off_days.iter().any(|other| other.id == id);
        let orphans = sprint.rules.iter().filter(|rule| !stays && rule.condition.other() == Some(id));
        Self { remove: vec![event], ..orphans.map(|rule| Rewording::DropRule(rule.span)).collect() }
    }

    pub fn remedy(sprint: &Sprint, index: TaskIndex, remedy: Remedy) -> Self {
        let task = &sprint.tasks[index];
        let loosened = |rule: &Rule| match (remedy, &rule.condition) {
            (Remedy::Due(day), &Condition::Due(when)) if sprint.settings.day_until(when) < day => {
                Some(Rewording::Field(rule.span, Part::Value, written_like(when, day, sprint).to_string()))
            }
            (Remedy::Split(least), &Condition::Split(old)) if old > least => {
                Some(Rewording::Field(rule.span, Part::Value, Brief(least).to_string()))
            }
            _ => None,
        };
        let mut edit: Self = sprint.rules_of(index).filter_map(loosened).collect();
        edit.words.extend(match remedy {
            Remedy::Split(least) if edit.words.is_empty() => {
                Some(Rewording::AddRule(task.span, Condition::Split(least).to_string()))
            }
            Remedy::Due(_) | Remedy::Split(_) => None,
            Remedy::Shorten(length) => Some(Rewording::Field(task.span, Part::TaskLength, Brief(length).to_string())),
            Remedy::Drop(rule) => Some(Rewording::DropRule(sprint.rules[rule].span)),
        });
        edit
    }

    /// The edited text, given what was read from it.
    pub fn apply(&self, text: &str, Input { sprint, layout }: &Input) -> String {
        let mut splices = Splices::new(text);
        for (setting, values) in &self.settings {
            let mut old = layout.settings.iter().filter(|(other, _)| other == setting).map(|&(_, span)| span);
            for line in values.iter().map(|value| format!("{} {value}", setting.name())) {
                match old.next() {
                    Some(span) => splices.replace(span, line),
                    None => splices.insert_above(layout.days, &line),
                }
            }
            old.for_each(|span| splices.remove(span));
        }
        if let Some(days) = &self.days {
            splices.replace(layout.days, days.clone());
        }
        for rewording in &self.words {
            match *rewording {
                Rewording::Field(span, part, ref with) => splices.replace_field(span, part.position(), with),
                Rewording::AddRule(span, ref rule) => splices.extend(span, rule),
                Rewording::ReplaceRule(span, ref rule) => splices.replace_or_cut(span, rule),
                Rewording::DropRule(span) => splices.replace_or_cut(span, ""),
            }
        }
        let removes = |kind: fn(&Event) -> bool| self.remove.iter().filter(|event| kind(event)).count();
        let mut new_sections = Vec::new();
        for (list, heading, removed, added) in [
            (layout.fixed, "fixed:", removes(|event| matches!(event, Event::Fixed(_))), &self.add_fixed),
            (layout.tasks, "to plan:", removes(|event| matches!(event, Event::Task(_))), &self.add_tasks),
        ] {
            if layout.has_counts {
                splices.replace(list.head, (list.rows - removed + added.len()).to_string());
            }
            if list.head.line().is_some() {
                splices.insert_after(if list.rows > 0 { list.last } else { list.head }, added);
            } else if !added.is_empty() {
                new_sections.push(format!("{heading}\n{}", added.join("\n")));
            }
        }
        for section in &new_sections {
            splices.append(section);
        }
        for &event in &self.remove {
            splices.remove(sprint.span(event));
        }
        splices.apply()
    }
}

/// A day of the sprint, as a date if the day that it replaces is one.
pub(super) fn written_like(old: When, day: i64, sprint: &Sprint) -> When {
    let date = sprint.day(day).and_then(|day| sprint.settings.date(day));
    date.filter(|_| matches!(old, When::Date(_))).map_or(When::Day(day), When::Date)
}
