//! `sprintfit generate`

use std::hash::{BuildHasher, RandomState};

use super::args::Generate as Args;
use super::console::{Console, Reported};
use super::files;
use crate::formats::text::Written;
use crate::generator::{Difficulty, generate};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let seed = args.seed.unwrap_or_else(|| {
        let seed = RandomState::new().hash_one(()) % 1_000_000;
        console.note(&console.lang.seed_used(seed));
        seed
    });
    let sprint = generate(seed, args.days, if args.hard { Difficulty::Hard } else { Difficulty::Ordinary });
    files::write(None, console, |out| write!(out, "{}", Written(&sprint)))
}
