//! What was forgiven so that a program could run, and when the page itself may be to blame that it did not.

use serde::{Deserialize, Serialize};

use super::run::{Ending, Run, Source};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Allowance {
    pub kind: Habit,
    /// The file, the name or the standard that it is about, if any.
    pub subject: String,
}

/// `static/app/habits.js` and `compile.js` report most of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Habit {
    /// A source whose ending does not say its language.
    Ending,
    /// Outputs that answer the suite of another seed.
    OtherSeed,
    SetAside,
    Standard,
    Header,
    HeaderCase,
    Function,
    MainWithoutInt,
    MissingReturn,
    LessWithoutConst,
    VariableArray,
    Renamed,
    AsCpp,
    Threads,
}

/// Whether a program that ended so might well work on the candidate's machine.
pub fn may_be_our_limit(run: &Run) -> bool {
    const SIGNS: [&str; 7] = [
        "ModuleNotFoundError",
        "RecursionError",
        "can't start new thread",
        "OSError: [Errno 52]",
        "emscripten",
        "thread constructor",
        "signature_mismatch",
    ];
    match &run.ending {
        Some(Ending::TooDeep | Ending::OutOfTurn | Ending::TimedOut { .. } | Ending::OutOfMemory { .. }) => true,
        Some(Ending::Crashed(why)) => why.contains("signature") || SIGNS.iter().any(|sign| run.errors.contains(sign)),
        Some(Ending::Threw) => SIGNS.iter().any(|sign| run.errors.contains(sign)),
        _ => false,
    }
}

/// What the compiler said of a program that it refused. It is empty if it ran out of time.
pub struct Complaint<'a> {
    pub log: &'a str,
    pub sources: &'a [Source],
}

impl Complaint<'_> {
    /// The file and the line that a line of the log points to, if that is the candidate's.
    fn place(&self, line: &str) -> Option<(&Source, usize)> {
        let line = line.strip_prefix("In file included from ").unwrap_or(line);
        self.sources.iter().find_map(|source| {
            let number = line.strip_prefix(&source.path)?.strip_prefix(':')?.split(':').next()?;
            Some((source, number.parse().ok()?))
        })
    }

    /// The log, led by its first error at the candidate's own line. Often that error is deep in the library.
    pub fn led(&self) -> String {
        let lines: Vec<&str> = self.log.lines().collect();
        let Some(first) = lines.iter().position(|line| line.contains(" error: ")) else { return self.log.to_owned() };
        let nearest = lines[first..].iter().chain(lines[..first].iter().rev()).find_map(|line| self.place(line));
        match (nearest, lines[first].split_once(" error: ")) {
            (Some((source, number)), Some((_, message))) if first > 0 || self.place(lines[0]).is_none() => {
                let code = source.text.lines().nth(number.saturating_sub(1)).unwrap_or_default().trim();
                format!("{}:{number}: error: {message}\n    {code}\n\n{}", source.path, self.log)
            }
            _ => self.log.to_owned(),
        }
    }

    /// Another compiler may take anything but a plain slip of the keyboard.
    pub fn may_be_our_limit(&self) -> bool {
        const SLIPS: [&str; 5] =
            ["expected ';'", "expected '}'", "expected ')'", "missing terminating", "extraneous closing"];
        let is_python = ["SyntaxError", "IndentationError", "TabError"].iter().any(|error| self.log.contains(error));
        let first = self.log.split(" error: ").nth(1).unwrap_or_default();
        // What is declared and never defined links nowhere, unless it is a library's.
        let is_theirs = |name: &str| self.sources.iter().any(|source| declares(&source.text, name));
        let is_undefined = first
            .split_once("undefined symbol: ")
            .and_then(|(_, rest)| rest.split(['(', '\n']).next())
            .is_some_and(is_theirs);
        !is_python && !is_undefined && !self.is_misspelt(first) && !SLIPS.iter().any(|slip| first.starts_with(slip))
    }

    /// Whether an error is about a name that no library could have supplied.
    fn is_misspelt(&self, error: &str) -> bool {
        let quoted: Vec<&str> = error.lines().next().unwrap_or_default().split('\'').skip(1).step_by(2).collect();
        let mut code = self.sources.iter().map(|source| source.text.as_str());
        match quoted[..] {
            [_, owner, ..] if error.starts_with("no member named") => {
                code.any(|code| ["struct", "class"].iter().any(|kind| code.contains(&format!("{kind} {owner}"))))
            }
            [name, ref suggested @ ..] if error.starts_with("use of undeclared identifier") => {
                // What libraries declare is mostly called, or else a constant in capitals or a type.
                let is_variable = name.starts_with(char::is_lowercase)
                    && !name.ends_with("_t")
                    && !code.clone().any(|code| ["(", " (", "::"].iter().any(|next| has_word(code, name, next)));
                is_variable || suggested.iter().any(|meant| code.clone().any(|code| declares(code, meant)))
            }
            _ => false,
        }
    }
}

