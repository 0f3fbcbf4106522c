use super::*;
use crate::checker::check;
use crate::generator::Random;
use crate::planner::{left_out, plan};
use crate::testing::{small_sprint, sprint};

fn jumble(random: &mut Random, pieces: &[&str], most: u32) -> String {
    (0..random.between(1, most)).map(|_| pieces[random.between(0, pieces.len() as u32 - 1) as usize]).collect()
}

#[test]
fn writing_then_reading_gives_the_same_sprint() {
    let pieces = ["a", "7", " ", "\"", "\\", "#", ",", ";", "ț", "会", "```", "-", "hours", "\u{A0}"];
    for seed in 0..3_000 {
        let random = &mut Random::new(seed);
        let mut original = small_sprint(random, [60, 15, 5][seed as usize % 3]);
        original.fixed.iter_mut().for_each(|event| event.id = jumble(random, &pieces, 4).into());
        for (index, task) in original.tasks.iter_mut().enumerate() {
            task.id = format!("{}T{index}{}", jumble(random, &pieces, 2), jumble(random, &pieces, 2)).into();
        }
        let mut read = sprint(&Written(&original).to_string());
        read.fixed.iter_mut().for_each(|event| event.span = Span::default());
        read.tasks.iter_mut().for_each(|task| task.span = Span::default());
        assert_eq!(read, original, "seed {seed}");

        let best = plan(&original);
        let answer = read_answer(&Output(&original, &best).to_string(), Limits::COMMAND).result.unwrap();
        assert!(check(&original, &best, &answer).faults.is_empty(), "seed {seed}");
    }
}

/// Reads some bytes in both ways, takes whatever they give as far as it goes, and says if they gave anything.
fn exercise(bytes: &[u8]) -> bool {
    let Ok(text) = text_of(bytes) else { return false };
    let (input, answer) = (read_input(&text, Limits::PAGE).result, read_answer(&text, Limits::PAGE).result);
    for problem in
        [input.as_ref().err(), answer.as_ref().err()].into_iter().flatten().flat_map(|problems| &problems.items)
    {
        assert!(text.get(problem.span.range()).is_some(), "{text:?}");
    }
    if let Ok(Input { sprint, .. }) = &input {
        let plan = plan(sprint);
        assert_eq!(left_out(sprint, &plan).len() + plan.placements.len(), sprint.tasks.len());
    }
    if let Ok(answer) = &answer {
        let sprint = sprint(INPUT);
        assert_eq!(check(&sprint, &plan(&sprint), answer).marks.len(), answer.entries.len());
    }
    input.is_ok() || answer.is_ok()
}

#[test]
fn arbitrary_bytes_never_panic() {
    let pieces = [
        "1",
        "0",
        "99999999999",
        " ",
        "\n",
        "\r",
        "\t",
        ",",
        ";",
        "\"",
        "\\",
        "# ",
        "-",
        "h",
        ":",
        ".",
        "é",
        "\u{200B}",
        "break ",
        "start ",
    ];
    let (random, mut readable) = (&mut Random::new(0), 0);
    for round in 0..20_000 {
        exercise(&(0..random.between(0, 24)).map(|_| random.between(0, 255) as u8).collect::<Vec<_>>());
        exercise(jumble(random, &pieces, 20).as_bytes());
        let mut damaged = [INPUT, ANSWER][round % 2].as_bytes().to_vec();
        let at = random.between(0, damaged.len() as u32 - 1) as usize;
        damaged.splice(at..at + random.between(0, 1) as usize, jumble(random, &pieces, 2).bytes());
        readable += usize::from(exercise(&damaged));
    }
    assert!(readable > 1_000);
}
