//! Fuzzes the reader that `READER` names. `scripts/fuzz` runs this.

#![no_main]

use std::sync::LazyLock;

static READER: LazyLock<fn(&[u8])> = LazyLock::new(|| match std::env::var("READER").as_deref() {
    Ok("answer") => sprintfit::fuzzing::answer,
    Ok("backlog") => sprintfit::fuzzing::backlog,
    Ok("calendar") => sprintfit::fuzzing::calendar,
    _ => sprintfit::fuzzing::input,
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| READER(bytes));
