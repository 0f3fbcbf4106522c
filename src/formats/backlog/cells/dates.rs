//! Reads dates as trackers and spreadsheets write them. A time of day counts only if it has a zone.

use chrono::{DateTime, Datelike, Days, NaiveDate, NaiveTime, TimeDelta};

use crate::formats::backlog::words::{Lexicon, folded, has_digit};
use crate::formats::ics::local_date;
use crate::model::DateOrder;

/// In English, Romanian, Spanish, Portuguese, French, German, Italian, Dutch, Polish and Russian.
static MONTHS: Lexicon<i64> = Lexicon::new(&[
    (1, "jan,january,ian,ianuarie,ene,enero,janeiro,janv,janvier,januar,gen,gennaio,januari,sty,stycznia,янв,января"),
    (
        2,
        "feb,february,februarie,febrero,fev,fevereiro,févr,février,februar,febbraio,februari,lut,lutego,фев,февр,февраля",
    ),
    (3, "mar,march,mart,martie,marzo,março,mars,märz,mrz,mrt,maart,marca,мар,марта"),
    (4, "apr,april,aprilie,abr,abril,avr,avril,aprile,kwi,kwietnia,апр,апреля"),
    (5, "may,mai,mayo,maio,mag,maggio,mei,maj,maja,май,мая"),
    (6, "jun,june,iun,iunie,junio,junho,juin,juni,giu,giugno,cze,czerwca,июн,июня"),
    (7, "jul,july,iul,iulie,julio,julho,juil,juillet,juli,lug,luglio,lip,lipca,июл,июля"),
    (8, "aug,august,ago,agosto,août,augustus,sie,sierpnia,авг,августа"),
    (9, "sep,sept,september,septembrie,septiembre,set,setembro,septembre,settembre,wrz,września,сен,сент,сентября"),
    (10, "oct,october,octombrie,octubre,out,outubro,octobre,okt,oktober,ott,ottobre,paź,października,окт,октября"),
    (11, "nov,november,noi,noiembrie,noviembre,novembro,novembre,lis,listopada,ноя,нояб,ноября"),
    (12, "dec,december,decembrie,dic,diciembre,dez,dezembro,décembre,dezember,dicembre,gru,grudnia,дек,декабря"),
]);
/// No date is longer, with its weekday, time and zone.
const LONGEST: usize = 80;

#[derive(Clone, Copy)]
pub enum Reading {
    Sure(NaiveDate),
    /// It starts with two numbers, of which only this order makes a date.
    Shows(DateOrder, NaiveDate),
    Either {
        day_first: NaiveDate,
        month_first: NaiveDate,
    },
}

/// What a date may leave unsaid.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    /// For a moment, such as a time in UTC. Its date depends on where it is read.
    pub zone: Option<&'a str>,
    /// A date without a year is the one nearest to this. Without it, that is no date.
    pub near: Option<NaiveDate>,
}

/// Whether it is a date with a year.
pub fn is_date(text: &str) -> bool {
    read(text, Context::default()).is_some()
}

/// Whether it is a date, if it stands where one is expected.
pub fn could_be_date(text: &str) -> bool {
    read(text, Context { zone: None, near: NaiveDate::from_ymd_opt(2000, 1, 1) }).is_some()
}

