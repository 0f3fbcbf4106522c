//! Classes from a seed. Each knows its students, and marks each program with its own number.

use super::*;
use crate::random::Random;

const SURNAMES: [&str; 8] = ["Albu", "Bălan", "Cojocaru", "Dinu", "Enache", "Florea", "Kővári", "Țăranu"];
const GIVEN: [&str; 4] = ["Maria", "Ion", "Eva", "Ștefan"];

type Files = Vec<(String, Vec<u8>)>;

#[derive(Default)]
struct Class {
    files: Files,
    /// For each student, how their row's name can be told, and the marks of their programs.
    students: Vec<(String, Vec<String>)>,
}

fn zipped(files: &Files) -> Vec<u8> {
    archive::pack(files.iter().cloned()).unwrap()
}

impl Class {
    /// A new program of the last student's.
    fn program(&mut self, is_python: bool, needs: &str) -> Vec<u8> {
        let number = self.students.len();
        let marks = &mut self.students[number - 1].1;
        let mark = format!("<{number}.{}>", marks.len());
        marks.push(mark.clone());
        let python = format!("{needs}\ndef solve():\n    print('{mark}')\nsolve()");
        if is_python { python } else { format!("#include <cstdio>\n{needs}\nint main() {{ puts(\"{mark}\"); }}") }
            .into()
    }

    /// What one student might have in their folder.
    fn project(&mut self, random: &mut Random) -> Files {
        let plain = |text: &str| text.as_bytes().to_vec();
        let files: Vec<(&str, Vec<u8>)> = match random.below(9) {
            0 => vec![("main.py", self.program(true, ""))],
            1 => {
                vec![("knapsack.cpp", self.program(false, "")), ("input.txt", plain("1 0 0")), (".vs/a.db", plain(""))]
            }
            2 => vec![("v1/main.py", self.program(true, "")), ("final/main.py", self.program(true, ""))],
            3 => vec![("main.py", self.program(true, "import gaps")), ("gaps.py", plain("def gaps(): pass"))],
            4 => vec![
                ("src/main.cpp", self.program(false, "#include \"gaps.h\"")),
                ("include/gaps.h", plain("int gaps();")),
                ("src/gaps.cpp", plain("#include \"gaps.h\"\nint gaps() {}")),
            ],
            5 => vec![("cerinta_a.py", self.program(true, "")), ("gen.cpp", self.program(false, ""))],
            6 => {
                let inner = zipped(&vec![("main.py".into(), self.program(true, ""))]);
                vec![("main.py", self.program(true, "")), ("tema.zip", inner)]
            }
            7 => vec![("cod.txt", self.program(random.one_in(2), ""))],
            _ => vec![(random.pick(&["Main.java", "tema.pdf", "tema.rar"]), plain(""))],
        };
        files.into_iter().map(|(path, bytes)| (path.to_owned(), bytes)).collect()
    }

    fn by_hand(&mut self, random: &mut Random, name: &str, folder: &str) {
        self.students.push((name.to_owned(), Vec::new()));
        let own: Files = match random.below(7) {
            0 => vec![(format!("{name}.py"), self.program(true, ""))],
            1 => {
                vec![(name.to_owned() + random.pick(&[".cpp", ".cpp.txt", ".txt", ".py", ""]), self.program(false, ""))]
            }
            2 => vec![(name.to_owned() + random.pick(&[".jpg", ".pdf", ".kt", ".rar", "/"]), Vec::new())],
            3 => vec![(format!("{name}.zip"), zipped(&self.project(random)))],
            _ => self.project(random).into_iter().map(|(path, bytes)| (format!("{name}/{path}"), bytes)).collect(),
        };
        self.files.extend(own.into_iter().map(|(path, bytes)| (format!("{folder}{path}"), bytes)));
    }

    /// `prefix` is what a learning platform puts before each of their files.
    fn by_platform(&mut self, random: &mut Random, name: String, prefix: &str) {
        self.students.push((name, Vec::new()));
        let mut files = self.project(random);
        if files.iter().any(|(path, _)| path.contains('/')) {
            files = vec![("upload.zip".into(), zipped(&files))];
        }
        self.files.extend(files.into_iter().map(|(path, bytes)| (format!("{prefix}{path}"), bytes)));
    }

    fn of(seed: u64) -> Self {
        let (mut class, random) = (Self::default(), &mut Random::new(seed));
        let (style, has_groups) = (random.below(8), random.one_in(3));
        for (index, surname) in SURNAMES.iter().enumerate().take(2 + random.below(7)) {
            let (given, number) = (random.pick(&GIVEN), 11 + index);
            let folder = match random.below(5) {
                0 => random.pick(&["teme/intarziati/", "teme/Late/"]),
                _ if has_groups => random.pick(&["teme/Grupa 311/", "teme/312CA/", "teme/Tuesday/"]),
                _ => "teme/",
            };
            match style {
                0 => class.by_platform(
                    random,
                    surname.to_string(),
                    &format!("{surname} {given}_{number}_assignsubmission_file_/"),
                ),
                1 => class.by_platform(
                    random,
                    surname.to_lowercase(),
                    &format!("{}_LATE_{number}_9001_", surname.to_lowercase()),
                ),
                2 => class.by_platform(random, format!("anon {number}"), &format!("anon_{number}_77_")),
                3 => class.by_platform(random, format!("group{index}"), &format!("group{index}_{number}_9001_")),
                _ => {
                    let name = format!("{surname}{}{given}", random.pick(&[" ", "_"]));
                    class.by_hand(random, &name, folder);
                }
            }
        }
        if style > 3 && random.one_in(2) {
            class.students.push(("main.py".into(), Vec::new()));
            let stray = class.program(true, "");
            class.files.extend([("teme/main.py".into(), stray), ("teme/enunt.pdf".into(), Vec::new())]);
        }
        class
    }
}

#[test]
fn every_file_is_accounted_for_and_every_program_is_graded_in_its_own_students_row() {
    for seed in 0..600 {
        let Class { files, students } = Class::of(seed);
        let Sorted { candidates, passed_over } = sort(&[("class.zip", &zipped(&files))]);
        let context = format!(
            "{seed}: {:?}\n{:#?}",
            files.iter().map(|it| &it.0).collect::<Vec<_>>(),
            candidates.iter().map(describe).collect::<Vec<_>>()
        );

        let listed = candidates.iter().flat_map(|it| &it.files).chain(passed_over.iter().map(|it| &it.path));
        for path in files.iter().map(|(path, _)| format!("class.zip/{path}")) {
            assert!(
                listed.clone().any(|it| it.starts_with(&path) || it.ends_with('/') && path.starts_with(it)),
                "{path} {context}"
            );
        }

        assert_eq!(candidates.len(), students.len(), "{context}");
        for (name, marks) in students {
            let row =
                candidates.iter().find(|row| row.name.contains(&name)).unwrap_or_else(|| panic!("{name} {context}"));
            let program = &row.work.program;
            let entries: Vec<&str> = program.builds().iter().map(|build| build.units[0]).collect();
            let is_graded =
                |mark: &String| program.sources.iter().any(|it| it.text.contains(mark) && entries.contains(&&*it.path));
            assert!(entries.len() == marks.len() && marks.iter().all(is_graded), "{name} {context}");
        }
    }
}
