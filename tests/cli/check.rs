use serde_json::json;

use crate::{Folder, STATEMENT, STATEMENT_OUTPUT, cases};

#[test]
fn the_cases_earn_their_verdicts_and_exit_codes() {
    for (name, input, answer) in cases("check", "ans") {
        let verdict = name.split('-').next().unwrap();
        let codes = match verdict {
            "optimal" => (0, 0),
            "accepted" => (0, 1),
            "wrong" => (1, 1),
            _ => (2, 2),
        };
        let folder = Folder::with(&[("in", &input), ("ans", &answer)]);
        let (lenient, strict) = (
            folder.run(&["check", "in", "ans", "no-such-jury"]),
            folder.run(&["check", "--strict", "--format", "json", "in", "ans"]),
        );
        assert_eq!((lenient.code, strict.code), codes, "{name}");
        assert!(lenient.out.starts_with(&format!("{verdict}: ")), "{name}: {lenient:?}");
        assert_eq!(strict.json()["verdict"], verdict, "{name}");
    }
}

#[test]
fn json_names_the_rule_the_shortfall_and_the_proof() {
    let folder = Folder::with(&[
        ("in", "2\n1\nE1 1 9 2\n3\nE2 6 1\nE3 4 2\nE4 4 2"),
        ("accepted", "1 11\n2\nE3 1 11\nE4 2 9"),
        ("wrong", "1 11\n1\nE3 1 10"),
    ]);
    let report = |answer| folder.run(&["check", "--format", "json", "in", answer]).json();
    let fault = &report("wrong")["faults"][0];
    assert_eq!(json!([fault["line"], fault["rule"], fault["ids"]]), json!([3, "overlaps_fixed", ["E3", "E1"]]));
    let accepted = report("accepted");
    let short = &accepted["shortfall"];
    assert_eq!(
        json!([short["priority"], short["has"], short["could_have"], short["must_change"]]),
        json!([1, 0, 1, ["E3"]])
    );
    assert_eq!(accepted["better"]["planned"].as_array().unwrap().len(), 3);
}

#[test]
fn whatever_is_not_the_answers_fault_exits_3() {
    let folder = Folder::with(&[("in", STATEMENT), ("ans", STATEMENT_OUTPUT)]);
    for args in [
        &["check", "ans", "in"][..],
        &["check", "in", "missing"],
        &["check", "in"],
        &["check", "-", "-"],
        &["--lang", "ro", "check", "in", "ans", "--nope"],
    ] {
        assert_eq!(folder.run(args).code, 3, "{args:?}");
    }
}
