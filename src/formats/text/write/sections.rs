//! Rewrites each part of an input that has changed, and adds and removes the headings and counts that go with that.

use std::iter::zip;

use super::lists::{OldLine, rewrite_list};
use super::rows::Row;
use super::splices::Splices;
use crate::formats::text::headings::tasks_heading;
use crate::formats::text::read::{Layout, List};
use crate::formats::text::settings::Setting;
use crate::formats::text::words::Quoted;
use crate::model::{Booking, Calendar, Choices, Issue, Meeting, Member, PastSprint, Span, Spec};

/// `old` and `layout` are what was read from the text.
pub fn rewritten(text: &str, old: &Spec, layout: &Layout, new: &Spec) -> String {
    let mut writer = Writer { splices: Splices::new(text), old, layout, new };
    // What is added at one place stands in this order.
    writer.settings();
    writer.counts();
    writer.people();
    writer.history();
    writer.meetings();
    writer.issues();
    writer.bookings();
    writer.commitment();
    writer.last_import();
    writer.calendars("later", &old.later, &layout.later, &new.later, None);
    writer.splices.apply()
}

struct Writer<'a> {
    splices: Splices<'a>,
    old: &'a Spec,
    layout: &'a Layout,
    new: &'a Spec,
}

/// Whether it has what the form with counts cannot say.
fn needs_headings(spec: &Spec) -> bool {
    let has_people_or_calendars = !spec.team.is_empty() || !spec.calendars.is_empty() || !spec.later.is_empty();
    let has_plan = !spec.agreed.is_empty() || !spec.cancelled.is_empty() || spec.is_followed();
    let has_commitment = !spec.committed.is_empty() || !spec.bystanders.is_empty();
    let has_import = !spec.last_export.is_empty() || spec.choices != Choices::default();
    spec.is_in_order || has_people_or_calendars || has_plan || has_commitment || has_import
}

fn old_lines<T>(items: &[T], spans: &[Span], row: impl Fn(&T) -> Row) -> Vec<OldLine> {
    zip(items, spans).map(|(item, &span)| OldLine::new(row(item), span)).collect()
}

fn rows<T>(items: &[T], row: impl Fn(&T) -> Row) -> Vec<Row> {
    items.iter().map(row).collect()
}

fn paragraph(heading: &str, rows: &[Row]) -> String {
    rows.iter().fold(heading.to_owned(), |text, row| text + "\n" + &row.to_string())
}

/// Its last line.
fn end_of(list: &List) -> Option<Span> {
    list.spans().max_by_key(|span| span.start)
}

