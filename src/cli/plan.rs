//! `sprintfit plan`

use super::args::{Plan as Args, PlanFormat};
use super::console::{Console, Reported};
use super::json::PlanJson;
use super::{files, grid};
use crate::formats::text::Output;
use crate::formats::{ics, table};
use crate::planner::{Proof, left_out, plan};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let lang = console.lang;
    let output = args.output.as_deref();
    let sprint = &files::read_sprint(&args.file, console)?;
    let plan = &plan(sprint);
    if plan.proof != Proof::Complete {
        console.warning(&lang.proof(&sprint.score(&plan.placements), &plan.proof));
    }
    match args.format {
        PlanFormat::Text => files::write(output, console, |out| write!(out, "{}", Output(sprint, plan))),
        PlanFormat::Grid => {
            files::write(output, console, |out| grid::draw(out, sprint, plan, lang, files::takes_colour(output)))
        }
        PlanFormat::Json => files::write(output, console, |out| {
            serde_json::to_writer_pretty(
                &mut *out,
                &PlanJson { sprint, plan, left_out: &left_out(sprint, plan), lang },
            )?;
            writeln!(out)
        }),
        PlanFormat::Csv => {
            files::write(output, console, |out| out.write_all(table::of_plan(sprint, &plan.placements).as_bytes()))
        }
        PlanFormat::Ics => {
            let calendar = ics::export(sprint, &plan.placements, chrono::Utc::now().timestamp());
            let calendar = calendar.map_err(|refusal| console.error(&lang.refusal(&refusal)))?;
            files::write(output, console, |out| out.write_all(calendar.as_bytes()))
        }
    }
}
