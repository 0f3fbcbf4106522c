//! What there is to say about one candidate: on the page, and in the report that a grader sends back.

use std::rc::Rc;

use crate::formats::text::{Output, Written};
use crate::grading::allowance::{Complaint, Habit};
use crate::grading::suite::Group;
use crate::grading::{Card, Cause, Ending, Failure, Grade, Run};
use crate::planner::plan_without_rules;
use crate::web::state::bench::{Doubt, Outcome, Standing};
use crate::wording::Lang;

/// How many lines of a program's own text a report has.
const MOST_LINES: usize = 40;

pub struct Finding<'a> {
    pub sentence: String,
    /// What was forgiven, and what may not be the candidate's fault.
    pub cautions: Vec<String>,
    pub log: Option<String>,
    /// With its input.
    pub run: Option<(Rc<str>, &'a Run)>,
    failure: Option<&'a Failure>,
}

pub fn doubts(row: &Standing, lang: Lang) -> Vec<String> {
    let sentence = |doubt: Doubt| match doubt {
        Doubt::VerdictsDiffer(entries) => lang.verdicts_differ(entries),
        Doubt::OtherSeed(allowance) => lang.allowance(allowance),
        Doubt::NotGraded(path, why) => lang.not_graded(path, why),
    };
    row.doubts().into_iter().map(sentence).collect()
}

/// Its verdict, or else why it has none yet.
pub fn standing(row: &Standing, lang: Lang) -> &'static str {
    match (row.grade(), row.outcome()) {
        (Some(grade), _) => lang.grade(grade),
        (None, None) => lang.waiting(),
        (None, Some(Outcome::Stopped)) => lang.stopped(),
        (None, Some(_)) => lang.not_run(),
    }
}

impl<'a> Finding<'a> {
    /// `picked` is the group whose failure the user asked for.
    pub fn of(row: &'a Standing, picked: Option<Group>, lang: Lang) -> Option<Self> {
        let mut finding = Self { sentence: String::new(), cautions: Vec::new(), log: None, run: None, failure: None };
        finding.sentence = match row.outcome()? {
            Outcome::Stopped => return None,
            &Outcome::Refused(refusal) => lang.no_candidate(row.name(), refusal),
            Outcome::NoCompiler(cause) => lang.no_compiler(cause),
            Outcome::NotCompiled(log) if log.is_empty() => lang.compile_timed_out().to_owned(),
            Outcome::NotCompiled(log) => {
                finding.log = Some(Complaint { log, sources: row.sources() }.led());
                lang.grade(Grade::NotCompiled).to_owned()
            }
            Outcome::Ran(run) => {
                finding.run = row.submission.own_input.clone().map(|input| (input, run));
                lang.own_input_title().to_owned()
            }
            Outcome::Graded(card, allowances) => {
                let all = row.submission.candidate.work.allowances.iter().chain(allowances);
                finding.cautions.extend(all.filter(|it| it.kind != Habit::OtherSeed).map(|it| lang.allowance(it)));
                let in_picked =
                    card.groups.iter().find(|result| Some(result.group) == picked && result.failure.is_some());
                match in_picked.or(card.smallest_failure()).and_then(|result| result.failure.as_ref()) {
                    Some((test, failure)) => {
                        finding.run = Some((Written(&failure.sprint).to_string().into(), &failure.run));
                        finding.failure = Some(failure);
                        match failure.cause {
                            // That test never ran.
                            Cause::Ended(ref ending @ Ending::OutOfTurn) => lang.ending(ending),
                            _ => lang.failed_test(test, failure.events()),
                        }
                    }
                    None if card.grade() == Grade::Accepted => lang.only_accepted().to_owned(),
                    None => lang.all_tests_pass().to_owned(),
                }
            }
        };
        let other_names =
            row.card().map(|card| &card.other_names).or(finding.run.as_ref().map(|(_, run)| &run.other_names));
        finding.cautions.extend(other_names.filter(|names| !names.is_empty()).map(|names| lang.other_names(names)));
        let prompts = row.card().map(|card| &card.prompts).or(finding.run.as_ref().map(|(_, run)| &run.prompts));
        finding.cautions.extend(prompts.filter(|prompts| !prompts.is_empty()).map(|prompts| lang.prompts(prompts)));
        finding.cautions.splice(0..0, doubts(row, lang));
        if row.may_be_our_limit() {
            finding.cautions.insert(0, lang.our_limit().to_owned());
        }
        Some(finding)
    }

    pub fn has_report(&self) -> bool {
        self.failure.is_some() || self.log.is_some()
    }

    pub fn report(&self, row: &Standing, lang: Lang) -> String {
        let excerpt = |text: &str| {
            let printable =
                |line: &str| line.chars().filter(|&c| !c.is_control() || c == '\t').take(200).collect::<String>();
            let more = text.lines().nth(MOST_LINES).map(|_| "…".to_owned());
            text.lines().take(MOST_LINES).map(printable).chain(more).collect::<Vec<String>>().join("\n")
        };
        let titled = |title: &str, text: &str| format!("{title}:\n{}", text.trim_end());
        let totals = row.card().map(Card::totals).map(|it| format!(", (a) {}/{2}, (b) {}/{2}", it.a, it.b, it.tests));
        let verdict = row.grade().map(|grade| lang.grade(grade)).unwrap_or_default();
        let mut parts = vec![format!("{}: {verdict}{}", excerpt(row.name()), totals.unwrap_or_default())];
        parts.extend(self.log.is_none().then(|| self.sentence.clone()));
        parts.extend(self.cautions.iter().cloned().chain(self.log.as_deref().map(excerpt)));
        if let Some(Failure { sprint, run, cause }) = self.failure {
            let faults: Vec<String> = match cause {
                Cause::Ended(ending) => vec![lang.ending(ending)],
                Cause::Unreadable(problems) => vec![lang.first_problem(problems)],
                Cause::Graded(report) => {
                    let broken =
                        report.faults.items.iter().map(|fault| lang.on_line(fault.span, &lang.fault(sprint, fault)));
                    broken.chain(lang.shortfall(sprint, report)).collect()
                }
            };
            parts.push(titled(lang.smallest_input(), &Written(sprint).to_string()));
            parts.push(titled(lang.programs_answer(), &excerpt(&run.answer)));
            parts
                .extend((!run.errors.trim().is_empty()).then(|| titled(lang.programs_errors(), &excerpt(&run.errors))));
            parts.push(titled(lang.the_fault(), &faults.join("\n")));
            parts.push(titled(lang.right_answer(), &Output(sprint, &plan_without_rules(sprint)).to_string()));
        }
        parts.join("\n\n") + "\n"
    }
}
