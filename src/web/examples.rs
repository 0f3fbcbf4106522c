//! The menu of examples.

use crate::wording::Lang;

pub struct Example {
    pub name: fn(Lang) -> &'static str,
    pub text: &'static str,
}

pub const IN_ORDER: &str = include_str!("../../static/examples/in-order.txt");

/// The page opens on the first.
pub const EXAMPLES: [Example; 8] = [
    Example { name: Lang::example_statement, text: include_str!("../../static/examples/statement.txt") },
    Example { name: Lang::example_first_fit, text: include_str!("../../static/examples/first-fit.txt") },
    Example { name: Lang::example_best_fit, text: include_str!("../../static/examples/best-fit.txt") },
    Example { name: Lang::example_make_room, text: include_str!("../../static/examples/make-room.txt") },
    Example { name: Lang::example_hard, text: include_str!("../../static/examples/hard.txt") },
    Example { name: Lang::example_scrum, text: include_str!("../../static/examples/scrum.txt") },
    Example { name: Lang::example_team, text: include_str!("../../static/examples/team.txt") },
    Example { name: Lang::example_in_order, text: IN_ORDER },
];

/// For the first example: one event runs into a meeting, and another is left out.
pub const WRONG_ANSWER: &str = "2 10\n2\nE8 2 10\nE9 3 9\n";
