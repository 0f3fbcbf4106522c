//! The tracker's key at the start of an id, as in `PAY-12 Refunds` or `#12 Refunds`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Keyed<'a> {
    pub key: Option<&'a str>,
    pub title: &'a str,
}

impl<'a> Keyed<'a> {
    pub fn of(id: &'a str) -> Self {
        let (first, title) = id.split_once(' ').unwrap_or((id, ""));
        let is_project = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_uppercase())
                && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
        };
        let after_dash = first.split_once('-').filter(|(project, _)| is_project(project)).map(|(_, number)| number);
        match after_dash.or(first.strip_prefix('#')) {
            Some(number) if !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit()) => {
                Self { key: Some(first), title }
            }
            _ => Self { key: None, title: id },
        }
    }

    /// The key, or else the title.
    pub fn short(self) -> &'a str {
        self.key.unwrap_or(self.title)
    }

    /// The key without its project.
    pub fn number(self) -> Option<&'a str> {
        self.key?.rsplit(['-', '#']).next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_first_word_in_the_form_of_a_key_is_one() {
        let keys = ["PAY-12 a b", "#7 a", "A1_B-3", "pay-12 a", "PAY-1x a", "Fix PAY-12", "PAY- a", "1-2 a"];
        let expected = [Some("PAY-12"), Some("#7"), Some("A1_B-3"), None, None, None, None, None];
        assert_eq!(keys.map(|id| Keyed::of(id).key), expected);
        assert_eq!(Keyed::of("PAY-12 a b").title, "a b");
    }
}
