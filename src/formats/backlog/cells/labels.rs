//! Reads what a label, or a bracket in a title, says of a row's size or area.

use super::lengths;
use crate::formats::backlog::words::{Lexicon, phrase};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Word {
    Points,
    Size,
    /// It stands before the name of an area, as in `area: billing`.
    Scope,
    Trade,
}

static WORDS: Lexicon<Word> = Lexicon::new(&[
    (
        Word::Points,
        "sp,pt,pts,point,points,story point,story points,storypoints,weight,estimate,effort,puncte,puntos,pontos",
    ),
    (Word::Size, "size,t-shirt,tshirt"),
    (Word::Scope, "area,component,comp,module,team,discipline"),
    (
        Word::Trade,
        "backend,back-end,frontend,front-end,fullstack,full-stack,api,web,mobile,ios,android,design,ux,ui,ui/ux,ux/ui,qa,\
         devops,infra,infrastructure,database,data,ml,firmware,hardware,docs,documentation",
    ),
]);

/// The number or the shirt size in a label such as `story points: 2`, `5 SP` or `size/M`.
pub fn points(label: &str) -> Option<&str> {
    let label = label.trim();
    let is_of_number = |c: char| c.is_ascii_digit() || c == '.';
    let (name, value) = match label.find(|c: char| c.is_ascii_digit()) {
        Some(0) => {
            let (number, name) = label.split_at(label.find(|c| !is_of_number(c))?);
            (name, number)
        }
        Some(digit) => label.split_at(digit),
        None => label.rsplit_once([':', '/', '-', ' '])?,
    };
    let is_amount = match WORDS.of(name)? {
        Word::Points => lengths::number(value).is_some(),
        Word::Size => lengths::number(value).or(lengths::size(value)).is_some(),
        Word::Scope | Word::Trade => false,
    };
    is_amount.then_some(value)
}

/// The area in a label such as `backend` or `component::billing`.
pub fn area(label: &str) -> Option<&str> {
    if WORDS.get(&phrase(label)) == Some(Word::Trade) {
        return Some(label);
    }
    let (scope, name) = label.split_once([':', '/'])?;
    (WORDS.of(scope) == Some(Word::Scope)).then(|| name.trim_start_matches([':', ' ']))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_gives_points_only_if_it_says_so() {
        let labels =
            ["story points: 2", "5 SP", "sp-0.5", "weight::3", "size/M", "8pts", "v2", "priority: 1", "estimate: 3h"];
        let found = labels.map(|label| points(label).unwrap_or("-"));
        assert_eq!(found, ["2", "5", "0.5", "3", "M", "8", "-", "-", "-"]);
        assert_eq!(
            ["Backend", "area: billing", "team::Core", "bug"].map(area),
            [Some("Backend"), Some("billing"), Some("Core"), None]
        );
    }
}
