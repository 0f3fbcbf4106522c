//! The columns of each tracker's export.
//!
//! Of two due dates the later column counts, and of two sprints the later one names it. Otherwise the first one does.

use super::{PLAIN, Tracker};
use crate::formats::backlog::cells::lengths::Unit;
use crate::formats::backlog::cells::statuses::Status;
use crate::model::{Minutes, Role as R};

pub(super) static ALL: [&Tracker; 13] = [
    &JIRA,
    &LINEAR,
    &AZURE,
    &GITLAB,
    &GITHUB_PROJECTS,
    &ASANA,
    &TODOIST,
    &CLICKUP,
    &TRELLO,
    &TAIGA,
    &REDMINE,
    &YOUTRACK,
    &TICKTICK,
];

pub static GITHUB_ISSUES: Tracker =
    Tracker { name: Some("GitHub"), key_prefix: "#", lists_people: true, other_types: &["pullrequest"], ..PLAIN };

/// It is known by its layout, which `sources::monday` undoes.
pub static MONDAY: Tracker = Tracker {
    name: Some("Monday"),
    is_sheet: true,
    columns: &[(R::Title, "name"), (R::BlockedBy, "dependent on"), (R::Spent, "time tracking")],
    unused: "subitems,sub tasks",
    lists_people: true,
    ..PLAIN
};

/// It is known by its links and its ranges of dates, which `sources::notion` undoes.
pub static NOTION: Tracker = Tracker {
    name: Some("Notion"),
    is_sheet: true,
    columns: &[(R::Parent, "parent-task,parent task,parent item")],
    unused: "sub-tasks,sub-task,sub-items,sub-item,is current sprint",
    lists_people: true,
    ..PLAIN
};

/// The module `jira` has its links, and its headers in other languages.
pub static JIRA: Tracker = Tracker {
    name: Some("Jira"),
    signatures: &["summary,issue key", "summary,key,issue type", "summary,work item key", "summary,task key"],
    columns: &[
        (R::Title, "summary"),
        (R::Key, "issue key,work item key,task key,key"),
        (R::OtherKey, "issue id,work item id"),
        (R::Type, "issue type,work type,work item type,type"),
        (R::Status, "status category,status"),
        (R::Resolution, "resolution"),
        (R::Finished, "resolved"),
        (R::Priority, "priority"),
        (R::Labels, "labels"),
        (R::Order, "custom field (rank),rank"),
        (R::Assignee, "assignee"),
        (R::Remaining, "remaining estimate"),
        (R::Estimate, "original estimate,custom field (effort)"),
        (R::Spent, "time spent"),
        (
            R::Points,
            "custom field (story points),custom field (story point estimate),story points,\
             story point estimate",
        ),
        (R::Start, "custom field (start date),start date,custom field (target start)"),
        (R::Due, "custom field (target end),due,due date"),
        (
            R::Parent,
            "parent,parent id,parent key,custom field (epic link),epic link,custom field (parent link),\
             parent summary",
        ),
        (R::Sprint, "custom field (sprint),sprint"),
    ],
    unused: "custom field (epic name),epic link summary,custom field (epic status),work ratio",
    adds_up_hours: true,
    unit: Some(Unit::Seconds),
    one_is_highest: true,
    ..PLAIN
};

static LINEAR: Tracker = Tracker {
    name: Some("Linear"),
    signatures: &["id,team,title,status", "id,title,cycle number"],
    columns: &[
        (R::Title, "title"),
        (R::Key, "id"),
        (R::Status, "status"),
        (R::Started, "started"),
        (R::Finished, "completed,canceled,archived"),
        (R::Priority, "priority"),
        (R::Labels, "labels"),
        (R::Assignee, "assignee"),
        (R::Points, "estimate"),
        (R::Due, "due date"),
        (R::BlockedBy, "blocked by"),
        (R::Blocks, "blocking"),
        (R::Parent, "parent issue,parent"),
        (R::Sprint, "cycle number,cycle name"),
    ],
    unused: "cycle start,cycle end,sla status,time in status (minutes),related to,duplicate of",
    sprint_dates: Some(["cycle start", "cycle end"]),
    one_is_highest: true,
    zero_is_none: true,
    ..PLAIN
};

