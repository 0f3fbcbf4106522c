//! What is said under the grid: what is left out or late, and why.

use std::io::{self, Write};

use super::grid::bold;
use crate::forecast::Forecast;
use crate::model::{Item, Outcome, Sprint};
use crate::planner::{Fixes, Plan, Standing, Trials, left_out, standings};
use crate::wording::Lang;

/// All that there is to say of one item of a sprint in order.
pub struct Account<'a> {
    pub item: Item<'a>,
    pub standing: Standing,
    /// None unless they were asked for, and the item is not on time.
    pub remedies: Option<Fixes>,
}

impl<'a> Account<'a> {
    pub fn of_each(sprint: &'a Sprint, plan: &Plan, with_remedies: bool) -> Vec<Self> {
        let mut trials = with_remedies.then(|| Trials::new(sprint, &plan.placements));
        let account = |(place, (item, standing)): (usize, (Item<'a>, Standing))| {
            let remedies =
                if standing.outcome == Outcome::OnTime { None } else { trials.as_mut().map(|it| it.fixes(place)) };
            Self { item, standing, remedies }
        };
        sprint.items().into_iter().zip(standings(sprint, plan)).enumerate().map(account).collect()
    }
}

/// The planned items that have no good chance of being done in time.
pub fn of_chances(out: &mut dyn Write, all: &[Account], forecast: &Forecast, lang: Lang) -> io::Result<()> {
    let on_time = all.iter().zip(&forecast.items).filter(|(it, _)| it.standing.outcome == Outcome::OnTime);
    let doubtful = on_time.filter(|(_, outlook)| outlook.is_doubtful() && !forecast.lacks_chances);
    let listed: Vec<String> =
        doubtful.map(|(it, its)| format!("{} ({})", it.item.id, Lang::chance(its.chance))).collect();
    if listed.is_empty() { Ok(()) } else { writeln!(out, "{}: {}.", lang.doubtful_title(), listed.join(", ")) }
}

pub fn of_items(out: &mut dyn Write, sprint: &Sprint, all: &[Account], lang: Lang, in_colour: bool) -> io::Result<()> {
    let (bold, scale) = (bold(in_colour), sprint.scale());
    for (title, is_planned) in [(lang.late_title(), true), (lang.left_out_title(), false)] {
        let listed = all.iter().enumerate().filter(|(_, it)| it.standing.outcome.is_whole() == is_planned);
        let listed = listed.filter_map(|(place, it)| Some((place, it, it.standing.cause.as_ref()?)));
        for (index, (place, Account { item, standing, remedies }, cause)) in listed.enumerate() {
            if index == 0 {
                writeln!(out, "\n{bold}{title}{bold:#}")?;
            }
            let partial =
                (standing.outcome == Outcome::Partial).then(|| format!(", {}", lang.outcome(standing.outcome)));
            let (length, partial) = (sprint.size_of(scale, &item.tasks), partial.unwrap_or_default());
            writeln!(out, "{}. {} ({length}{partial}): {}", place + 1, item.id, lang.cause(sprint, cause))?;
            if let Some(fixes) = remedies {
                fixes.found.iter().try_for_each(|fix| writeln!(out, "   → {}", lang.fix(sprint, place, fix)))?;
                lang.about_fixes(fixes).iter().try_for_each(|remark| writeln!(out, "   {remark}"))?;
            }
        }
    }
    Ok(())
}

pub fn of_events(out: &mut dyn Write, sprint: &Sprint, plan: &Plan, lang: Lang, in_colour: bool) -> io::Result<()> {
    let bold = bold(in_colour);
    lang.first_slot(sprint, plan).iter().try_for_each(|slot| writeln!(out, "{slot}."))?;
    let left_out = left_out(sprint, plan);
    let missed = lang.missed_deadlines(sprint, left_out.iter().map(|out| out.task));
    missed.iter().try_for_each(|missed| writeln!(out, "{bold}{missed}{bold:#}"))?;
    for (index, refused) in left_out.iter().enumerate() {
        if index == 0 {
            writeln!(out, "\n{bold}{}{bold:#}", lang.left_out_title())?;
        }
        let task = &sprint.tasks[refused.task];
        writeln!(
            out,
            "{} ({}{}): {}{}",
            task.id,
            lang.length_and_priority(task.length, task.priority),
            sprint.crew(refused.task).map(|crew| format!(", {}", lang.for_crew(crew))).unwrap_or_default(),
            lang.if_shorter(refused).map(|remedy| remedy + " ").unwrap_or_default(),
            lang.reason(sprint, refused)
        )?;
    }
    Ok(())
}
