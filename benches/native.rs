//! Prints the median milliseconds to read a file's text, plan it and find the reasons: the work that
//! `tests/browser/bench.js` times as wasm.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use sprintfit::Sprint;

const ROUNDS: usize = 31;

fn main() -> Result<(), Box<dyn Error>> {
    let Some(path) = std::env::args().skip(1).find(|word| !word.starts_with('-')) else {
        eprintln!("Give the path of an input, or run scripts/bench.");
        return Ok(());
    };
    let text = std::fs::read_to_string(path)?;
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        black_box(text.parse::<Sprint>()?.plan().left_out().count());
        times.push(start.elapsed());
    }
    times.sort();
    println!("{}", times[ROUNDS / 2].as_secs_f64() * 1e3);
    Ok(())
}
