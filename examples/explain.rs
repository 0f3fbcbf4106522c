//! Plans a sprint with the library, and says why anything was left out: `cargo run --example explain`.

use sprintfit::Sprint;

fn main() -> Result<(), sprintfit::Error> {
    let sprint: Sprint = include_str!("../static/examples/scrum.txt").parse()?;
    let plan = sprint.plan();
    for event in plan.planned() {
        println!("day {:2} {:2}:{:02}  {}", event.day, event.start_minute / 60, event.start_minute % 60, event.id);
    }
    for event in plan.left_out() {
        println!("left out: {}. {event}", event.id());
    }
    Ok(())
}
