mod classes;

use super::*;
use crate::grading::archive;
use crate::grading::candidates::MOST_UNPACKED;

const MAIN: &[u8] = b"int main() {}";
const SCRIPT: &[u8] = b"print(1)";

fn sort(files: &[(&str, &[u8])]) -> Sorted {
    let files = files.iter().map(|&(path, bytes)| Dropped { path: path.into(), bytes: Ok(bytes.into()) }).collect();
    let names = LooseNames { outputs: "outputs", sources: "files" };
    sort_out(files, &names, |bytes| encoding_rs::WINDOWS_1250.decode(bytes).0.into())
}

fn candidates(files: &[(&str, &[u8])]) -> Vec<Candidate> {
    sort(files).candidates
}

fn describe(Candidate { name, work, .. }: &Candidate) -> String {
    let builds = work.program.builds().into_iter().map(|build| build.units.join(" "));
    let entries: Vec<String> = builds.chain(work.outputs.iter().map(|set| format!("{:?}", set.answers))).collect();
    match work.refusal() {
        Some(refusal) => format!("{name}: {refusal:?}"),
        None if work.has_program() => format!("{name}: {} of {}", entries.join(" | "), work.program.sources.len()),
        None => format!("{name}: {}", entries.join(" | ")),
    }
}

fn sorted(files: &[(&str, &[u8])]) -> Vec<String> {
    candidates(files).iter().map(describe).collect()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    archive::pack(files.iter().map(|&(name, bytes)| (name.into(), bytes))).unwrap()
}

