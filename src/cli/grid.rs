//! Draws the calendar in a terminal.

use std::io::{self, Write};

use anstyle::{RgbColor, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::chart::{Block, Chart, Colour, Load, Palette, Row};
use crate::formats::text::Clock;
use crate::model::{Event, HOUR, Minutes, People, Sprint};
use crate::planner::Plan;
use crate::wording::Lang;

const FIXED: Colour = Colour([200, 203, 210]);

struct Grid<'a> {
    sprint: &'a Sprint,
    chart: Chart,
    palette: Palette<'a>,
    columns_per_hour: u32,
    in_colour: bool,
}

/// Draws a calendar for each of `people`, and says how good the whole plan is.
pub fn draw(
    out: &mut dyn Write,
    sprint: &Sprint,
    plan: &Plan,
    people: People,
    lang: Lang,
    in_colour: bool,
) -> io::Result<()> {
    let score = sprint.score(&plan.placements);
    let columns_per_hour = if sprint.is_whole_hours() { 9 } else { 12 };
    let bold = bold(in_colour);
    for (index, person) in people.iter().enumerate() {
        if sprint.has_people() {
            let load = Load::of(sprint, &plan.placements, person);
            let (gap, name) = (if index > 0 { "\n" } else { "" }, &sprint.team[person].name);
            writeln!(out, "{gap}{bold}{name}{bold:#}: {}, {}", lang.load(&load), lang.strain(&load))?;
        }
        let chart = Chart::of_plan(sprint, &plan.placements, person);
        Grid { sprint, chart, palette: Palette(&score), columns_per_hour, in_colour }.calendar(out, lang)?;
    }

    let past = (!sprint.record(&plan.placements).is_empty()).then(|| format!("   <…> {}", lang.past_or_done()));
    let spare = sprint.is_in_order.then(|| format!("   ░ {}", lang.spare_time()));
    let more: String = past.into_iter().chain(spare).collect();
    writeln!(out, "\n(…) {}   [… ★1] {} 1{more}", lang.fixed_events(), lang.priority())?;
    let headline = if sprint.is_in_order { lang.figures(sprint, plan) } else { lang.headline(sprint, plan) };
    writeln!(out, "\n{bold}{}{bold:#}", format!("{headline}. {}", lang.proof(sprint, plan)).trim_end())
}

pub fn bold(in_colour: bool) -> Style {
    if in_colour { Style::new().bold() } else { Style::new() }
}

impl Grid<'_> {
    fn calendar(&self, out: &mut dyn Write, lang: Lang) -> io::Result<()> {
        let label = |row: &Row| {
            row.date(self.sprint).map_or(lang.day(row.day), |date| format!("{:>2} {}", row.day, lang.date(date)))
        };
        let rows = || (0..self.chart.rows()).map(|index| self.chart.row(index));
        let margin = rows().map(|row| label(&row).chars().count()).max().unwrap_or(0) + 1;

        let mut axis = String::new();
        for hour in self.chart.hours() {
            axis = format!("{axis:width$}{}", Clock(hour), width = margin + self.column(hour));
        }
        writeln!(out, "{axis}")?;
        for row in rows() {
            for lane in 0..row.blocks().map(|block| block.lanes).max().unwrap_or(1) {
                write!(out, "{:margin$}", if lane == 0 { label(&row) } else { String::new() })?;
                self.lane(out, &row, lane)?;
            }
            if row.hidden() > 0 {
                writeln!(out, "{:margin$}{}", "", lang.and_more(row.hidden()))?;
            }
        }
        Ok(())
    }

    fn lane(&self, out: &mut dyn Write, row: &Row, lane: u8) -> io::Result<()> {
        let closed = self.chart.closed(self.sprint, row);
        let is_closed =
            |at: usize| closed.iter().any(|time| (self.column(time.start)..self.column(time.end)).contains(&at));
        let ground = |from: usize, to: usize| -> String {
            (from..to)
                .map(|at| {
                    if lane > 0 {
                        ' '
                    } else if is_closed(at) {
                        '░'
                    } else {
                        '·'
                    }
                })
                .collect()
        };
        let mut at = 0;
        for block in row.blocks().filter(|block| block.lane == lane) {
            let start = self.column(block.time.start).max(at);
            let end = self.column(block.time.end);
            write!(out, "{}{}", ground(at, start), self.block(block, end.saturating_sub(start)))?;
            at = end.max(start);
        }
        writeln!(out, "{}", ground(at, self.column(self.chart.axis.end)).trim_end())
    }

    fn block(&self, block: &Block, width: usize) -> String {
        let (id, tag, [open, close], colour) = match block.event {
            Some(Event::Task(task)) => {
                let task = &self.sprint.tasks[task];
                let piece = block.piece.map(|(number, all)| format!(" {number}/{all}")).unwrap_or_default();
                (
                    task.id.as_str(),
                    format!("{piece} ★{}", task.priority),
                    ['[', ']'],
                    self.palette.colour(task.priority),
                )
            }
            Some(Event::Fixed(event)) => (self.sprint.fixed[event].id.as_str(), String::new(), ['(', ')'], FIXED),
            None => match block.booking.map(|line| self.sprint.agreed[line as usize].id.as_str()) {
                Some(id) if self.sprint.done.iter().any(|done| done.task.id == id) => {
                    (id, " ✓".into(), ['<', '>'], FIXED)
                }
                Some(id) => (id, String::new(), ['<', '>'], FIXED),
                None => return " ".repeat(width),
            },
        };
        let text = match width.checked_sub(2) {
            Some(inside) if inside >= tag.width() + 3 => format!("{open}{}{tag}{close}", fit(id, inside - tag.width())),
            Some(inside) => format!("{open}{}{close}", fit(id, inside)),
            None => "|".repeat(width),
        };
        let rgb = |Colour([red, green, blue])| RgbColor(red, green, blue);
        let style = self.style(rgb(colour.ink()).on(rgb(colour)));
        format!("{style}{text}{style:#}")
    }

    fn style(&self, style: Style) -> Style {
        if self.in_colour { style } else { Style::new() }
    }

    fn column(&self, time: Minutes) -> usize {
        ((self.columns_per_hour * (time - self.chart.axis.start) + Minutes(30)) / HOUR) as usize
    }
}

/// Cuts or pads a text to exactly so many columns.
fn fit(text: &str, mut columns: usize) -> String {
    let fits = |c: &char| columns.checked_sub(c.width().unwrap_or(0)).map(|left| columns = left).is_some();
    let kept: String = text.chars().take_while(fits).collect();
    kept + &" ".repeat(columns)
}
