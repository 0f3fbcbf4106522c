//! Reads the lines of people, and what follows `for`.

use std::iter::Peekable;

use compact_str::CompactString;

use super::input::{Input, MOST_TRAITS};
use super::reader::Reader;
use crate::formats::text::lines::{Field, Line};
use crate::formats::text::problem::{Limit, Order, Shape, Staff, Trouble, What, excerpt};
use crate::formats::text::settings::Setting;
use crate::formats::text::{days, settings, values};
use crate::model::{Condition, Crew, MOST_PEOPLE, Member, Span, Sprint};

impl Input {
    pub(super) fn member(&mut self, reader: &mut Reader, line: &Line) {
        let span = line.whole().span;
        if self.sprint.team.len() == MOST_PEOPLE {
            return reader.report(span, Trouble::PastLimit(Limit::People(MOST_PEOPLE)));
        }
        let name = read_name(reader, line.head[0]).unwrap_or_default();
        let mut member = Member::named(name);
        let mut fields = line.fields.clone().skip(1);
        while let Some(word) = fields.next() {
            let value = fields.next().unwrap_or(Field::new("", word.span.after()));
            match word.text().to_ascii_lowercase().as_str() {
                "in" => member.groups.extend(read_name(reader, value)),
                "was" => member.former_names.extend(read_name(reader, value)),
                "off" => {
                    let off = |text: &str| days::dated(days::off(text)?, &self.sprint.settings);
                    member.off.extend(reader.value(value, What::DayOff, off));
                }
                "focus" if !self.sprint.is_in_order => reader.report(word.span, Order::Needed("focus").into()),
                "focus" if member.focus.is_some() => reader.report(word.span, Order::Repeated("focus").into()),
                "focus" => member.focus = reader.value(value, What::Setting(Setting::Focus), settings::focus),
                "hours" if member.hours.is_some() => reader.report(word.span, Staff::RepeatedHours.into()),
                "hours" => {
                    member.hours = reader.value(value, What::Setting(Setting::Hours), settings::interval);
                }
                _ => {
                    reader.report(word.span, Staff::UnknownTrait(excerpt(word.raw)).into());
                    break;
                }
            }
            if member.groups.len() + member.off.len() + member.former_names.len() > MOST_TRAITS {
                return reader.report(span, Trouble::PastLimit(Limit::Traits(MOST_TRAITS)));
            }
        }
        // A name must mean one thing, so a group may not be named after a person.
        let is_taken = |other: &Member| {
            other.name == member.name || other.groups.contains(&member.name) || member.groups.contains(&other.name)
        };
        if !member.name.is_empty()
            && let Some(place) = self.sprint.team.iter().position(is_taken)
        {
            let (other, first_line) = (&self.sprint.team[place], self.layout.people.rows[place].line);
            let name = excerpt(if member.groups.contains(&other.name) { &other.name } else { &member.name });
            reader.report(span, Staff::RepeatedName { name, first_line }.into());
        }
        self.sprint.team.push(member);
        self.layout.people.rows.push(span);
    }

