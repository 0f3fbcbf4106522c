//! Reads the lines of fixed events.

use super::input::Input;
use super::reader::Reader;
use crate::formats::text::lines::{Field, Line};
use crate::formats::text::problem::{Remark, Shape, What, excerpt};
use crate::formats::text::values::Flaw;
use crate::formats::text::{days, values};
use crate::model::{Meeting, Recurrence, Span, When};

/// A meeting, where its line stands, and where its day does.
struct Found {
    meeting: Meeting,
    span: Span,
    day: Span,
}

impl Input {
    pub(super) fn fixed_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        if let Some(found) = self.meeting_on(reader, line) {
            self.add_own(reader, found);
        }
    }

    pub(super) fn fixed(&mut self, reader: &mut Reader, row: [Field; 4]) {
        let found = self.meeting_in(reader, row);
        self.add_own(reader, found);
    }

    /// Reads a line of the calendar whose heading came last. What it has `later` is no part of this sprint.
    pub(super) fn calendar_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>, is_later: bool) {
        let Some(mut found) = self.meeting_on(reader, line) else { return };
        let (calendars, lists) = if is_later {
            (&mut self.rest.later, &mut self.layout.later)
        } else {
            self.add_events(reader, &mut found);
            (&mut self.rest.calendars, &mut self.layout.calendars)
        };
        if let Some((calendar, list)) = calendars.last_mut().zip(lists.last_mut()) {
            list.rows.push(found.span);
            if reader.is_for_editing {
                calendar.meetings.push(found.meeting);
            }
        }
    }

    fn add_own(&mut self, reader: &mut Reader, mut found: Found) {
        self.add_events(reader, &mut found);
        self.layout.fixed_count += 1;
        if reader.is_for_editing {
            self.layout.fixed.rows.push(found.span);
            self.rest.meetings.push(found.meeting);
        }
    }

    fn add_events(&mut self, reader: &mut Reader, Found { meeting, span, day }: &mut Found) {
        if meeting.repeats() {
            reader.admit_daily(self.sprint.days as usize, &meeting.id, *span);
            // A text with a problem may be past the limit on events. One event is enough to check the id.
            if !reader.is_clean() {
                meeting.days = Recurrence::Once(When::Day(1));
            }
        }
        let takes_time = self.sprint.add_meeting(meeting, *span);
        if !takes_time && !meeting.repeats() {
            reader.note(*day, Remark::OnNoWorkingDay(excerpt(&meeting.id)));
        }
    }

    fn meeting_on<'a>(&self, reader: &mut Reader<'a>, line: &Line<'a>) -> Option<Found> {
        match line.head[..] {
            [id, day, start, length, keyword] if keyword.keyword() == Some("for") && length.is_numeric() => {
                let crew = self.attendance(reader, keyword, line.fields.clone().skip(5));
                let found = self.meeting_in(reader, [id, day, start, length]);
                Some(Found { meeting: Meeting { crew, ..found.meeting }, span: line.whole().span, ..found })
            }
            _ => reader.row(line, Shape::Fixed).map(|row| self.meeting_in(reader, row)),
        }
    }

    /// A bad field gets a stand-in value, so that the meeting's id is still checked.
    fn meeting_in(&self, reader: &mut Reader, [id, day, start, length]: [Field; 4]) -> Found {
        let settings = &self.sprint.settings;
        let recurrence = |text: &str| {
            if day.is_daily() {
                Ok(Recurrence::Daily)
            } else if !day.is_numeric()
                && let Ok(weekdays) = days::weekdays(text)
            {
                if settings.start.is_some() { Ok(Recurrence::Weekly(weekdays)) } else { Err(Flaw::NeedsStart) }
            } else {
                days::fixed_day(text, settings).map(Recurrence::Once)
            }
        };
        let meeting = Meeting {
            id: reader.value(id, What::Id, values::id).unwrap_or_default(),
            days: reader.value(day, What::Day, recurrence).unwrap_or(Recurrence::Once(When::Day(0))),
            start: reader.value(start, What::Start, values::time_of_day).unwrap_or_default(),
            length: reader.value(length, What::Length, values::length).unwrap_or_default(),
            crew: None,
        };
        Found { meeting, span: id.span.through(length.span), day: day.span }
    }
}
