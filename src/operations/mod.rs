//! What a team does to a sprint. Each operation is a plain function that changes a [`Spec`](crate::model::Spec), and knows
//! nothing of how that is written.
//!
//! An operation names an issue by its id, and does nothing if no issue has it. One that acts on a plan also takes the
//! [`Sprint`](crate::model::Sprint) that the plan is for. None checks its result: writing it does.

mod ahead;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod calendars;
mod commit;
mod dates;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod export;
mod issues;
mod meetings;
mod next;
mod order;
mod pace;
mod people;
mod pins;
mod privacy;
mod progress;
mod ranks;
mod remedies;
mod sections;
mod splitting;
#[cfg(test)]
mod tests;

pub use ahead::meetings_ahead;
pub use commit::{CalendarFile, commit, plan_afresh};
pub use dates::set_dates;
pub use issues::{defer, remove_issue, revise};
pub use meetings::{add_meeting, move_meeting, remove_meeting, rename_meeting};
pub use next::{carry_again, hand_back, new_name, next_name, next_sprint};
pub use order::{count_priorities, order_by_priority, put_epic_first};
pub use pace::{guess_of_usual, keeping_limit, set_history, set_point, set_usual};
pub use people::{assign, change_person, merge_people, pass_on, remove_person, set_skill};
pub use pins::{Obstacle, Room, pin, unpin};
pub use privacy::hide_personal_titles;
pub use progress::{advance, finish, follow, reopen, resize};
pub use remedies::{Offer, apply_fix, apply_remedy, offers, take_offer};
pub use sections::{Destination, Listing, Trial, pull_in, put_back, rearrange, try_pulling_in};
pub use splitting::{Among, Gauge, Oversize, split};
