//! `sprintfit generate`

use std::hash::{BuildHasher, RandomState};

use super::args::Generate as Args;
use super::console::{Console, Reported};
use super::files;
use crate::formats::text::{Sectioned, Written};
use crate::generator::{Difficulty, MOST_RULED_DAYS, generate, in_order, with_people, with_rules};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    if (args.rules || args.in_order || args.people.is_some()) && args.days > MOST_RULED_DAYS {
        return Err(console.error(&console.lang.too_many_days_for_rules(MOST_RULED_DAYS)));
    }
    let seed = args.seed.unwrap_or_else(|| {
        let seed = RandomState::new().hash_one(()) % 1_000_000;
        console.note(&console.lang.seed_used(seed));
        seed
    });
    if args.in_order {
        return files::write(None, console, |out| {
            write!(out, "{}", Sectioned(&in_order(seed, args.days, args.people)))
        });
    }
    if let Some(people) = args.people {
        return files::write(None, console, |out| write!(out, "{}", Sectioned(&with_people(seed, args.days, people))));
    }
    if args.rules {
        return files::write(None, console, |out| write!(out, "{}", Sectioned(&with_rules(seed, args.days))));
    }
    let sprint = generate(seed, args.days, if args.hard { Difficulty::Hard } else { Difficulty::Ordinary });
    files::write(None, console, |out| write!(out, "{}", Written(&sprint)))
}
