//! Reads the marks that todo.txt and Obsidian's Tasks put in a line, and a last word such as `(done)`.

use crate::formats::backlog::cells::priorities::SIGNS;

#[derive(Default)]
pub struct Marks {
    /// The line without them.
    pub rest: String,
    pub is_done: bool,
    /// The priority of todo.txt as a rank: `(A)` is 1.
    pub rank: String,
    pub priority: String,
    pub length: String,
    pub start: String,
    pub due: String,
    pub id: String,
    pub blocked_by: String,
    pub blocks: String,
}

fn is_iso_date(word: &str) -> bool {
    word.len() == 10 && chrono::NaiveDate::parse_from_str(word, "%Y-%m-%d").is_ok()
}

fn rank_of(letter: &str) -> Option<String> {
    let &[letter @ b'A'..=b'Z'] = letter.as_bytes() else { return None };
    Some((letter - b'A' + 1).to_string())
}

impl Marks {
    /// Takes a line without its bullet.
    pub fn read(line: &str) -> Self {
        let mut marks = Self::default();
        let line = marks.take_head(line);
        let line = marks.take_fields(line);
        // A sign need not have a space after it.
        let spaced: String = line.replace('\u{FE0F}', "").split_inclusive(is_sign).map(spaced).collect();
        let mut words = spaced.split(' ').filter(|word| !word.is_empty() && *word != "#task").peekable();
        let mut kept = Vec::new();
        while let Some(word) = words.next() {
            let sign = word.chars().next().filter(|&c| is_sign(c));
            match sign {
                Some('🔁') => {
                    while words.next_if(|word| !word.starts_with(is_sign) && !word.starts_with('#')).is_some() {}
                }
                Some('🆔') => marks.set("id", words.next().unwrap_or_default()),
                Some('⛔') if words.peek().is_some_and(|it| it.is_ascii()) => {
                    marks.set("dependson", words.next().unwrap_or_default());
                }
                Some(sign) if SIGNS.iter().any(|&(known, _)| known == sign) => marks.priority = word.into(),
                Some(sign) => match words.next_if(|word| is_iso_date(word)) {
                    Some(date) => marks.set(date_field(sign), date),
                    None => kept.push(word),
                },
                None => match word.split_once(':').filter(|(key, value)| is_tag(key) && !value.is_empty()) {
                    Some((key, value)) => marks.set(key, value),
                    None => kept.push(word),
                },
            }
        }
        let says_done = |word: &mut &str| ["(done)", "(complete)", "(completed)"].contains(&&*word.to_lowercase());
        marks.is_done |= kept.pop_if(says_done).is_some();
        marks.rest = kept.join(" ");
        marks
    }

    /// In todo.txt, a line starts with any of `x`, `(A)` and one or two dates.
    fn take_head<'a>(&mut self, mut line: &'a str) -> &'a str {
        if let Some(rest) = line.strip_prefix("x ") {
            self.is_done = true;
            line = rest;
        }
        while let Some((word, rest)) = line.split_once(' ') {
            match word.strip_prefix('(').and_then(|word| rank_of(word.strip_suffix(')')?)) {
                Some(rank) if self.rank.is_empty() => self.rank = rank,
                None if is_iso_date(word) => {}
                _ => break,
            }
            line = rest;
        }
        line
    }

    /// Obsidian's other notation is `[due:: 2027-01-13]`.
    fn take_fields(&mut self, line: &str) -> String {
        let pieces = line.split_inclusive(']').map(|piece| {
            let field = piece.strip_suffix(']').and_then(|piece| piece.rsplit_once('['));
            let Some((before, (key, value))) = field.and_then(|(before, it)| Some((before, it.split_once("::")?)))
            else {
                return piece;
            };
            self.set(&key.to_ascii_lowercase(), value.trim());
            before
        });
        pieces.collect()
    }

    fn set(&mut self, key: &str, value: &str) {
        match key {
            "due" => self.due = value.into(),
            "t" | "start" | "scheduled" => self.start = self.start.as_str().max(value).into(),
            "pri" => self.rank = rank_of(value).unwrap_or_default(),
            "priority" => self.priority = value.into(),
            "est" | "estimate" | "dur" | "duration" => self.length = value.into(),
            "id" => self.id = value.into(),
            "dependson" => self.blocked_by = value.into(),
            "p" => self.blocks = format!("{} {value}", self.blocks).trim().into(),
            "completion" | "cancelled" => self.is_done = true,
            _ => {}
        }
    }
}

fn is_tag(key: &str) -> bool {
    matches!(key, "due" | "t" | "pri" | "rec" | "est" | "dur" | "id" | "p")
}

fn is_sign(c: char) -> bool {
    "📅📆🗓🛫⏳⌛➕✅❌🔁🆔⛔".contains(c) || SIGNS.iter().any(|&(sign, _)| sign == c)
}

fn date_field(sign: char) -> &'static str {
    match sign {
        '📅' | '📆' | '🗓' => "due",
        '🛫' | '⏳' | '⌛' => "start",
        '✅' | '❌' => "completion",
        _ => "created",
    }
}

/// A piece that ends in a sign, with a space on each side of that.
fn spaced(piece: &str) -> String {
    match piece.char_indices().next_back().filter(|&(_, last)| is_sign(last)) {
        Some((at, sign)) => format!("{} {sign} ", &piece[..at]),
        None => piece.to_owned(),
    }
}
