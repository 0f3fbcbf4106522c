//! What has become of the work that was committed to: during the sprint, and at its review.

use super::Lang;
use super::quantities::ISSUES;
use super::summary::List;
use crate::model::{Fate, Measure, Progress, Size, Sprint, Tally, Tracked};

labels! {
    committed_title: "Committed", "Asumat";
    delivered_title: "Delivered", "Livrat";
    added_title: "Added", "Adăugat";
    carried_title: "Carried over", "Trece mai departe";
    slipped_title: "Slipped", "A alunecat";
    dropped_title: "Left the sprint", "A ieșit din sprint";
    done_title: "Done", "Terminate";
}

impl Lang {
    /// As in `16 issues, 94 hours`.
    fn tally(self, measure: Measure, Tally(count, size): Tally) -> String {
        let issues = self.count(count as u64, ISSUES);
        if measure == Measure::Issues { issues } else { format!("{issues}, {}", self.work(measure, size)) }
    }

    /// The four figures of a review, each after its title.
    pub fn review(self, progress: &Progress) -> [(&'static str, String); 4] {
        [
            (self.committed_title(), progress.tally(progress.committed.iter().map(|it| it.size))),
            (self.delivered_title(), progress.tally(progress.delivered().map(|it| it.size))),
            (self.added_title(), progress.tally(progress.added.iter().map(|it| it.size))),
            (self.carried_title(), progress.tally(progress.carried_over().map(Tracked::remaining))),
        ]
        .map(|(title, tally)| (title, self.tally(progress.scale.measure, tally)))
    }

    pub(super) fn progress_figures(self, progress: &Progress, is_over: bool) -> String {
        if is_over {
            return self.review(progress).map(|(title, tally)| format!("{title}: {tally}")).join(" · ");
        }
        let (done, all, left) = (
            progress.delivered().count(),
            progress.committed.len(),
            self.work(progress.scale.measure, progress.remaining()),
        );
        let (slipped, added) = (progress.committed.iter().filter(|it| it.has_slipped()).count(), progress.added.len());
        say!(
            self,
            "{done} of {all} committed issues done · {left} left · {slipped} slipped · {added} added",
            "Terminate: {done} din {all} asumate · Rămân: {left} · Au alunecat: {slipped} · Adăugate: {added}",
        )
    }

    /// The lists that tell the whole of it. An empty one is left out.
    pub fn progress_lists<'a>(self, sprint: &Sprint, progress: &'a Progress, is_over: bool) -> Vec<List<'a>> {
        let Progress { committed, added, .. } = progress;
        let list = |title, all: &mut dyn Iterator<Item = &'a Tracked>| List {
            title,
            entries: all.map(|it| (it.id.as_str(), self.fate(sprint, it, is_over))).collect(),
        };
        let mut lists = if is_over {
            vec![
                list(self.delivered_title(), &mut progress.delivered()),
                list(self.carried_title(), &mut progress.carried_over()),
                list(self.dropped_title(), &mut committed.iter().filter(|it| it.fate == Fate::Gone)),
            ]
        } else {
            vec![
                list(self.done_title(), &mut progress.delivered()),
                list(self.slipped_title(), &mut committed.iter().filter(|it| it.has_slipped())),
            ]
        };
        lists.push(list(self.added_title(), &mut added.iter()));
        lists.retain(|list| !list.entries.is_empty());
        lists
    }

    fn fate(self, sprint: &Sprint, tracked: &Tracked, is_over: bool) -> String {
        let length = tracked.size;
        let to = match tracked.fate {
            Fate::Done if tracked.promised.is_some() => return length.to_string(),
            Fate::Gone if is_over => return length.to_string(),
            Fate::Open(left, _) if is_over => return say!(self, "{left} left", "rămân {left}"),
            Fate::Done => say!(self, "done", "terminat"),
            Fate::Open(_, Some(last)) => self.short_day(sprint, last),
            Fate::Open(_, None) => say!(self, "no longer fits", "nu mai încape"),
            Fate::Gone => say!(self, "left the sprint", "a ieșit din sprint"),
        };
        tracked.promised.map_or(format!("{length}, {to}"), |from| format!("{} → {to}", self.short_day(sprint, from)))
    }

    pub fn last_delivered(self, sprint: &Sprint) -> Option<String> {
        let (part, whole) = sprint.settings.delivered?;
        let told =
            |size: Size| if size.points().is_some() { self.rough(sprint.measure(), size) } else { size.to_string() };
        let (part, whole) = (told(part), told(whole));
        Some(say!(self, "The last sprint delivered {part} of {whole}.", "Sprintul trecut a livrat {part} din {whole}."))
    }
}
