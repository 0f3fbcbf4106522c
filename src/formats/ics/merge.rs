//! Merges calendar files into an input. Each gets a heading of its own, so that a newer one can take its place.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::import::{Summary, busy_time};
use super::later;
use super::moved::moves;
use super::options::{File, Options};
use super::refusal::Refusal;
use crate::formats::text::edit::{Edit, Rewording};
use crate::formats::text::{Attendance, Input, Limits, Name, Quoted, Source, fixed_row, read_input};
use crate::model::{Fixed, People, Span, Sprint};

/// The text of the input with the files' busy time in it.
pub fn merge(text: &str, input: &Input, files: &[File], options: &Options) -> Result<(String, Summary), Refusal> {
    let mut summary = Summary::default();
    let (text, input) = &with_newcomers(text, input, files, options, &mut summary)?;
    let mut edit = Edit::default();
    let mut by_people: BTreeMap<People, Vec<&File>> = BTreeMap::new();
    for file in files {
        let people = owner(file, input, options, &mut summary)?;
        by_people.entry(people).or_default().push(file);
        let older = file.older(input, people, options);
        let outdated = input.layout.later.iter().filter(|it| it.name == older.unwrap_or(&file.source_name()));
        edit.remove_lines.extend(outdated.flat_map(Source::spans));
        let Some(older) = older else { continue };
        let is_theirs =
            |&row: &Span| input.sprint.fixed.iter().find(|it| it.span == row).is_none_or(|it| it.people == people);
        let is_chosen = options.older.contains_key(&file.name);
        for source in
            input.layout.sources.iter().filter(|it| it.name == older && (is_chosen || it.rows.iter().all(is_theirs)))
        {
            edit.remove_lines.extend(source.spans());
        }
        summary.replaced.push((file.source_name(), older.to_owned()));
    }

    let gone: HashSet<u32> = edit.remove_lines.iter().map(|span| span.start).collect();
    let mut sprint = input.sprint.clone();
    sprint.fixed.retain(|event| !gone.contains(&event.span.start));
    sprint.off_days.retain(|event| !gone.contains(&event.span.start));
    let sourced: HashSet<u32> = input.layout.sources.iter().flat_map(|it| &it.rows).map(|row| row.start).collect();
    let is_imported = |it: &&Fixed| sourced.contains(&it.span.start) && !input.layout.repeating.contains(&it.span);
    let imported: Vec<Fixed> = sprint.fixed.iter().filter(is_imported).cloned().collect();
    let mut moved: HashSet<u32> = HashSet::default();
    // Everybody's files come first, so that a person's own add only what those lack.
    for (&people, files) in by_people.iter().rev() {
        let me = decliner(&sprint, files, people, options.me.as_ref().filter(|_| by_people.len() == 1));
        let options = &Options { me, ..options.clone() };
        let events = busy_time(&sprint, files, people, options, &mut summary)?;
        let row = |event: &Fixed| format!("{}{}", fixed_row(event, false), Attendance(&sprint, people));
        for (index, (file, later)) in files.iter().zip(later::rows(&sprint, files, people, options)).enumerate() {
            let own: Vec<&Fixed> = events.iter().filter(|busy| busy.file == index).map(|busy| &busy.event).collect();
            // Even with no lines, the heading says that these events do not repeat.
            if !later.is_empty() || own.iter().map(|event| &event.id).collect::<HashSet<_>>().len() < own.len() {
                edit.add_sections.push((format!("later from {}:", Quoted(&file.source_name())), later));
            }
            edit.add_sources.push((file.source_name(), own.into_iter().map(row).collect()));
        }
        let old: Vec<&Fixed> =
            input.sprint.fixed.iter().filter(|it| it.people == people && gone.contains(&it.span.start)).collect();
        for (other, new) in moves(&old, &events, &imported) {
            if moved.insert(other.span.start) {
                edit = edit.and(Edit::reschedule(text, &input.sprint, other, new.slot, new.length));
                summary.moved_for_all.push(other.id.to_string());
            }
        }
        sprint.fixed.extend(events.into_iter().map(|busy| busy.event));
    }
    summary.moved_for_all.sort_unstable();
    summary.moved_for_all.dedup();
    edit.add_sources.retain(|(_, rows)| !rows.is_empty());
    summary.may_be_stale = summary.known > 0 && input.sprint.fixed.iter().any(|it| !sourced.contains(&it.span.start));

    let edit = edit.and(unbinding(&sprint.with_done(), &mut summary));
    Ok((edit.apply(text, input), summary))
}

