//! Builds a sprint from values.
//!
//! The values are written as an input and read back, so there is one validation and it cannot drift.

use compact_str::CompactString;

use super::{Error, Size, Sprint};
use crate::formats::text::{Clock, Id, Length, Limits, Name, Quoted, read_input, tasks_heading};
use crate::model::{Condition, Crew, MIDNIGHT, Minutes, When};
use crate::wording::printable;

/// A sprint in the making. Lengths are in minutes, and times are in minutes from midnight.
///
/// # Example
///
/// ```
/// let sprint = sprintfit::Sprint::builder(2)
///     .hours(8 * 60, 16 * 60)
///     .fixed("Sprint planning", 1, 8 * 60, 90)
///     .event("Design review", 45, 3)
///     .build()?;
/// assert_eq!(sprint.plan().planned().next().unwrap().start_minute, 9 * 60 + 30);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    days: u32,
    is_in_order: bool,
    settings: Vec<String>,
    people: Vec<String>,
    history: Vec<String>,
    fixed: Vec<EventLine>,
    events: Vec<EventLine>,
}

/// A rule for an event to plan. Days are counted from 1.
///
/// # Example
///
/// ```
/// use sprintfit::{Rule, Sprint};
///
/// let sprint = Sprint::builder(2).event_with_rules("api", 600, 1, [Rule::Split(120)]).build()?;
/// assert_eq!(sprint.plan().planned().map(|piece| piece.minutes).collect::<Vec<_>>(), [480, 120]);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule<'a> {
    /// It starts on this day or later.
    From(u32),
    /// It ends on this day or earlier.
    Due(u32),
    /// It comes after the event with this id. If that is one to plan, it must be planned.
    After(&'a str),
    /// It comes before the event with this id.
    Before(&'a str),
    /// It may be cut into pieces of at least so many minutes.
    Split(u32),
    /// One of these people, or of these groups, does all of it.
    For(&'a [&'a str]),
    /// It is a meeting of all these people and groups or, with none, of everybody.
    Meeting(&'a [&'a str]),
    /// It is a part of the story with this name. That needs a sprint [in order](Builder::in_order).
    Of(&'a str),
    /// It belongs to the epic with this name, which changes no plan. That needs a sprint in order too.
    Epic(&'a str),
    /// It is not for this sprint, and is left out. So does this.
    Later,
}

/// Something about one person of a team.
///
/// # Example
///
/// ```
/// use sprintfit::{Detail, Sprint};
///
/// let sprint = Sprint::builder(2).person("Ana", [Detail::Off(1), Detail::Hours(600, 840)]).event("a", 60, 1).build()?;
/// assert_eq!(sprint.plan().to_string(), "2 10:00\n1\na 2 10:00 for Ana\n");
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail<'a> {
    /// They are in this group.
    In(&'a str),
    /// They work from one minute of the day to another.
    Hours(u32, u32),
    /// They have this day off, counted from 1.
    Off(u32),
    /// They do at most so many minutes of work in a day. That needs a sprint [in order](Builder::in_order).
    Focus(u32),
}

#[derive(Clone, Debug)]
struct EventLine {
    id: String,
    fields: String,
}

impl Builder {
    pub(super) fn new(days: u32) -> Self {
        Self {
            days,
            is_in_order: false,
            settings: Vec::new(),
            people: Vec::new(),
            history: Vec::new(),
            fixed: Vec::new(),
            events: Vec::new(),
        }
    }

    /// Makes it a sprint in order: the event that is added first matters most, and work flows around meetings. `focus` is
    /// the most minutes of work in anybody's day.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Rule, Sprint};
    ///
    /// let backlog = Sprint::builder(2).in_order(Some(360)).event_with_rules("api", 480, 1, [Rule::Of("cards")]);
    /// assert_eq!(backlog.build()?.plan().to_string(), "1 9:00\n2\napi 1 9:00 6h\napi 2 9:00 2h\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn in_order(mut self, focus: Option<u32>) -> Self {
        self.is_in_order = true;
        self.settings.extend(focus.map(|minutes| format!("focus {minutes}m")));
        self
    }

    /// Gives everybody a day off, counted from 1.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(2).off(1).event("a", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "2 9\n1\na 2 9\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn off(self, day: u32) -> Self {
        self.setting(format!("off {day}"))
    }

    /// Sets the working day, which is otherwise from 9:00 to 17:00.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).hours(7 * 60, 15 * 60).event("a", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 7\n1\na 1 7\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn hours(self, start_minute: u32, end_minute: u32) -> Self {
        self.setting(format!("hours {}", interval(start_minute, end_minute)))
    }

    /// Adds a break to every day.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).daily_break(12 * 60, 13 * 60).event("a", 240, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 13\n1\na 1 13\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn daily_break(self, start_minute: u32, end_minute: u32) -> Self {
        self.setting(format!("break {}", interval(start_minute, end_minute)))
    }

    /// Adds a person to the team.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Detail, Rule, Sprint};
    ///
    /// let team = Sprint::builder(1).person("Ana", []).person("Dan", [Detail::In("web")]);
    /// let sprint = team.event_with_rules("form", 60, 1, [Rule::For(&["web"])]).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9:00\n1\nform 1 9:00 for Dan\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn person<'a>(mut self, name: &str, details: impl IntoIterator<Item = Detail<'a>>) -> Self {
        let written = |detail| match detail {
            Detail::In(group) => format!(" in {}", Name(&on_one_line(group))),
            Detail::Hours(start, end) => format!(" hours {}", interval(start, end)),
            Detail::Off(day) => format!(" off {day}"),
            Detail::Focus(minutes) => format!(" focus {minutes}m"),
        };
        self.people.push(Name(&on_one_line(name)).to_string() + &details.into_iter().map(written).collect::<String>());
        self
    }

    /// Adds an event that cannot move, and keeps only these people and groups busy. With none, it is everybody's.
    ///
    /// # Example
    ///
    /// ```
    /// let team = sprintfit::Sprint::builder(1).person("Ana", []).person("Dan", []);
    /// let sprint = team.fixed_for("dentist", 1, 9 * 60, 480, &["Ana"]).event("a", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9:00\n1\na 1 9:00 for Dan\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn fixed_for(
        mut self,
        id: impl Into<String>,
        day: u32,
        start_minute: u32,
        minutes: u32,
        people: &[&str],
    ) -> Self {
        let time = format!("{day} {} {}", Clock(Minutes(start_minute)), Length(Minutes(minutes)));
        let fields = if people.is_empty() { time } else { format!("{time} for {}", Crew::AllOf(names(people))) };
        self.fixed.push(EventLine { id: id.into(), fields });
        self
    }

    /// Adds an event that cannot move. Days are counted from 1.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).fixed("call", 1, 9 * 60, 60).event("a", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 10\n1\na 1 10\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn fixed(self, id: impl Into<String>, day: u32, start_minute: u32, minutes: u32) -> Self {
        self.fixed_for(id, day, start_minute, minutes, &[])
    }

    /// Adds an event to plan. A larger priority is more important.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).event("low", 300, 1).event("high", 300, 2).build()?;
    /// assert_eq!(sprint.plan().left_out().next().unwrap().id(), "low");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn event(self, id: impl Into<String>, minutes: u32, priority: i64) -> Self {
        self.event_with_rules(id, minutes, priority, [])
    }

    /// Adds an event to plan that has rules.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Rule, Sprint};
    ///
    /// let sprint = Sprint::builder(1).event_with_rules("form", 60, 9, [Rule::After("api")]).event("api", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9:00\n2\napi 1 9:00\nform 1 10:00\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn event_with_rules<'a>(
        self,
        id: impl Into<String>,
        minutes: u32,
        priority: i64,
        rules: impl IntoIterator<Item = Rule<'a>>,
    ) -> Self {
        self.event_line(id.into(), &Length(Minutes(minutes)).to_string(), priority, rules)
    }

    /// The same, for an event whose size may be in points.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Outcome, Rule, Size, Sprint};
    ///
    /// let sprint = Sprint::builder(5).in_order(None).point(120).estimated("api", Size::Points(3.0), 1, [Rule::Later]).build()?;
    /// assert_eq!(sprint.plan().items()[0].outcome, Outcome::Out);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn estimated<'a>(
        self,
        id: impl Into<String>,
        size: Size,
        priority: i64,
        rules: impl IntoIterator<Item = Rule<'a>>,
    ) -> Self {
        self.event_line(id.into(), &size.to_string(), priority, rules)
    }

    /// Adds a finished sprint to the history, after the others: what it finished, and all the team's time for work in it.
    /// The last six give the rate of a point. [`Size`] has an example.
    pub fn past_sprint(mut self, name: &str, finished: Size, minutes: u32) -> Self {
        self.history.push(format!("{} {finished} in {minutes}m", Quoted(&on_one_line(name))));
        self
    }

    /// Sets how long a point takes, whatever the history says. [`Self::estimated`] has an example.
    pub fn point(self, minutes: u32) -> Self {
        self.setting_in_order(format!("point {minutes}m"))
    }

    /// Sets the most work that the sprint may have. Like a point and a goal, that makes it a sprint in order.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Size, Sprint};
    ///
    /// let sprint = Sprint::builder(5).in_order(None).limit(Size::Minutes(90)).event("a", 60, 1).event("b", 60, 1).build()?;
    /// assert_eq!(sprint.plan().planned().count(), 1);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn limit(self, most: Size) -> Self {
        self.setting_in_order(format!("limit {most}"))
    }

    /// Sets the sprint's goal, which changes no plan. [`Sprint::goal`] has an example.
    pub fn goal(self, goal: &str) -> Self {
        self.setting_in_order(format!("goal {}", Quoted(&on_one_line(goal))))
    }

    /// Anywhere else its line would be a title, so it makes the sprint one in order.
    fn setting_in_order(mut self, line: String) -> Self {
        self.is_in_order = true;
        self.setting(line)
    }

    fn event_line<'a>(
        mut self,
        id: String,
        size: &str,
        priority: i64,
        rules: impl IntoIterator<Item = Rule<'a>>,
    ) -> Self {
        let condition = |rule| match rule {
            Rule::From(day) => Condition::From(When::Day(day.into())),
            Rule::Due(day) => Condition::Due(When::Day(day.into())),
            Rule::After(id) => Condition::After(on_one_line(id).into()),
            Rule::Before(id) => Condition::Before(on_one_line(id).into()),
            Rule::Of(story) => Condition::Of(on_one_line(story).into()),
            Rule::Epic(epic) => Condition::Epic(on_one_line(epic).into()),
            Rule::Later => Condition::Later,
            Rule::Split(least) => Condition::Split(Minutes(least)),
            // The reader refuses the empty name, as it should a choice of nobody.
            Rule::For(people) => Condition::For(Crew::OneOf(names(if people.is_empty() { &[""] } else { people }))),
            Rule::Meeting(people) => Condition::For(Crew::AllOf(names(people))),
        };
        let head = format!("{size} {priority}");
        let fields = rules.into_iter().map(condition).fold(head, |fields, condition| format!("{fields} {condition}"));
        self.events.push(EventLine { id, fields });
        self
    }

    /// Keeps so many minutes free between any two events.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).buffer(10).event("a", 60, 2).event("b", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9:00\n2\na 1 9:00\nb 1 10:10\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn buffer(self, minutes: u32) -> Self {
        self.setting(format!("buffer {minutes}m"))
    }

    /// Plans nothing before this day and time.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(2).now(2, 11 * 60).event("a", 60, 1).build()?;
    /// assert_eq!(sprint.plan().to_string(), "2 11\n1\na 2 11\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn now(self, day: u32, minute: u32) -> Self {
        self.setting(format!("now {day} {}", Clock(Minutes(minute).min(MIDNIGHT))))
    }

    /// Checks the values, and makes the sprint.
    ///
    /// # Errors
    ///
    /// For all that the reader refuses in a text, such as a repeated id or a length that is no multiple of 5
    /// minutes. Lines are counted as in an input with these values, and each message starts with its line's text.
    ///
    /// # Example
    ///
    /// ```
    /// let error = sprintfit::Sprint::builder(1).event("a", 47, 1).build().unwrap_err();
    /// assert!(error.problems()[0].message.starts_with("a 47m 1: A length to plan must be a multiple of 5"));
    /// ```
    pub fn build(self) -> Result<Sprint, Error> {
        let mut lines = self.settings;
        let has_counts = self.people.is_empty() && self.history.is_empty() && !self.is_in_order;
        if has_counts {
            lines.push(self.days.to_string());
        } else {
            lines.extend([format!("days {}", self.days), "people:".to_owned()].into_iter().chain(self.people));
            lines.extend(["history:".to_owned()].into_iter().chain(self.history));
        }
        for (heading, rows) in [("fixed:", self.fixed), (tasks_heading(self.is_in_order), self.events)] {
            lines.push(if has_counts { rows.len().to_string() } else { heading.to_owned() });
            lines.extend(rows.iter().map(|row| format!("{} {}", Id(&on_one_line(&row.id)), row.fields)));
        }
        let text = lines.join("\n");
        match read_input(&text, Limits::COMMAND).result {
            Ok(input) => Ok(Sprint::new(input.sprint, &text)),
            Err(problems) => Err(Error::of(&problems).quoting(|line| printable(&lines[line as usize - 1]))),
        }
    }

    fn setting(mut self, line: String) -> Self {
        self.settings.push(line);
        self
    }
}

