//! The edits that change people, and who does what.

use super::edit::{Edit, Rewording};
use super::input::{Input, Layout, Source};
use super::lines::{Field, lines};
use super::words::Name;
use crate::model::{Condition, Crew, People, Person, Span, Sprint, TaskIndex};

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

    /// Makes a task anybody's. A pin needs to know its people, so it goes too.
    pub fn releasing(sprint: &Sprint, task: TaskIndex) -> Self {
        let rules =
            sprint.rules_of(task).filter(|rule| matches!(rule.condition, Condition::At(..) | Condition::For(_)));
        rules.map(|rule| Rewording::DropRule(rule.span)).collect()
    }

    /// Takes somebody out of the team, with their own meetings. Work that was theirs alone becomes anybody's.
    pub fn departure(text: &str, Input { sprint, layout }: &Input, person: Person) -> Self {
        let sprint = &*sprint.with_done();
        let is_gone = |name: &str| sprint.people_named(name) == People::only(person);
        let mut edit = Self { remove_lines: vec![sprint.team[person].span], ..Self::default() };

        for row in fixed_rows(sprint, layout) {
            let fields: Vec<_> = lines(&text[row.range()]).flat_map(|line| line.fields).skip(4).collect();
            let names = fields.iter().filter(|field| !field.is_reserved()).map(Field::text);
            match names.partition::<Vec<_>, _>(|name| is_gone(name)) {
                (gone, _) if gone.is_empty() => {}
                (_, others) if others.is_empty() => edit.remove_lines.push(row),
                (_, others) => {
                    let names: Vec<String> = others.iter().map(|name| Name(name).to_string()).collect();
                    let place = Span { start: row.start + fields[0].span.start, ..row };
                    edit.words.push(Rewording::ReplaceRule(place, format!("for {}", names.join(" and "))));
                }
            }
        }
        let is_emptied =
            |source: &&Source| !source.rows.is_empty() && source.rows.iter().all(|row| edit.remove_lines.contains(row));
        let headings: Vec<Span> =
            layout.sources.iter().chain(&layout.later).filter(is_emptied).map(|source| source.head).collect();
        edit.remove_lines.extend(headings);

        let stays = |id: &str| {
            let fixed = sprint
                .fixed
                .iter()
                .map(|it| (&it.id, it.span))
                .chain(sprint.off_days.iter().map(|it| (&it.id, it.span)));
            sprint.tasks.iter().any(|task| task.id == id)
                || fixed.into_iter().any(|(other, row)| other == id && !edit.remove_lines.contains(&row))
        };
        let mut words = Vec::new();
        for rule in &sprint.rules {
            match &rule.condition {
                Condition::For(crew) if crew.names().iter().any(|name| is_gone(name)) => {
                    let others: Vec<_> = crew.names().iter().filter(|name| !is_gone(name)).cloned().collect();
                    let rest = |crew| vec![Rewording::ReplaceRule(rule.span, Condition::For(crew).to_string())];
                    words.extend(match crew {
                        _ if others.is_empty() => Self::releasing(sprint, rule.task).words,
                        Crew::OneOf(_) => rest(Crew::OneOf(others)),
                        Crew::AllOf(_) => rest(Crew::AllOf(others)),
                    });
                }
                other if other.other().is_some_and(|id| !stays(id)) => words.push(Rewording::DropRule(rule.span)),
                _ => {}
            }
        }
        edit.and(Self::from_iter(words))
    }

    /// Replaces a person's line. Whatever names them follows them to their new name.
    pub fn member(text: &str, Input { sprint, layout }: &Input, person: Person, name: &str, line: String) -> Self {
        let (old, sprint) = (&sprint.team[person], sprint.with_done());
        let rules =
            sprint.rules.iter().filter(|rule| matches!(rule.condition, Condition::For(_))).map(|rule| (rule.span, 1));
        let fixed = fixed_rows(&sprint, layout).into_iter().map(|span| (span, 5));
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

/// The lines of fixed events, in this sprint or after it.
fn fixed_rows(sprint: &Sprint, layout: &Layout) -> Vec<Span> {
    let own = sprint.fixed.iter().map(|it| it.span).chain(sprint.off_days.iter().map(|it| it.span));
    let mut rows: Vec<Span> = own.chain(layout.later.iter().flat_map(|source| source.rows.iter().copied())).collect();
    rows.dedup();
    rows
}
