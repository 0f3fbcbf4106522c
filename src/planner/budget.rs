//! The work left for searching. It counts steps, not seconds, so every machine gets the same plan.

/// A step is about a nanosecond's work. It has 64 bits in the browser too, where `usize` has 32.
pub type Steps = u64;

/// The cost of doing something so many times.
pub fn steps(each: Steps, times: usize) -> Steps {
    each.saturating_mul(times as Steps)
}

#[derive(Clone, Debug)]
pub struct Budget(Steps);

impl Default for Budget {
    /// A few seconds' worth.
    fn default() -> Self {
        Self(4_000_000_000)
    }
}

impl Budget {
    pub const NONE: Self = Self(0);

    #[cfg(test)]
    pub fn of(steps: Steps) -> Self {
        Self(steps)
    }

    #[must_use]
    pub fn divided_by(self, parts: u64) -> Self {
        Self(self.0 / parts)
    }

    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }

    /// Takes one of so many parts out of it.
    pub fn set_aside(&mut self, parts: u64) -> Self {
        self.take(self.0 / parts)
    }

    /// Takes so many steps out of it, or all that it has.
    pub fn take(&mut self, most: Steps) -> Self {
        let part = self.0.min(most);
        self.0 -= part;
        Self(part)
    }

    #[expect(clippy::needless_pass_by_value, reason = "a part can be taken back only once")]
    pub fn take_back(&mut self, part: Self) {
        self.0 += part.0;
    }

    /// Lends half of it, since one hard question must leave something for the easy ones after it.
    pub fn share<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.lend(2, work)
    }

    /// Lends one of so many parts of it.
    pub fn lend<T>(&mut self, parts: u64, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut share = self.set_aside(parts);
        let result = work(&mut share);
        self.take_back(share);
        result
    }

    pub fn spent_since(&self, before: &Self) -> Steps {
        before.0 - self.0
    }

    /// Whether there was enough left.
    pub fn spend(&mut self, steps: Steps) -> bool {
        self.0 = self.0.saturating_sub(steps);
        self.0 > 0
    }
}
