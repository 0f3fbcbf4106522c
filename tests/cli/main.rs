//! The command, run as its users run it.

mod backlogs;
mod check;
mod course;
mod faults;
mod forecast;
mod fortnight;
mod import;
mod in_order;
mod judge;
mod learning;
mod plan;
mod replanning;
mod rules;
#[cfg(unix)]
mod stress;
mod teams;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const SPRINTFIT: &str = env!("CARGO_BIN_EXE_sprintfit");
const STATEMENT: &str = include_str!("../cases/plan/statement.in");
const STATEMENT_OUTPUT: &str = include_str!("../cases/plan/statement.out");

struct Folder(TempDir);

#[derive(Debug)]
struct Ran {
    code: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().expect("a folder");
        for (name, text) in files {
            fs::write(folder.path().join(name), text).expect("a file");
        }
        Self(folder)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        read(&self.path(name))
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(SPRINTFIT);
        command.args(args).current_dir(&self.0).env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    fn run(&self, args: &[&str]) -> Ran {
        Ran::of(&mut self.command(args))
    }
}

impl Ran {
    fn of(command: &mut Command) -> Self {
        let output = command.output().expect("the command starts");
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"));
        Self { code: output.status.code().expect("an exit code"), out, err }
    }

    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).expect("JSON")
    }
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).expect("a readable file")
}

/// Each case of a kind: its name, its input, and the file beside it with this extension.
fn cases(kind: &str, extension: &str) -> Vec<(String, String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(kind);
    let paths = folder.read_dir().expect("the cases").flatten().map(|entry| entry.path());
    let case = |path: PathBuf| {
        Some((path.file_stem()?.to_str()?.to_owned(), read(&path), read(&path.with_extension(extension))))
    };
    let cases: Vec<_> = paths.filter(|path| path.extension() == Some("in".as_ref())).filter_map(case).collect();
    assert!(cases.len() > 10);
    cases
}

#[test]
fn generate_repeats_itself_and_shows_a_seed_that_it_chose() {
    let folder = Folder::with(&[]);
    assert_eq!(
        folder.run(&["generate", "--seed", "7", "--hard"]).out,
        include_str!("../cases/generate/seed-7-days-10-hard.in")
    );
    let random = folder.run(&["generate"]);
    let seed: String = random.err.matches(|c: char| c.is_ascii_digit()).collect();
    assert_eq!(folder.run(&["generate", "--seed", &seed]).out, random.out);
}

#[test]
fn help_has_examples_and_completions_know_the_commands() {
    let folder = Folder::with(&[]);
    for command in ["plan", "check", "generate", "stress", "suite", "import", "next", "completions"] {
        let help = folder.run(&[command, "--help"]);
        assert!(help.code == 0 && help.out.contains("Example"), "{help:?}");
        assert!(folder.run(&["completions", "bash"]).out.contains(command));
    }
}
