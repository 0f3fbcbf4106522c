//! Which rows of a sheet are hidden, and which cells are merged. calamine tells only some of that.

use std::io::{Cursor, Read};
use std::ops::RangeInclusive;

use calamine::{Dimensions, Sheets};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::grid::Workbook;

/// Rows and columns are counted from 0.
#[derive(Default)]
pub struct Looks {
    pub hidden: Vec<RangeInclusive<u32>>,
    /// The rows and the first column of each cell that spans several rows.
    pub merged: Vec<(RangeInclusive<u32>, u32)>,
}

impl Looks {
    pub fn of(workbook: &mut Workbook, bytes: &[u8], sheet: &str) -> Self {
        let spans = |merged: Vec<Dimensions>| {
            let tall = merged.into_iter().filter(|it| it.start.0 < it.end.0);
            tall.map(|it| (it.start.0..=it.end.0, it.start.1)).collect()
        };
        match workbook {
            Sheets::Xlsx(workbook) => Self {
                hidden: hidden_in_xlsx(bytes, sheet).unwrap_or_default(),
                merged: spans(workbook.merge_cells_by_sheet_name(sheet).unwrap_or_default()),
            },
            Sheets::Xls(workbook) => {
                Self { merged: spans(workbook.merge_cells_by_sheet_name(sheet).unwrap_or_default()), ..Self::default() }
            }
            Sheets::Xlsb(_) => Self::default(),
            Sheets::Ods(_) => of_ods(bytes, sheet).unwrap_or_default(),
        }
    }
}

/// Shows `visit` the start of each element of one file in a zip.
fn walk(zip: &[u8], path: &str, mut visit: impl FnMut(&BytesStart)) -> Option<()> {
    let mut xml = String::new();
    ZipArchive::new(Cursor::new(zip)).ok()?.by_name(path).ok()?.read_to_string(&mut xml).ok()?;
    let mut reader = quick_xml::Reader::from_str(&xml);
    loop {
        match reader.read_event().ok()? {
            Event::Start(element) | Event::Empty(element) => visit(&element),
            Event::Eof => return Some(()),
            _ => {}
        }
    }
}

fn is(element: &BytesStart, name: &str) -> bool {
    element.local_name().as_ref() == name
}

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|it| it.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

fn number(element: &BytesStart, name: &str) -> Option<u32> {
    attribute(element, name)?.parse().ok()
}

/// One attribute of the element that has a given value in another.
fn look_up(zip: &[u8], path: &str, (key, value): (&str, &str), wanted: &str) -> Option<String> {
    let mut found = None;
    walk(zip, path, |element| {
        if found.is_none() && attribute(element, key).is_some_and(|it| it == value) {
            found = attribute(element, wanted);
        }
    })?;
    found
}

/// A row in a folded group is only out of sight, so it is not among them.
fn hidden_in_xlsx(zip: &[u8], sheet: &str) -> Option<Vec<RangeInclusive<u32>>> {
    let id = look_up(zip, "xl/workbook.xml", ("name", sheet), "id")?;
    let target = look_up(zip, "xl/_rels/workbook.xml.rels", ("Id", &id), "Target")?;
    let mut hidden: Vec<RangeInclusive<u32>> = Vec::new();
    walk(zip, &target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from), |element| {
        let is_hidden = is(element, "row") && matches!(attribute(element, "hidden").as_deref(), Some("1" | "true"));
        if is_hidden
            && number(element, "outlineLevel").unwrap_or(0) == 0
            && let Some(row @ 1..) = number(element, "r")
        {
            let run = hidden.pop_if(|last| last.end().saturating_add(2) == row);
            hidden.push(run.map_or(row - 1, |run| *run.start())..=row - 1);
        }
    })?;
    Some(hidden)
}

fn of_ods(zip: &[u8], sheet: &str) -> Option<Looks> {
    let mut looks = Looks::default();
    let (mut is_ours, mut row, mut next_row, mut column) = (false, 0_u32, 0_u32, 0_u32);
    walk(zip, "content.xml", |element| {
        if is(element, "table") {
            is_ours = attribute(element, "name").is_some_and(|name| name == sheet);
        } else if is_ours && is(element, "table-row") {
            (row, column) = (next_row, 0);
            next_row = row.saturating_add(number(element, "number-rows-repeated").unwrap_or(1).max(1));
            if attribute(element, "visibility").is_some_and(|it| it != "visible") {
                looks.hidden.push(row..=next_row - 1);
            }
        } else if is_ours && (is(element, "table-cell") || is(element, "covered-table-cell")) {
            let rows = number(element, "number-rows-spanned").filter(|&rows| rows > 1);
            looks.merged.extend(rows.map(|rows| (row..=row.saturating_add(rows - 1), column)));
            column = column.saturating_add(number(element, "number-columns-repeated").unwrap_or(1));
        }
    })?;
    Some(looks)
}
