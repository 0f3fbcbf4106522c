//! What the name of a file or a folder says: that it is a student's, a group's, or a part of somebody's work.

use super::paths::{ending, file_name};

/// The words that people name the parts of a solution with, in English and in Romanian. Each may also end in `s`.
const PARTS: &str = "main solution solve solver sol source src app application console program code lib include util \
    helper doc example tool script version ver final new fixed first second last my the of run start demo project python \
    cpp java bin build out output input data result readme note statement report task part problem exercise homework \
    assignment sprint planner plan scheduler schedule event calendar agile netrom stl core model service domain ui \
    untitled file index license requirement grade solutie rezolvare problema proiect tema sursa cod cerinta varianta \
    versiune versiunea finala nou noua vechi enunt barem catalog planificare planificator eveniment evenimente \
    intrare iesire iesiri rezultate date documentatie exemplu punctul subpunct";
/// These say that a program is not the solution.
const ASIDES: &str = "test tests teste testare unittest gen generator generate scratch brute check checker old backup \
    copy docs tmp temp draft setup";
/// The words that name a folder with several students in it.
const GROUPS: &str = "class classes group groups section team students submissions late latecomers resubmissions others \
    homeworks solutions clasa grupa grupe seria serie semigrupa studenti elevi candidati teme solutii intarziati \
    intarziate restante restanta restantieri";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// Two or more words with capitals, none of them a word for something else, as in `Albu Maria`.
    Person,
    Group,
    Part,
    /// As `ana` or `knapsack` is. It may be a student's.
    Unknown,
}

fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() > 1)
}

fn is_among(list: &str, word: &str) -> bool {
    let plain = word
        .to_lowercase()
        .replace(['ă', 'â'], "a")
        .replace('î', "i")
        .replace(['ș', 'ş'], "s")
        .replace(['ț', 'ţ'], "t");
    list.split(' ').any(|known| known == plain)
}

fn is_for_a_part(word: &str) -> bool {
    let is_one =
        |word: &str| is_among(PARTS, word) || is_among(ASIDES, word) || is_among(PARTS, word.trim_end_matches('s'));
    // `SprintPlanner` is two words.
    let starts = word.match_indices(char::is_uppercase).map(|(at, _)| at).filter(|&at| at > 0);
    is_one(word) || starts.take(1).any(|at| is_one(&word[..at]) && is_for_a_part(&word[at..]))
}

/// A name without its endings, as `Ana` of `Ana.cpp.txt`.
pub fn bare(mut name: &str) -> &str {
    while (1..=5).contains(&ending(name).len()) && !ending(name).starts_with(char::is_uppercase) {
        name = &name[..name.len() - ending(name).len() - 1];
        if !matches!(ending(name), "c" | "cpp" | "py" | "tar") {
            break;
        }
    }
    name
}

impl Name {
    pub fn of(name: &str) -> Self {
        let name = bare(name);
        let mut words = words(name);
        let own = words.clone().filter(|word| !is_for_a_part(word) && !is_among(GROUPS, word));
        let is_a_number = words.clone().next().is_none() && name.bytes().filter(u8::is_ascii_digit).count() > 2;
        if own.clone().filter(|word| word.starts_with(char::is_uppercase)).count() > 1 {
            Self::Person
        } else if words.any(|word| is_among(GROUPS, word)) {
            Self::Group
        } else if !is_a_number && (own.count() == 0 || is_aside(name)) {
            Self::Part
        } else {
            Self::Unknown
        }
    }
}

/// Whether its path says that it is not the solution.
pub fn is_aside(path: &str) -> bool {
    words(path).any(|word| is_among(ASIDES, word))
}

/// A student whom a learning platform names at the start of a path.
pub struct Student<'a> {
    pub name: &'a str,
    /// Theirs on the platform.
    pub number: &'a str,
    /// The rest of the path.
    pub file: &'a str,
    is_from_canvas: bool,
}

impl<'a> Student<'a> {
    pub fn in_path(path: &'a str) -> Option<Self> {
        Self::on_moodle(path).or_else(|| Self::on_canvas(path))
    }

    /// `Ana Pop_123_assignsubmission_file_/main.py`
    fn on_moodle(path: &'a str) -> Option<Self> {
        let (student, rest) = path.split_once("_assignsubmission_").filter(|(student, _)| !student.contains('/'))?;
        let (name, number) = student.rsplit_once('_').unwrap_or((student, ""));
        Some(Self { name, number, file: rest.split_once(['_', '/'])?.1.trim_start_matches('/'), is_from_canvas: false })
    }

    /// `popana_LATE_101_9001_main.py`, with the numbers of the student and of the upload.
    fn on_canvas(path: &'a str) -> Option<Self> {
        let is_number = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
        let (name, rest) = path.split_once('_')?;
        let (number, rest) = rest.strip_prefix("LATE_").unwrap_or(rest).split_once('_')?;
        let rest = rest.strip_prefix("LATE_").unwrap_or(rest);
        let upload = rest.split_once('_').filter(|(upload, _)| is_number(upload));
        let student = Self { name, number, file: upload.map_or(rest, |(_, file)| file), is_from_canvas: true };
        let is_squeezed = name.chars().all(|c| c.is_lowercase() || c.is_ascii_digit() || c == '-');
        let has_both_numbers = is_number(number) && upload.is_some_and(|(upload, _)| upload.len() > 3);
        let is_sure = match Name::of(name) {
            _ if student.is_anonymous() => !number.contains('/'),
            Name::Group => is_number(number),
            Name::Part => false,
            _ => has_both_numbers,
        };
        (is_squeezed && is_sure).then_some(student)
    }

    pub fn is_anonymous(&self) -> bool {
        matches!(self.name, "Participant" | "anon")
    }

    /// Canvas calls a second upload of `plan.h` `plan-1.h`, and then nothing includes it.
    pub fn original_file(&self) -> String {
        let numbered = self.file.rsplit_once('.').and_then(|(stem, ending)| Some((stem.rsplit_once('-')?, ending)));
        match numbered {
            Some(((stem, number), ending))
                if self.is_from_canvas
                    && file_name(self.file) == self.file
                    && number.parse::<u8>().is_ok()
                    && super::paths::kind(self.file).is_source() =>
            {
                format!("{stem}.{ending}")
            }
            _ => self.file.to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_a_persons_a_groups_a_parts_or_unknown() {
        for (kind, names) in [
            (
                Name::Person,
                &["Albu Maria", "Pop_Ion_311CA.zip", "tema Ana-Maria.cpp.txt", "Pop I. Ana", "Pop.Ana", "Chen Gen Li"]
                    [..],
            ),
            (Name::Group, &["întârziați", "Grupa 311", "late-submissions.zip"]),
            (
                Name::Part,
                &["main.py", "cerinta_a.py", "v2", "SprintPlanner", "Sprint Planner", "test_knapsack.py", "a.c"],
            ),
            (Name::Unknown, &["ana", "tema_popescu.py", "knapsack.cpp", "20417.py", "project-1-dan"]),
        ] {
            for name in names {
                assert_eq!(Name::of(name), kind, "{name}");
            }
        }
    }
}
