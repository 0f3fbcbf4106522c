//! `sprintfit plan`

use super::account::{self, Account};
use super::args::{Plan as Args, PlanFormat};
use super::console::{Console, Reported};
use super::json::PlanJson;
use super::{files, forecast, grid};
use crate::formats::text::Output;
use crate::formats::{ics, issues, table};
use crate::model::{People, Sprint};
use crate::operations::{CalendarFile, commit};
use crate::planner::{Plan, Proof, left_out, plan};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let lang = console.lang;
    let output = args.output.as_deref();
    if args.agree {
        return agree(args, console);
    }
    let (text, input) = files::read_with_text(&args.file, console)?;
    let sprint = &input.sprint;
    if args.remedies && !(sprint.is_in_order && matches!(args.format, PlanFormat::Grid | PlanFormat::Json)) {
        return Err(console.error(lang.remedies_need_order()));
    }
    let person = match &args.person {
        Some(_) if !matches!(args.format, PlanFormat::Grid | PlanFormat::Csv | PlanFormat::Ics) => {
            return Err(console.error(lang.person_needs_format()));
        }
        Some(name) => Some(
            sprint
                .person(name)
                .ok_or_else(|| console.error(&lang.no_such_person(name, sprint.names(sprint.everybody()))))?,
        ),
        None => None,
    };
    let people = person.map_or(sprint.everybody(), People::only);
    let plan = &best_plan(sprint, console);
    let theirs = || plan.placements.iter().copied().filter(|placed| placed.people.meets(people)).collect::<Vec<_>>();
    let items = || sprint.is_in_order.then(|| Account::of_each(sprint, plan, args.remedies));
    let forecast = || forecast::of(&text, sprint, plan);
    match args.format {
        PlanFormat::Text => files::write(output, console, |out| write!(out, "{}", Output(sprint, plan))),
        PlanFormat::Grid => files::write(output, console, |out| {
            let in_colour = files::takes_colour(output);
            grid::draw(out, sprint, plan, people, lang, in_colour)?;
            match items().zip(forecast()) {
                Some((items, forecast)) => {
                    account::of_chances(out, &items, &forecast, lang)?;
                    account::of_items(out, sprint, &items, lang, in_colour)
                }
                None => account::of_events(out, sprint, plan, lang, in_colour),
            }
        }),
        PlanFormat::Json => files::write(output, console, |out| {
            serde_json::to_writer_pretty(
                &mut *out,
                &PlanJson { sprint, plan, left_out: &left_out(sprint, plan), items: items().as_deref(), lang },
            )?;
            writeln!(out)
        }),
        PlanFormat::Csv => {
            files::write(output, console, |out| out.write_all(table::of_plan(sprint, &theirs()).as_bytes()))
        }
        PlanFormat::Issues => files::write(output, console, |out| {
            out.write_all(issues::sheet(sprint, &plan.placements, issues::Scope::All).as_bytes())
        }),
        PlanFormat::Summary => files::write(output, console, |out| {
            writeln!(out, "{}", lang.chat_summary(sprint, plan, forecast().as_ref(), sprint.is_over()))
        }),
        PlanFormat::Ics => {
            let calendar =
                ics::export(sprint, &plan.placements, person, chrono::Utc::now().timestamp(), lang.cancelled());
            if sprint.settings.is_unexported {
                console.note(lang.remove_unexported());
            }
            let calendar = calendar.map_err(|refusal| console.error(&lang.refusal(&refusal)))?;
            files::write(output, console, |out| out.write_all(calendar.as_bytes()))
        }
    }
}

/// Tells the user if it is not proven, and how it differs from an agreed one.
pub fn best_plan(sprint: &Sprint, console: Console) -> Plan {
    let plan = plan(sprint);
    if plan.proof != Proof::Complete {
        console.warning(&console.lang.proof(sprint, &plan));
    }
    if !sprint.agreed.is_empty()
        && let Some(news) = console.lang.changes_from_agreed(sprint, &sprint.changes(&plan.placements))
    {
        console.note(&news);
    }
    plan
}

fn agree(args: &Args, console: Console) -> Result<(), Reported> {
    let (text, mut spec) = files::read_to_edit(&args.file, console)?;
    let sprint = spec.sprint();
    commit(&mut spec, &sprint, &best_plan(&sprint, console).placements, CalendarFile::Unknown);
    files::write_edited(args.output.as_deref(), &text, &spec, console)
}
