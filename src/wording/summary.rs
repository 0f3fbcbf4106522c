//! A plan in a few figures, and in a few lines of Markdown for a chat.

use super::pace::whole_hours;
use super::quantities::HOURS;
use super::{Lang, printable};
use crate::chart::Load;
use crate::forecast::Forecast;
use crate::model::{Condition, Courses, Day, Keyed, Measure, Outcome, Progress, Sprint};
use crate::planner::Plan;

const MOST_LINES: usize = 25;

/// Some work under a title. Each entry is an id, and what there is to say of it.
pub struct List<'a> {
    pub title: &'static str,
    pub entries: Vec<(&'a str, String)>,
}

/// One that stands out, and the words under it.
pub struct Figure {
    pub value: String,
    pub caption: String,
}

labels! {
    untitled_sprint: "Sprint", "Sprint";
    planned_title: "Planned", "În plan";
    epics_if_all_stays: "Epics, with the same team and no new work above them (likely is 50%)", "Epicuri, cu aceeași echipă și fără muncă nouă deasupra (probabil înseamnă 50%)";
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

    /// As in `18 of 150 issues planned · 53 points · usually 57 points · 6 points guessed · 2 late`. Only a sprint in order
    /// has a pace.
    pub fn figures(self, sprint: &Sprint, plan: &Plan) -> String {
        self.each_figure(sprint, plan).join(" · ")
    }

    fn each_figure(self, sprint: &Sprint, plan: &Plan) -> Vec<String> {
        let volume = sprint.volume(&plan.placements);
        let mut figures = vec![self.headline(sprint, plan)];
        match volume.measure {
            Measure::Hours => {
                let (planned, free) = Load::of_all(sprint, &plan.placements);
                let (planned, free) = (self.number(whole_hours(planned)), self.count(whole_hours(free), HOURS));
                figures.push(say!(self, "{planned} of {free}", "{planned} din {free}"));
            }
            // Without stories, the headline has counted the issues already.
            Measure::Issues if sprint.items().iter().all(|item| !item.is_story) => {}
            measure => figures.push(self.rough(measure, volume.planned)),
        }
        figures.extend(self.grounds(sprint, plan));
        let outcomes = if sprint.is_in_order { sprint.outcomes(&plan.placements) } else { Vec::new() };
        let late = outcomes.into_iter().filter(|&outcome| outcome == Outcome::Late).count();
        figures.extend((late > 0).then(|| say!(self, "{late} late", "{late} cu întârziere")));
        figures
    }

    /// The same as [`Self::figures`], with the planned work standing out, and without the pace.
    pub fn planned_figure(self, sprint: &Sprint, plan: &Plan) -> Figure {
        let mut figures = self.each_figure(sprint, plan);
        let pace = self.pace(&sprint.volume(&plan.placements));
        figures.retain(|figure| Some(figure) != pace.as_ref());
        let has_amount = sprint.measure() != Measure::Issues && figures.len() > 1;
        Figure { value: figures.remove(has_amount.into()), caption: figures.join(" · ") }
    }

    /// None if the team has no history.
    pub fn usual_figure(self, sprint: &Sprint) -> Option<Figure> {
        let (usual, count) = (self.rough(sprint.measure(), sprint.usual()?), sprint.recent().count());
        let caption = match count {
            1 => say!(self, "usual", "de obicei"),
            _ => say!(self, "usual in the last {count} sprints", "de obicei, în ultimele {count} sprinturi"),
        };
        Some(Figure { value: usual, caption })
    }

    /// What the figures of a sprint in order rest on: the team's pace, and how much is guessed.
    fn grounds(self, sprint: &Sprint, plan: &Plan) -> Vec<String> {
        if !sprint.is_in_order || sprint.tasks.is_empty() && sprint.done.is_empty() {
            return Vec::new();
        }
        let mut volume = sprint.volume(&plan.placements);
        volume.guessed = sprint.grain().round(volume.guessed);
        let guessed = (!plan.placements.is_empty()).then(|| self.how_much_is_guessed(&volume));
        self.pace(&volume).into_iter().chain(guessed).collect()
    }

    /// The same as [`Self::figures`], for a sprint that is under way or over.
    pub fn course_figures(self, sprint: &Sprint, plan: &Plan, progress: &Progress, is_over: bool) -> String {
        [vec![self.progress_figures(sprint, progress, is_over)], self.grounds(sprint, plan)].concat().join(" · ")
    }

    /// The plan or, once a sprint that was committed to is under way, its progress or its review.
    pub fn chat_summary(self, sprint: &Sprint, plan: &Plan, forecast: Option<&Forecast>, is_over: bool) -> String {
        let forecast = forecast.filter(|it| !is_over && !it.lacks_chances);
        let has_begun = is_over || sprint.now().day > Day::FIRST;
        let progress = Progress::of(sprint, &plan.placements).filter(|_| has_begun);
        let (figures, badge, mut lists) = match &progress {
            Some(progress) => {
                let figures = self.course_figures(sprint, plan, progress, is_over);
                let lists = self.progress_lists(sprint, progress, is_over);
                (figures, None, lists)
            }
            None => (self.figures(sprint, plan), self.badge(sprint, plan), self.plan_lists(sprint, plan, forecast)),
        };
        let sure = forecast.and_then(|it| self.surely_done(sprint, it));
        if let Some(forecast) = forecast.filter(|it| !it.is_guess) {
            let entries = forecast.epics.iter().map(|epic| (epic.id.as_str(), self.epic_facts(sprint, forecast, epic)));
            lists.push(List { title: self.epics_if_all_stays(), entries: entries.collect() });
        }
        let figures: Vec<String> = [figures].into_iter().chain(sure).chain(badge).collect();
        if progress.is_none() {
            // What is left out comes last.
            lists[1..].rotate_left(1);
        }
        self.markdown(sprint, &figures.join(" · "), &lists)
    }

    fn plan_lists<'a>(self, sprint: &'a Sprint, plan: &Plan, forecast: Option<&Forecast>) -> Vec<List<'a>> {
        let (courses, outcomes) = (Courses::new(sprint, &plan.placements), sprint.outcomes(&plan.placements));
        let mut lists = [self.planned_title(), self.left_out_title()].map(|title| List { title, entries: Vec::new() });
        let scale = sprint.scale();
        for (place, item) in sprint.items().into_iter().enumerate() {
            let remark = match outcomes[place] {
                Outcome::OnTime => forecast.map(|forecast| self.likely(forecast.items[place].chance)),
                other => Some(self.outcome(other).to_owned()),
            };
            let points = (scale.measure == Measure::Points)
                .then(|| self.work(scale.measure, sprint.size_of(scale, &item.tasks)));
            let is_guessed = item.tasks.iter().any(|&task| sprint.has_rule(task, &Condition::Guessed));
            let points = points
                .map(|points| if is_guessed { say!(self, "{points} (guessed)", "{points} (ghicit)") } else { points });
            let facts = courses.of(&item.tasks).into_iter().flat_map(|course| {
                let people = sprint.has_people().then(|| self.people(sprint, course.people));
                points
                    .clone()
                    .into_iter()
                    .chain(people)
                    .chain([self.short_day(sprint, course.last)])
                    .chain(remark.clone())
            });
            lists[usize::from(!outcomes[place].is_whole())]
                .entries
                .push((item.id, facts.collect::<Vec<String>>().join(", ")));
        }
        lists.into()
    }

    /// The lists take turns at the lines that there is room for, except that the planned issues take all that the others
    /// leave once they have two. One that is cut
    /// ends with the keys of the rest, and of the planned issues none goes unnamed.
    fn markdown(self, sprint: &Sprint, figures: &str, lists: &[List]) -> String {
        let lists: Vec<&List> = lists.iter().filter(|list| !list.entries.is_empty()).collect();
        let mut lines = vec![format!("**{}**", literal(&self.plain_title(sprint))), String::new(), literal(figures)];
        if let Some(goal) = &sprint.settings.goal {
            lines.splice(2..2, [literal(&say!(self, "Goal: {goal}", "Obiectiv: {goal}")), String::new()]);
        }
        let is_planned = |list: &List| list.title == self.planned_title();
        let lines_of = |(index, list): (usize, &&List)| {
            let is_first = is_planned(list);
            (0..list.entries.len().min(MOST_LINES))
                .map(move |line| (if is_first && line > 0 { 3 } else { 2 * line }, index))
        };
        let mut turns: Vec<(usize, usize)> = lists.iter().enumerate().flat_map(lines_of).collect();
        turns.sort_unstable();
        let mut rooms = vec![0; lists.len()];
        for &(_, index) in turns.iter().take(MOST_LINES - lines.len() - 2 * lists.len()) {
            rooms[index] += 1;
        }
        for (list @ List { title, entries }, room) in lists.into_iter().zip(rooms) {
            let (whole, rest) = entries.split_at(if entries.len() > room { room - 1 } else { room });
            let whole = whole
                .iter()
                .map(|(id, facts)| if facts.is_empty() { (*id).to_owned() } else { format!("{id} — {facts}") });
            let rest = if is_planned(list) || list.title == self.epics_if_all_stays() {
                rest.iter().map(|&(id, _)| id.to_owned()).reduce(|all, next| all + "; " + &next)
            } else {
                self.some_of(rest.iter().map(|(id, _)| Keyed::of(id).short()))
            };
            lines.extend([String::new(), format!("**{title}**")]);
            lines.extend(whole.chain(rest).map(|line| format!("- {}", literal(&line))));
        }
        lines.join("\n")
    }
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
