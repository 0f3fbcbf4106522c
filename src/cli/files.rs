//! Reads and writes files and the standard streams.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anstream::ColorChoice;

use super::console::{Console, Reported};
use super::source::{Source, is_standard};
use crate::formats::text::{Input, Limits, read_input, read_spec, rewrite};
use crate::model::{Spec, Sprint};

pub fn open(path: &Path, console: Console) -> Result<Source, Reported> {
    Source::open(path, console.lang).map_err(|why| console.error(&why))
}

/// Reads an input, and tells the user its notes, problems and warnings.
pub fn read_sprint(path: &Path, console: Console) -> Result<Sprint, Reported> {
    read_with_text(path, console).map(|(_, input)| input.sprint)
}

pub fn read_with_text(path: &Path, console: Console) -> Result<(String, Input), Reported> {
    let source = open(path, console)?;
    let reading = source.read(read_input);
    console.notes(&source, &reading.notes);
    let input = reading.result.map_err(|problems| console.problems(&source, &problems))?;
    console.warnings(&source.name, &input.sprint);
    Ok((source.text, input))
}

/// Reads an input that is to be changed.
pub fn read_to_edit(path: &Path, console: Console) -> Result<(String, Spec), Reported> {
    let (text, _) = read_with_text(path, console)?;
    let spec = read_spec(&text, Limits::COMMAND).map_err(|trouble| console.error(&console.lang.trouble(&trouble)))?;
    Ok((text, spec))
}

/// Writes the text of an input, once it has been changed.
pub fn write_edited(path: Option<&Path>, text: &str, spec: &Spec, console: Console) -> Result<(), Reported> {
    let text =
        rewrite(text, spec, Limits::COMMAND).map_err(|trouble| console.error(&console.lang.trouble(&trouble)))?;
    write(path, console, |out| writeln!(out, "{}", text.trim_end()))
}

/// Whether [`write`] would reach a terminal that wants colours.
pub fn takes_colour(path: Option<&Path>) -> bool {
    path.is_none_or(is_standard) && anstream::stdout().current_choice() == ColorChoice::AlwaysAnsi
}

/// Writes to a file, or else to standard output.
pub fn write(
    path: Option<&Path>,
    console: Console,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Reported> {
    let path = path.filter(|path| !is_standard(path));
    let result = match path {
        Some(path) => replace(path, content),
        None => buffered(io::stdout().lock(), content),
    };
    match result {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            let name = path.map_or(console.lang.standard_output().into(), Path::to_string_lossy);
            Err(console.error(&console.lang.cannot_write(&name, &error)))
        }
        _ => Ok(()),
    }
}

fn buffered(to: impl Write, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, to);
    content(&mut out)?;
    out.flush()
}

/// Puts the new content in place only once all of it is written.
fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return buffered(File::create(path)?, content);
    }
    // Through a link, the file to replace is the one that it leads to.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let draft = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), |name| File::create_new(name))?;
    if let Some(existing) = existing {
        File::options().append(true).open(&path)?;
        draft.as_file().set_permissions(existing.permissions())?;
    }
    buffered(draft.as_file(), content)?;
    draft.persist(path)?;
    Ok(())
}
