//! Turns the busy time in calendar files into fixed events, and accounts for everything else.

use std::collections::BTreeMap;
use std::ops::Range;

use calcard::icalendar::{
    ICalendar, ICalendarComponent, ICalendarComponentType as Type, ICalendarProperty as Property,
};
use calcard::{Entry, Parser};
use chrono::{NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};
use compact_str::CompactString;
use foldhash::HashSet;

use super::event::{Event, Moment};
use super::recurrence::Allowance;
use super::series::occurrences;
use super::zones::{Zone, Zones};
use super::{MOST_DAYS, Refusal, Skip};
use crate::capped::Capped;
use crate::formats::text::clean_id;
use crate::model::{Fixed, MIDNIGHT, Minutes, Slot, Span, Sprint};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub taken: usize,
    /// Busy times that the sprint, or an earlier file, already had.
    pub known: usize,
    /// Events and series with nothing in the sprint's working time.
    pub outside: usize,
    /// The busy events that take a whole day, and the first such day of each.
    pub all_day: Capped<(String, NaiveDate)>,
    pub skipped: Capped<(String, Skip)>,
    /// Files that stop before their calendar ends.
    pub cut_short: Vec<String>,
}

/// The fixed events that `files`, each a name and a text, add to a sprint, in order of time.
pub fn import(sprint: &Sprint, files: &[(String, String)]) -> Result<(Vec<Fixed>, Summary), Refusal> {
    let mut importer = Importer::new(sprint)?;
    for (name, text) in files {
        let calendars = calendars(text);
        if calendars.is_empty() {
            return Err(Refusal::NotACalendar { file: name.clone() });
        }
        if !text.trim_end().rsplit(['\n', '\r']).take(9).any(|line| line.trim().eq_ignore_ascii_case("END:VCALENDAR")) {
            importer.summary.cut_short.push(name.clone());
        }
        for calendar in &calendars {
            importer.calendar(calendar);
        }
    }
    importer.events.sort_by_key(|event| (event.slot, event.length));
    importer.summary.taken = importer.events.len();
    Ok((importer.events, importer.summary))
}

fn calendars(text: &str) -> Vec<ICalendar> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace("\n ", "").replace("\n\t", "");
    // Spaces that an editor or a mail program left at the end of a line would spoil its value.
    let text = text.lines().map(str::trim_end).collect::<Vec<&str>>().join("\n");
    let mut parser = Parser::new(&text);
    let entries = std::iter::repeat_with(|| parser.entry()).take_while(|entry| *entry != Entry::Eof);
    entries.filter_map(|entry| if let Entry::ICalendar(calendar) = entry { Some(calendar) } else { None }).collect()
}

struct Importer<'a> {
    sprint: &'a Sprint,
    zone: Zone,
    dates: Vec<NaiveDate>,
    /// The sprint in UTC, with a day to spare on each side.
    window: Range<NaiveDateTime>,
    allowance: Allowance,
    task_ids: HashSet<&'a str>,
    seen: HashSet<(CompactString, Slot, Minutes)>,
    events: Vec<Fixed>,
    summary: Summary,
}

impl<'a> Importer<'a> {
    fn new(sprint: &'a Sprint) -> Result<Self, Refusal> {
        if sprint.days > MOST_DAYS {
            return Err(Refusal::TooManyDays);
        }
        let dates: Vec<NaiveDate> = (1..=sprint.days).filter_map(|day| sprint.settings.date(day)).collect();
        let (first, last) = dates.first().zip(dates.last()).ok_or(Refusal::NoStart)?;
        Ok(Self {
            sprint,
            zone: Zone::named(sprint.settings.zone.as_deref().ok_or(Refusal::NoZone)?)?,
            window: midnight(*first) - TimeDelta::days(1)..midnight(*last) + TimeDelta::days(2),
            dates,
            allowance: Allowance::default(),
            task_ids: sprint.tasks.iter().map(|task| task.id.as_str()).collect(),
            seen: sprint.fixed.iter().map(|event| (event.id.clone(), event.slot, event.length)).collect(),
            events: Vec::new(),
            summary: Summary::default(),
        })
    }

    fn calendar(&mut self, calendar: &ICalendar) {
        let zones = Zones::of(calendar, self.zone.clone(), self.window.end + TimeDelta::days(366), &mut self.allowance);
        let mut by_uid: BTreeMap<Result<&str, usize>, Vec<&ICalendarComponent>> = BTreeMap::new();
        for (index, component) in calendar.components.iter().enumerate() {
            match component.component_type {
                Type::VEvent => by_uid.entry(component.uid().ok_or(index)).or_default().push(component),
                Type::VTodo | Type::VJournal | Type::VFreebusy => self.skip(&title(component), Skip::NotAnEvent),
                _ => {}
            }
        }
        for components in by_uid.into_values() {
            let (titles, events) = self.read_latest(&components, &zones);
            self.series(&titles, &events);
        }
    }