/// Drops the rules about events that are gone.
fn unbinding(sprint: &Sprint, summary: &mut Summary) -> Edit {
    let fixed = sprint.fixed.iter().map(|it| &it.id).chain(sprint.off_days.iter().map(|it| &it.id));
    let known: HashSet<&str> =
        fixed.chain(sprint.tasks.iter().map(|task| &task.id)).map(compact_str::CompactString::as_str).collect();
    let mut edit = Edit::default();
    for rule in &sprint.rules {
        if let Some(other) = rule.condition.other().filter(|id| !known.contains(id)) {
            summary.unbound.push((sprint.tasks[rule.task].id.to_string(), other.to_owned()));
            edit.words.push(Rewording::DropRule(rule.span));
        }
    }
    edit
}

/// The input with a person for each calendar whose owner is not in the team yet.
fn with_newcomers(
    text: &str,
    before: &Input,
    files: &[File],
    options: &Options,
    summary: &mut Summary,
) -> Result<(String, Input), Refusal> {
    let (mut text, mut input) = (text.to_owned(), before.clone());
    for file in files {
        let name = match options.owners.get(&file.name) {
            Some(said) => said.clone().filter(|name| {
                file.owner_name().as_ref() == Some(name) && !is_short_for_somebody(name, &before.sprint)
            }),
            None => file.guessed_owner(before, options),
        };
        if let Some(name) = name.filter(|name| input.sprint.people_named(name).is_empty()) {
            text = Edit { add_people: vec![Name(&name).to_string()], ..Edit::default() }.apply(&text, &input);
            input = read_input(&text, Limits::COMMAND).result.map_err(|_| Refusal::NoRoomFor(name.clone()))?;
            summary.new_people.push(name);
        }
    }
    Ok((text, input))
}

fn is_short_for_somebody(name: &str, sprint: &Sprint) -> bool {
    !name.contains(' ') && by_first_name(name, sprint).is_some()
}

/// A first name will do, if only one person has it.
fn by_first_name<'a>(name: &str, sprint: &'a Sprint) -> Option<&'a str> {
    File { name: name.to_owned(), text: String::new() }.likely_owner(sprint.names(sprint.everybody()))
}

/// The address whose declined meetings are free in some people's files. In a team, that is their owner's own.
fn decliner(sprint: &Sprint, files: &[&File], people: People, said: Option<&String>) -> Option<String> {
    if !sprint.has_people() {
        return said.cloned();
    }
    let name = sprint.names(people).next().filter(|_| people.len() == 1)?;
    said.cloned().or_else(|| files.iter().find_map(|file| file.address_of(name, sprint)))
}

fn owner(file: &File, input: &Input, options: &Options, summary: &mut Summary) -> Result<People, Refusal> {
    let sprint = &input.sprint;
    let names = || sprint.names(sprint.everybody());
    let name = match options.owners.get(&file.name) {
        Some(Some(name)) => {
            let unknown = || Refusal::NoSuchPerson { name: name.clone(), known: names().map(String::from).collect() };
            Some(names().find(|other| other == name).or_else(|| by_first_name(name, sprint)).ok_or_else(unknown)?)
        }
        None if sprint.has_people() => {
            let likely = file.known_owner(input, options);
            summary.guessed_owners.push((file.source_name(), likely.map(String::from)));
            likely
        }
        Some(None) | None => None,
    };
    Ok(name.map_or(People::EVERYBODY, |name| sprint.people_named(name)))
}
