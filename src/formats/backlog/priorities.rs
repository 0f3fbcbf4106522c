//! Reads priorities: words by their meaning, and numbers by what their tracker means.

use super::folded;
use crate::model::Priority;

/// From 0 up, each list separated by commas.
const WORDS: [&str; 7] = [
    "none,no priority,no,unset,undefined,won't,won't have,fara,fara prioritate,niciuna",
    "lowest,very low,trivial,minima,foarte mica,foarte scazuta",
    "low,minor,could,could have,nice to have,mica,mic,scazuta,scazut,joasa,redusa,minora",
    "medium,med,normal,moderate,should,should have,medie,mediu,normala,moderata",
    "high,major,important,must,must have,mare,ridicata,ridicat,inalta,importanta,majora",
    "highest,very high,urgent,critical,asap,urgenta,critica,critic,maxima,foarte mare,foarte ridicata",
    "blocker,immediate,blocant,blocanta",
];

pub enum Meaning {
    Word(Priority),
    /// As in `P1`, which is above `P2`.
    Ranked(Priority),
    Number(Priority),
}

/// The priority of a tracker's first rank is 5, as that of its highest word is.
pub fn of_rank(rank: Priority) -> Priority {
    (WORDS.len() as Priority - 1).saturating_sub(rank)
}

pub fn meaning(text: &str) -> Option<Meaning> {
    let text = folded(text);
    if let Ok(number) = text.replace(',', ".").trim_end_matches(".00").trim_end_matches(".0").parse() {
        return Some(Meaning::Number(number));
    }
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric() && c != '\'').filter(|word| !word.is_empty()).collect();
    if let Some(rank) = words.first().and_then(|word| word.strip_prefix('p')?.parse::<u8>().ok()) {
        return Some(Meaning::Ranked(of_rank(rank.into())));
    }
    let level = |phrase: &str| WORDS.iter().position(|known| known.split(',').any(|known| known == phrase));
    // As in "2 - High" and "High priority".
    let telling =
        words.iter().filter(|word| word.parse::<u8>().is_err() && !matches!(**word, "priority" | "prioritate"));
    level(&telling.copied().collect::<Vec<&str>>().join(" ")).map(|level| Meaning::Word(level as Priority))
}

/// Finds a label such as `priority::high` or `P1`.
pub fn in_labels(labels: &str) -> Option<Meaning> {
    labels.split(',').find_map(|label| match folded(label).strip_prefix("priority") {
        Some(rest) => meaning(rest.trim_start_matches([':', ' ', '/', '-'])),
        None => meaning(label).filter(|meaning| matches!(meaning, Meaning::Ranked(_))),
    })
}
