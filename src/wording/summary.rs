//! A plan in a few figures, and in a few lines of Markdown for a chat.

use super::quantities::HOURS;
use super::{Lang, printable};
use crate::chart::Load;
use crate::model::{Courses, Day, HOUR, Item, Keyed, Outcome, Sprint};
use crate::planner::{Plan, Standing};

/// The lists share so many lines, of which what is left out may always have a few. Seven more lines frame them.
const LISTED: usize = 18;
const LEFT_OUT: usize = 5;

labels! {
    untitled_sprint: "Sprint", "Sprint";
    planned_title: "Planned", "În plan";
}

impl Lang {
    /// For others to read.
    pub fn plain_title(self, sprint: &Sprint) -> String {
        let name = sprint.settings.plain_name().unwrap_or(self.untitled_sprint());
        self.sprint_dates(sprint).map_or(name.to_owned(), |dates| format!("{name} · {dates}"))
    }

    /// Its name and its dates, if it has either.
    pub fn sprint_title(self, sprint: &Sprint) -> Option<String> {
        sprint
            .settings
            .name
            .clone()
            .into_iter()
            .chain(self.sprint_dates(sprint))
            .reduce(|name, dates| format!("{name} · {dates}"))
    }

    pub fn sprint_dates(self, sprint: &Sprint) -> Option<String> {
        let date = |day| sprint.settings.date(day).map(|date| self.date(date));
        Some(format!("{} – {}", date(Day::FIRST)?, date(sprint.last_day())?))
    }

    /// As in `21 of 33 items planned · 311 of 315 hours · 2 at risk`. Only a sprint in order has standings.
    pub fn figures(self, sprint: &Sprint, plan: &Plan, standings: &[Standing]) -> String {
        let (planned, free) = Load::of_all(sprint, &plan.placements);
        let (planned, free) = (self.number(whole_hours(planned)), self.count(whole_hours(free), HOURS));
        let mut figures = vec![self.headline(sprint, plan), say!(self, "{planned} of {free}", "{planned} din {free}")];
        let late = standings.iter().filter(|it| it.outcome == Outcome::Late).count();
        let at_risk = standings.iter().filter(|it| it.is_at_risk && it.outcome != Outcome::Late).count();
        figures.extend((late > 0).then(|| say!(self, "{late} late", "{late} cu întârziere")));
        figures.extend((at_risk > 0).then(|| format!("{at_risk} {}", self.at_risk())));
        figures.join(" · ")
    }

    /// At most 25 lines.
    pub fn chat_summary(self, sprint: &Sprint, plan: &Plan, standings: &[Standing]) -> String {
        let (courses, outcomes) = (Courses::new(sprint, &plan.placements), sprint.outcomes(&plan.placements));
        let line = |place: usize, item: &Item| {
            let Some(course) = courses.of(&item.tasks) else { return item.id.to_owned() };
            let remark = match outcomes[place] {
                Outcome::OnTime => standings.get(place).filter(|it| it.is_at_risk).map(|_| self.at_risk()),
                other => Some(self.outcome(other)),
            };
            let people = sprint.has_people().then(|| self.people(sprint, course.people));
            let facts = people.into_iter().chain([self.short_day(sprint, course.last)]).chain(remark.map(String::from));
            format!("{} — {}", item.id, facts.collect::<Vec<String>>().join(", "))
        };
        let items = sprint.items();
        let (planned, left_out): (Vec<_>, Vec<_>) =
            items.iter().enumerate().partition(|&(place, _)| outcomes[place].is_whole());
        let for_planned = planned.len().min(LISTED - left_out.len().min(LEFT_OUT));

        let title = self.plain_title(sprint);
        let standing = self.standing(sprint, &sprint.score(&plan.placements), &plan.proof);
        let mut lines = vec![format!("**{}**", literal(&title)), String::new()];
        lines.push(literal(&format!("{} · {standing}", self.figures(sprint, plan, standings))));
        for (title, all, room) in
            [(self.planned_title(), planned, for_planned), (self.left_out_title(), left_out, LISTED - for_planned)]
        {
            let (whole, rest) = all.split_at(if all.len() > room { room - 1 } else { all.len() });
            let rest = self.some_of(rest.iter().map(|(_, item)| Keyed::of(item.id).short()));
            lines.extend(all.first().into_iter().flat_map(|_| [String::new(), format!("**{title}**")]));
            let listed = whole.iter().map(|&(place, item)| line(place, item)).chain(rest);
            lines.extend(listed.map(|line| format!("- {}", literal(&line))));
        }
        lines.join("\n")
    }
}

pub(super) fn whole_hours(minutes: u64) -> u64 {
    (minutes + u64::from(HOUR) / 2) / u64::from(HOUR)
}

/// Markdown that shows this text as it is.
fn literal(text: &str) -> String {
    let text = printable(text);
    // At the start of a line, `- `, `+ ` and `1. ` would begin a list.
    let marker = text.find(|c: char| !c.is_ascii_digit()).filter(|&at| text[at..].starts_with(['-', '+', '.', ')']));
    let escaped = text.char_indices().flat_map(|(at, c)| {
        (r"\`*_[]<>#|~&@".contains(c) || marker == Some(at)).then_some('\\').into_iter().chain([c])
    });
    escaped.collect()
}
