//! Reads the value in one cell.

pub mod dates;
pub mod kinds;
pub mod labels;
pub mod lengths;
pub mod priorities;
pub mod statuses;

use super::words::has_digit;

/// Whether it is a number, a length or a date, as a header never is.
pub fn is_value(cell: &str) -> bool {
    lengths::number(cell.trim_end_matches(['%', ' '])).is_some()
        || lengths::has_unit(cell)
        || lengths::points(cell).is_some()
        || is_short(cell) && dates::is_date(cell)
}

/// Whether it could name some work. An id such as `US-1` or `5a2025`, a link and a value cannot.
pub fn is_wordy(cell: &str) -> bool {
    let is_code = !cell.contains(' ') && cell.is_ascii() && (has_digit(cell) || cell.contains("://"));
    cell.contains(char::is_alphabetic) && !is_code && !is_value(cell)
}

/// Whether it is a key such as `PAY-12`.
pub fn is_project_key(cell: &str) -> bool {
    cell.split_once('-').is_some_and(|(project, number)| {
        project.len() >= 2
            && project.starts_with(|c: char| c.is_ascii_uppercase())
            && project.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
            && number.parse::<u32>().is_ok()
    })
}

/// A title may have a date in it, and is none.
fn is_short(cell: &str) -> bool {
    cell.split(' ').filter(|word| !has_digit(word) && word.len() > 3).count() <= 1
}