/// A tree has a column of titles for each level.
static AZURE: Tracker = Tracker {
    name: Some("Azure DevOps"),
    signatures: &["work item type,title", "work item type,title 1"],
    columns: &[
        (R::Title, "title,title 1,title 2,title 3,title 4,title 5,title 6,title 7,title 8,title 9"),
        (R::Key, "id"),
        (R::Type, "work item type"),
        (R::Status, "state"),
        (R::Finished, "closed date"),
        (R::Priority, "priority"),
        (R::Rank, "backlog priority"),
        (R::Order, "stack rank"),
        (R::Labels, "tags"),
        (R::Assignee, "assigned to"),
        (R::Remaining, "remaining work"),
        (R::Estimate, "original estimate"),
        (R::Spent, "completed work"),
        (R::Points, "story points,effort,size"),
        (R::Start, "start date"),
        (R::Due, "finish date,target date,due date"),
        (R::Parent, "parent"),
        (R::Sprint, "iteration path"),
    ],
    unused: "reason,board column,board column done,severity,resolved date,resolved reason",
    other_types: &[
        "test plan",
        "test suite",
        "test case",
        "shared steps",
        "shared parameter",
        "code review request",
        "code review response",
        "feedback request",
        "feedback response",
    ],
    epic_types: &["feature"],
    unit: Some(Unit::Hours),
    one_is_highest: true,
    ..PLAIN
};

/// An `IID` counts within one project or group, so an epic may have that of an issue.
static GITLAB: Tracker = Tracker {
    name: Some("GitLab"),
    signatures: &["title,issue id,url", "title,iid", "title,weight,time estimate"],
    columns: &[
        (R::Title, "title"),
        (R::Key, "iid,issue id"),
        (R::OtherKey, "id"),
        (R::Type, "type"),
        (R::Status, "state"),
        (R::Finished, "closed at (utc),closed at"),
        (R::Labels, "labels"),
        (R::Assignee, "assignee,assignee(s)"),
        (R::Login, "assignee username,assignee(s) username(s)"),
        (R::Estimate, "time estimate"),
        (R::Spent, "time spent"),
        (R::Points, "weight"),
        (R::Start, "start date"),
        (R::Due, "due date"),
        (R::Parent, "parent id,parent iid,parent title"),
        (R::Sprint, "milestone,iteration"),
    ],
    unused: "epic id,epic title,confidential,locked",
    day: Some(Minutes(480)),
    parent_id: Some("parent id"),
    unit: Some(Unit::Seconds),
    one_is_highest: true,
    lists_people: true,
    key_prefix: "#",
    ..PLAIN
};

/// With the fields of GitHub's own templates.
pub static GITHUB_PROJECTS: Tracker = Tracker {
    name: Some("GitHub Projects"),
    signatures: &["title,url,assignees", "title,url,status"],
    columns: &[
        (R::Title, "title"),
        (R::Key, "url"),
        (R::Type, "type"),
        (R::Status, "status"),
        (R::Priority, "priority"),
        (R::Labels, "labels"),
        (R::Assignee, "assignees"),
        (R::Points, "estimate,story points,points,size"),
        (R::Start, "start date"),
        (R::Due, "end date,target date,due date"),
        (R::Parent, "parent issue"),
        (R::Sprint, "iteration,sprint"),
    ],
    unused: "sub-issues progress",
    other_types: &["pullrequest"],
    lists_people: true,
    key_prefix: "#",
    ..PLAIN
};

static ASANA: Tracker = Tracker {
    name: Some("Asana"),
    signatures: &["task id,name,completed at", "task id,name,section/column"],
    columns: &[
        (R::Title, "name"),
        (R::Key, "task id"),
        (R::Status, "section/column"),
        (R::Finished, "completed at"),
        (R::Priority, "priority"),
        (R::Labels, "tags"),
        (R::Assignee, "assignee"),
        (R::Login, "assignee email"),
        (R::Estimate, "estimated time"),
        (R::Spent, "actual time"),
        (R::Start, "start date"),
        (R::Due, "due date"),
        (R::BlockedBy, "blocked by (dependencies)"),
        (R::Blocks, "blocking (dependencies)"),
        (R::Parent, "parent task"),
    ],
    ..PLAIN
};

static TODOIST: Tracker = Tracker {
    name: Some("Todoist"),
    signatures: &["type,content,indent", "type,content,date lang"],
    columns: &[
        (R::Title, "content"),
        (R::Type, "type"),
        (R::Priority, "priority"),
        (R::Assignee, "responsible"),
        (R::Estimate, "duration"),
        (R::Unit, "duration unit"),
        (R::Due, "date,deadline"),
        (R::Depth, "indent"),
    ],
    unused: "deadline lang,is collapsed",
    unit: Some(Unit::Minutes),
    one_is_highest: true,
    other_types: &["section", "note", "project_note", "meta"],
    ..PLAIN
};

static CLICKUP: Tracker = Tracker {
    name: Some("ClickUp"),
    signatures: &["task id,task name,time estimated", "task id,task name,list name", "task id,task name,time estimate"],
    columns: &[
        (R::Title, "task name"),
        (R::Key, "task id"),
        (R::OtherKey, "task custom id"),
        (R::Type, "task type"),
        (R::Status, "status"),
        (R::Finished, "date closed,date done"),
        (R::Priority, "priority"),
        (R::Labels, "tags"),
        (R::Assignee, "assignees,assignee"),
        (R::Estimate, "time estimated,time estimate"),
        (R::Spent, "time spent,time logged"),
        (R::Points, "points estimate,sprint points"),
        (R::Start, "start date"),
        (R::Due, "due date"),
        (R::Parent, "parent id"),
        (R::Sprint, "sprints"),
    ],
    unused: "list name,time estimated text,due date text,start date text,assigned comments",
    unit: Some(Unit::Milliseconds),
    one_is_highest: true,
    lists_people: true,
    ..PLAIN
};

