//! The picture of one person's calendar.

use super::{CLOSED, Canvas, INK, MARGIN, MUTED, RULE};
use crate::chart::{Block, Row};
use crate::formats::text::Clock;
use crate::model::{HOUR, Interval, Minutes, People};
use crate::web::sheet::Sheet;
use crate::wording::Lang;

const MOST_ROWS: usize = 60;
const LEFT: f64 = 140.0;
const TOP: f64 = 108.0;
const ROW: f64 = 64.0;
const PER_HOUR: f64 = 136.0;

/// Gives how many days it shows.
pub fn save(sheet: &Sheet, lang: Lang) -> Option<usize> {
    let (chart, sprint) = (&sheet.chart, sheet.sprint());
    let rows = chart.rows().min(MOST_ROWS);
    let name: String = sprint.names(People::only(chart.person)).flat_map(|name| [name, " · "]).collect();
    let title = name + &lang.headline(sprint, &sheet.solved.output.plan);
    let canvas = Canvas::titled(&title, LEFT + pixels(chart.axis.length()) + MARGIN, TOP + rows as f64 * ROW + MARGIN)?;
    let pen = Pen { canvas: &canvas, sheet, lang };
    for hour in chart.hours() {
        canvas.write(&Clock(hour).to_string(), "13px", MUTED, [pen.x(hour), TOP - 10.0, PER_HOUR]);
    }
    (0..rows).for_each(|index| pen.row(&chart.row(index), TOP + index as f64 * ROW));
    canvas.download("calendar.png").map(|()| rows)
}

fn pixels(length: Minutes) -> f64 {
    f64::from(length.0) / f64::from(HOUR.0) * PER_HOUR
}

struct Pen<'a> {
    canvas: &'a Canvas,
    sheet: &'a Sheet,
    lang: Lang,
}

impl Pen<'_> {
    fn x(&self, time: Minutes) -> f64 {
        LEFT + pixels(time - self.sheet.chart.axis.start)
    }

    fn row(&self, row: &Row, top: f64) {
        let chart = &self.sheet.chart;
        let sprint = self.sheet.sprint();
        let band = |time: Interval, height: f64| [self.x(time.start), top, pixels(time.length()), height];
        chart.closed(sprint, row).into_iter().for_each(|time| self.canvas.fill(CLOSED, band(time, ROW)));
        chart.hours().for_each(|hour| self.canvas.fill(RULE, [self.x(hour), top, 1.0, ROW]));
        self.canvas.fill(RULE, band(chart.axis, 1.0));
        self.canvas.write(&self.lang.day(row.day), "600 14px", INK, [MARGIN, top + 30.0, LEFT - MARGIN]);
        if let Some(date) = row.date(sprint) {
            self.canvas.write(&self.lang.date(date), "13px", MUTED, [MARGIN, top + 47.0, LEFT - MARGIN]);
        }
        row.blocks().for_each(|block| self.block(block, top));
    }

    fn block(&self, block: &Block, top: f64) {
        let look = self.sheet.look(block);
        let (fill, ink) = look.colour.map_or((RULE, INK), |colour| (colour, colour.ink()));
        let width = pixels(block.time.length()) - 2.0;
        let height = (ROW - 6.0) / f64::from(block.lanes) - 2.0;
        let left = self.x(block.time.start) + 1.0;
        let top = top + 4.0 + f64::from(block.lane) * (height + 2.0);
        self.canvas.fill(fill, [left, top, width, height]);
        if width < 44.0 {
            self.canvas.context.save();
            let _ = self
                .canvas
                .context
                .translate(left + width / 2.0, top + height)
                .and(self.canvas.context.rotate(-90_f64.to_radians()));
            self.canvas.write(look.id, "600 11px", ink, [3.0, 4.0, height - 5.0]);
            self.canvas.context.restore();
        } else if block.lanes > 1 {
            self.canvas.write(look.id, "600 12px", ink, [left + 8.0, top + height / 2.0 + 4.0, width - 12.0]);
        } else {
            self.canvas.write(look.id, "600 14px", ink, [left + 8.0, top + 24.0, width - 12.0]);
            self.canvas.write(&look.caption, "12px", ink, [left + 8.0, top + 42.0, width - 12.0]);
        }
    }
}
