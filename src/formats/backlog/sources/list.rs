//! Reads typed lists and checklists, and leaves out the notes and the prose around them.

use super::fields;
use super::line::{Bullet, Line, split_bullet};
use super::marks::Marks;
use super::sections::{self, Heading};
use crate::formats::backlog::columns::names_titles;
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::text::clean_id;
use crate::model::Role;

const COLUMNS: [(&str, Role); 15] = [
    ("title", Role::Title),
    ("length", Role::Estimate),
    ("points", Role::Points),
    ("priority", Role::Priority),
    ("letter", Role::Rank),
    ("start", Role::Start),
    ("due", Role::Due),
    ("done", Role::Finished),
    ("id", Role::OtherKey),
    ("blocked by", Role::BlockedBy),
    ("blocks", Role::Blocks),
    ("indent", Role::Depth),
    ("status", Role::Status),
    ("assignee", Role::Assignee),
    ("sprint", Role::Sprint),
];
const PRIORITY: usize = 3;
/// The level of a heading that is only bold, or ends in a colon.
pub const BELOW_ALL: usize = 7;
/// A list says nothing of these unless it uses them, so that a merge keeps the user's own rules.
const OPTIONAL: std::ops::RangeFrom<usize> = 4..;

struct Entry<'a> {
    text: &'a str,
    number: u32,
    indent: usize,
    bullet: Bullet,
    has_length: bool,
    has_fields: bool,
    cells: Vec<String>,
}

impl<'a> Entry<'a> {
    fn read(text: &'a str, number: u32) -> Self {
        let unquoted = text.trim_start_matches(['>', ' ', '\t']);
        let indent = text[..text.len() - unquoted.len()].chars().map(|c| if c == '\t' { 4 } else { 1 }).sum();
        let (bullet, rest) = split_bullet(unquoted.trim_end());
        let struck = rest.strip_prefix("~~").filter(|rest| rest.contains("~~"));
        let marks = Marks::read(&plain(rest).replace(|c: char| c.is_whitespace() && c != '\t', " "));
        let line = Line::read(&marks.rest);
        let is_done = marks.is_done || struck.is_some() || bullet == Bullet::Box { is_ticked: true };
        let or = |mark: &str, part: &str| clean_id(if mark.is_empty() { part } else { mark });
        let cells = vec![
            clean_id(line.title),
            or(&marks.length, line.length),
            clean_id(line.points),
            or(&marks.priority, line.priority),
            marks.rank.clone(),
            clean_id(&marks.start),
            or(&marks.due, line.due),
            if is_done { "x" } else { "" }.into(),
            clean_id(&marks.id),
            clean_id(&marks.blocked_by),
            clean_id(&marks.blocks),
            if bullet == Bullet::None { String::new() } else { usize::to_string(&indent) },
        ];
        Self {
            text,
            number,
            indent,
            bullet,
            has_length: line.has_length() || !marks.length.is_empty(),
            has_fields: false,
            cells,
        }
    }

    /// Takes a field that stands under it.
    fn set(&mut self, role: Role, value: String) {
        if let Some(column) = COLUMNS.iter().position(|&(_, known)| known == role) {
            self.cells.resize(COLUMNS.len(), String::new());
            self.cells[column] = value;
        }
        self.has_fields = true;
    }

    fn is_box(&self) -> bool {
        matches!(self.bullet, Bullet::Box { .. })
    }
}

/// Without Markdown's emphasis, and with each link as its text.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once("](")
        && let (Some((before, label)), Some((_, after))) = (before.rsplit_once('['), after.split_once(')'))
    {
        plain.extend([before, label]);
        rest = after;
    }
    (plain + rest).replace("**", "").replace("~~", "")
}

pub fn heading(line: &str, number: u32) -> Option<Heading<'_>> {
    let line = line.trim();
    let text = line.trim_start_matches('#');
    let bold = line.strip_prefix("**").and_then(|line| line.strip_suffix("**"));
    match line.len() - text.len() {
        level @ 1.. if text.starts_with(' ') => Some(Heading { number, level, text: text.trim() }),
        _ if split_bullet(line).0 != Bullet::None => None,
        _ => bold.or(line.strip_suffix(':')).map(|text| Heading { number, level: BELOW_ALL, text }),
    }
}

