//! What a column means, by its header.

use serde::{Deserialize, Serialize};

use super::folded;
use super::trackers::{Tracker, recognise};

/// Where several columns have one role, a row's first cell that says something counts. Links add up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Ignored,
    Title,
    Key,
    Remaining,
    Estimate,
    Points,
    Priority,
    Start,
    Due,
    BlockedBy,
    Blocks,
    Status,
    /// Anything in it, such as a date, means that the work is over.
    Finished,
    Assignee,
    /// Another name for the row in links.
    OtherKey,
    /// Among them may be a priority.
    Labels,
    /// Only the rows that say `task` are tasks.
    Kind,
    /// That of the estimate.
    Unit,
}

impl Role {
    /// Those that a user may give to a column. The others belong to one tracker each.
    pub const OFFERED: [Self; 14] = [
        Self::Ignored,
        Self::Title,
        Self::Key,
        Self::Remaining,
        Self::Estimate,
        Self::Points,
        Self::Priority,
        Self::Start,
        Self::Due,
        Self::BlockedBy,
        Self::Blocks,
        Self::Status,
        Self::Finished,
        Self::Assignee,
    ];
}

/// The headers of any sheet, in English and Romanian, each list separated by commas.
const HEADERS: [(Role, &str); 13] = [
    (
        Role::Title,
        "title,summary,task,tasks,task name,name,item,story,user story,issue,subject,activity,work,event,todo,to do,what,titlu,sarcina,sarcini,nume,denumire,activitate,activitati,eveniment,rezumat",
    ),
    (Role::Key, "key,issue key,id,issue id,task id,ticket,cheie,cod"),
    (
        Role::Remaining,
        "remaining,remaining estimate,remaining work,remaining time,remaining hours,time left,ramas,timp ramas,ore ramase",
    ),
    (
        Role::Estimate,
        "estimate,original estimate,time estimate,estimated time,estimation,duration,length,time,effort,hours,hrs,minutes,mins,days,durata,estimare,timp,efort,ore,minute,zile",
    ),
    (Role::Points, "points,story points,story point estimate,sp,pts,puncte"),
    (Role::Priority, "priority,prio,importance,prioritate,importanta"),
    (Role::Start, "start,start date,from,not before,inceput,data de inceput,data inceput,de la"),
    (Role::Due, "due,due date,due on,due by,deadline,termen,termen limita,data limita,scadenta,pana la"),
    (
        Role::BlockedBy,
        "blocked by,depends on,dependencies,after,predecessors,blocat de,blocata de,depinde de,dependente,dupa",
    ),
    (Role::Blocks, "blocks,blocking,blocheaza"),
    (Role::Status, "status,status category,state,stare,stadiu"),
    (Role::Finished, "done,completed,completed at,finished,gata,finalizat,terminat"),
    (Role::Assignee, "assignee,assignees,assigned to,owner,responsible,who,responsabil,persoana,cine"),
];

/// In a sheet, a longer header with one of these words has its role, unless it is about time that is spent.
const WORDS: [(Role, &str); 7] = [
    (Role::Remaining, "remaining,ramas,ramase,ramasa"),
    (Role::Points, "points,puncte"),
    (Role::Estimate, "estimate,estimated,est,duration,hours,minutes,durata,estimare,estimat,estimate,ore,minute"),
    (Role::Priority, "priority,prioritate"),
    (Role::Due, "due,deadline,termen"),
    (Role::Status, "status,stare"),
    (Role::Title, "title,titlu,sarcina,sarcinii,denumire,denumirea"),
];
const SPENT: &str = "spent,actual,logged,worked,lucrate,consumat";

fn find(table: &[(Role, &str)], is_it: impl Fn(&str) -> bool) -> Option<Role> {
    table.iter().find(|(_, names)| names.split(',').any(&is_it)).map(|&(role, _)| role)
}

pub fn understand(headers: &[String]) -> (&'static Tracker, Vec<Role>) {
    let headers: Vec<String> = headers.iter().map(|header| folded(header)).collect();
    let tracker = recognise(&headers);
    let has = |wanted: &str| headers.iter().any(|header| header == wanted);
    let has_categories = has("status category");
    let has_keys = has("iid") || has("key") || has("issue key");
    let role = |header: &String| {
        let name = header.strip_prefix("custom field (").and_then(|rest| rest.strip_suffix(')')).unwrap_or(header);
        let bare = name.split(['(', '[']).next().unwrap_or(name).trim_end_matches([' ', ':', '*', '?']);
        let has_word = |word: &str| name.split(|c: char| !c.is_alphabetic()).any(|own| own == word);
        match name {
            // A team names its own statuses, and the category says which of them are finished.
            "status" if has_categories => Some(Role::Ignored),
            "id" if has_keys => Some(Role::OtherKey),
            _ => tracker.columns.iter().find(|&&(known, _)| known == name).map(|&(_, role)| role),
        }
        .or_else(|| find(&HEADERS, |known| known == bare))
        .or_else(|| find(&WORDS, has_word).filter(|_| tracker.name.is_none() && !SPENT.split(',').any(has_word)))
    };
    let mut roles: Vec<Role> = headers.iter().map(|header| role(header).unwrap_or(Role::Ignored)).collect();

    // "Name" beside "Task" is a person's.
    let is_name = |index: usize| matches!(headers[index].as_str(), "name" | "nume");
    if (0..roles.len()).any(|index| roles[index] == Role::Title && !is_name(index)) {
        (0..roles.len()).filter(|&index| is_name(index)).for_each(|index| roles[index] = Role::Ignored);
    }
    (tracker, roles)
}
