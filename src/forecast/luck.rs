//! What nobody knows beforehand. `docs/forecast.md` has these two tables, and where their numbers come from.

use std::f64::consts::SQRT_2;
use std::sync::LazyLock;

use libm::{erf, exp, log, sqrt};

use crate::model::{Keyed, PastSprint, Sprint};
use crate::random::Random;

/// The factors that are drawn.
#[derive(Clone, Copy, Debug)]
pub struct Luck {
    /// How long an hour of the plan takes on average, by the history.
    stretch: f64,
    /// On each task's length.
    task: LogNormal,
    /// On each person's speed, in each sprint.
    person: LogNormal,
    /// On everybody's speed, in each sprint.
    team: LogNormal,
    /// On everybody's speed, for a whole run. Teams drift.
    level: LogNormal,
}

/// A history's variation is pooled with that of so many sprints of a typical team.
const TYPICAL_SPRINTS: f64 = 3.0;
const TYPICAL_VARIATION: f64 = 0.45;
/// The part of a team's spread that the luck of its people and its tasks gives already.
const SPREAD_OF_PARTS: f64 = 0.25;
const DRIFT: f64 = 0.35;

impl Luck {
    pub const NONE: Self = Self {
        stretch: 1.0,
        task: LogNormal::ONE,
        person: LogNormal::ONE,
        team: LogNormal::ONE,
        level: LogNormal::ONE,
    };

    /// With nothing to go by but the estimates.
    const OF_ANYBODY: Self = Self {
        task: LogNormal { mean: -0.25, deviation: 0.8 },
        person: LogNormal { mean: 0.0, deviation: 0.35 },
        ..Self::NONE
    };

    pub fn of(sprint: &Sprint) -> Self {
        let Some(History { stretch, variance, sprints }) = History::of(sprint) else { return Self::OF_ANYBODY };
        Self {
            stretch,
            task: LogNormal::around_one(Self::OF_ANYBODY.task.deviation),
            person: LogNormal::around_one(Self::OF_ANYBODY.person.deviation),
            team: LogNormal::around_one(sqrt((variance - square(SPREAD_OF_PARTS)).max(0.0))),
            level: LogNormal { mean: 0.0, deviation: sqrt(square(DRIFT) + variance / sprints) },
        }
    }
}

/// What the recent sprints say.
pub struct History {
    stretch: f64,
    /// That of the logarithm of a sprint's speed.
    variance: f64,
    sprints: f64,
}

impl History {
    /// None if they finished nothing.
    pub fn of(sprint: &Sprint) -> Option<Self> {
        let (rate, recent) = (sprint.scale().rate, || sprint.recent().filter(|past| past.time.0 > 0));
        let work = |past: &PastSprint| rate.weight(past.finished) as f64 / rate.hundredths as f64;
        let time = |past: &PastSprint| f64::from(past.time.0);
        let finished = Some(recent().map(work).sum::<f64>()).filter(|&all| all > 0.0)?;
        let (stretch, sprints) = (recent().map(time).sum::<f64>() / finished, recent().count() as f64);

        let deviations: f64 = recent().map(|past| square(stretch * work(past) / time(past) - 1.0)).sum();
        let variation = (deviations + TYPICAL_SPRINTS * square(TYPICAL_VARIATION)) / (sprints - 1.0 + TYPICAL_SPRINTS);
        Some(Self { stretch, variance: log(1.0 + variation), sprints })
    }
}

fn square(value: f64) -> f64 {
    value * value
}

/// `exp N(mean, deviation)`
#[derive(Clone, Copy, Debug)]
struct LogNormal {
    mean: f64,
    deviation: f64,
}

impl LogNormal {
    const ONE: Self = Self { mean: 0.0, deviation: 0.0 };

    /// The one whose draws have a mean of 1.
    fn around_one(deviation: f64) -> Self {
        Self { mean: -square(deviation) / 2.0, deviation }
    }

    fn die(self) -> Die {
        Die(NORMAL.iter().map(|value| exp(self.mean + self.deviation * value)).collect())
    }
}

/// A distribution as equally likely values, so that a draw is only a look-up.
struct Die(Vec<f64>);

const FACES: usize = 1024;

impl Die {
    fn throw(&self, random: &mut Random) -> f64 {
        self.0[random.below(FACES)]
    }
}

/// The faces of N(0, 1).
static NORMAL: LazyLock<Vec<f64>> =
    LazyLock::new(|| (0..FACES).map(|face| normal_quantile((face as f64 + 0.5) / FACES as f64)).collect());

/// By bisection.
fn normal_quantile(share: f64) -> f64 {
    let is_too_low = |value: f64| erf(value / SQRT_2) < 2.0 * share - 1.0;
    let steps = std::iter::successors(Some(2.0), |step| Some(step / 2.0)).take(20);
    steps.fold(0.0, |value, step| if is_too_low(value) { value + step } else { value - step })
}

/// The luck of one run.
pub struct Draw {
    /// For each task, the factor on its length.
    pub lengths: Vec<f64>,
    /// For each person, their speed in each sprint.
    pub speeds: Vec<Vec<f64>>,
}

/// Each task and each person has random numbers of their own, so a change to the backlog leaves the luck of the rest as it was.
pub struct Dice {
    stretch: f64,
    task: (Die, Vec<Random>),
    person: (Die, Vec<Random>),
    team: Die,
    level: Die,
    random: Random,
}

impl Dice {
    pub fn new(sprint: &Sprint, Luck { stretch, task, person, team, level }: Luck) -> Self {
        let tasks = sprint.tasks.iter().map(|task| Random::named(Keyed::of(&task.id).short()));
        let people = sprint.everybody().iter().map(|person| Random::new(person.0.into()));
        Self {
            stretch,
            task: (task.die(), tasks.collect()),
            person: (person.die(), people.collect()),
            team: team.die(),
            level: level.die(),
            random: Random::named(""),
        }
    }

    pub fn throw(&mut self, sprints: usize) -> Draw {
        let Self { stretch, task: (task, tasks), person: (person, people), team, level, random } = self;
        let level = level.throw(random);
        let shared: Vec<f64> = (0..sprints).map(|_| level * team.throw(random)).collect();
        let speeds = |own: &mut Random| shared.iter().map(|speed| speed * person.throw(own)).collect();
        Draw {
            lengths: tasks.iter_mut().map(|own| *stretch * task.throw(own)).collect(),
            speeds: people.iter_mut().map(speeds).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::sprint;

    #[test]
    fn draws_have_their_mean_and_their_spread() {
        let (factor, random) = (LogNormal::around_one(0.8).die(), &mut Random::new(1));
        let draws: Vec<f64> = (0..100_000).map(|_| factor.throw(random)).collect();
        let mean = |of: fn(f64) -> f64| draws.iter().copied().map(of).sum::<f64>() / 100_000.0;
        assert!((mean(|it| it) - 1.0).abs() < 0.01);
        assert!((sqrt(mean(|it| square(log(it) + 0.32))) - 0.8).abs() < 0.01);
    }

    #[test]
    fn the_history_gives_the_rate_whatever_point_says() {
        let stretch = |head: &str, past: &str| {
            Luck::of(&sprint(&format!("{head}days 5\nhistory:\n{past}\nto plan in order:\na 1h 1"))).stretch
        };
        let all = [stretch("", "A 10p in 40h"), stretch("point 2h\n", "A 10p in 40h"), stretch("", "A 10h in 40h")];
        assert_eq!(all.map(|it| (it * 100.0) as u32), [100, 200, 400]);
    }
}
