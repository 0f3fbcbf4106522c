//! A plan, as callers see it.

use std::fmt;

use super::Item;
use crate::formats::text::Output;
use crate::model::{self, Member, Minutes, People};
use crate::planner;
use crate::wording::Lang;

/// A plan for a sprint. It displays in the output format.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// assert_eq!(sprint.plan().to_string(), "1 9\n2\nreview 1 9\ndesign 1 13\n");
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    sprint: &'a model::Sprint,
    plan: planner::Plan,
}

impl<'a> Plan<'a> {
    pub(super) fn new(sprint: &'a model::Sprint, plan: planner::Plan) -> Self {
        Self { sprint, plan }
    }

    /// Whether no plan has a better score. For [`Sprint::plan`](super::Sprint::plan) it is false only if the search
    /// ran out of budget, which cannot happen with whole hours, gaps of at most eight and no rules.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert!(sprint.plan().is_proven());
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn is_proven(&self) -> bool {
        self.plan.proof == planner::Proof::Complete
    }

    /// How each priority fares, highest first. Plans compare by these counts, in this order.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let counts: Vec<_> = sprint.plan().score().iter().map(|level| (level.priority, level.planned)).collect();
    /// assert_eq!(counts, [(9, 1), (5, 1), (1, 0)]);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn score(&self) -> Vec<Level> {
        let public = |level @ model::Level { priority, planned, asked }| Level {
            priority,
            planned,
            asked,
            at_most: self.plan.proof.bound(self.sprint, level),
        };
        self.sprint.score(&self.plan.placements).into_iter().map(public).collect()
    }

    /// The planned events, in order of time. One that is cut has an entry for each piece.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let ids: Vec<_> = sprint.plan().planned().map(|event| event.id).collect();
    /// assert_eq!(ids, ["review", "design"]);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn planned(&self) -> impl Iterator<Item = Planned<'a>> {
        self.plan.placements.iter().map(|placed| {
            let task = &self.sprint.tasks[placed.task];
            Planned {
                id: &task.id,
                day: placed.slot.day.0,
                start_minute: placed.slot.start.0,
                minutes: placed.length.0,
                priority: task.priority,
                people: placed.people,
                team: &self.sprint.team,
            }
        })
    }

    /// How each item of a sprint in order fares, from the top. Any other sprint has none. Each call works out the
    /// reasons and the risks.
    ///
    /// # Example
    ///
    /// ```
    /// use sprintfit::{Outcome, Sprint};
    ///
    /// let sprint: Sprint = "days 1\nto plan in order:\nstory 6h 1\nchore 3h 1".parse()?;
    /// let outcomes: Vec<_> = sprint.plan().items().iter().map(|item| (item.id, item.outcome)).collect();
    /// assert_eq!(outcomes, [("story", Outcome::OnTime), ("chore", Outcome::Out)]);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn items(&self) -> Vec<Item<'a>> {
        if self.sprint.is_in_order { Item::all(self.sprint, &self.plan) } else { Vec::new() }
    }

    /// The events left out, the most important first. Each call works out their reasons.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let ids: Vec<_> = sprint.plan().left_out().map(|event| event.id()).collect();
    /// assert_eq!(ids, ["docs"]);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn left_out(&self) -> impl Iterator<Item = LeftOut<'a>> {
        let named = |out: planner::LeftOut| LeftOut { sprint: self.sprint, out };
        planner::left_out(self.sprint, &self.plan).into_iter().map(named)
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Output(self.sprint, &self.plan).fmt(f)
    }
}

/// How one priority fares in a plan.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let lowest = sprint.plan().score()[2];
/// assert_eq!((lowest.priority, lowest.planned, lowest.asked, lowest.at_most), (1, 0, 1, 0));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// A larger number is more important.
    pub priority: i64,
    /// How many of its events are planned.
    pub planned: usize,
    /// How many it has.
    pub asked: usize,
    /// A proven bound on `planned`, over all plans in which each higher priority has at least as many events as in this
    /// one. It equals `planned` where that is proven. In a sprint in order, it is `asked`.
    pub at_most: usize,
}

/// An event, and where a plan puts it.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let first = sprint.plan().planned().next().unwrap();
/// assert_eq!((first.id, first.day, first.start_minute, first.minutes), ("review", 1, 9 * 60, 120));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Eq)]
pub struct Planned<'a> {
    /// Its id, without quotes.
    pub id: &'a str,
    /// Its day, counted from 1.
    pub day: u32,
    /// Its start, in minutes from midnight.
    pub start_minute: u32,
    /// Its length, or that of this piece.
    pub minutes: u32,
    /// Its priority. A larger number is more important.
    pub priority: i64,
    people: People,
    team: &'a [Member],
}

impl<'a> Planned<'a> {
    /// The name of the person who does it, or of each who is in the meeting. A sprint without people has none.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint: sprintfit::Sprint = "days 1\npeople:\nAna\nDan\nto plan:\ndemo 1h 1 for all".parse()?;
    /// assert!(sprint.plan().planned().next().unwrap().people().eq(["Ana", "Dan"]));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn people(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let team = self.team;
        self.people.iter().map_while(move |person| team.get(usize::from(person.0))).map(|member| member.name.as_str())
    }

    fn parts(&self) -> (&str, u32, u32, u32, i64, Vec<&str>) {
        (self.id, self.day, self.start_minute, self.minutes, self.priority, self.people().collect())
    }
}

/// The rest of the team is no part of an event.
impl PartialEq for Planned<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

/// An event that a plan leaves out. It displays as the reason, in English.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let docs = sprint.plan().left_out().next().unwrap();
/// assert!(docs.to_string().ends_with("It would fit if it took 1 hour."));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LeftOut<'a> {
    sprint: &'a model::Sprint,
    out: planner::LeftOut,
}

impl<'a> LeftOut<'a> {
    /// Its id, without quotes.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.plan().left_out().next().unwrap().id(), "docs");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn id(&self) -> &'a str {
        &self.sprint.tasks[self.out.task].id
    }

    /// The longest length at which it is known to fit beside the planned events of the same or higher priority.
    /// In a sprint with rules, none is known.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.plan().left_out().next().unwrap().fits_at_minutes(), Some(60));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn fits_at_minutes(&self) -> Option<u32> {
        (self.out.fits_at > Minutes::ZERO).then_some(self.out.fits_at.0)
    }
}

impl fmt::Display for LeftOut<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&Lang::En.left_out(self.sprint, &self.out))
    }
}
