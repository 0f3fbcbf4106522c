//! What Jira's schema cannot list: a column for each type of link, and headers in the user's language.

pub use super::schemas::JIRA;
use crate::formats::backlog::columns::{Concept, Header};
use crate::formats::backlog::words::Lexicon;
use crate::model::Role;

/// What a type of link says of the row that has it as an outward link.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Blocks,
    DependsOn,
    /// It puts nothing in order.
    Other,
}

static LINKS: Lexicon<Link> = Lexicon::new(&[
    (
        Link::Blocks,
        "blocks,blocker,blocking,block,blochează,bloquea,bloqueia,bloque,blockiert,blocca,blokkeert,blokuje,блокирует,\
         bloqueo,bloqueio,blocage,blockierung,阻塞,阻止,ブロック,차단,precedes,gantt end to start,gantt finish-start,finish-to-start link wbsgantt,finish to start",
    ),
    (Link::DependsOn, "depends,depend,depends on,dependency,dependencies,dependent,requires,required,follows"),
    (
        Link::Other,
        "relates,related,reference,cloners,clones,cloned,duplicate,duplicates,problem/incident,post-incident reviews,\
         issue split,work item split,defect,test,tests,polaris work item link",
    ),
]);

/// For a header such as `Inward issue link (Blocks)`: whether it is outward, and its type if that is known.
pub fn link(header: &str) -> Option<(bool, Option<Link>)> {
    let (name, kind) = header.split_once('(')?;
    let words = Header::read(name);
    // Chinese and Japanese put no spaces between words.
    let has_sign = |sign: char| name.contains(sign) && (name.contains("链接") || name.contains("リンク"));
    let is_outward = words.has(Concept::Outward) || has_sign('外');
    (is_outward || words.has(Concept::Inward) || has_sign('内')).then(|| (is_outward, LINKS.of(kind)))
}

pub fn link_role(header: &str) -> Option<Role> {
    match link(header)? {
        (true, Some(Link::Blocks)) | (false, Some(Link::DependsOn)) => Some(Role::Blocks),
        (false, Some(Link::Blocks)) | (true, Some(Link::DependsOn)) => Some(Role::BlockedBy),
        (_, Some(Link::Other) | None) => None,
    }
}

/// Whether these are Jira's headers in any language.
pub fn is_translated(headers: &[Header]) -> bool {
    let has = |concepts: &[Concept]| headers.iter().any(|header| concepts.iter().all(|&concept| header.has(concept)));
    let of_an_issue = |concept: Concept| has(&[Concept::Issue, concept]) || has(&[Concept::Task, concept]);
    has(&[Concept::Summary]) && has(&[Concept::Key]) && (of_an_issue(Concept::Key) || of_an_issue(Concept::Type))
}

/// The role of a column in such an export, and its place in the schema.
pub fn translated(header: &Header) -> Option<(Role, usize)> {
    let english = match (header.role(), header.is_custom) {
        _ if header.is_custom && !header.is_exact() || header.has_any(&[Concept::Inward, Concept::Outward]) => {
            return None;
        }
        (Role::Points, _) if header.has(Concept::Points) => "story points",
        (Role::Start, _) => "start date",
        (Role::Rank, _) => "rank",
        (Role::Parent, _) if header.has(Concept::Summary) => "parent summary",
        (Role::Parent, _) => "parent",
        (Role::Sprint, _) => "sprint",
        (_, true) => return None,
        (Role::Title, _) if header.has(Concept::Summary) => "summary",
        (Role::Key, _) if header.has(Concept::Key) => "key",
        (Role::Key, _) => "issue id",
        (Role::Status, _) if header.has(Concept::Category) => "status category",
        (Role::Status, _) => "status",
        (Role::Type, _) => "type",
        (Role::Resolution, _) => "resolution",
        (Role::Priority, _) => "priority",
        (Role::Labels, _) => "labels",
        (Role::Assignee, _) => "assignee",
        (Role::Remaining, _) => "remaining estimate",
        (Role::Estimate, _) => "original estimate",
        (Role::Spent, _) => "time spent",
        (Role::Due, _) => "due date",
        _ => return None,
    };
    // A header with a word that is not known comes after those without.
    JIRA.role_of(english).map(|(role, place)| (role, if header.is_exact() { place } else { usize::MAX }))
}
