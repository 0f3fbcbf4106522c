//! Says how sure a sprint is, and when its epics will be done: `cargo run --example forecast`.

use sprintfit::Sprint;

const INPUT: &str = "
focus 6h
days 10

people:
Ana
Dan

history:
Spring 17p in 120h
Summer 21p in 120h

to plan in order:
api 8p 3 for Ana epic Cards
form 5p 3 epic Cards
receipts 3p 3 after form epic Cards
login 13p 2 epic Accounts
";

fn main() -> Result<(), sprintfit::Error> {
    let forecast = INPUT.parse::<Sprint>()?.forecast().expect("the sprint is in order");
    for item in &forecast.items {
        println!("{}: {:.0}% in this sprint", item.id, 100.0 * item.chance.unwrap_or_default());
    }
    for epic in &forecast.epics {
        match epic.day_50.zip(epic.day_85) {
            Some((likely, sure)) => println!("{}: likely by day {likely}, 85% sure by day {sure}", epic.id),
            None => println!("{}: may take over a year", epic.id),
        }
    }
    Ok(())
}
