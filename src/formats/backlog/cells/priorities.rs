//! Reads priorities: words by their meaning, and numbers by what their tracker or their header says.

use crate::formats::backlog::words::{Lexicon, folded, phrase, words};
use crate::model::Priority;

static LEVELS: Lexicon<Priority> = Lexicon::new(&[
    (
        0,
        "none,no,unset,undefined,won't,won't have,wont have,would,would have,fără,niciuna,ninguna,nenhuma,aucune,keine",
    ),
    (
        1,
        "lowest,very low,trivial,least,minimă,foarte mică,foarte scăzută,muy baja,más baja,la más baja,muito baixa,mais baixa,\
         très basse,la plus basse,niedrigste,sehr niedrig,bassissima,laagste,najniższy,самый низкий,最低",
    ),
    (
        2,
        "low,minor,could,could have,nice to have,optional,opcional,desejável,deseable,\
         mică,mic,scăzută,scăzut,joasă,redusă,minoră,baja,bajo,baixa,baixo,\
         menor,basse,bas,faible,mineure,niedrig,gering,bassa,laag,niski,низкий,低,낮음",
    ),
    (
        3,
        "medium,med,mid,middle,normal,moderate,should,should have,medie,mediu,normală,moderată,mediana,\
         media,medio,moyenne,moyen,\
         normale,mittel,gemiddeld,średni,средний,中,보통",
    ),
    (
        4,
        "high,major,important,importante,\
         must,must have,mare,ridicată,ridicat,înaltă,importantă,majoră,alta,alto,mayor,haute,haut,élevée,\
         majeure,hoch,hoog,wysoki,высокий,高,높음",
    ),
    (
        5,
        "highest,very high,top,most,urgent,critical,asap,mvp,essential,essencial,esencial,altíssima,\
         urgentă,critică,critic,maximă,foarte mare,foarte ridicată,urgente,\
         crítico,muy alta,más alta,la más alta,muito alta,mais alta,critique,très haute,la plus haute,höchste,sehr hoch,\
         kritisch,dringend,altissima,hoogste,najwyższy,самый высокий,наивысший,критический,最高,긴급",
    ),
    (6, "blocker,show-stopper,immediate,blocant,blocantă,bloqueante,bloquant,bloquante"),
]);
/// Obsidian's signs. A task without one is between the third and the fourth.
pub const SIGNS: [(char, Priority); 5] = [('🔺', 6), ('⏫', 5), ('🔼', 4), ('🔽', 2), ('⏬', 1)];
const MEDIUM: Priority = 3;
const HIGHEST: Priority = 5;

#[derive(Clone, Copy)]
pub enum Meaning {
    Word(Priority),
    /// As in `P1`, which is above `P2`.
    Ranked(Priority),
    Number(Priority),
}

/// The first rank has the priority of the highest word, or more if the ranks down to `last` need the room.
pub fn of_rank(rank: Priority, last: Priority) -> Priority {
    last.max(HIGHEST).saturating_add(1).saturating_sub(rank)
}

fn is_label(word: &str) -> bool {
    matches!(word, "priority" | "prio" | "prioritate" | "prioridad" | "prioridade" | "priorite" | "prioritat")
}

pub fn meaning(text: &str) -> Option<Meaning> {
    if let Some(&(_, level)) = SIGNS.iter().find(|(sign, _)| text.chars().eq([*sign])) {
        return Some(Meaning::Word(level));
    }
    let text = folded(text);
    if let Ok(number) = text.replace(',', ".").trim_end_matches(".00").trim_end_matches(".0").parse() {
        return Some(Meaning::Number(number));
    }
    if let Some(rank) = words(&text).next().and_then(|word| word.strip_prefix('p')?.parse::<u8>().ok()) {
        return Some(Meaning::Ranked(of_rank(rank.into(), 0)));
    }
    // As in "2 - High" and "High priority".
    let telling = words(&text).filter(|word| word.parse::<u8>().is_err() && !is_label(word));
    LEVELS.get(&telling.collect::<Vec<&str>>().join(" ")).map(Meaning::Word)
}

/// Reads a cell in a column of priorities, where a code or a word with a remark is enough. `column` is its values.
pub fn in_column(cell: &str, column: &[&str]) -> Option<Meaning> {
    const SCALES: [&str; 3] = ["HML", "MSCW", "ABCDE"];
    let is_letter = |value: &str| value.len() == 1 && value.starts_with(char::is_alphabetic);
    let lettered = || {
        let letters = || column.iter().filter(|value| is_letter(value)).map(|value| value.to_uppercase());
        let scale = SCALES.iter().find(|scale| is_letter(cell) && letters().all(|letter| scale.contains(&letter)))?;
        Some(Meaning::Word(MEDIUM + 1 - scale.find(&cell.to_uppercase())? as Priority))
    };
    let severity = || Some(Meaning::Ranked(of_rank(cell.strip_prefix(['S', 's'])?.parse::<u8>().ok()?.into(), 0)));
    meaning(cell).or_else(lettered).or_else(severity).or_else(|| meaning(cell.split_once(['(', ':', ',', '–'])?.0))
}

/// Finds a label such as `priority::high`, `high priority`, `urgent` or `P1`.
pub fn in_labels(labels: &str) -> Option<Priority> {
    labels.split([',', ';']).find_map(|label| {
        let label = phrase(label);
        let rest = words(&label).filter(|word| !is_label(word)).collect::<Vec<&str>>().join(" ");
        match meaning(&rest)? {
            Meaning::Word(level) => Some(level).filter(|&level| rest != label || level >= HIGHEST),
            Meaning::Ranked(level) => Some(level),
            Meaning::Number(rank) => (rest != label).then(|| of_rank(rank, 0)),
        }
    })
}

/// Whether a header such as `Priority (1 = highest)` or `Priority (5 is low)` says that 1 comes first.
pub fn says_one_is_highest(header: &str) -> bool {
    let header = folded(header);
    let mut words = words(&header).skip_while(|word| word.parse::<u32>().is_err());
    let mut number = None;
    let first_pair = words.find_map(|word| {
        number = word.parse::<u32>().ok().or(number);
        number.zip(LEVELS.get(word))
    });
    first_pair.is_some_and(|(number, level)| (number <= 1) == (level > MEDIUM))
}