    /// Who is busy with a fixed event. `fields` are those after its `for`.
    pub(super) fn attendance<'a>(
        &self,
        reader: &mut Reader,
        keyword: Field,
        fields: impl Iterator<Item = Field<'a>>,
    ) -> Option<Crew> {
        let mut fields = fields.peekable();
        let (crew, span) = self.crew(reader, keyword, &mut fields)?;
        if matches!(&crew, Crew::OneOf(names) if names.len() > 1) {
            reader.report(span, Staff::ChoiceOnFixed.into());
        } else if let Some(extra) = fields.next() {
            reader.report(extra.span, Staff::NotJoined.into());
        }
        Some(crew)
    }

    /// Reads the names after a `for`, and says where they stand with it.
    pub(super) fn crew<'a>(
        &self,
        reader: &mut Reader,
        keyword: Field,
        fields: &mut Peekable<impl Iterator<Item = Field<'a>>>,
    ) -> Option<(Crew, Span)> {
        let (mut names, mut span) = (Vec::new(), keyword.span);
        let (mut has_all, mut has_and, mut has_or, mut is_everybody) = (false, false, false, false);
        let is_joiner = |field: &Field| field.is("and") || field.is("or");
        loop {
            let all = fields.next_if(|field| field.is("all"));
            let is_rule = |field: &Field| field.is_reserved() || field.is_order_keyword() && !self.is_name(field);
            let name = fields.next_if(|field| all.is_none() || !is_rule(field));
            span = name.or(all).map_or(span, |last| span.through(last.span));
            has_all |= all.is_some();
            match name.or(all.is_none().then(|| Field::new("", span.after()))) {
                Some(name) => names.push(self.known_name(reader, name)?),
                None => is_everybody = true,
            }
            let Some(joiner) = fields.next_if(is_joiner) else { break };
            span = span.through(joiner.span);
            has_and |= joiner.is("and");
            has_or |= joiner.is("or");
        }
        if !self.sprint.has_people() {
            reader.report(span, Staff::NoPeople.into());
        } else if has_or && (has_and || has_all) {
            reader.report(span, Staff::AndWithOr.into());
        } else if let Some(next) = fields.next_if(|next| next.keyword().is_none() && self.is_name(next)) {
            reader.report(next.span, Staff::NotJoined.into());
        } else {
            if is_everybody {
                names.clear();
            }
            return Some((if has_and || has_all { Crew::AllOf(names) } else { Crew::OneOf(names) }, span));
        }
        None
    }

    fn is_name(&self, field: &Field) -> bool {
        !self.sprint.people_named(&field.text()).is_empty()
    }

    fn known_name(&self, reader: &mut Reader, field: Field) -> Option<CompactString> {
        let name = read_name(reader, field)?;
        let trouble = match name.trim_end_matches([',', ';']) {
            _ if self.is_name(&field) => return Some(name),
            _ if !self.sprint.has_people() => Staff::NoPeople,
            bare if !self.sprint.people_named(bare).is_empty() => Staff::NotJoined,
            _ => Staff::UnknownName { name: excerpt(&name), nearest: nearest_name(&self.sprint, &name) },
        };
        reader.report(field.span, trouble.into());
        None
    }

    /// Checks that each task's other rules go with its people.
    pub(super) fn check_staffing(&self, reader: &mut Reader) {
        let sprint = &self.sprint;
        for rule in &sprint.rules {
            let staffing = || sprint.staffing(rule.task);
            let trouble = match &rule.condition {
                Condition::For(crew) if !sprint.crew(rule.task).is_some_and(|first| std::ptr::eq(first, crew)) => {
                    Staff::RepeatedFor
                }
                Condition::Split(_) if staffing().is_meeting => Staff::SplitMeeting,
                Condition::At(..) if staffing().settled().is_none() => Staff::PinWithChoice,
                _ => continue,
            };
            reader.report(rule.span, trouble.into());
        }
    }
}

/// The people of a planned event, from one of its line's fields on.
pub(super) fn names_from(reader: &mut Reader, line: &Line, first: usize) -> Option<Vec<CompactString>> {
    let mut fields = line.fields.clone().skip(first);
    let mut names = Vec::new();
    loop {
        names.push(read_name(reader, fields.next().unwrap_or(Field::new("", line.whole().span.after())))?);
        match fields.next() {
            None => return Some(names),
            Some(joiner) if joiner.is("and") => {}
            Some(extra) => {
                reader.report(extra.span, Trouble::ExtraField { shape: Shape::TeamEntry });
                return None;
            }
        }
    }
}

fn read_name(reader: &mut Reader, field: Field) -> Option<CompactString> {
    if field.is_unclosed() {
        reader.report(field.span, Trouble::UnclosedQuote);
        return None;
    }
    reader.value(field, What::Name, values::id)
}

/// The name of the person or the group that is most like this one.
fn nearest_name(sprint: &Sprint, name: &str) -> String {
    let folded = |name: &str| excerpt(name).to_lowercase();
    let names = sprint.team.iter().flat_map(|member| [&member.name].into_iter().chain(&member.groups));
    let rated = names.map(|other| (strsim::jaro_winkler(&folded(name), &folded(other)), other));
    rated.rev().max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, nearest)| excerpt(nearest)).unwrap_or_default()
}
