//! The work left for searching. It counts steps, not seconds, so every machine gets the same plan.

/// A step is about a nanosecond's work. It has 64 bits in the browser too, where `usize` has 32.
pub type Steps = u64;

/// The cost of doing something so many times.
pub fn steps(each: Steps, times: usize) -> Steps {
    each.saturating_mul(times as Steps)
}

/// Work that is begun is finished, so it may go below zero.
#[derive(Clone, Debug)]
pub struct Budget(i64);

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
        Self(steps.try_into().unwrap_or(i64::MAX))
    }

    #[must_use]
    pub fn divided_by(self, parts: u64) -> Self {
        Self(self.0 / parts as i64)
    }

    pub fn is_spent(&self) -> bool {
        self.0 <= 0
    }

    pub fn left(&self) -> Steps {
        self.0.max(0) as Steps
    }

    /// Takes one of so many parts out of it.
    pub fn set_aside(&mut self, parts: u64) -> Self {
        self.take(self.left() / parts)
    }

    /// Takes so many steps out of it, or all that it has.
    pub fn take(&mut self, most: Steps) -> Self {
        let part = self.left().min(most) as i64;
        self.0 -= part;
        Self(part)
    }

    /// What either has overspent is forgiven.
    #[expect(clippy::needless_pass_by_value, reason = "a part can be taken back only once")]
    pub fn take_back(&mut self, part: Self) {
        self.0 = self.0.max(0) + part.0.max(0);
    }

    /// What either has overspent is paid by the other. Thousands of questions that each overspend would else add up.
    #[expect(clippy::needless_pass_by_value, reason = "a part can be settled only once")]
    pub fn settle(&mut self, part: Self) {
        self.0 = self.0.saturating_add(part.0);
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

    /// Lends so many steps, or all that it has, and pays for what is overspent.
    pub fn lend_up_to<T>(&mut self, most: Steps, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut part = self.take(most);
        let result = work(&mut part);
        self.settle(part);
        result
    }

    pub fn spent_since(&self, before: &Self) -> Steps {
        before.0.abs_diff(self.0)
    }

    /// Whether there was enough left.
    pub fn spend(&mut self, steps: Steps) -> bool {
        self.0 = self.0.saturating_sub_unsigned(steps);
        !self.is_spent()
    }
}
