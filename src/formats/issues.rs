//! Takes a plan back to the tracker: as a sheet for Jira's CSV import, and as a search.

use foldhash::HashSet;

use super::table::{as_text, is_formula, line};
use crate::model::{Condition, Courses, Day, HOUR, Keyed, Measure, Outcome, People, Placement, Sprint, TaskIndex};

/// Jira asks for headers without punctuation.
const HEADER: [&str; 9] =
    ["Issue key", "Summary", "Assignee", "First day", "Last day", "Hours", "Outcome", "Story points", "Epic"];

/// A task, or a story that has a key.
struct Issue<'a> {
    name: Keyed<'a>,
    is_story: bool,
    tasks: Vec<TaskIndex>,
}

/// Each story comes before its parts. One that a remedy has divided is still one issue, under its first name.
fn issues(sprint: &Sprint) -> Vec<Issue<'_>> {
    let items = sprint.items();
    let done = sprint.done.iter().flat_map(|done| &done.rules).filter_map(|(rule, _)| rule.story());
    let stories: Vec<Keyed> =
        items.iter().filter(|it| it.is_story).map(|it| it.id).chain(done).map(Keyed::of).collect();
    let (mut all, mut seen) = (Vec::new(), HashSet::<&str>::default());
    for item in &items {
        let name = Keyed::of(item.id);
        if item.is_story && name.key.is_some_and(|key| seen.insert(key.0)) {
            let names = stories.iter().filter(|other| other.key == name.key);
            let halves = items.iter().filter(|other| other.is_story && Keyed::of(other.id).key == name.key);
            all.push(Issue {
                name: names.copied().min_by_key(|other| other.title.len()).unwrap_or(name),
                is_story: true,
                tasks: halves.flat_map(|half| half.tasks.iter().copied()).collect(),
            });
        }
        let own =
            |&task: &TaskIndex| Issue { name: Keyed::of(&sprint.tasks[task].id), is_story: false, tasks: vec![task] };
        all.extend(item.tasks.iter().map(own));
    }
    all
}

/// A row for each issue, planned or not. It has no byte-order mark, which would be read as a part of the first header.
pub fn sheet(sprint: &Sprint, placements: &[Placement]) -> String {
    let (courses, demands) = (Courses::new(sprint, placements), sprint.demands());
    let day = |day: Day| sprint.settings.date(day).map_or(day.to_string(), |date| date.to_string());
    let outcome = |tasks: &[TaskIndex]| {
        let is_late = |&task: &TaskIndex| {
            courses.of(&[task]).zip(demands[task].due).is_some_and(|(it, due)| due < it.last.into())
        };
        match tasks.iter().filter(|&&task| courses.of(&[task]).is_some()).count() {
            0 => Outcome::Out,
            planned if planned < tasks.len() => Outcome::Partial,
            _ if tasks.iter().any(is_late) => Outcome::Late,
            _ => Outcome::OnTime,
        }
    };
    let open = issues(sprint).into_iter().map(|Issue { name, is_story, tasks }| {
        let course = courses.of(&tasks);
        let people = course.map(|it| it.people).or(sprint.staffing(tasks[0]).settled());
        // An issue has one assignee, and a story's own is not known.
        let assignee = people.filter(|people| !is_story && people.len() == 1).unwrap_or(People::NOBODY);
        let (first, last) = course.map(|it| (day(it.first), day(it.last))).unwrap_or_default();
        let hours = hours(sprint.length_of(&tasks));
        // A guess must not come back as the tracker's estimate.
        let is_guessed = tasks.iter().any(|&task| sprint.has_rule(task, &Condition::Guessed));
        let points = if is_guessed { None } else { sprint.points_of(&tasks) };
        let points = points.map(|points| points.to_string()).unwrap_or_default();
        let (outcome, epic) = (outcome(&tasks).name().to_owned(), sprint.epic(&tasks).unwrap_or_default().to_owned());
        row(name, [sprint.names(assignee).collect(), first, last, hours, outcome, points, epic])
    });
    let done = sprint
        .done
        .iter()
        .map(|done| row(Keyed::of(&done.task.id), ["", "", "", "0", "done", "", ""].map(String::from)));
    // A team that counts issues has no estimates to take back.
    let (has_points, has_epics) =
        (!sprint.points.is_empty() && sprint.measure() != Measure::Issues, sprint.has_epics());
    let is_shown = |name: &str| match name {
        "Story points" => has_points,
        "Epic" => has_epics,
        _ => true,
    };
    let shown = |row: Vec<String>| line(row.into_iter().zip(HEADER).filter(|it| is_shown(it.1)).map(|(cell, _)| cell));
    [HEADER.map(String::from).to_vec()].into_iter().chain(open).chain(done).map(shown).collect()
}

/// A spreadsheet would run a title that looks like a formula, and the apostrophe that prevents it would end up in Jira.
/// So such a title is left empty, if the issue has a key to be found by.
fn row(Keyed { key, title }: Keyed, rest: [String; 7]) -> Vec<String> {
    let summary = if key.is_some() && is_formula(title) { "" } else { title };
    [key.map_or("", |key| key.0), summary].map(String::from).into_iter().chain(rest).map(as_text).collect()
}

/// With at most two decimals.
fn hours(minutes: u64) -> String {
    let hundredths = (minutes * 100 + u64::from(HOUR) / 2) / u64::from(HOUR);
    let fraction = format!(".{:02}", hundredths % 100);
    format!("{}{}", hundredths / 100, fraction.trim_end_matches(['0', '.']))
}

/// The planned issues in Jira's query language. None if none has a key of Jira's kind.
pub fn search(sprint: &Sprint, placements: &[Placement]) -> Option<String> {
    let is_planned = sprint.planned(placements);
    let planned = issues(sprint).into_iter().filter(|issue| issue.tasks.iter().any(|&task| is_planned[task]));
    let keys: Vec<&str> =
        planned.filter_map(|issue| Some(issue.name.key?.0)).filter(|key| !key.contains('#')).collect();
    (!keys.is_empty()).then(|| format!("key in ({})", keys.join(", ")))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planner::plan;
    use crate::testing::sprint;

    const SPRINT: &str = r#"start 2027-01-04
days 2
people:
Ana
to plan in order:
"A-2 Form, with care" 8h 1 of "A-1 Pay"
"A-4 -1 is shown" 1h20 1 due 1
"A-3 Tests" 16h 1 of "A-1 Pay (2)"
=chore 30m 1
"A-5 Old" 1h 1 done"#;

    #[test]
    fn each_issue_has_one_row_and_no_title_is_spoilt_or_run() {
        let sprint = sprint(SPRINT);
        let placements = plan(&sprint).placements;
        let sheet = sheet(&sprint, &placements);
        let rows: Vec<Vec<String>> =
            csv::Reader::from_reader(sheet.as_bytes()).deserialize().map(Result::unwrap).collect();
        let shown: Vec<String> = rows.iter().map(|row| [0, 1, 2, 5, 6].map(|at| row[at].as_str()).join("|")).collect();
        let expected = [
            "A-1|Pay||24|partial",
            "A-2|Form, with care|Ana|8|in",
            "A-4||Ana|1.33|in",
            "A-3|Tests|Ana|16|out",
            "|'=chore|Ana|0.5|in",
            "A-5|Old||0|done",
        ];
        assert_eq!(shown, expected);
        assert!(sheet.starts_with("Issue key,Summary,") && rows[2][3..5] == ["2027-01-04"; 2] && rows[3][3].is_empty());

        assert_eq!(search(&sprint, &placements).unwrap(), "key in (A-1, A-2, A-4)");
    }
}
