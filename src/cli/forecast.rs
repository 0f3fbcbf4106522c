//! `sprintfit forecast`

use std::io::{self, Write};
use std::iter::zip;

use serde_json::{Value, json};

use super::args::{Forecast as Args, ForecastFormat};
use super::console::{Console, Reported};
use super::files;
use super::json::size;
use super::plan::best_plan;
use crate::forecast::{Dates, Epic, Forecast, Outlook};
use crate::formats::text::{Limits, read_spec};
use crate::model::{Day, Item, Sprint};
use crate::operations::meetings_ahead;
use crate::planner::Plan;
use crate::wording::{Lang, printable};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let (text, input) = files::read_with_text(&args.file, console)?;
    let sprint = &input.sprint;
    let forecast = sprint.is_in_order.then(|| of(&text, sprint, &best_plan(sprint, console))).flatten();
    let forecast = &forecast.ok_or_else(|| console.error(console.lang.forecast_needs_order()))?;
    files::write(None, console, |out| match args.format {
        ForecastFormat::Text => tell(out, sprint, forecast, console.lang),
        ForecastFormat::Json => writeln!(out, "{:#}", to_json(sprint, forecast)),
    })
}

/// None unless the sprint is in order. `text` is its input, which also has the meetings after it.
pub fn of(text: &str, sprint: &Sprint, plan: &Plan) -> Option<Forecast> {
    let spec = sprint.is_in_order.then(|| read_spec(text, Limits::COMMAND).ok())??;
    Some(Forecast::of(sprint, &plan.placements, &meetings_ahead(&spec)))
}

fn tell(out: &mut dyn Write, sprint: &Sprint, forecast: &Forecast, lang: Lang) -> io::Result<()> {
    let sure = lang.surely_done(sprint, forecast).map(|sure| format!(": {sure}.")).unwrap_or_default();
    writeln!(out, "{}{sure}", printable(&lang.plain_title(sprint)))?;
    let is_shown = |outlook: &Outlook| outlook.is_in_sprint && !forecast.lacks_chances;
    let in_sprint = zip(sprint.items(), &forecast.items).filter(|(_, outlook)| is_shown(outlook));
    for (index, (item, outlook)) in in_sprint.enumerate() {
        if index == 0 {
            writeln!(out, "\n{}", lang.chances_title())?;
        }
        writeln!(out, "{:>5}  {}", Lang::chance(outlook.chance), item.id)?;
    }
    if !forecast.epics.is_empty() {
        writeln!(out, "\n{}", lang.epics_title())?;
    }
    for epic in &forecast.epics {
        writeln!(out, "  {}: {}", epic.id, lang.epic_facts(sprint, forecast, epic))?;
        if let Some(sentence) = lang.hold_up(sprint, epic).filter(|_| !forecast.is_guess) {
            writeln!(out, "    {sentence}")?;
        }
    }
    if forecast.is_guess || !forecast.epics.is_empty() {
        writeln!(out, "\n{}", lang.forecast_grounds(forecast))?;
    }
    Ok(())
}

fn to_json(sprint: &Sprint, forecast: &Forecast) -> Value {
    let date = |day: Option<Day>| day.and_then(|day| sprint.settings.date(day)).map(|date| date.to_string());
    let entry = |id: &str, Dates { likely, sure }| json!({ "id": id, "day_50": likely, "day_85": sure, "date_50": date(likely), "date_85": date(sure) });
    let item = |(item, outlook): (Item, &Outlook)| {
        let mut value = entry(item.id, outlook.dates);
        value["chance"] = json!(outlook.chance);
        value
    };
    let epic = |epic: &Epic| {
        let mut value = entry(&epic.id, epic.dates);
        value["left"] = size(epic.left);
        value["guessed"] = size(epic.guessed);
        value["held_up_by"] = json!(epic.held_up_by.as_ref().map(|(group, _)| group));
        value
    };
    json!({
        "version": 1,
        "is_guess": forecast.is_guess,
        "sure": size(forecast.sure),
        "items": zip(sprint.items(), &forecast.items).map(item).collect::<Value>(),
        "epics": forecast.epics.iter().map(epic).collect::<Value>(),
    })
}