/// Tells the items from the headings, and gives each item the fields that stand under it.
fn entries<'a>(lines: impl Iterator<Item = (&'a str, u32)>) -> (Vec<Entry<'a>>, Vec<Heading<'a>>) {
    let (mut entries, mut headings): (Vec<Entry>, Vec<Heading>) = Default::default();
    for (text, number) in lines.filter(|(line, _)| line.contains(char::is_alphanumeric)) {
        let is_header = entries.is_empty() && text.trim().split(' ').count() <= 2 && names_titles(text, false);
        let field = fields::read(text);
        if field.is_none()
            && let Some(heading) = heading(text, number)
        {
            headings.push(heading);
            continue;
        }
        if is_header {
            headings.push(Heading { number, level: BELOW_ALL, text });
            continue;
        }
        let entry = Entry::read(text, number);
        let is_under = |heading: &Heading| entries.last().is_none_or(|last| last.number < heading.number);
        // A heading that has a status, a priority or a length of its own is an item.
        let is_about_work = matches!(field, Some((Role::Status | Role::Priority | Role::Estimate | Role::Points, _)));
        let item = headings.pop_if(|heading| is_about_work && heading.level > 1 && is_under(heading));
        let follows_an_item = item.is_some() || !headings.last().is_some_and(is_under);
        entries.extend(item.map(|it| Entry {
            bullet: Bullet::None,
            has_fields: true,
            ..Entry::read(it.text, it.number)
        }));
        let takes_it = |item: &&mut Entry| {
            follows_an_item && (item.indent < entry.indent || item.has_fields && item.bullet == Bullet::None)
        };
        // A line that describes an item may stand between it and its fields.
        let describes = |other: &Entry| {
            field.is_some()
                && other.bullet == Bullet::None
                && !other.has_fields
                && other.indent > 0
                && !other.has_length
        };
        let owner = entries.iter().rposition(|other| !describes(other)).or(entries.len().checked_sub(1));
        match (field, owner.map(|owner| &mut entries[owner]).filter(takes_it)) {
            (Some((role, value)), Some(item)) => item.set(role, value),
            // What else stands under such a heading describes it.
            (None, Some(item)) if item.has_fields && item.bullet == Bullet::None => {}
            _ => entries.push(entry),
        }
    }
    (entries, headings)
}

/// Each line comes with its number. `asides` are the lines that were left out already.
pub fn read<'a>(lines: impl Iterator<Item = (&'a str, u32)>, mut asides: Vec<Record>) -> Table {
    let mut aside = |text: &str, number: u32| asides.push(Record { number, cells: vec![clean_id(text)] });
    let (entries, headings) = entries(lines);
    for heading in &headings {
        aside(heading.text, heading.number);
    }
    let is_document = headings.iter().any(|heading| heading.level <= 6);
    let has_boxes = entries.iter().any(Entry::is_box);
    let has_bullets = entries.iter().any(|entry| entry.bullet != Bullet::None);
    let mut above: Vec<(usize, bool)> = Vec::new();
    let (mut rows, mut may_be_notes) = (Vec::new(), 0);
    for entry in entries {
        above.retain(|&(indent, _)| indent < entry.indent);
        let is_under_an_estimate = above.iter().any(|&(_, has_length)| has_length);
        let is_a_sentence = entry.text.trim_end().ends_with(['.', '!', '?']) && entry.text.split(' ').count() > 6;
        let is_work = match entry.bullet {
            _ if entry.has_fields => true,
            Bullet::Box { .. } => true,
            Bullet::Plain if has_boxes => entry.has_length && above.is_empty(),
            Bullet::Plain => entry.has_length || !is_under_an_estimate,
            Bullet::None if has_bullets && (is_document || has_boxes) => entry.has_length && !is_document,
            Bullet::None => entry.has_length || !(is_a_sentence && (is_document || has_bullets) || !above.is_empty()),
        };
        if is_work {
            may_be_notes += usize::from(entry.bullet == Bullet::Plain && !entry.has_length && !above.is_empty());
            if entry.bullet != Bullet::None {
                above.push((entry.indent, entry.has_length));
            }
            rows.push(Record { number: entry.number, cells: entry.cells });
        } else {
            aside(entry.text, entry.number);
        }
    }

    // In Obsidian, a task with no priority is above one with a low one.
    if rows.iter().any(|row| row.cells[PRIORITY].starts_with(['🔽', '⏬'])) {
        rows.iter_mut()
            .filter(|row| row.cells[PRIORITY].is_empty())
            .for_each(|row| row.cells[PRIORITY] = "normal".into());
    }
    asides.sort_by_key(|aside| aside.number);
    let mut table = Table { asides, ..Table::of_columns(&COLUMNS, rows) };
    if may_be_notes > 0 {
        table.doubts.push(Guess::IndentedAreTasks(may_be_notes));
    }
    for column in OPTIONAL.take_while(|&column| column < COLUMNS.len()) {
        if COLUMNS[column].1 != Role::Due && table.values(column).next().is_none() {
            table.roles[column] = Role::Ignored;
        }
    }
    sections::apply(&mut table, &headings);
    table
}
