//! `sprintfit plan`

use super::args::{Plan as Args, PlanFormat};
use super::console::{Console, Reported};
use super::json::PlanJson;
use super::{files, grid};
use crate::formats::text::Output;
use crate::formats::text::edit::Edit;
use crate::formats::{ics, table};
use crate::model::{People, Sprint};
use crate::planner::{Plan, Proof, left_out, plan};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let lang = console.lang;
    let output = args.output.as_deref();
    if args.agree {
        return agree(args, console);
    }
    let sprint = &files::read_sprint(&args.file, console)?;
    let person = match &args.person {
        Some(_) if matches!(args.format, PlanFormat::Text | PlanFormat::Json) => {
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
    match args.format {
        PlanFormat::Text => files::write(output, console, |out| write!(out, "{}", Output(sprint, plan))),
        PlanFormat::Grid => files::write(output, console, |out| {
            grid::draw(out, sprint, plan, people, lang, files::takes_colour(output))
        }),
        PlanFormat::Json => files::write(output, console, |out| {
            serde_json::to_writer_pretty(
                &mut *out,
                &PlanJson { sprint, plan, left_out: &left_out(sprint, plan), lang },
            )?;
            writeln!(out)
        }),
        PlanFormat::Csv => {
            files::write(output, console, |out| out.write_all(table::of_plan(sprint, &theirs()).as_bytes()))
        }
        PlanFormat::Ics => {
            let calendar = ics::export(sprint, &plan.placements, person, chrono::Utc::now().timestamp());
            let calendar = calendar.map_err(|refusal| console.error(&lang.refusal(&refusal)))?;
            files::write(output, console, |out| out.write_all(calendar.as_bytes()))
        }
    }
}

/// Tells the user if it is not proven, and how it differs from an agreed one.
fn best_plan(sprint: &Sprint, console: Console) -> Plan {
    let plan = plan(sprint);
    if plan.proof != Proof::Complete {
        console.warning(&console.lang.proof(&sprint.score(&plan.placements), &plan.proof));
    }
    let changes = (!sprint.agreed.is_empty()).then(|| sprint.changes(&plan.placements));
    changes
        .and_then(|changes| console.lang.changes_from_agreed(sprint, &changes))
        .iter()
        .for_each(|it| console.note(it));
    plan
}

fn agree(args: &Args, console: Console) -> Result<(), Reported> {
    let (text, input) = files::read_to_edit(&args.file, console)?;
    let agreed = Edit::agreement(&input, &best_plan(&input.sprint, console).placements).apply(&text, &input);
    files::reread(&agreed, console)?;
    files::write(args.output.as_deref(), console, |out| writeln!(out, "{}", agreed.trim_end()))
}
