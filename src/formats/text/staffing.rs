//! The edits that change people, and who does what.

use super::edit::{Edit, Rewording};
use super::lines::lines;
use super::words::Name;
use crate::model::{Condition, Crew, Person, Span, Sprint, TaskIndex};

impl Rewording {
    /// Makes a task one person's.
    pub fn given(sprint: &Sprint, task: TaskIndex, person: Person) -> Self {
        let rule = Condition::For(Crew::OneOf(vec![sprint.team[person].name.clone()])).to_string();
        match sprint.rules_of(task).find(|rule| matches!(rule.condition, Condition::For(_))) {
            Some(old) => Self::ReplaceRule(old.span, rule),
            None => Self::AddRule(sprint.tasks[task].span, rule),
        }
    }
}

impl Edit {
    /// Gives a task to somebody. Its pins were on another's calendar, so they go.
    pub fn handing(sprint: &Sprint, task: TaskIndex, person: Person) -> Self {
        let pins = sprint.rules_of(task).filter(|rule| matches!(rule.condition, Condition::At(..)));
        pins.map(|pin| Rewording::DropRule(pin.span)).chain([Rewording::given(sprint, task, person)]).collect()
    }

    /// Replaces a person's line. Whatever names them follows them to their new name.
    pub fn member(text: &str, sprint: &Sprint, person: Person, name: &str, line: String) -> Self {
        let (old, sprint) = (&sprint.team[person], sprint.with_done());
        let rules =
            sprint.rules.iter().filter(|rule| matches!(rule.condition, Condition::For(_))).map(|rule| (rule.span, 1));
        let fixed =
            sprint.fixed.iter().map(|it| it.span).chain(sprint.off_days.iter().map(|it| it.span)).map(|span| (span, 5));
        let mut places: Vec<(Span, usize)> =
            rules.chain(fixed).chain(sprint.agreed.iter().map(|it| (it.span, 4))).collect();
        places.dedup();
        let mut edit = Self::from_iter([Rewording::Text(old.span, line)]);
        for (span, skipped) in places.into_iter().filter(|_| name != old.name) {
            let fields = lines(&text[span.range()]).flat_map(|line| line.fields).skip(skipped);
            for field in fields.filter(|field| !field.is_reserved() && field.text() == old.name.as_str()) {
                let place = Span { start: span.start + field.span.start, end: span.start + field.span.end, ..span };
                edit.words.push(Rewording::Text(place, Name(name).to_string()));
            }
        }
        // The name is a part of what an exported event is known by, so those under the old one are cancelled.
        let theirs = sprint.agreed.iter().filter(|line| name != old.name && line.names.contains(&old.name));
        edit.add_cancelled.extend(theirs.map(ToString::to_string));
        edit
    }
}
