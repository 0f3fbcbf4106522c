//! Reads estimates, such as `1d 4h`, `30 min`, `1,5` and `2 ore`.

use crate::formats::backlog::words::{Lexicon, folded, phrase};
use crate::model::Minutes;

/// Far more than any sprint, and well within what an input may have.
const MOST_MINUTES: f64 = 6e6;
/// The minutes in `1d`, unless the sprint says otherwise.
pub const USUAL_DAY: f64 = 480.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Milliseconds,
    Seconds,
    Minutes,
    Hours,
    Days,
    /// Of 5 days.
    Weeks,
    /// Of 4 weeks, as GitLab counts them.
    Months,
}

static UNITS: Lexicon<Unit> = Lexicon::new(&[
    (Unit::Milliseconds, "ms"),
    (Unit::Seconds, "sec,secs,second,seconds,secunde,segundos,secondes,sekunden"),
    (Unit::Minutes, "m,min,mins,minute,minutes,minut,minuto,minutos,minuten,minuti,minuty,мин,минут"),
    (
        Unit::Hours,
        "h,hr,hrs,hs,hour,hours,oră,ore,hora,horas,heure,heures,std,stunde,stunden,uur,uren,godz,godziny,ч,часы,часов",
    ),
    (Unit::Days, "d,day,days,zi,zile,día,días,jour,jours,tage,giorno,giorni,dagen,dni,дни,дней"),
    (Unit::Weeks, "w,wk,wks,week,weeks,săptămână,săptămâni,semana,semanas,semaine,semaines,woche,wochen"),
    (Unit::Months, "mo"),
]);

impl Unit {
    /// Takes a folded word.
    pub fn named(word: &str) -> Option<Self> {
        UNITS.get(word.trim_end_matches('.'))
    }

    /// The one that a header such as `Durată (ore)` names.
    pub fn in_header(header: &str) -> Option<Self> {
        // A lone letter counts only in brackets: the `d` of `Durée d'exécution` is no unit.
        let header = folded(header);
        let is_bracketed = |word: &str| header.contains(&format!("({word})")) || header.contains(&format!("[{word}]"));
        let words = header.split(|c: char| !c.is_alphabetic());
        words.filter(|word| word.len() > 1 || *word == "h" || is_bracketed(word)).find_map(Self::named)
    }

    /// The unit that a column's bare numbers are plausible in. `usual` is that of its tracker.
    pub fn of_numbers(values: &[&str], usual: Option<Self>) -> Self {
        let counts = values.iter().filter_map(|value| minutes(value, Self::Seconds)).map(|it| (it * 60.0).round());
        let mut counts: Vec<f64> = counts.filter(|&count| count > 0.0).collect();
        counts.sort_by(f64::total_cmp);
        let are_steps_of = |step: f64| counts.iter().all(|count| count % step == 0.0);
        match (usual, counts.get(counts.len() / 2).copied()) {
            // Somebody typed these under a tracker's header.
            (Some(Self::Seconds | Self::Milliseconds), Some(..60.0)) => Self::Hours,
            (Some(usual), _) => usual,
            (None, Some(1800.0..)) if are_steps_of(60.0) => Self::Seconds,
            (None, Some(45.0..)) if are_steps_of(5.0) => Self::Minutes,
            (None, _) => Self::Hours,
        }
    }

    fn minutes(self, day: f64) -> f64 {
        match self {
            Self::Milliseconds => 1.0 / 60_000.0,
            Self::Seconds => 1.0 / 60.0,
            Self::Minutes => 1.0,
            Self::Hours => 60.0,
            Self::Days => day,
            Self::Weeks => 5.0 * day,
            Self::Months => 20.0 * day,
        }
    }
}

/// A number that is not negative, with either decimal mark.
pub fn number(text: &str) -> Option<f64> {
    let text = if text.is_ascii() { text } else { &folded(text) };
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)
}

/// In minutes. A bare number is in `unit`.
pub fn minutes(text: &str, unit: Unit) -> Option<f64> {
    minutes_with_day(text, unit, USUAL_DAY)
}

