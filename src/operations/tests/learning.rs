//! What an import learns, and how the pace then follows the sprint.

use super::*;
use crate::formats::text::{Limits, write_anew};
use crate::model::{Choices, Member, Off, Points, Size, When};
use crate::operations::export::Wishes;
use crate::testing::exports::merged;

const BLANK: &str = "start 2027-01-04\nfocus 6h\ndays 10\n\nto plan in order:\n";
const JIRA: &str =
    "Issue key,Summary,Issue Type,Status,Resolution,Assignee,Components,Sprint,Sprint,Story Points,Parent\n";

/// With no input, it is a new sprint.
pub fn learned(input: &str, export: &str) -> String {
    let choices = Choices { learns: true, ..Choices::default() };
    let wishes = Wishes { choices, as_team: Some(true), ..Wishes::default() };
    merged(if input.is_empty() { BLANK } else { input }, export, &wishes).unwrap().0
}

fn section<'a>(text: &'a str, heading: &str) -> Vec<&'a str> {
    text.lines().skip_while(|line| *line != heading).skip(1).take_while(|line| !line.is_empty()).collect()
}

fn team() -> String {
    JIRA.to_owned()
        + "K-1,Cards,Epic,Done,Done,,,S1,,40,
K-2,a,Story,Done,Done,Ana,API,S1,,8,K-1
K-3,b,Story,Done,Done,Dan,Web,S1,S2,5,
K-4,c,Story,Done,Done,Ana,API,S1,,8,
K-5,d,Story,Done,Won't Do,Eva,API,S2,,13,
K-6,e,Story,Done,Done,Ana,API,S2,,11,
K-7,f,Sub-task,Done,Done,,,,,,K-6
K-8,g,Sub-task,Done,Done,,,,,,K-6
K-9,h,Story,Done,Done,Ana,API,S3,,1,
K-10,i,Story,To Do,,,API,S3,,2,K-1
K-11,j,Story,To Do,,,Web,,,1,
K-12,k,Bug,To Do,,Dan,API,,,,
"
}

#[test]
fn an_export_gives_the_history_the_groups_the_epics_and_a_mean_for_what_has_no_estimate() {
    let text = learned("", &team());
    assert_eq!(section(&text, "history:"), ["\"S1\" 16p in 120h", "\"S2\" 16p in 120h"]);
    assert_eq!(section(&text, "people:"), ["Dan in API", "Ana in API"]);
    let issues = [
        "\"K-10 i\" 2p 1 for API epic \"K-1 Cards\" component API",
        "\"K-11 j\" 1p 1 component Web",
        "\"K-12 k\" 5p 1 for Dan component API guessed",
    ];
    assert_eq!(section(&text, "to plan in order:"), issues);
    assert_eq!(learned(&text, &team()), text);
}

#[test]
fn a_storys_points_are_shared_by_the_hours_of_its_parts_and_shrink_as_those_do() {
    let export = "Issue key,Summary,Issue Type,Story Points,Original estimate,Remaining Estimate,Parent
K-1,Story,Story,8,,,\nK-2,a,Sub-task,,3h,3h,K-1\nK-3,b,Sub-task,,1h,30m,K-1\nK-4,c,Story,5,,,";
    let sizes: Vec<String> = spec(&learned("", export)).issues.iter().map(|issue| issue.size.to_string()).collect();
    assert_eq!(sizes, ["6p", "1p", "5p"]);
}

#[test]
fn a_newer_export_keeps_the_corrections() {
    let corrected = edited(&learned("", &team()), |spec, _| {
        set_skill(spec, "Dan", "API", false);
        set_history(spec, spec.past[1..].iter().cycle().take(2).cloned().collect());
    });
    let newer = learned(&corrected, &(team() + "K-13,l,Story,To Do,,Ion,API,,,3,\n"));
    assert_eq!(section(&newer, "history:"), section(&corrected, "history:"));
    assert_eq!(section(&newer, "people:"), ["Dan", "Ana in API", "Ion in API"]);
}

#[test]
fn the_page_takes_the_backlog_beside_a_few_leftovers_and_goes_on_that_way() {
    let choices = Choices { learns: true, ..Choices::default() };
    let wishes = Wishes { choices, takes_open_sprint: true, is_previewed: true, ..Wishes::default() };
    let first = merged(BLANK, &team(), &wishes).unwrap().0;
    let filled = team()
        + &(20..30).map(|key| format!("K-{key},New,Story,In Progress,,Ana,,S3,,1,\n")).collect::<Vec<_>>().concat();
    assert_eq!([spec(&first).issues.len(), spec(&merged(&first, &filled, &wishes).unwrap().0).issues.len()], [3, 13]);
    assert_eq!(spec(&merged(BLANK, &filled, &wishes).unwrap().0).issues.len(), 11);
}

#[test]
fn work_for_a_group_that_loses_its_last_member_is_anybodys() {
    let text = edited(&learned("", &team()), |spec, _| {
        set_skill(spec, "Dan", "API", false);
        set_skill(spec, "Ana", "API", false);
    });
    assert_eq!(section(&text, "to plan in order:")[0], "\"K-10 i\" 2p 1 epic \"K-1 Cards\" component API");
}

