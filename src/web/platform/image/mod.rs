//! Saves a plan as a picture, in light colours whatever the theme.

pub mod calendar;
pub mod team;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::chart::Colour;

/// In pixels. Some browsers allow no larger picture.
const LONGEST_SIDE: f64 = 8_192.0;
const SHARPNESS: f64 = 2.0;
const MARGIN: f64 = 32.0;

const PAPER: Colour = Colour([255, 255, 255]);
const INK: Colour = Colour([28, 32, 48]);
const MUTED: Colour = Colour([90, 97, 118]);
const RULE: Colour = Colour([226, 229, 237]);
const CLOSED: Colour = Colour([243, 244, 248]);

struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

impl Canvas {
    fn titled(title: &str, width: f64, height: f64) -> Option<Self> {
        let element: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        let sharpness = SHARPNESS.min(LONGEST_SIDE / height.max(width));
        element.set_width((width * sharpness) as u32);
        element.set_height((height * sharpness) as u32);
        let canvas = Self { context: element.get_context("2d").ok()??.unchecked_into(), element };
        canvas.context.scale(sharpness, sharpness).ok()?;
        canvas.fill(PAPER, [0.0, 0.0, width, height]);
        canvas.write(title, "600 22px", INK, [MARGIN, 54.0, width - 2.0 * MARGIN]);
        Some(canvas)
    }

    fn fill(&self, colour: Colour, [left, top, width, height]: [f64; 4]) {
        self.context.set_fill_style_str(&colour.to_string());
        self.context.fill_rect(left, top, width, height);
    }

    /// Writes as much of a text as there is room for, and says how wide that is.
    fn write(&self, text: &str, font: &str, colour: Colour, [left, baseline, room]: [f64; 3]) -> f64 {
        self.context.set_font(&format!("{font} Inter, system-ui, sans-serif"));
        self.context.set_fill_style_str(&colour.to_string());
        let width = |text: &str| self.context.measure_text(text).map_or(f64::INFINITY, |measure| measure.width());
        let fits = |text: &String| width(text) <= room;
        let cuts = text.char_indices().skip(1).take(200).map(|(at, _)| format!("{}…", &text[..at]));
        let shown = Some(text.to_owned()).filter(fits).or_else(|| cuts.take_while(fits).last()).unwrap_or_default();
        let _ = self.context.fill_text(&shown, left, baseline);
        width(&shown)
    }

    fn download(&self, name: &str) -> Option<()> {
        self.element.to_data_url().ok().map(|url| super::files::download_url(name, &url))
    }
}
