//! Changes an input in place. An edit touches only the words that it means: the counts stay right, and comments, layout
//! and the way that everything else is written stay as they are.

use super::input::{Input, Layout, List};
use super::ordering::reordered;
use super::settings::Setting;
use super::splices::Splices;
use super::words::{Brief, Id, Quoted};
use super::write::tasks_heading;
use crate::model::{Condition, Event, Rule, Span, Sprint, TaskIndex, When};
use crate::planner::Remedy;

/// What to change. New values are text, so that reading the result is what checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// For each setting to change, the value of each line that it should have.
    pub settings: Vec<(Setting, Vec<String>)>,
    pub days: Option<String>,
    /// Whether it is to be a sprint in order, if that changes.
    pub is_in_order: Option<bool>,
    pub remove: Vec<Event>,
    pub words: Vec<Rewording>,
    /// Lines that no count covers, such as a person's or a heading.
    pub remove_lines: Vec<Span>,
    pub add_people: Vec<String>,
    pub add_fixed: Vec<String>,
    /// Each a calendar file's name, and its fixed events.
    pub add_sources: Vec<(String, Vec<String>)>,
    pub add_tasks: Vec<String>,
    pub add_agreed: Vec<String>,
    pub add_cancelled: Vec<String>,
    /// Each a heading and its lines, for the end of the text.
    pub add_sections: Vec<(String, Vec<String>)>,
    /// The ids of some items or tasks, in the order in which they are to come first. This is done last.
    pub order: Vec<String>,
}

