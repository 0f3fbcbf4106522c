//! In a list, a line such as `- Status: Closed` is a field of the item above it, and no work of its own.

use super::line::{Bullet, split_bullet};
use super::list::plain;
use crate::formats::backlog::columns::{Concept, Header, fits};
use crate::formats::text::clean_id;
use crate::model::Role;

/// The role and the value, if a line is a field. One such as `Notes:` has the role of a column that is not used.
pub fn read(line: &str) -> Option<(Role, String)> {
    let (bullet, rest) = split_bullet(line.trim());
    if matches!(bullet, Bullet::Box { .. }) {
        return None;
    }
    let rest = plain(rest);
    let (name, value) = rest.split_once(':')?;
    let (header, value) = (Header::read(name), clean_id(value.trim_matches([' ', '*', '_', '`'])));
    let is_short = value.split(' ').count() <= 4;
    let role = match header.role() {
        _ if !header.is_exact() || header.is_unknown() || value.is_empty() => return None,
        Role::Status | Role::Assignee | Role::Sprint if !is_short => return None,
        Role::Estimate | Role::Remaining => Role::Estimate,
        role @ (Role::Status
        | Role::Assignee
        | Role::Sprint
        | Role::Points
        | Role::Priority
        | Role::Start
        | Role::Due
        | Role::Finished
        | Role::BlockedBy
        | Role::Blocks) => role,
        Role::Key | Role::OtherKey => Role::OtherKey,
        Role::Labels | Role::Type => Role::Ignored,
        _ if header.has_any(&[Concept::Description, Concept::Foreign]) => Role::Ignored,
        _ => return None,
    };
    fits(role, &value, &[&value]).then_some((role, value))
}