pub fn read(text: &str, Context { zone, near }: Context) -> Option<Reading> {
    if text.len() > LONGEST || !has_digit(text) {
        return None;
    }
    match text.parse::<f64>().map(|number| number as i64) {
        Ok(serial @ 30_000..80_000) => {
            return NaiveDate::from_ymd_opt(1899, 12, 30)?
                .checked_add_days(Days::new(serial as u64))
                .map(Reading::Sure);
        }
        Ok(digits @ 19_000_000..30_000_000) => {
            return date(digits / 10_000, digits / 100 % 100, digits % 100).map(Reading::Sure);
        }
        Ok(milliseconds @ 100_000_000_000..10_000_000_000_000) => {
            return Some(Reading::Sure(local_date(DateTime::from_timestamp_millis(milliseconds)?.naive_utc(), zone)));
        }
        _ => {}
    }
    let text = folded(text);
    let (text, utc) = split_time(&text);
    let numbers: Vec<i64> =
        text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect();
    // A weekday, such as "mar" for martes, comes before the month.
    let month = text.split(|c: char| !c.is_alphabetic()).filter_map(|word| MONTHS.get(word)).next_back();
    let is_day_first = text.contains('.') || text.contains("月/");
    let dated = |year: Option<i64>, month, day| match year {
        Some(year) => date(year, month, day),
        None => nearest(near?, month, day),
    };
    let (first, second, year) = match (month, &numbers[..]) {
        (Some(month), &[year @ (1000..), day] | &[day, year]) | (None, &[year @ (1000..), month, day]) => {
            let written = date(year, month, day)?;
            return Some(Reading::Sure(match utc {
                Some(time) if zone.is_some() => local_date(written.and_time(NaiveTime::MIN) + time, zone),
                _ => written,
            }));
        }
        (Some(month), &[day]) => return dated(None, month, day).map(Reading::Sure),
        (None, &[first, second, year]) => (first, second, Some(year)),
        (None, &[first, second]) if !text.contains(char::is_alphabetic) => (first, second, None),
        _ => return None,
    };
    match (dated(year, second, first), dated(year, first, second)) {
        (Some(date), _) if is_day_first || first == second => Some(Reading::Sure(date)),
        (Some(day_first), Some(month_first)) => Some(Reading::Either { day_first, month_first }),
        (Some(date), None) => Some(Reading::Shows(DateOrder::DayFirst, date)),
        (None, date) => Some(Reading::Shows(DateOrder::MonthFirst, date?)),
    }
}

/// The text before its time of day. If that has a zone, also how long after the date's midnight in UTC it is.
fn split_time(text: &str) -> (&str, Option<TimeDelta>) {
    let is_digit = |c: char| c.is_ascii_digit();
    // The hours stand just before the first colon, or before "am" or "pm", or after "at".
    let Some((before, after)) = text.split_once(':') else {
        let clock = ["am", "pm"]
            .iter()
            .find_map(|half| text.strip_suffix(half))
            .map(|it| it.trim_end().trim_end_matches(is_digit));
        return (
            [" at ", " @"].iter().find_map(|at| text.split_once(at)).map(|(date, _)| date).or(clock).unwrap_or(text),
            None,
        );
    };
    let date = before.trim_end_matches(is_digit);
    let utc = || {
        let minutes =
            before[date.len()..].parse::<u8>().ok().map(i64::from)? * 60 + after.get(..2)?.parse::<i64>().ok()?;
        let zone = after.trim_start_matches(|c: char| is_digit(c) || matches!(c, ':' | '.' | ' '));
        let offset = ["z", "utc", "gmt"].iter().find_map(|name| zone.strip_prefix(name));
        let ahead = match offset.unwrap_or(zone).split_at_checked(1) {
            Some((sign @ ("+" | "-"), rest)) => {
                let digits: String = rest.chars().filter(|&c| c != ':').take_while(|&c| is_digit(c)).take(4).collect();
                let (hours, minutes) = digits.split_at(digits.len().min(2));
                (hours.parse::<i64>().ok()? * 60 + minutes.parse().unwrap_or(0)) * if sign == "+" { 1 } else { -1 }
            }
            _ if offset.is_some() => 0,
            _ => return None,
        };
        // Midnight in UTC is how many programs write a date that has no time.
        (minutes != 0 || ahead != 0).then(|| TimeDelta::minutes(minutes - ahead))
    };
    (date, utc())
}

fn nearest(near: NaiveDate, month: i64, day: i64) -> Option<NaiveDate> {
    let dates = (-1..=1).filter_map(|years| date(i64::from(near.year()) + years, month, day));
    dates.min_by_key(|&date| (date - near).abs())
}

fn date(year: i64, month: i64, day: i64) -> Option<NaiveDate> {
    let year = Some(if year < 100 { 2000 + year } else { year }).filter(|year| (1000..=9999).contains(year))?;
    NaiveDate::from_ymd_opt(year as i32, month.try_into().ok()?, day.try_into().ok()?)
}

/// The order that some dates show, if they agree on one.
pub fn order_of(readings: impl Iterator<Item = Reading>) -> Option<DateOrder> {
    let mut shown =
        readings.filter_map(|reading| if let Reading::Shows(order, _) = reading { Some(order) } else { None });
    let first = shown.next()?;
    shown.all(|order| order == first).then_some(first)
}
