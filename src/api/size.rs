//! An amount of work, as callers see it.

use std::fmt;

use crate::model::{self, Minutes};

/// How much work something is. Points need a sprint [in order](crate::Builder::in_order), and a rate.
///
/// # Example
///
/// ```
/// use sprintfit::{Size, Sprint};
///
/// let sprint = Sprint::builder(10).in_order(None).past_sprint("Sprint 21", Size::Points(20.0), 80 * 60);
/// let sprint = sprint.estimated("api", Size::Points(0.5), 1, []).build()?;
/// assert_eq!(sprint.plan().planned().next().unwrap().minutes, 120);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Size {
    /// A length of time.
    Minutes(u32),
    /// Story points, with at most two decimals.
    Points(f64),
}

impl Size {
    pub(super) fn of(size: model::Size) -> Self {
        match size {
            model::Size::Time(Minutes(minutes)) => Self::Minutes(minutes),
            model::Size::Points(points) => Self::Points(points.as_number()),
        }
    }
}

/// As an input has it. What is no number is written as 0.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Minutes(minutes) => model::Size::Time(Minutes(minutes)).fmt(f),
            Self::Points(points) => write!(f, "{}p", if points.is_finite() { points } else { 0.0 }),
        }
    }
}
