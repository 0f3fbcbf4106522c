use std::fs::File;

use crate::{Folder, Ran, STATEMENT, STATEMENT_OUTPUT};

fn folder() -> Folder {
    let noisy = format!("A title\n{STATEMENT}");
    Folder::with(&[
        ("in", &noisy),
        ("bad", "3 x"),
        ("right", STATEMENT_OUTPUT),
        ("wrong", "2 10\n1\n<ț> 1 9"),
        ("junk", "?"),
    ])
}

#[test]
fn testlib_gets_its_codes_and_its_message_in_one_of_three_places() {
    let folder = folder();
    for (input, output, code, prefix, outcome) in [
        ("in", "right", 0, "ok ", "accepted"),
        ("in", "wrong", 1, "wrong answer ", "wrong-answer"),
        ("in", "junk", 2, "wrong output format ", "presentation-error"),
        ("in", "missing", 2, "wrong output format ", "presentation-error"),
        ("bad", "missing", 3, "FAIL ", "fail"),
    ] {
        let run =
            |more: &[&str]| folder.run(&[&["check", "--judge", "testlib", input, output, "right"], more].concat());
        let ran = run(&["--testset", "tests", "--group", "1"]);
        assert_eq!((ran.code, ran.out.as_str(), ran.err.lines().count()), (code, "", 1), "{ran:?}");
        let message = ran.err.strip_prefix(prefix).unwrap().trim_end();

        let reported = run(&["report"]);
        assert_eq!((reported.code, reported.err.as_str(), folder.read("report").as_str()), (code, "", message));
        assert_eq!(run(&["report", "-appes", "--group", "1"]).code, code);
        let xml = folder.read("report");
        assert!(xml.is_ascii() && xml.contains(&format!("?><result outcome = \"{outcome}\">")), "{xml}");
        assert_eq!(xml.contains("&lt;&#539;&gt;"), output == "wrong");
    }
}

#[test]
fn kattis_gets_42_or_43_and_a_message_unless_the_input_is_bad() {
    let folder = folder();
    for (input, output, code, message) in [
        ("in", "right", 42, "best score"),
        ("in", "wrong", 43, "Line 3"),
        ("in", "junk", 43, "missing"),
        ("bad", "right", 3, "faulty"),
    ] {
        let mut command = folder.command(&["check", "--judge", "kattis", input, "right", "./", "case_sensitive"]);
        assert_eq!(Ran::of(command.stdin(File::open(folder.path(output)).unwrap())).code, code);
        assert!(folder.read("judgemessage.txt").contains(message), "{output}");
    }
}

#[test]
fn cms_gets_a_score_and_one_line_unless_the_input_is_bad() {
    for (input, output, code, score) in
        [("in", "right", 0, "1.0\n"), ("in", "wrong", 0, "0.0\n"), ("in", "junk", 0, "0.0\n"), ("bad", "right", 3, "")]
    {
        let ran = folder().run(&["check", "--judge", "cms", input, "right", output]);
        assert_eq!((ran.code, ran.out.as_str(), ran.err.lines().count()), (code, score, 1), "{ran:?}");
    }
}

#[test]
fn cms_gets_none_of_the_characters_that_it_refuses() {
    let folder = Folder::with(&[("in", STATEMENT), ("out", "2 10\n1\nA°ț 1 9")]);
    let ran = folder.run(&["check", "--judge", "cms", "in", "in", "out"]);
    assert!(ran.out == "0.0\n" && ran.err.contains("A\\u{b0}ț"), "{ran:?}");
}

#[test]
fn kattis_may_pass_any_arguments_and_ours_still_count() {
    let folder = folder();
    for (more, message) in [
        (&["--relative", "1e-6", "-h", "--format", "x", "--version", "--", "-appes"][..], "best score"),
        (&["--lang", "c++", "--strict", "--lang", "ro"], "cel mai bun scor"),
    ] {
        let mut command = folder.command(&["check", "--judge", "kattis", "in", "right", "./"]);
        assert_eq!(Ran::of(command.args(more).stdin(File::open(folder.path("right")).unwrap())).code, 42);
        assert!(folder.read("judgemessage.txt").contains(message), "{more:?}");
    }
}

#[test]
fn plain_check_takes_no_report_and_writes_no_colour_into_a_pipe() {
    assert_eq!(folder().run(&["check", "in", "right", "right", "report"]).code, 3);
    let ran = folder().run(&["check", "in", "junk"]);
    assert!(ran.out.contains('^') && !ran.out.contains('\u{1B}'), "{ran:?}");
}