impl Writer<'_> {
    fn settings(&mut self) {
        let (old, new) = (&self.old.settings, &self.new.settings);
        for setting in Setting::ALL {
            let mut changed = old.clone();
            setting.copy(new, &mut changed);
            if changed == *old {
                continue;
            }
            let lines =
                |settings| setting.values(settings).into_iter().map(|value| format!("{} {value}", setting.name()));
            let mut spans = self.layout.settings.iter().filter(|(other, _)| *other == setting).map(|&(_, span)| span);
            let (last, mut written) = (spans.clone().next_back(), lines(old));
            for line in lines(new) {
                match (spans.next(), last) {
                    (Some(_), _) if written.next().as_ref() == Some(&line) => {}
                    (Some(span), _) => self.splices.replace(span, line),
                    (None, Some(last)) => self.splices.insert_after(last, &[line]),
                    (None, None) => self.splices.insert_above(self.layout.days, &line),
                }
            }
            spans.for_each(|span| self.splices.remove(span));
        }
    }

    /// The number of days, and what stands above the two lists of events.
    fn counts(&mut self) {
        let Self { old, layout, new, .. } = *self;
        let loses_counts = layout.has_counts && needs_headings(new);
        if loses_counts {
            self.splices.replace(layout.days, format!("days {}", new.days));
        } else if new.days != old.days {
            self.splices.replace(layout.days, new.days.to_string());
        }
        for (list, count, [was, heading]) in [
            (&layout.fixed, new.meetings.len(), ["fixed:"; 2]),
            (&layout.tasks, new.issues.len(), [old.is_in_order, new.is_in_order].map(tasks_heading)),
        ] {
            for &head in &list.heads {
                if loses_counts {
                    self.splices.replace(head, format!("\n{heading}"));
                } else if layout.has_counts && count != list.rows.len() {
                    self.splices.replace(head, count.to_string());
                } else if heading != was {
                    self.splices.replace(head, heading.to_owned());
                }
            }
        }
    }

    /// Rewrites a list, or adds it at the end if the text has no heading for it.
    fn list(&mut self, heading: &str, list: &List, old: &[OldLine], new: &[Row]) {
        match list.heads.first() {
            Some(&head) => rewrite_list(&mut self.splices, head, old, new),
            None => self.splices.append(&paragraph(heading, new)),
        }
    }

    /// The same for one of Sprintfit's own records, whose heading goes with its last line.
    fn record(&mut self, heading: &str, list: &List, old: &[OldLine], new: &[Row]) {
        self.list(heading, list, old, new);
        if new.is_empty() {
            list.heads.iter().for_each(|&head| self.splices.remove(head));
        }
    }

    fn people(&mut self) {
        let Self { old, layout, new, .. } = *self;
        if new.team == old.team {
            return;
        }
        let team = rows(&new.team, Row::of_member);
        // A new team stands above the history and the events.
        match self.first_events().iter().chain(&layout.past.heads).min_by_key(|head| head.start) {
            _ if layout.has_counts => self.splices.insert_after(layout.days, &[paragraph("\npeople:", &team)]),
            Some(&first) if layout.people.heads.is_empty() => {
                self.splices.insert_above(first, &(paragraph("people:", &team) + "\n"));
            }
            _ => {
                let lines = zip(&old.team, &layout.people.rows).map(|(member, &span)| self.member_line(member, span));
                self.list("people:", &layout.people, &lines.collect::<Vec<OldLine>>(), &team);
            }
        }
    }

    /// The first heading with events under it.
    fn first_events(&self) -> Option<Span> {
        let layout = self.layout;
        let lists = [&layout.fixed, &layout.tasks].into_iter().chain(&layout.calendars);
        lists.flat_map(|list| &list.heads).copied().min_by_key(|head| head.start)
    }

    fn history(&mut self) {
        let Self { old, layout, new, .. } = *self;
        if new.past == old.past {
            return;
        }
        let row = |past: &PastSprint| Row::of_line(past, 4);
        match self.first_events() {
            Some(first) if layout.past.heads.is_empty() && !layout.has_counts => {
                self.splices.insert_above(first, &(paragraph("history:", &rows(&new.past, row)) + "\n"));
            }
            _ => self.record(
                "history:",
                &layout.past,
                &old_lines(&old.past, &layout.past.rows, row),
                &rows(&new.past, row),
            ),
        }
    }

    /// Its traits may be written in another order than its row has them.
    fn member_line(&self, member: &Member, span: Span) -> OldLine {
        let fields = self.splices.fields(span);
        let traits = |keyword: &'static str| {
            let pairs = fields[1..].chunks_exact(2).filter(move |pair| self.splices.says(pair[0], keyword));
            pairs.map(|pair| pair[0].through(pair[1]))
        };
        let clauses = ["in", "hours", "focus", "off", "was"].into_iter().flat_map(traits).collect();
        OldLine { row: Row::of_member(member), span, clauses: Some(clauses) }
    }

    fn meetings(&mut self) {
        let Self { old, layout, new, .. } = *self;
        if new.meetings != old.meetings {
            let lines = old_lines(&old.meetings, &layout.fixed.rows, Row::of_meeting);
            self.list("fixed:", &layout.fixed, &lines, &rows(&new.meetings, Row::of_meeting));
        }
        self.calendars("fixed", &old.calendars, &layout.calendars, &new.calendars, end_of(&layout.fixed));
    }

    /// Each has a heading of its own. If none of the old ones stays, the new ones go after `home`, or else at the end.
    fn calendars(&mut self, kind: &str, old: &[Calendar], lists: &[List], new: &[Calendar], mut home: Option<Span>) {
        let row: fn(&Meeting) -> Row = if kind == "fixed" { Row::of_imported } else { Row::of_meeting };
        let (mut next, mut added) = (0, Vec::<String>::new());
        for calendar in new {
            let meetings = rows(&calendar.meetings, row);
            let Some(own) = (next..old.len()).find(|&index| old[index].name == calendar.name) else {
                added.push(paragraph(&format!("{kind} from {}:", Quoted(&calendar.name)), &meetings));
                continue;
            };
            lists[next..own].iter().flat_map(List::spans).for_each(|span| self.splices.remove(span));
            let head = lists[own].heads[0];
            added.drain(..).for_each(|section| self.splices.insert_above(head, &(section + "\n")));
            rewrite_list(&mut self.splices, head, &old_lines(&old[own].meetings, &lists[own].rows, row), &meetings);
            (next, home) = (own + 1, end_of(&lists[own]));
        }
        lists[next..].iter().flat_map(List::spans).for_each(|span| self.splices.remove(span));
        for section in added {
            match home {
                Some(above) => self.splices.insert_after(above, &[String::new(), section]),
                None => self.splices.append(&section),
            }
        }
    }

    fn issues(&mut self) {
        let Self { old, layout, new, .. } = *self;
        let lacks_heading = new.is_in_order && layout.tasks.heads.is_empty();
        if new.issues != old.issues || lacks_heading {
            let mut lines = old_lines(&old.issues, &layout.tasks.rows, Row::of_issue);
            for (line, rules) in zip(&mut lines, &layout.rules) {
                line.clauses = Some(rules.clone());
            }
            self.list(tasks_heading(new.is_in_order), &layout.tasks, &lines, &rows(&new.issues, Row::of_issue));
        }
    }

    fn bookings(&mut self) {
        let Self { old, layout, new, .. } = *self;
        let row = |booking: &Booking| Row::of_line(booking, 3);
        for (heading, list, old, new) in [
            ("agreed:", &layout.agreed, &old.agreed, &new.agreed),
            ("cancelled:", &layout.cancelled, &old.cancelled, &new.cancelled),
        ] {
            if new != old {
                self.record(heading, list, &old_lines(old, &list.rows, row), &rows(new, row));
            }
        }
    }

    fn commitment(&mut self) {
        let Self { old, layout, new, .. } = *self;
        let all = |spec: &Spec| {
            [rows(&spec.committed, |it| Row::of_line(it, 4)), rows(&spec.bystanders, |it| Row::of_line(it, 2))].concat()
        };
        if (&new.committed, &new.bystanders) != (&old.committed, &old.bystanders) {
            let mut lines =
                old_lines(&all(old), &[&layout.committed.rows[..], &layout.bystanders].concat(), Row::clone);
            radsort::sort_by_key(&mut lines, |line| line.span.start);
            self.record("committed:", &layout.committed, &lines, &all(new));
        }
    }

    fn last_import(&mut self) {
        let Self { old, layout, new, .. } = *self;
        if new.last_export != old.last_export {
            let row = |issue: &Issue| Row::of_line(&Row::of_issue(issue), 3);
            let lines = old_lines(&old.last_export, &layout.last_export.rows, row);
            self.record("last export:", &layout.last_export, &lines, &rows(&new.last_export, row));
        }
        if new.choices != old.choices {
            let lines =
                old_lines(&layout.choices.rows, &layout.choices.rows, |&span| Row::of_line(&self.splices.at(span), 1));
            let choices = rows(&new.choices.lines(), |line| Row::of_line(line, 1));
            self.record("imported with:", &layout.choices, &lines, &choices);
        }
    }
}
