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
    open_title: "Still open", "Încă deschise";
    dropped_title: "Dropped", "Scoase din sprint";
    done_title: "Done", "Terminate";
}

impl Lang {
    /// As in `16 issues, 94 hours`.
    fn tally(self, measure: Measure, Tally(count, size): Tally) -> String {
        let issues = self.count(count as u64, ISSUES);
        if measure == Measure::Issues { issues } else { format!("{issues}, {}", self.work(measure, size)) }
    }

    /// The figures of a review, each after its title.
    pub fn review(self, sprint: &Sprint, progress: &Progress) -> Vec<(&'static str, String)> {
        let dropped = Some((self.dropped_title(), progress.tally(progress.dropped().map(|it| it.size))));
        let figures = [
            (self.committed_title(), progress.tally(progress.committed.iter().map(|it| it.size))),
            (self.delivered_title(), progress.tally(progress.delivered().map(|it| it.size))),
            (self.added_title(), progress.tally(progress.added.iter().map(|it| it.size))),
        ];
        let figures = figures.into_iter().chain(dropped.filter(|(_, tally)| tally.0 > 0));
        let Tally(count, left) = progress.tally(progress.carried_over().map(Tracked::remaining));
        let open = if progress.is_assumed() && progress.scale.measure != Measure::Issues {
            format!(
                "{}, {}",
                self.count(count as u64, ISSUES),
                self.about(self.work(progress.scale.measure, left), true)
            )
        } else {
            self.tally(progress.scale.measure, Tally(count, left))
        };
        let figures = figures.map(|(title, tally)| (title, self.tally(progress.scale.measure, tally)));
        figures.chain([(self.open_work_title(sprint), open)]).collect()
    }

    fn open_work_title(self, sprint: &Sprint) -> &'static str {
        if sprint.is_over() { self.carried_title() } else { self.open_title() }
    }

    /// A figure that nobody has said is not shown as a fact.
    pub(super) fn about(self, figure: String, is_assumed: bool) -> String {
        if is_assumed { say!(self, "about {figure}", "circa {figure}") } else { figure }
    }

    pub(super) fn progress_figures(self, sprint: &Sprint, progress: &Progress, is_review: bool) -> String {
        if is_review {
            let figures = self.review(sprint, progress).into_iter().map(|(title, tally)| format!("{title}: {tally}"));
            return figures.collect::<Vec<String>>().join(" · ");
        }
        let (done, all, left) = (
            progress.delivered().count(),
            progress.committed.len(),
            self.about(self.work(progress.scale.measure, progress.remaining()), progress.is_assumed()),
        );
        let (slipped, added) = (progress.committed.iter().filter(|it| it.has_slipped).count(), progress.added.len());
        // A story is one row, and here each of its parts counts.
        let has_parts = sprint.with_done().rules.iter().any(|rule| rule.condition.story().is_some());
        let parts = if has_parts { self.pick(", counting sub-tasks", ", cu tot cu subsarcini") } else { "" };
        say!(
            self,
            "{done} of {all} committed issues done{parts} · {left} left · {slipped} slipped · {added} added",
            "Terminate: {done} din {all} asumate{parts} · Rămân: {left} · Au alunecat: {slipped} · Adăugate: {added}",
        )
    }

    /// The lists that tell the whole of it. An empty one is left out.
    pub fn progress_lists<'a>(self, sprint: &Sprint, progress: &'a Progress, is_review: bool) -> Vec<List<'a>> {
        let Progress { committed, added, .. } = progress;
        let list = |title, all: &mut dyn Iterator<Item = &'a Tracked>| List {
            title,
            entries: all.map(|it| (it.id.as_str(), self.fate(sprint, progress, it, is_review))).collect(),
        };
        let mut lists = if is_review {
            vec![
                list(self.delivered_title(), &mut progress.delivered()),
                list(self.open_work_title(sprint), &mut progress.carried_over()),
                list(self.dropped_title(), &mut progress.dropped()),
            ]
        } else {
            vec![
                list(self.done_title(), &mut progress.delivered()),
                list(self.slipped_title(), &mut committed.iter().filter(|it| it.has_slipped)),
            ]
        };
        lists.push(list(self.added_title(), &mut added.iter()));
        lists.retain(|list| !list.entries.is_empty());
        lists
    }

    fn fate(self, sprint: &Sprint, progress: &Progress, tracked: &Tracked, is_review: bool) -> String {
        let length = progress.grain.round(tracked.size);
        let to = match tracked.fate {
            Fate::Done if tracked.promised.is_some() => return length.to_string(),
            Fate::Dropped if is_review => return length.to_string(),
            Fate::Open(left, last) if is_review => {
                let left = progress.grain.round(left);
                let left = if tracked.is_assumed {
                    say!(self, "{left} left, assumed", "rămân {left}, presupus")
                } else {
                    say!(self, "{left} left", "rămân {left}")
                };
                return match last {
                    _ if sprint.is_over() => left,
                    Some(last) if !(tracked.has_slipped && sprint.is_at_its_end()) => {
                        format!("{left} · {}", self.short_day(sprint, last))
                    }
                    _ => say!(self, "{left} · slips", "{left} · alunecă"),
                };
            }
            Fate::Done => say!(self, "done", "terminat"),
            Fate::Open(_, Some(last)) if tracked.has_slipped && Some(last) == tracked.promised => {
                say!(self, "still open", "încă deschis")
            }
            Fate::Open(_, Some(last)) => self.short_day(sprint, last),
            Fate::Open(_, None) => say!(self, "no longer fits", "nu mai încape"),
            Fate::Dropped => say!(self, "left the sprint", "a ieșit din sprint"),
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
