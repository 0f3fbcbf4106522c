//! A known tracker's export.

use proptest::sample::subsequence;

use super::*;

/// For each tracker, its name, an export and the events that it gives.
const EXPORTS: [(&str, &str, &str); 9] = [
    (
        "Jira",
        "Summary,Issue key,Status,Status Category,Custom field (Story Points),Original estimate,Outward issue link (Dependency)\n\
         a,AB-1,Live,Done,1,,\nb,AB-2,Done?,To Do,1,3600,AB-3\nc,AB-3,Open,To Do,2,,",
        "\"AB-2 b\" 1h 1 after \"AB-3 c\" / \"AB-3 c\" 4h 1",
    ),
    (
        "Linear",
        "ID,Team,Title,Status,Estimate,Time in status (minutes),Cycle Number,Cycle Name\nE-1,E,a,Todo,1,100,4,\nE-2,E,b,Done,1,5,4,",
        "\"E-1 a\" 2h 1",
    ),
    (
        "Azure DevOps",
        "ID,Work Item Type,Title 1,Title 2,State,Story Points,Effort\n1,User Story,a,,New,2,9\n2,Task,,b,New,,",
        "\"2 b\" 4h 1",
    ),
    (
        "Todoist",
        "TYPE,CONTENT,DESCRIPTION,INDENT,DATE,DEADLINE\nsection,s,,,,\ntask,a,long,1,Jan 8 at 10am,\ntask,b,,1,Jan 8 5pm,Jan 7",
        "a 1h 1 due 2027-01-08 / b 1h 1 due 2027-01-07",
    ),
    ("GitLab", "Title,Issue ID,URL,State,Milestone,Weight\na,7,u,Open,17.1,2\nb,8,u,Closed,17.1,1", "\"#7 a\" 4h 1"),
    (
        "Taiga",
        "id,ref,subject,owner,assigned_to,status,is_closed,total-points\n9,1,a,mira,teo,New,False,1.0\n8,2,b,mira,,Live,True,2.0",
        "\"#1 a\" 2h 1",
    ),
    (
        "Redmine",
        "#,Tracker,Status,Subject,Estimated time,% Done,Closed,Related issues\n1,Bug,New,a,2:00,50,2026-12-01,Precedes (2 days) #2\n\
         2,Bug,New,b,1.50,1,,\"Follows #1, Related to #3\"\n3,Bug,Closed,c,,100,2026-12-01,",
        "\"#1 a\" 1h 1 / \"#2 b\" 1h30 1 after \"#1 a\"",
    ),
    (
        "YouTrack",
        "Issue Id,Project,Summary,Reporter,Resolved,Priority,State,Estimation\nY-1,Y,a,r,,Major,Submitted,1h 30m\nY-2,Y,b,r,,Minor,Verified,1h",
        "\"Y-1 a\" 1h30 4",
    ),
    (
        "TickTick",
        "List Name,Title,Kind,Priority,Status,Due Date,taskId\nL,a,TEXT,5,0,2027-01-06T15:00:00+0000,1\nL,b,TEXT,0,-1,,2\nL,c,NOTE,0,0,,3",
        "a 1h 5 due 2027-01-07",
    ),
];

/// Columns that a team might add, each with the value of every row.
const ADDED: [(&str, &str); 9] = [
    ("Custom field (Time to resolution)", "100"),
    ("Done", "yes"),
    ("Task name", "Something else"),
    ("Activity", "Testing"),
    ("Hours", "7"),
    ("Finish by", "2027-01-05"),
    ("Importance", "High"),
    ("Release state", "Closed"),
    ("Owner of risk", "Ana"),
];

#[test]
fn an_added_or_reordered_column_never_changes_the_reading() {
    for (tracker, export, events) in EXPORTS {
        assert_eq!(rows(export), events);
        let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(export.as_bytes());
        let records: Vec<csv::StringRecord> = reader.into_records().flatten().collect();
        let order = Just((0..records[0].len() + ADDED.len()).collect::<Vec<usize>>()).prop_shuffle();
        for_all(40, (subsequence(ADDED.to_vec(), 0..=ADDED.len()), order), |(added, order)| {
            let line = |(index, record): (usize, &csv::StringRecord)| {
                let cells: Vec<&str> =
                    record.iter().chain(added.iter().map(|it| if index == 0 { it.0 } else { it.1 })).collect();
                order
                    .iter()
                    .filter_map(|&column| Some(format!("\"{}\"", cells.get(column)?)))
                    .collect::<Vec<String>>()
                    .join(",")
            };
            let changed = records.iter().enumerate().map(line).collect::<Vec<String>>().join("\n");
            assert_eq!(rows(&changed), events, "{changed}");
            assert_eq!(merged(EMPTY, &changed, &Wishes::default()).unwrap().1.tracker, Some(tracker));
        });
    }
}

#[test]
fn a_trackers_unused_column_is_named_if_it_may_matter() {
    let export = "Summary,Issue key,Custom field (Tester),Custom field (QA status),Custom field (Owner),Inward issue link (Impedes),\
                  Inward issue link (Relates),Custom field (Waits on),Reporter\na,AB-1,x,Done,Ana,AB-2,AB-2,AB-2,Dan\nb,AB-2,,,,,,,Dan";
    let named = |role, names: &[&str]| Guess::MayHold(role, names.iter().map(|&name| name.to_owned()).collect());
    let guesses = merged(EMPTY, export, &Wishes::default()).unwrap().1.guesses;
    let expected = [
        named(Role::Status, &["Custom field (QA status)"]),
        named(Role::BlockedBy, &["Inward issue link (Impedes)", "Custom field (Waits on)"]),
        named(Role::Assignee, &["Custom field (Owner)"]),
    ];
    assert_eq!(guesses[..3], expected);
}