/// A change within the line of an event.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rewording {
    /// One field of the event or the rule that is written there.
    Field(Span, Part, String),
    /// With the place of the task, or of any line that is to be longer.
    AddRule(Span, String),
    ReplaceRule(Span, String),
    DropRule(Span),
    /// Just what is written there.
    Text(Span, String),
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
    pub fn of(self, sprint: &Sprint, index: TaskIndex) -> Edit {
        let task = &sprint.tasks[index];
        let is_alike = task.id == self.id && Brief(task.length).to_string() == self.length;
        let agreed = if is_alike { Edit::default() } else { Edit::following(sprint, index, self.id) };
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
        Edit::from_iter(words).and(agreed)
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
        let sprint = &*sprint.with_done();
        let id = sprint.id(event);
        let stays = sprint.fixed.iter().any(|other| other.id == id && other.span != sprint.span(event))
            || sprint.off_days.iter().any(|other| other.id == id);
        let orphans = sprint.rules.iter().filter(|rule| !stays && rule.condition.other() == Some(id));
        let gone = Self { remove: vec![event], ..orphans.map(|rule| Rewording::DropRule(rule.span)).collect() };
        if let Event::Task(task) = event { gone.and(Self::following(sprint, task, id)) } else { gone }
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
            Remedy::Give(person) => Some(Rewording::given(sprint, index, person)),
            Remedy::Drop(rule) => Some(Rewording::DropRule(sprint.rules[rule].span)),
        });
        edit
    }

    /// The edited text, given what was read from it.
    pub fn apply(&self, text: &str, Input { sprint, layout }: &Input) -> String {
        let (sprint, mut splices) = (sprint.with_done(), Splices::new(text));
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
        // Only the form without counts has people, sources and an agreed plan.
        let lists = [&self.add_people, &self.add_agreed, &self.add_cancelled];
        let is_in_order = self.is_in_order.unwrap_or(sprint.is_in_order);
        let loses_counts = layout.has_counts
            && (is_in_order
                || lists.iter().any(|it| !it.is_empty())
                || !self.add_sources.is_empty()
                || !self.add_sections.is_empty());
        if loses_counts {
            splices.replace(layout.days, format!("days {}", self.days.clone().unwrap_or(sprint.days.to_string())));
        } else if let Some(days) = &self.days {
            splices.replace(layout.days, days.clone());
        }
        for rewording in &self.words {
            match *rewording {
                Rewording::Field(span, part, ref with) => splices.replace_field(span, part.position(), with),
                Rewording::AddRule(span, ref rule) => splices.extend(span, rule),
                Rewording::ReplaceRule(span, ref rule) => splices.replace_or_cut(span, rule),
                Rewording::Text(span, ref with) => splices.replace(span, with.clone()),
                Rewording::DropRule(span) => splices.replace_or_cut(span, ""),
            }
        }
        if self.is_in_order.is_some() && !layout.has_counts && layout.tasks.head.line().is_some() {
            splices.replace(layout.tasks.head, tasks_heading(is_in_order).to_owned());
        }
        self.add_lines(&mut splices, layout, loses_counts, is_in_order);
        for span in self.remove.iter().map(|&event| sprint.span(event)).chain(self.remove_lines.iter().copied()) {
            splices.remove(span);
        }
        let edited = splices.apply();
        if self.order.is_empty() { edited } else { reordered(edited, &self.order) }
    }

    fn add_lines(&self, splices: &mut Splices, layout: &Layout, loses_counts: bool, is_in_order: bool) {
        let end_of = |list: List| if list.rows > 0 { list.last } else { list.head };
        let removed_fixed = self.remove.iter().filter(|event| matches!(event, Event::Fixed(_))).count();
        let mut new_sections = Vec::new();
        for (list, heading, removed, added) in [
            (layout.people, "people:", 0, &self.add_people),
            (layout.fixed, "fixed:", removed_fixed, &self.add_fixed),
            (layout.tasks, tasks_heading(is_in_order), self.remove.len() - removed_fixed, &self.add_tasks),
            (layout.agreed, "agreed:", 0, &self.add_agreed),
            (layout.cancelled, "cancelled:", 0, &self.add_cancelled),
        ] {
            if list.head.line().is_none() {
                let is_needed = !added.is_empty() || is_in_order && heading == tasks_heading(true);
                new_sections.extend(is_needed.then(|| (heading.to_owned(), added)));
                continue;
            }
            if layout.has_counts {
                let head =
                    if loses_counts { format!("\n{heading}") } else { (list.rows - removed + added.len()).to_string() };
                splices.replace(list.head, head);
            }
            splices.insert_after(end_of(list), added);
        }
        let sources = self.add_sources.iter().map(|(name, rows)| (format!("fixed from {}:", Quoted(name)), rows));
        for (heading, rows) in
            sources.chain(new_sections).chain(self.add_sections.iter().map(|(heading, rows)| (heading.clone(), rows)))
        {
            let section: Vec<String> =
                [String::new(), heading.clone()].into_iter().chain(rows.iter().cloned()).collect();
            // People stand above the events, and calendars below the other fixed events.
            let heads =
                [layout.fixed.head, layout.tasks.head].into_iter().chain(layout.sources.iter().map(|it| it.head));
            let first_head = heads.filter(|head| head.line().is_some()).min_by_key(|head| head.start);
            match (heading.as_str(), first_head) {
                ("people:", _) if layout.has_counts => splices.insert_after(layout.days, &section),
                ("people:", Some(head)) => splices.insert_above(head, &format!("{}\n", section[1..].join("\n"))),
                _ if heading.starts_with("fixed from") && layout.fixed.head.line().is_some() => {
                    splices.insert_after(end_of(layout.fixed), &section);
                }
                _ => splices.append(&section[1..].join("\n")),
            }
        }
    }

    /// Adds another edit of the same text. The two must not touch the same words.
    #[must_use]
    pub fn and(mut self, mut other: Self) -> Self {
        self.settings.append(&mut other.settings);
        self.days = other.days.or(self.days);
        self.is_in_order = other.is_in_order.or(self.is_in_order);
        self.remove.append(&mut other.remove);
        self.words.append(&mut other.words);
        self.remove_lines.append(&mut other.remove_lines);
        self.add_people.append(&mut other.add_people);
        self.add_fixed.append(&mut other.add_fixed);
        self.add_sources.append(&mut other.add_sources);
        self.add_tasks.append(&mut other.add_tasks);
        self.add_agreed.append(&mut other.add_agreed);
        self.add_cancelled.append(&mut other.add_cancelled);
        self.add_sections.append(&mut other.add_sections);
        self.order.append(&mut other.order);
        self
    }
}

/// A day of the sprint, as a date if the day that it replaces is one.
pub(super) fn written_like(old: When, day: i64, sprint: &Sprint) -> When {
    let date = sprint.day(day).and_then(|day| sprint.settings.date(day));
    date.filter(|_| matches!(old, When::Date(_))).map_or(When::Day(day), When::Date)
}