    /// Reads the events of one `UID`, less those that a higher `SEQUENCE` outdates.
    fn read_latest<'c>(
        &mut self,
        components: &[&'c ICalendarComponent],
        zones: &Zones,
    ) -> (Vec<String>, Vec<Event<'c>>) {
        let mut latest = BTreeMap::new();
        for component in components {
            let sequence = component
                .property(&Property::Sequence)
                .and_then(|entry| entry.values.first()?.as_integer())
                .unwrap_or(0);
            match Event::read(component, zones) {
                Err(skip) => self.skip(&title(component), skip),
                Ok(event) => {
                    let (highest, kept) =
                        latest.entry(event.replaces.as_ref().map(Moment::utc)).or_insert((0, Vec::new()));
                    if sequence > *highest {
                        *highest = sequence;
                        kept.clear();
                    }
                    kept.extend((sequence >= *highest).then(|| (title(component), event)));
                }
            }
        }
        latest.into_values().flat_map(|(_, kept)| kept).unzip()
    }

    fn series(&mut self, titles: &[String], events: &[Event]) {
        for index in 0..events.len() {
            let found = match occurrences(index, events, &self.window, &mut self.allowance) {
                Ok(found) => found,
                Err(skip) => {
                    self.skip(&titles[index], skip);
                    continue;
                }
            };
            let mut matters = false;
            for occurrence in found {
                let (title, event) = (&titles[occurrence.event], &events[occurrence.event]);
                matters |= self.occurrence(title, event, &occurrence.time);
            }
            self.summary.outside += usize::from(!matters);
        }
    }

    /// Takes or skips an occurrence, unless it misses the sprint's working time. Says whether it did either.
    fn occurrence(&mut self, title: &str, event: &Event, time: &Range<NaiveDateTime>) -> bool {
        let (start, end) = (self.zone.local(time.start), self.zone.local(time.end));
        let pieces = self.working_pieces(start, end.max(start + TimeDelta::seconds(1)));
        match event.skip.clone().or(time.is_empty().then_some(Skip::NoLength)) {
            Some(skip @ Skip::UnknownZone(_)) => self.skip(title, skip),
            _ if pieces.is_empty() => return false,
            Some(skip) => self.skip(title, skip),
            None => {
                let whole_day = pieces.iter().find(|&&(_, length)| length == self.sprint.settings.hours.length());
                if let Some((slot, _)) = whole_day {
                    self.summary.all_day.push((title.to_owned(), self.dates[slot.day as usize - 1]));
                }
                for (slot, length) in pieces {
                    self.take(title, slot, length);
                }
            }
        }
        true
    }

    /// The working time that `start..end` covers on each day, rounded outwards to minutes.
    fn working_pieces(&self, start: NaiveDateTime, end: NaiveDateTime) -> Vec<(Slot, Minutes)> {
        let first = self.dates.partition_point(|&date| date < start.date());
        let dates = self.dates.iter().zip(1..).skip(first).take_while(|&(&date, _)| date <= end.date());
        let piece = |(&date, day)| {
            let minute =
                |time: NaiveDateTime| (time - midnight(date)).num_minutes().clamp(0, MIDNIGHT.into()) as Minutes;
            let time = self.sprint.settings.hours.clip(minute(start), minute(end + TimeDelta::seconds(59)))?;
            Some((Slot { day, start: time.start }, time.length()))
        };
        dates.filter_map(piece).collect()
    }

    fn take(&mut self, title: &str, slot: Slot, length: Minutes) {
        let mut id = CompactString::from(title);
        // An id to plan may not be a fixed id too.
        while self.task_ids.contains(id.as_str()) {
            id.push('*');
        }
        if self.seen.insert((id.clone(), slot, length)) {
            self.events.push(Fixed { id, slot, length, span: Span::default() });
        } else {
            self.summary.known += 1;
        }
    }

    fn skip(&mut self, title: &str, skip: Skip) {
        let entry = (title.to_owned(), skip);
        if self.summary.skipped.items.last() != Some(&entry) {
            self.summary.skipped.push(entry);
        }
    }
}

fn title(component: &ICalendarComponent) -> String {
    let summary = component.property(&Property::Summary).and_then(|entry| entry.values.first()?.as_text());
    summary.map(clean_id).filter(|title| !title.is_empty()).unwrap_or_else(|| "busy".to_owned())
}

fn midnight(date: NaiveDate) -> NaiveDateTime {
    date.and_time(NaiveTime::MIN)
}
