//! Turns the lines of one list into those of another, with the fewest changes.

use std::iter::zip;

use super::pairing::pair;
use super::rows::{Row, words_of};
use super::splices::Splices;
use crate::model::Span;

/// A line of the old text.
pub struct OldLine {
    pub row: Row,
    pub span: Span,
    /// Where each of its clauses stands. If that is not given, its one clause is all that follows its fields.
    pub clauses: Option<Vec<Span>>,
}

impl OldLine {
    pub fn new(row: Row, span: Span) -> Self {
        Self { row, span, clauses: None }
    }
}

/// Rewrites the lines that stand after `head`. Lines that change places take their comments along.
pub fn rewrite_list(splices: &mut Splices, head: Span, old: &[OldLine], new: &[Row]) {
    let pairs = pair(&old.iter().map(|line| &line.row).collect::<Vec<&Row>>(), &new.iter().collect::<Vec<&Row>>());
    let mut is_kept = vec![false; old.len()];
    for &index in pairs.iter().flatten() {
        is_kept[index] = true;
    }
    let (places, gone): (Vec<usize>, Vec<usize>) = (0..old.len()).partition(|&index| is_kept[index]);
    for index in gone {
        splices.remove(old[index].span);
    }

    // The lines that stay share out their old places, and a new line goes below the one before it.
    let mut places = places.into_iter();
    let (mut above, mut added) = (head, Vec::new());
    for (row, pair) in zip(new, pairs) {
        let Some((own, place)) = pair.and_then(|own| Some((own, places.next()?))) else {
            added.push(row.to_string());
            continue;
        };
        splices.insert_after(above, &std::mem::take(&mut added));
        above = old[place].span;
        if own == place {
            reword(splices, &old[own], row);
        } else {
            splices.move_line(old[own].span, above, |line| reword(line, &old[own], row));
        }
    }
    splices.insert_after(above, &added);
}

fn reword(splices: &mut Splices, old: &OldLine, new: &Row) {
    if old.row == *new {
        return;
    }
    let fields = splices.fields(old.span);
    if old.row.fields.len() != new.fields.len() || fields.len() < new.fields.len() {
        return splices.replace_words(old.span, &new.to_string());
    }
    replace_differing(splices, &fields, &old.row.fields, &new.fields);

    let rest = fields.get(new.fields.len()).map(|first| first.through(old.span));
    let spans = old.clauses.as_deref().unwrap_or(rest.as_slice());
    let mut wanted = new.clauses.iter().peekable();
    for (index, (clause, &span)) in zip(&old.row.clauses, spans).enumerate() {
        let has_closer_match =
            |next: &String| old.row.clauses[index..].iter().any(|later| likeness(later, next) > likeness(clause, next));
        match wanted.next_if(|next| !has_closer_match(next)) {
            Some(heir) if heir == clause => {}
            Some(heir) => reword_clause(splices, span, clause, heir),
            None => splices.cut(span),
        }
    }
    for clause in wanted {
        splices.extend(old.span, clause);
    }
}

/// Whether two clauses are the same, and whether their keywords are.
fn likeness(one: &str, other: &str) -> (bool, bool) {
    (one == other, one.split(' ').next() == other.split(' ').next())
}

fn reword_clause(splices: &mut Splices, span: Span, old: &str, heir: &str) {
    let (fields, old, new) = (splices.fields(span), words_of(old), words_of(heir));
    if fields.len() == old.len() && old.len() == new.len() {
        replace_differing(splices, &fields, &old, &new);
    } else {
        splices.replace_words(span, heir);
    }
}

fn replace_differing(splices: &mut Splices, spans: &[Span], old: &[String], new: &[String]) {
    for (&span, (old, new)) in zip(spans, zip(old, new)) {
        if old != new {
            splices.replace_words(span, new);
        }
    }
}
