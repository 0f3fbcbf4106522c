//! Runs the user's program once, in a fresh folder, and leaves nothing of it behind.

mod capture;
mod interrupt;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{self, Path, PathBuf};
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use super::source::Source;
use crate::formats::text::Written;
use crate::grading::{self, Ending, MOST_OUTPUT, Run};
use crate::model::Sprint;
use capture::Capture;
use interrupt::Interrupt;

const INPUT: &str = "input.txt";
const OUTPUT: &str = "output.txt";
/// So many of the files that a program writes are looked at for its answer.
const MOST_FILES: usize = 32;
const MOST_BYTES: u64 = MOST_OUTPUT as u64;

pub struct Program {
    command: Vec<OsString>,
    timeout: Duration,
    /// The names of the input, `input.txt` first.
    inputs: Vec<PathBuf>,
    interrupt: Interrupt,
}

impl Program {
    pub fn new(command: &[OsString], timeout: Duration, inputs: &[PathBuf]) -> io::Result<Self> {
        let interrupt = Interrupt::watch()?;
        adopt_orphans();
        let command =
            command.iter().enumerate().map(|(index, word)| anchored(word, index == 0)).collect::<io::Result<_>>()?;
        let inputs = [INPUT.into()].into_iter().chain(inputs.iter().cloned()).collect();
        Ok(Self { command, timeout, inputs, interrupt })
    }

    pub fn run(&self, sprint: &Sprint) -> io::Result<Run> {
        let scratch = tempfile::Builder::new().prefix("sprintfit-").tempdir()?;
        let folder = scratch.path().join("run");
        let output = folder.join(OUTPUT);
        for input in self.inputs.iter().map(|name| folder.join(name)) {
            fs::create_dir_all(input.parent().unwrap_or(&folder))?;
            fs::write(input, Written(sprint).to_string())?;
        }

        let (stdout, to_stdout) = io::pipe()?;
        let (stderr, to_stderr) = io::pipe()?;
        let mut streams = [stdout, stderr].map(|pipe| Capture::of(pipe, MOST_BYTES + 1));
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).current_dir(&folder).stdin(File::open(folder.join(INPUT))?);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut family = Family(command.stdout(to_stdout).stderr(to_stderr).spawn()?);
        // The pipes close only when nobody holds their other ends.
        drop(command);
        let ending = self.watch(&mut family, &output, &mut streams)?;
        drop(family);

        let [printed, errors] = streams.map(Capture::finish);
        let flooded = printed.len().max(errors.len()) as u64 > MOST_BYTES;
        Ok(Run {
            ending: if flooded { Some(Ending::WroteTooMuch) } else { ending },
            answer: grading::answer(decoded(printed), self.written(&folder)),
            errors: String::from_utf8_lossy(&errors).into_owned(),
            ..Run::default()
        })
    }

    /// The files that the program has left in its folder.
    fn written(&self, folder: &Path) -> Vec<grading::Source> {
        let names = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| PathBuf::from(entry.file_name()));
        let mut names: Vec<PathBuf> =
            names.filter(|name| !self.inputs.contains(name) && folder.join(name).is_file()).collect();
        names.sort_by_cached_key(|name| (name != OUTPUT, name.clone()));
        let read = |name: PathBuf| {
            Some(grading::Source {
                text: decoded(head(&folder.join(&name)).ok()?),
                path: name.to_string_lossy().into_owned(),
            })
        };
        names.into_iter().take(MOST_FILES).filter_map(read).collect()
    }

    fn watch(&self, Family(child): &mut Family, output: &Path, streams: &mut [Capture]) -> io::Result<Option<Ending>> {
        let started = Instant::now();
        loop {
            let status = child.try_wait()?;
            self.interrupt.check()?;
            let mut lengths =
                streams.iter_mut().map(Capture::length_so_far).chain(output.metadata().map(|file| file.len()));
            if lengths.any(|length| length > MOST_BYTES) {
                return Ok(Some(Ending::WroteTooMuch));
            }
            match status {
                Some(status) => return Ok((!status.success()).then(|| Ending::Crashed(status.to_string()))),
                None if started.elapsed() > self.timeout => {
                    return Ok(Some(Ending::TimedOut { seconds: self.timeout.as_secs_f64() }));
                }
                None => std::thread::sleep(Duration::from_millis(1)),
            }
        }
    }
}

/// Makes a word that names a file here name it from the program's folder too.
fn anchored(word: &OsString, is_program: bool) -> io::Result<OsString> {
    let path = Path::new(word);
    let on_path = || {
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|folder| folder.join(word).is_file())
    };
    let is_bare = path.file_name() == Some(word);
    let is_here = match path.file_name() {
        Some(name)
            if (name == INPUT || name == OUTPUT)
                && path.parent().is_some_and(|folder| folder.file_name().is_none()) =>
        {
            false
        }
        _ if is_bare => path.is_file() && !(is_program && on_path()),
        _ => path.exists(),
    };
    Ok(if is_here { path::absolute(path)?.into() } else { word.clone() })
}

fn decoded(bytes: Vec<u8>) -> String {
    Source::decode(String::new(), bytes).text
}

fn head(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A process and all that it starts, which are ended when this is dropped.
struct Family(Child);

impl Drop for Family {
    fn drop(&mut self) {
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.0),
            rustix::process::Signal::KILL,
        );
        let _ = self.0.kill();
        let _ = self.0.wait();
        end_orphans();
    }
}

/// Makes descendants that leave the process group our own children once their parent is gone.
fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
}

fn end_orphans() {
    #[cfg(target_os = "linux")]
    {
        use rustix::process::{Pid, Signal, WaitOptions, getpid, kill_process, wait};

        let child = |process: fs::DirEntry| {
            let status = fs::read_to_string(process.path().join("stat")).ok()?;
            let parent = status.rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()?;
            if Pid::from_raw(parent) != Some(getpid()) {
                return None;
            }
            Pid::from_raw(process.file_name().to_str()?.parse().ok()?)
        };
        // `wait` fails once there are no children left.
        while wait(WaitOptions::NOHANG).is_ok() {
            let mut children = fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(child);
            if children.by_ref().filter(|&orphan| kill_process(orphan, Signal::KILL).is_ok()).count() == 0 {
                break;
            }
        }
    }
}