/// The same, where a day has so many minutes.
pub fn minutes_with_day(text: &str, unit: Unit, day: f64) -> Option<f64> {
    // Counts of seconds are whole, so in them a mark can only group thousands.
    let groups: Vec<&str> = text.split([',', '.', ' ']).collect();
    let is_grouped = unit.minutes(day) <= 1.0 && groups.len() > 1 && groups[1..].iter().all(|group| group.len() == 3);
    let bare = if is_grouped { number(&groups.concat()) } else { None }.or_else(|| number(text));
    bare.map(|number| number * unit.minutes(day))
        .or_else(|| with_units(text, day))
        .filter(|&minutes| minutes <= MOST_MINUTES)
}

/// The amount in a cell that says more, such as `≤2h` or `8 hours / 1 developer`. Of a range, it is the upper end.
pub fn amount(cell: &str) -> &str {
    let cell = cell.trim_start_matches(['~', '≈', '≤', '<', '=', ' ']).trim_end_matches(['+', '?']);
    let cell = [" / ", " ("].iter().find_map(|mark| cell.split_once(mark)).map_or(cell, |(before, _)| before);
    let range = ["-", "–", " to "].iter().find_map(|mark| cell.split_once(mark));
    let is_amount = |text: &str| number(text).is_some() || has_unit(text) || points(text).is_some();
    range.filter(|(low, high)| is_amount(low.trim()) && is_amount(high.trim())).map_or(cell, |(_, high)| high.trim())
}

/// The points that a shirt size usually stands for.
pub fn size(text: &str) -> Option<f64> {
    static SIZES: Lexicon<f64> = Lexicon::new(&[
        (1.0, "xs,tiny,x-small"),
        (2.0, "s,small"),
        (3.0, "m,medium"),
        (5.0, "l,large"),
        (8.0, "xl,x-large"),
        (13.0, "xxl"),
    ]);
    SIZES.get(&phrase(text))
}

pub fn has_unit(text: &str) -> bool {
    with_units(text, USUAL_DAY).is_some()
}

fn with_units(text: &str, day: f64) -> Option<f64> {
    let starts_with_a_number =
        text.trim_start().starts_with(|c: char| c.is_ascii_digit() || matches!(c, '~' | '.' | ','));
    if !starts_with_a_number {
        return None;
    }
    let text = folded(text).replace(" de ", " ").replace(" si ", " ").replace(" and ", " ");
    let mut rest = text.trim_start_matches('~');
    if let [hours, minutes, ref seconds @ ..] = rest.split(':').collect::<Vec<&str>>()[..] {
        let minutes = number(minutes).filter(|&it| it < 60.0 && minutes.len() == 2 && seconds.len() <= 1)?;
        return Some(
            number(hours)? * 60.0 + minutes + seconds.first().map_or(Some(0.0), |seconds| number(seconds))? / 60.0,
        );
    }
    let mut total = None;
    while !rest.is_empty() {
        let (digits, after) = split_before(rest, |c| !c.is_ascii_digit() && !matches!(c, '.' | ','));
        let (word, after) = split_before(after.trim_start(), |c| c == ' ' || c.is_ascii_digit());
        let unit = Unit::named(word)?;
        total = Some(total.unwrap_or(0.0) + number(digits)? * unit.minutes(day));
        // As in 1h30.
        if let (Unit::Hours, Ok(minutes @ ..60)) = (unit, after.parse::<u32>()) {
            return total.map(|total| total + f64::from(minutes));
        }
        rest = after.trim_start();
    }
    total
}

/// Splits a text at the first such character, or else at its end.
fn split_before(text: &str, is_it: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(is_it).unwrap_or(text.len()))
}

/// Reads `3 points` and `3sp`.
pub fn points(text: &str) -> Option<f64> {
    if !text.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return None;
    }
    let text = folded(text);
    ["points", "point", "pts", "pt", "sp", "puncte", "puntos", "pontos"]
        .iter()
        .find_map(|word| number(text.strip_suffix(word)?.trim_end()))
}

/// Reads an option such as `90m`. A bare number is hours.
pub fn length(text: &str) -> Option<Minutes> {
    minutes(text, Unit::Hours).filter(|&minutes| minutes >= 1.0).map(|minutes| Minutes(minutes.round() as u32))
}
