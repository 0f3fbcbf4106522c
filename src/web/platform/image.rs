//! Saves the calendar as a picture, in light colours whatever the theme.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::chart::{Block, Colour, Row};
use crate::formats::text::Clock;
use crate::model::{HOUR, Interval, Minutes, People};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::wording::Lang;

/// With more rows or pixels, the picture could be taller than some browsers allow.
const MOST_ROWS: usize = 60;
const TALLEST: f64 = 8_192.0;

const SHARPNESS: f64 = 2.0;
const MARGIN: f64 = 32.0;
const LEFT: f64 = 140.0;
const TOP: f64 = 108.0;
const ROW: f64 = 64.0;
const PER_HOUR: f64 = 136.0;

const PAPER: Colour = Colour([255, 255, 255]);
const INK: Colour = Colour([28, 32, 48]);
const MUTED: Colour = Colour([90, 97, 118]);
const RULE: Colour = Colour([226, 229, 237]);
const CLOSED: Colour = Colour([243, 244, 248]);

/// Several sheets are drawn one below another, each under its person's name. Gives how many days of each it shows.
pub fn save(sheets: &[Shared<Sheet>], title: &str, lang: Lang) -> Option<usize> {
    let rows = sheets.first()?.chart.rows().min((MOST_ROWS / sheets.len()).max(1));
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let width = LEFT + pixels(sheets.iter().map(|sheet| sheet.chart.axis.length()).max()?) + MARGIN;
    let each = TOP + rows as f64 * ROW + MARGIN;
    let height = each * sheets.len() as f64;
    let sharpness = SHARPNESS.min(TALLEST / height);
    canvas.set_width((width * sharpness) as u32);
    canvas.set_height((height * sharpness) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.scale(sharpness, sharpness).ok()?;

    for sheet in sheets {
        let (pen, chart) = (Pen { context: context.clone(), sheet, lang }, &sheet.chart);
        let name: String = sheet.sprint().names(People::only(chart.person)).flat_map(|name| [name, " · "]).collect();
        pen.fill(PAPER, [0.0, 0.0, width, each]);
        pen.write(&(name + title), "600 22px", INK, [MARGIN, 54.0, width]);
        for hour in chart.hours() {
            pen.write(&Clock(hour).to_string(), "13px", MUTED, [pen.x(hour), TOP - 10.0, PER_HOUR]);
        }
        (0..rows).for_each(|index| pen.row(&chart.row(index), TOP + index as f64 * ROW));
        context.translate(0.0, each).ok()?;
    }
    super::files::download_url("calendar.png", &canvas.to_data_url().ok()?);
    Some(rows)
}

fn pixels(length: Minutes) -> f64 {
    f64::from(length.0) / f64::from(HOUR.0) * PER_HOUR
}

struct Pen<'a> {
    context: CanvasRenderingContext2d,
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
        chart.closed(sprint, row).into_iter().for_each(|time| self.fill(CLOSED, band(time, ROW)));
        chart.hours().for_each(|hour| self.fill(RULE, [self.x(hour), top, 1.0, ROW]));
        self.fill(RULE, band(chart.axis, 1.0));
        self.write(&self.lang.day(row.day), "600 14px", INK, [MARGIN, top + 30.0, LEFT - MARGIN]);
        if let Some(date) = row.date(sprint) {
            self.write(&self.lang.date(date), "13px", MUTED, [MARGIN, top + 47.0, LEFT - MARGIN]);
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
        self.fill(fill, [left, top, width, height]);
        if width < 44.0 {
            self.context.save();
            let _ =
                self.context.translate(left + width / 2.0, top + height).and(self.context.rotate(-90_f64.to_radians()));
            self.write(look.id, "600 11px", ink, [3.0, 4.0, height - 5.0]);
            self.context.restore();
        } else if block.lanes > 1 {
            self.write(look.id, "600 12px", ink, [left + 8.0, top + height / 2.0 + 4.0, width - 12.0]);
        } else {
            self.write(look.id, "600 14px", ink, [left + 8.0, top + 24.0, width - 12.0]);
            self.write(&look.caption, "12px", ink, [left + 8.0, top + 42.0, width - 12.0]);
        }
    }

    fn fill(&self, colour: Colour, [left, top, width, height]: [f64; 4]) {
        self.context.set_fill_style_str(&colour.to_string());
        self.context.fill_rect(left, top, width, height);
    }

    /// Writes as much of a text as there is room for.
    fn write(&self, text: &str, font: &str, colour: Colour, [left, baseline, room]: [f64; 3]) {
        self.context.set_font(&format!("{font} Inter, system-ui, sans-serif"));
        self.context.set_fill_style_str(&colour.to_string());
        let fits = |text: &String| self.context.measure_text(text).is_ok_and(|measure| measure.width() <= room);
        let cuts = text.char_indices().take(200).map(|(at, _)| format!("{}…", &text[..at]));
        let shown = Some(text.to_owned()).filter(fits).or_else(|| cuts.take_while(fits).last());
        let _ = self.context.fill_text(&shown.unwrap_or_default(), left, baseline);
    }
}
