//! Reads Notion's export of a database. A team names its columns, so it is known by how it writes two kinds of value: a
//! related page as `Title (link)`, and a stretch of time as `January 6, 2027 → January 8, 2027`.

use crate::formats::backlog::cells::dates::is_date;
use crate::formats::backlog::columns::{self, Header};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::trackers::{self, NOTION};
use crate::model::Role;

/// The hexadecimal digits in the id of a page.
const ID_DIGITS: usize = 32;

/// Whether a word is the address of a page in brackets: on the web, or among the exported files.
fn is_link(word: &str) -> bool {
    let has_id = || word.split(|c: char| !c.is_ascii_hexdigit()).any(|digits| digits.len() >= ID_DIGITS);
    let Some(address) = word.trim_end_matches(',').strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else {
        return false;
    };
    let is_file = [".md", ".html", ".csv"].iter().any(|ending| address.ends_with(ending));
    (address.contains("notion.") || is_file) && has_id()
}

fn is_relation(cell: &str) -> bool {
    cell.rsplit_once(' ').is_some_and(|(_, last)| is_link(last))
}

/// Its first and its last day. Within one day, the end is only a time.
fn range(cell: &str) -> Option<[&str; 2]> {
    let (first, last) = cell.split_once(" → ")?;
    is_date(first).then(|| [first, if is_date(last) { last } else { first }])
}

/// Another tracker's rows may link to Notion too.
pub fn is_export(rows: &[Record], header: usize) -> bool {
    let mut cells = rows[header + 1..].iter().flat_map(Record::filled);
    trackers::recognise(&rows[header].cells).is_none() && cells.any(|cell| is_relation(cell) || range(cell).is_some())
}

pub fn read(mut rows: Vec<Record>, header: usize) -> Table {
    // By column: the index of each row that has a range, and its first day.
    let mut starts: Vec<Vec<(usize, String)>> = vec![Vec::new(); rows[header].cells.len()];
    let mut relations = vec![false; starts.len()];
    for (index, row) in rows[header + 1..].iter_mut().enumerate() {
        for (column, cell) in row.cells.iter_mut().take(starts.len()).enumerate() {
            if is_relation(cell) {
                relations[column] = true;
                *cell = titles(cell);
            } else if let Some([first, last]) = range(cell) {
                starts[column].push((index, first.to_owned()));
                *cell = last.to_owned();
            }
        }
    }
    let mut table = columns::table_of(Some(&NOTION), rows, Some(header));
    // A column such as "Tasks" names other pages. A page's own name comes first, whatever its header.
    if let Some(column) = table.roles.iter().position(|&role| role == Role::Title)
        && relations[column]
    {
        table.roles[column] = Role::Ignored;
        if table.roles[0] == Role::Ignored && !relations[0] {
            table.roles[0] = Role::Title;
        }
    }
    for (column, starts) in starts.into_iter().enumerate().filter(|(_, starts)| !starts.is_empty()) {
        add_other_end(&mut table, column, starts);
    }
    table
}

/// A title may have a comma in it, so these are set apart by semicolons.
fn titles(cell: &str) -> String {
    let words: Vec<&str> = cell.split(' ').collect();
    let titles = words.split(|word| is_link(word)).filter(|title| !title.is_empty()).map(|title| title.join(" "));
    titles.collect::<Vec<String>>().join("; ")
}

/// A column of ranges holds their last days so far. This gives it the end that its header names, and a new column the other.
fn add_other_end(table: &mut Table, column: usize, starts: Vec<(usize, String)>) {
    let is_unnamed = Header::read(&table.headers[column]).is_unknown() && !table.has(Role::Due);
    let (own, other, name) = match table.roles[column] {
        Role::Start => (Role::Start, Role::Due, "end"),
        Role::Due => (Role::Due, Role::Start, "start"),
        Role::Ignored if is_unnamed => (Role::Due, Role::Start, "start"),
        _ => return,
    };
    let (added, is_wanted) = (table.headers.len(), !table.has(other));
    table.roles[column] = own;
    table.add_column(&format!("{} ({name})", table.headers[column]), if is_wanted { other } else { Role::Ignored });
    for (index, start) in starts {
        let cells = &mut table.rows[index].cells;
        cells.resize(added, String::new());
        cells.push(start);
        if own == Role::Start {
            cells.swap(column, added);
        }
    }
}
