//! Reads and writes files and the standard streams.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::Path;

use anstream::ColorChoice;

use super::console::{Console, Reported};
use crate::formats::decode::decode;
use crate::formats::text::{Limit, Limits, Note, Reading, Remark, Trouble, read_input};
use crate::model::{Span, Sprint};

/// A file's text, and what to call the file.
pub struct Source {
    pub name: String,
    pub text: String,
    /// Why there is no text, or else whether its code page had to be assumed.
    decoding: Result<bool, Trouble>,
}

impl Source {
    /// Reads a file, or standard input for `-`.
    pub fn open(path: &Path, console: Console) -> Result<Self, Reported> {
        let (name, bytes) = if is_standard(path) {
            (console.lang.standard_input().to_owned(), read_within_limit(io::stdin(), 0))
        } else {
            let read = |file: File| read_within_limit(&file, file.metadata()?.len());
            (path.display().to_string(), File::open(path).and_then(read))
        };
        match bytes.map_err(|error| console.error(&console.lang.cannot_read(&name, &error)))? {
            Some(bytes) => Ok(Self::decode(name, bytes)),
            None => Ok(Self::refused(name, Trouble::PastLimit(Limit::Bytes(Limits::COMMAND.bytes)))),
        }
    }

    pub fn decode(name: String, bytes: Vec<u8>) -> Self {
        match decode(bytes, |bytes| encoding_rs::WINDOWS_1250.decode_without_bom_handling(bytes).0.into_owned()) {
            Ok(decoded) => Self { name, text: decoded.text, decoding: Ok(decoded.assumed_code_page) },
            Err(foreign) => Self::refused(name, Trouble::Foreign(foreign)),
        }
    }

    fn refused(name: String, trouble: Trouble) -> Self {
        Self { name, text: String::new(), decoding: Err(trouble) }
    }

    pub fn read<T>(&self, read: impl FnOnce(&str, Limits) -> Reading<T>) -> Reading<T> {
        let mut reading = match &self.decoding {
            Ok(_) => read(&self.text, Limits::COMMAND),
            Err(trouble) => Reading::refusal(trouble.clone()),
        };
        if self.decoding == Ok(true) {
            let note = Note { span: Span::default(), remark: Remark::AssumedCodePage };
            reading.notes.insert_by_key(note, |note| note.span.line);
        }
        reading
    }
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// All the bytes, or `None` as soon as there are known to be too many.
fn read_within_limit(from: impl Read, expected: u64) -> io::Result<Option<Vec<u8>>> {
    let most = Limits::COMMAND.bytes;
    if expected > most as u64 {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(expected as usize);
    from.take(most as u64 + 1).read_to_end(&mut bytes)?;
    Ok((bytes.len() <= most).then_some(bytes))
}

/// Reads an input, and tells the user its notes, problems and warnings.
pub fn read_sprint(path: &Path, console: Console) -> Result<Sprint, Reported> {
    let source = Source::open(path, console)?;
    let reading = source.read(read_input);
    console.notes(&source, &reading.notes);
    let input = reading.result.map_err(|problems| console.problems(&source, &problems))?;
    // Warnings quote no text, and what comes next can use its memory.
    drop(source.text);
    console.warnings(&source.name, &input.sprint);
    Ok(input.sprint)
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
