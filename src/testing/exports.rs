//! Brings the text of a backlog into an input, as both shells do.

use super::spec;
use crate::formats::backlog::{Content, Refusal, Summary, read};
use crate::formats::text::{Limits, rewrite};
use crate::operations::export::{Wishes, bring_export};

pub const EMPTY: &str = "start 2027-01-04\nzone Asia/Tokyo\ndays 10\nto plan:\n";

pub fn merged(input: &str, backlog: &str, wishes: &Wishes) -> Result<(String, Summary), Refusal> {
    let (mut spec, mut wishes) = (spec(input), wishes.clone());
    wishes.choices = wishes.choices.or(spec.choices.clone());
    let mut table = read(&Content::Text(backlog.into()), &wishes.choices, Limits::PAGE)?;
    wishes.settle(&mut table, &spec);
    let summary = bring_export(&mut spec, &table, &wishes, Limits::PAGE)?;
    Ok((rewrite(input, &spec, Limits::PAGE).map_err(Refusal::Result)?, summary))
}
