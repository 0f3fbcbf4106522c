//! What a line of an input means.

use super::Lang;
use super::quantities::DAYS;
use crate::formats::text::{Clock, Input, List, Setting};
use crate::model::{Booking, Measure, Member, Promise, Size, Span};

impl Lang {
    pub fn meaning_of_line(self, Input { sprint, layout, .. }: &Input, line: u32) -> Option<String> {
        let is_here = |span: Span| span.line == line;
        let place = |list: &List| list.rows.iter().copied().position(is_here);
        let sprint = &*sprint.with_done();
        let meaning = if is_here(layout.days) {
            let days = self.count(sprint.days.into(), DAYS);
            say!(self, "The sprint has {days}.", "Sprintul are {days}.")
        } else if layout.fixed.heads.iter().copied().any(is_here) {
            let events = self.events(layout.fixed_count);
            say!(self, "What cannot move follows: {events}.", "Urmează ce nu se poate muta: {events}.")
        } else if layout.tasks.heads.iter().copied().any(is_here) {
            let events = self.events(sprint.tasks.len());
            say!(self, "What is to be planned follows: {events}.", "Urmează ce este de planificat: {events}.")
        } else if let Some(event) = sprint.fixed.iter().find(|event| is_here(event.span)) {
            let id = &event.id;
            let length = self.duration(event.length);
            let time = Clock(event.slot.start);
            let days = sprint.fixed.iter().filter(|other| other.span == event.span).count();
            let when = if days > 1 && days == sprint.days as usize {
                say!(self, "every day at {time}", "zilnic, ora {time}")
            } else if days > 1 {
                let days = self.count(days as u64, DAYS);
                say!(self, "on {days} at {time}", "în {days}, ora {time}")
            } else {
                self.slot(&sprint.settings, event.slot)
            };
            say!(self, "{id} is fixed: {when}, for {length}.", "{id} este fixat: {when}, timp de {length}.")
        } else if let Some(index) = sprint.task_indices().find(|&task| is_here(sprint.tasks[task].span)) {
            let task = &sprint.tasks[index];
            let id = &task.id;
            let rules = sprint.rules_of(index).map(|rule| self.condition(sprint, &rule.condition));
            let mut size = self.length_and_priority(task.length, task.priority);
            if let points @ Size::Points(_) = sprint.size(task) {
                size = format!("{} = {size}", self.work(Measure::Points, points));
            }
            let what = rules.fold(size, |all, rule| all + ", " + &rule);
            let order = if sprint.is_in_order {
                self.pick("A higher line is more important.", "O linie mai de sus contează mai mult.")
            } else {
                self.pick("A larger priority is more important.", "O prioritate mai mare contează mai mult.")
            };
            say!(self, "Plan {id}: {what}. {order}", "De planificat {id}: {what}. {order}")
        } else if let Some(Member { name, .. }) = place(&layout.people).map(|at| &sprint.team[at]) {
            say!(
                self,
                "{name} is in the team. “in” gives a group, and “off” a day off.",
                "{name} este în echipă. „in” dă un grup, iar „off” o zi liberă."
            )
        } else if layout.past.spans().any(is_here) {
            say!(
                self,
                "A finished sprint: what it finished, and the team's time for work. The last six give the pace.",
                "Un sprint încheiat: cât a terminat și timpul de lucru al echipei. Ultimele șase dau ritmul."
            )
        } else if let Some(Promise { id, .. }) = place(&layout.committed).map(|at| &sprint.committed[at]) {
            say!(
                self,
                "{id} was committed to, with this length, first day and last day.",
                "{id} a fost asumat, cu această durată, primă zi și ultimă zi."
            )
        } else if layout.last_export.spans().chain(layout.choices.spans()).any(is_here) {
            say!(
                self,
                "The last import, kept so that the next one brings only what has changed.",
                "Ultimul import, păstrat ca următorul să aducă doar ce s-a schimbat."
            )
        } else if layout.later.iter().flat_map(List::spans).any(is_here) {
            say!(
                self,
                "What this calendar has after the sprint, kept for the next one.",
                "Ce are acest calendar după sprint, păstrat pentru următorul."
            )
        } else if let Some(Booking { id, .. }) = place(&layout.agreed).map(|at| &sprint.agreed[at]) {
            say!(
                self,
                "{id} was agreed here, and moves only if it must.",
                "{id} a fost stabilit aici și se mută doar dacă trebuie."
            )
        } else if let Some(Booking { id, .. }) = place(&layout.cancelled).map(|at| &sprint.cancelled[at]) {
            say!(
                self,
                "This block of {id} left the plan. A calendar file cancels it.",
                "Această bucată din {id} a ieșit din plan. Un fișier de calendar o anulează."
            )
        } else {
            self.meaning_of_setting(layout.settings.iter().find(|&&(_, span)| is_here(span))?.0).to_owned()
        };
        Some(format!("{}: {meaning}", self.line(line)))
    }

    fn meaning_of_setting(self, setting: Setting) -> &'static str {
        match setting {
            Setting::Name => self.pick(
                "The name of the sprint. It keeps its exported events apart from those of other sprints.",
                "Numele sprintului. Îi deosebește evenimentele exportate de ale altor sprinturi.",
            ),
            Setting::Start => self.pick("The date of day 1.", "Data zilei 1."),
            Setting::Weekdays => {
                self.pick("The days of the week that are worked.", "Zilele lucrătoare ale săptămânii.")
            }
            Setting::Zone => {
                self.pick("The time zone, for calendar files.", "Fusul orar, pentru fișierele de calendar.")
            }
            Setting::Hours => self.pick("The working hours.", "Programul de lucru."),
            Setting::HoursOn => self.pick("The working hours on these weekdays.", "Programul de lucru în aceste zile."),
            Setting::Break => self.pick("A break, on every day.", "O pauză, în fiecare zi."),
            Setting::Buffer => self.pick(
                "This much is kept free between any two events.",
                "Atât rămâne liber între oricare două evenimente.",
            ),
            Setting::Focus => {
                self.pick("The most work in anybody's day.", "Cel mai mult cât lucrează cineva într-o zi.")
            }
            Setting::Goal => {
                self.pick("The sprint's goal. It changes no plan.", "Obiectivul sprintului. Nu schimbă planul.")
            }
            Setting::Point => self.pick("How long a story point takes.", "Cât durează un punct."),
            Setting::Limit => self.pick("The most work in the sprint.", "Cea mai multă muncă din sprint."),
            Setting::Delivered => self.pick(
                "What the last sprint delivered, of what it committed to.",
                "Cât a livrat sprintul trecut din cât și-a asumat.",
            ),
            Setting::Calendar => self.pick(
                "No calendar file was made yet, so the first one cancels nothing.",
                "Încă nu s-a făcut un fișier de calendar, deci primul nu anulează nimic.",
            ),
            Setting::Off => self.pick("Nobody works then.", "Atunci nu lucrează nimeni."),
            Setting::Since => self.pick(
                "The lengths are what remained then. Agreed hours after it come off them.",
                "Duratele sunt cât rămăsese atunci. Orele stabilite de după se scad din ele.",
            ),
            Setting::Now => {
                self.pick("Nothing is planned before this.", "Nimic nu se planifică înainte de acest moment.")
            }
        }
    }
}