/// Whether some code has a whole word, with this right after it.
fn has_word(code: &str, word: &str, next: &str) -> bool {
    let is_in_a_name = |c: char| c.is_alphanumeric() || c == '_';
    code.match_indices(&[word, next].concat()).any(|(at, _)| !code[..at].ends_with(is_in_a_name))
}

/// Whether some code has a line such as `int solve(int);` for a function, which may be named with its class.
fn declares(code: &str, function: &str) -> bool {
    let call = format!(" {}(", function.rsplit("::").next().unwrap_or(function).trim());
    let is_type = |words: &str| {
        !words.trim().is_empty()
            && !words.contains(['=', '(', ';', '{'])
            && !words.contains("return")
            && !words.contains("<<")
    };
    code.lines().any(|line| line.split_once(&call).is_some_and(|(before, _)| is_type(before)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_error_in_the_library_is_led_by_the_candidates_line() {
        let sources = [Source { path: "a.cpp".into(), text: "int a;\n  sort(b, e);".into() }];
        let log = "In file included from a.cpp:1:\n/usr/sort.h:9:1: error: no match\na.cpp:2:3: note: requested here\n";
        let complaint = Complaint { log, sources: &sources };
        assert!(complaint.led().starts_with("a.cpp:2: error: no match\n    sort(b, e);\n\nIn file"));
        assert!(complaint.may_be_our_limit());
        let slip = Complaint { log: "a.cpp:1:6: error: expected ';' after it", sources: &sources };
        assert!(slip.led() == slip.log && !slip.may_be_our_limit());
        let sources =
            [Source { path: "a.cpp".into(), text: "int solve(int);\nint main() { return solve(fork()); }".into() }];
        let is_ours = |name: &str| {
            Complaint { log: &format!("wasm-ld: error: main.o: undefined symbol: {name}\n"), sources: &sources }
                .may_be_our_limit()
        };
        assert_eq!(["solve(int)", "fork"].map(is_ours), [false, true]);
    }

    #[test]
    fn a_misspelt_name_is_the_candidates_own_and_a_missing_function_may_be_ours() {
        let text = "struct Event { int day; };\nint solve(int);\nint main() { dyas = 1; getche(); slove(INFINITE); }";
        let sources = [Source { path: "a.cpp".into(), text: text.into() }];
        for (error, is_ours) in [
            ("use of undeclared identifier 'dyas'", false),
            ("use of undeclared identifier 'slove'; did you mean 'solve'?", false),
            ("no member named 'dya' in 'Event'", false),
            ("use of undeclared identifier 'getche'; did you mean 'getchar'?", true),
            ("use of undeclared identifier 'INFINITE'", true),
            ("no member named 'execution' in namespace 'std'", true),
        ] {
            let log = &format!("a.cpp:3:1: error: {error}\n");
            assert_eq!(Complaint { log, sources: &sources }.may_be_our_limit(), is_ours, "{error}");
        }
    }
}