/// A line end in an id becomes another control character, which the reader refuses by name.
fn on_one_line(id: &str) -> String {
    id.replace(['\n', '\r'], "\u{B}")
}

fn names(people: &[&str]) -> Vec<CompactString> {
    people.iter().map(|name| on_one_line(name).into()).collect()
}

fn interval(start: u32, end: u32) -> String {
    format!("{}-{}", Clock(Minutes(start)), Clock(Minutes(end)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_refused_as_text_is_and_cannot_add_lines() {
        for (builder, cause) in [
            (Sprint::builder(0), "number of days"),
            (Sprint::builder(1).hours(600, 600), "working hours"),
            (Sprint::builder(1).fixed("a", 0, 540, 60), "For the day"),
            (Sprint::builder(1).fixed("a", 1, 540, u32::MAX), "too large"),
            (Sprint::builder(1).event("", 60, 1), "For the id"),
            (Sprint::builder(1).limit(Size::Points(f64::NAN)), "more than zero"),
            (Sprint::builder(1).in_order(None).estimated("a", Size::Points(1.0), 1, []), "how long a point takes"),
            (Sprint::builder(1).event("a 1 1\nb", 60, 1), "control character"),
            (Sprint::builder(1).event("a", 60, 1).event("a", 60, 1), "already used"),
        ] {
            let error = builder.build().unwrap_err();
            assert!(error.problems().len() == 1 && error.to_string().contains(cause), "{error}");
        }
    }
}