#[test]
fn each_loose_source_folder_or_zip_is_one_candidate() {
    let project = zip(&[("P\\Main.CPP", b""), ("P\\a.h", b""), ("P\\x64\\old.cpp", b""), ("__MACOSX/._a.cpp", b"\0")]);
    let found = sorted(&[
        ("a.cpp", b"#include \"common.h\" // \xBAedin\xFE\xE3"),
        ("common.h", b""),
        ("py/gaps.py", b"a much longer file than the other"),
        ("py/solve.py", b"import gaps\ngaps.run()"),
        ("py/input.txt", b""),
        ("vs.zip", &project),
        ("Edge-01.out", b"1 9"),
        ("edge-01.in", b"1 0 0"),
    ]);
    assert_eq!(
        found,
        ["a.cpp: a.cpp of 2", "py: solve.py gaps.py of 2", "vs.zip: P/Main.CPP of 2", r#"outputs: {"edge-01": "1 9"}"#]
    );
}

#[test]
fn what_is_no_source_is_refused_by_name() {
    let large = zip(&[("a.py", " ".repeat(MOST_UNPACKED + 1).as_bytes())]);
    let found = sorted(&[
        ("cv.pdf", b"%PDF-"),
        ("a.c", b"\x7FELF\0\0\0\0\0"),
        ("cut.zip", &large[..99]),
        ("large.zip", &large),
        ("a.rar", b"Rar!"),
    ]);
    assert_eq!(
        found,
        ["cv.pdf: NoSource", "a.c: NotText(Binary)", "cut.zip: BadZip", "large.zip: TooLarge", "a.rar: OtherArchive"]
    );
}

#[test]
fn a_class_gives_a_row_each() {
    let one = zip(&[("main.cpp", MAIN)]);
    assert_eq!(
        sorted(&[
            ("c/Ana.py", b""),
            ("c/Dan.cpp", MAIN),
            ("c/notes.txt", b""),
            ("c/Eva.rar", b""),
            ("c/Ion.zip", &one)
        ]),
        ["Ana.py: Ana.py of 1", "Dan.cpp: Dan.cpp of 1", "Eva.rar: OtherArchive", "Ion.zip: main.cpp of 1"]
    );
    let folders = zip(&[("c/Ana/main.cpp", MAIN), ("c/Dan/src/main.cpp", MAIN), ("c/Eva/Main.java", b"")]);
    assert_eq!(sorted(&[("c.zip", &folders)]), ["Ana: main.cpp of 1", "Dan: src/main.cpp of 1", "Eva: OtherLanguage"]);
    let moodle = zip(&[
        ("Ana Pop_1_assignsubmission_file_/tema.zip", &one),
        ("Dan Ion_2_assignsubmission_file_a.py", b""),
        ("Eva Ilie_3_assignsubmission_file/b.7z", b""),
    ]);
    assert_eq!(
        sorted(&[("m.zip", &moodle)]),
        ["Ana Pop: main.cpp of 1", "Dan Ion: a.py of 1", "Eva Ilie: OtherArchive"]
    );
}

#[test]
fn one_candidates_files_give_one_row() {
    assert_eq!(
        sorted(&[("solve.h", b""), ("main.cpp", b"#include \"solve.h\"\nint main() {}"), ("solve.cpp", b"")]),
        ["main.cpp: main.cpp solve.cpp of 3"]
    );
    assert_eq!(
        sorted(&[("main.cpp", b"int solve(int);\nint main() {}"), ("b.cpp", b"int solve(int n) {}"), ("Ion.cpp", b"")]),
        ["main.cpp: main.cpp b.cpp of 2", "Ion.cpp: Ion.cpp of 1"]
    );
    assert_eq!(
        sorted(&[("a.py", b"import b\nb.x()"), ("b.py", b"from c import x"), ("c.py", b"")]),
        ["a.py: a.py b.py c.py of 3"]
    );
    assert_eq!(sorted(&[("p/gen.py", b"print(100)"), ("p/netrom.py", SCRIPT)]), ["p: netrom.py | gen.py of 2"]);
    assert_eq!(
        sorted(&[("p/a.cpp", b"#include \"B.cpp\"\nmain () {}"), ("p/b.cpp", b"// int main() {}")]),
        ["p: a.cpp of 2"]
    );
    let listed: [(&str, &[u8]); 5] = [
        ("p/main.cpp", MAIN),
        ("p/b.cpp", MAIN),
        ("p/ab.cpp", b""),
        ("p/c.cpp", b""),
        ("p/p.cbp", b"\"b.cpp\" \"c.cpp\""),
    ];
    assert_eq!(sorted(&listed), ["p: b.cpp c.cpp | main.cpp c.cpp ab.cpp of 5"]);
}

#[test]
fn a_wrong_guess_can_be_regrouped_either_way() {
    let class = candidates(&[("c/Ana/a.py", SCRIPT), ("c/Dan/a.py", b"print(2)")]);
    assert!(class.iter().all(|candidate| candidate.group.as_deref() == Some("c")));
    let joined = Candidate::joined("c", &class.iter().collect::<Vec<_>>());
    assert_eq!(describe(&joined), "c: Ana/a.py | Dan/a.py of 2");
    let apart = candidates(&[("c/Ana/a.py", SCRIPT), ("c/Dan/b.py", SCRIPT)]);
    assert_eq!(describe(&Candidate::joined("c", &apart.iter().collect::<Vec<_>>())), "c: Ana/a.py | Dan/b.py of 2");
    let split: Vec<String> = joined.split().iter().map(describe).collect();
    assert_eq!(split, ["c/Ana/a.py: Ana/a.py of 1", "c/Dan/a.py: Dan/a.py of 1"]);
}

#[test]
fn each_student_of_a_download_has_a_row_and_each_project_only_one() {
    for (file, expected) in [
        ("3-anonymous.zip", &["Participant 501", "Participant 502", "Participant 503"][..]),
        ("3-canvas.zip", &["ionescudan", "popana", "raduvlad"]),
        (
            "7-namesakes.zip",
            &["Ana Rus 3", "Ana Rus 4", "Ema Text", "Ion Pop 1", "Ion Pop 2", "Lia Online", "Vlad Java"],
        ),
        ("optimal-layered.zip", &["optimal-layered.zip"]),
    ] {
        assert_eq!(names_in(&format!("grading/{file}")), expected);
    }
    assert_eq!(["grading/6-github-classroom.zip", "grading/8-moodle.zip"].map(|file| names_in(file).len()), [6, 8]);
    let class = zip(&[("c/Ana.py", b""), ("c/Dan.py", b""), ("c/Eva/", b""), ("c/Ion.pdf", b""), ("c/", b"")]);
    assert_eq!(sorted(&[("c.zip", &class)])[2..], ["Eva: NoSource", "Ion.pdf: NoSource"]);
}

fn case(path: &str) -> Sorted {
    let bytes = std::fs::read(format!("{}/tests/cases/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    sort(&[(crate::grading::paths::file_name(path), &bytes)])
}

fn names_in(path: &str) -> Vec<String> {
    case(path).candidates.into_iter().map(|candidate| candidate.name).collect()
}

#[test]
fn each_student_has_a_row_beside_latecomers_loose_files_and_a_stray_main() {
    for (file, rows) in [("4-solution-py", 4), ("8-late-folder", 8), ("8-loose-files", 8), ("8-loose-main", 8)] {
        assert_eq!(names_in(&format!("hand-ins/{file}.zip")).len(), rows, "{file}");
    }
    let Sorted { candidates, passed_over } = case("hand-ins/several-versions.zip");
    let expected = [
        "Albu Maria: main.py | tema_finala.zip/main.py of 2",
        "Barbu Ion: v1/main.py | final/main.py of 2",
        "Cojocaru Dan: cerinta_b.py | cerinta_a.py of 2",
        "Dinu Eva: sol.py of 1",
        "Enache Gabi.rar: OtherArchive",
        "Florea Horia.pdf: NoSource",
        "Georgescu Ilie.java: OtherLanguage",
        "Horvat Jana: NoSource",
        "main.cpp: main.cpp of 1",
    ];
    assert_eq!(candidates.iter().map(describe).collect::<Vec<_>>(), expected);
    assert_eq!(passed_over, [PassedOver { path: "several-versions.zip/teme/enunt.pdf".into(), is_clutter: false }]);
}

#[test]
fn a_name_that_two_students_use_joins_nothing() {
    let class: [(&str, &[u8]); 4] = [
        ("c/ana/main.py", b"import calendar\nprint(1)"),
        ("c/dan/calendar.py", SCRIPT),
        ("c/eva/main.cpp", b"#include \"event.h\"\nint main() {}"),
        ("c/ion/event.h", b""),
    ];
    assert_eq!(sorted(&class), ["ana: main.py of 1", "dan: calendar.py of 1", "eva: main.cpp of 1", "ion: NoSource"]);
}

#[test]
fn outputs_count_in_a_build_folder_and_a_zipped_copy_is_no_second_program() {
    assert_eq!(
        sorted(&[("Ana/bin/Debug/edge-01.out", b"1 9"), ("Ana/bin/Debug/old.cpp", MAIN), ("Ana/Program.cs", b"")]),
        [r#"Ana: {"edge-01": "1 9"}"#]
    );
    let copy = zip(&[("main.py", SCRIPT)]);
    assert_eq!(sorted(&[("Ana/main.py", SCRIPT), ("Ana/tema.zip", &copy)]), ["Ana: main.py of 1"]);
}