#[test]
fn with_no_history_the_pace_is_a_guess_until_the_user_answers() {
    let text = learned("", "Title,Owner,Points\na,Ana,3\nb,Dan,2");
    assert!(text.contains("point 7h30 guessed") && sprint(&text).is_pace_guessed(), "{text}");
    let answered = sprint(&edited(&text, |spec, _| set_usual(spec, "Usual", Size::Points(Points(2400)))));
    assert_eq!((answered.is_pace_guessed(), answered.tasks[0].length), (false, Minutes(15 * 60)));
    assert_eq!(answered.points, sprint(&text).points);
    assert!(learned("", "Title,Owner\na,Ana\nb,Dan").contains("point 20h guessed"));
}

/// Two sprints, in each of which each of these people finished one issue of this size.
fn sheet(unit: &str, size: u32, people: &[&str]) -> String {
    let rows = ["S1,Done", "S2,Done", ",Open"]
        .iter()
        .flat_map(|it| people.iter().map(move |name| format!("{name},{it},{size}")));
    rows.enumerate()
        .fold(format!("Title,Assignee,Sprint,Status,{unit}"), |all, (id, row)| format!("{all}\nWork {id},{row}"))
}

#[test]
fn a_limit_keeps_the_pace_of_hours_and_follows_leave_unless_the_user_set_it() {
    let text = learned("", &sheet("Hours", 40, &["Ana", "Dan"]));
    assert!(text.contains("limit 80h") && text.contains("\"Work 4\" 40h"), "{text}");
    let away = |text: &str| {
        edited(text, |spec, _| {
            keeping_limit(spec, |spec| spec.team[0].off.push(Off::Through(When::Day(1), When::Day(5))));
        })
    };
    assert!(away(&text).contains("limit 60h") && away(&text.replace("limit 80h", "limit 70h")).contains("limit 70h"));
    assert!(
        edited(&text, |spec, _| keeping_limit(spec, |spec| spec.team.push(Member::named("Eva"))))
            .contains("limit 120h")
    );
}

#[test]
fn occasional_contributors_get_a_rate_at_which_an_issue_fits_twice() {
    let text = learned("", &sheet("Points", 3, &["Ana", "Dan", "Eva"]));
    assert!(text.contains("point 10h\nlimit 9p\n"), "{text}");
}

#[test]
fn finish_dates_are_cut_into_stretches_from_the_latest() {
    let dates = ["2026-11-05", "2026-11-10", "2026-11-20", "2026-12-07", "2026-12-18", "2027-01-05"];
    let rows = dates.iter().enumerate().map(|(id, date)| format!("\nWork {id},Done,{date}"));
    let text = learned("", &rows.fold("Title,Status,Completed\nNext,Open,".to_owned(), |all, row| all + &row));
    let expected = ["2026-11-07 – 2026-11-20\" 2p", "2026-11-21 – 2026-12-04\" 0p", "2026-12-05 – 2026-12-18\" 2p"];
    assert_eq!(section(&text, "history:"), expected.map(|line| format!("\"{line} in 60h")));
}

#[test]
fn a_long_pause_ends_the_history_and_a_release_is_no_sprint() {
    let paused = "Title,Status,Completed\na,Done,2026-09-01\nb,Done,2026-11-30\nc,Done,2026-12-18\nd,Open,";
    assert_eq!(section(&learned("", paused), "history:").len(), 2);
    let azure = "ID,Work Item Type,Title,State,Iteration Path\n1,Bug,a,Closed,P\\R1\\S1\n2,Bug,b,Closed,P\\R1\\S2\n\
        3,Bug,c,Closed,P\\R1\n4,Bug,d,New,P";
    assert_eq!(section(&learned("", azure), "history:").len(), 2);
}

#[test]
fn the_next_sprint_has_one_more_line_with_all_that_was_finished_in_the_time_that_there_was() {
    let old = agreed(&learned(&format!("name \"S3\"\noff 10\n{BLANK}"), &team()));
    let old = edited(&old, |spec, _| {
        estimate(spec, "K-10 i", Size::Points(Points(50)));
        finish(spec, "K-10 i");
        defer(spec, "K-11 j");
    });
    let next = write_anew(&next_sprint(&spec(&old), None), Limits::PAGE).unwrap();
    assert_eq!(section(&next, "history:")[2], "\"S3\" 2p in 108h");
    assert!(
        next.contains("delivered 2p of 8p") && !spec(&next).issues.iter().any(crate::model::Issue::is_later),
        "{next}"
    );
    // It turns out that one more was finished in time.
    let told = learned(&next, &team().replace("K-11,j,Story,To Do,,", "K-11,j,Story,Done,Done,"));
    assert_eq!(section(&told, "history:")[2], "\"S3\" 3p in 108h");
    assert!(told.contains("delivered 3p of 8p"), "{told}");
}