pub static TRELLO: Tracker = Tracker {
    name: Some("Trello"),
    signatures: &["card id,card name"],
    columns: &[
        (R::Title, "card name"),
        (R::OtherKey, "card id"),
        (R::Status, "list name"),
        (R::Finished, "archived,due complete"),
        (R::Labels, "labels"),
        (R::Assignee, "members"),
        (R::Start, "start date"),
        (R::Due, "due date"),
    ],
    unused: "list id,checklist item completed count",
    lists_people: true,
    ..PLAIN
};

/// Its `owner` is who wrote the story.
static TAIGA: Tracker = Tracker {
    name: Some("Taiga"),
    signatures: &["ref,subject,assigned to"],
    columns: &[
        (R::Title, "subject"),
        (R::Key, "ref"),
        (R::Type, "type"),
        (R::Status, "status"),
        (R::Finished, "is closed"),
        (R::Priority, "priority"),
        (R::Order, "backlog order,us order,sprint order"),
        (R::Labels, "tags"),
        (R::Assignee, "assigned users full name,assigned to full name"),
        (R::Login, "assigned users,assigned to"),
        (R::Points, "total-points"),
        (R::Due, "due date"),
        (R::Sprint, "sprint"),
    ],
    unused: "owner,owner full name,sprint estimated start,sprint estimated finish,kanban order,taskboard order,\
             finish date,finished date,severity,epics,tasks,user story,client requirement,team requirement,is iocaine",
    sprint_dates: Some(["sprint estimated start", "sprint estimated finish"]),
    sprint_order: Some("sprint order"),
    lists_people: true,
    key_prefix: "#",
    ..PLAIN
};

/// Its `Closed` date stays when an issue is reopened.
static REDMINE: Tracker = Tracker {
    name: Some("Redmine"),
    signatures: &["#,tracker,subject"],
    columns: &[
        (R::Title, "subject"),
        (R::Key, "#"),
        (R::Type, "tracker"),
        (R::Status, "status"),
        (R::Finished, "% done"),
        (R::Priority, "priority"),
        (R::Assignee, "assignee"),
        (R::Remaining, "estimated remaining time"),
        (R::Estimate, "estimated time"),
        (R::Spent, "spent time"),
        (R::Start, "start date"),
        (R::Due, "due date"),
        (R::Relations, "related issues"),
        (R::Parent, "parent task"),
        (R::Sprint, "target version"),
    ],
    unused: "closed,total estimated time,parent task subject,private",
    unit: Some(Unit::Hours),
    key_prefix: "#",
    ..PLAIN
};

/// With the fields of its own project templates.
static YOUTRACK: Tracker = Tracker {
    name: Some("YouTrack"),
    signatures: &[
        "issue id,project,summary,reporter,state",
        "issue id,project,summary,reporter,stage",
        "issue id,summary,state,estimation",
    ],
    columns: &[
        (R::Title, "summary"),
        (R::Key, "issue id"),
        (R::Type, "type"),
        (R::Status, "state,stage"),
        (R::Finished, "resolved"),
        (R::Priority, "priority"),
        (R::Labels, "tags"),
        (R::Assignee, "assignee"),
        (R::Estimate, "estimation,original estimation"),
        (R::Spent, "spent time"),
        (R::Points, "story points"),
        (R::Start, "start date"),
        (R::Due, "due date"),
        (R::Sprint, "sprints"),
    ],
    statuses: &[
        (Status::Waiting, "submitted,to be discussed"),
        (Status::Started, "develop,test,staging"),
        (Status::Finished, "verified,can't reproduce"),
    ],
    lists_people: true,
    ..PLAIN
};

/// Its `Start Date` is mostly a copy of the due date.
static TICKTICK: Tracker = Tracker {
    name: Some("TickTick"),
    signatures: &["list name,title,taskid"],
    columns: &[
        (R::Title, "title"),
        (R::OtherKey, "taskid"),
        (R::Type, "kind"),
        (R::Status, "status"),
        (R::Priority, "priority"),
        (R::Order, "order"),
        (R::Due, "due date"),
        (R::Parent, "parentid"),
    ],
    unused: "list name,start date,completed time,column order,is check list,is all day,is floating",
    statuses: &[(Status::Waiting, "0"), (Status::Finished, "1,2,-1")],
    other_types: &["note"],
    ..PLAIN
};
