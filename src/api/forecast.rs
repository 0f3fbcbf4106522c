//! A forecast, as callers see it.

use super::Size;
use crate::forecast::{self, Dates};
use crate::{model, planner};

/// What came of playing a backlog forward 1,000 times. The package's `docs/forecast.md` explains the model.
///
/// # Example
///
/// ```
/// let text = "days 5\nhistory:\nA 9p in 40h\nB 11p in 40h\nto plan in order:\napi 8p 1 epic Cards\nform 8p 1 epic Cards";
/// let forecast = text.parse::<sprintfit::Sprint>()?.forecast().unwrap();
/// let cards = &forecast.epics[0];
/// assert!(cards.id == "Cards" && Some(5) < cards.day_50 && cards.day_50 < cards.day_85);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Forecast {
    /// One for each item, from the top.
    pub items: Vec<Outlook>,
    /// One for each epic that has open work, the soonest first.
    pub epics: Vec<Outlook>,
    /// So much of the sprint is done, or more, 85 times in 100.
    pub sure: Size,
    /// Whether the team's pace is a guess, so that the days mean little.
    pub is_guess: bool,
}

/// When an item or an epic will be done.
///
/// # Example
///
/// ```
/// let sprint: sprintfit::Sprint = "days 5\nto plan in order:\ntypo 30m 1".parse()?;
/// assert_eq!(sprint.forecast().unwrap().items[0].day_85, Some(1));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outlook {
    /// The item's id, or the epic's name.
    pub id: String,
    /// For an item, the chance that it is done by the last day, or by its due day if that is earlier. It is from 0 to 1.
    pub chance: Option<f64>,
    /// The working day by which it is done in half of the runs, counted from the sprint's first. None is beyond a year.
    pub day_50: Option<u32>,
    /// The same for 85 runs in 100.
    pub day_85: Option<u32>,
}

impl Forecast {
    pub(super) fn of(sprint: &model::Sprint, ahead: &[model::Meeting]) -> Self {
        let all = forecast::Forecast::of(sprint, &planner::plan(sprint).placements, ahead);
        let outlook = |id: &str, chance, Dates { likely, sure }| Outlook {
            id: id.to_owned(),
            chance,
            day_50: likely.map(|day| day.0),
            day_85: sure.map(|day| day.0),
        };
        let items = sprint.items().into_iter().zip(all.items);
        Self {
            items: items.map(|(item, its)| outlook(item.id, Some(its.chance), its.dates)).collect(),
            epics: all.epics.iter().map(|epic| outlook(&epic.id, None, epic.dates)).collect(),
            sure: Size::of(all.sure),
            is_guess: all.is_guess,
        }
    }
}
