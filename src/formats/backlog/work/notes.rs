//! Where the remarks on one row go.

use crate::formats::backlog::report::{Remark, Summary};

pub struct Notes<'a> {
    pub row: u32,
    pub id: &'a str,
    pub summary: &'a mut Summary,
}

impl Notes<'_> {
    pub fn add(&mut self, remark: Remark) {
        self.summary.note(self.row, self.id, remark);
    }
}

/// Reads something whose remarks nobody needs.
pub fn quietly<T>(read: impl FnOnce(&mut Notes) -> T) -> T {
    read(&mut Notes { row: 0, id: "", summary: &mut Summary::default() })
}
