//! Compares words whatever their case, accents and punctuation.

use std::sync::OnceLock;

use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

use crate::formats::text::clean_id;

/// In small letters of the usual width, without accents, and with one space between words.
pub fn folded(text: &str) -> String {
    if text.is_ascii() {
        return clean_id(&text.to_ascii_lowercase().replace('_', " "));
    }
    let letters = text.nfkd().flat_map(char::to_lowercase).filter(|c| !('\u{300}'..='\u{36F}').contains(c));
    clean_id(&letters.collect::<String>().replace('_', " "))
}

/// The runs of letters and digits.
pub fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Only the folded words, so that "Won't do!" is "won t do".
pub fn phrase(text: &str) -> String {
    words(&folded(text)).collect::<Vec<&str>>().join(" ")
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// Meanings, each with the phrases that have it, separated by commas and spelled as their language does.
pub struct Lexicon<T: 'static> {
    entries: &'static [(T, &'static str)],
    index: OnceLock<HashMap<String, Vec<T>>>,
}

impl<T: Copy> Lexicon<T> {
    pub const fn new(entries: &'static [(T, &'static str)]) -> Self {
        Self { entries, index: OnceLock::new() }
    }

    /// The meanings of a [`phrase`].
    pub fn all(&self, known: &str) -> &[T] {
        let index = self.index.get_or_init(|| {
            let mut index: HashMap<String, Vec<T>> = HashMap::default();
            for &(meaning, phrases) in self.entries {
                phrases.split(',').for_each(|known| index.entry(phrase(known)).or_default().push(meaning));
            }
            index
        });
        index.get(known).map_or(&[], Vec::as_slice)
    }

    /// The first meaning of a text, however it is spelled.
    pub fn of(&self, text: &str) -> Option<T> {
        self.get(&phrase(text))
    }

    pub fn get(&self, known: &str) -> Option<T> {
        self.all(known).first().copied()
    }
}
