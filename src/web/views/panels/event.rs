//! Adds an event, or changes one that is to be planned.

use compact_str::CompactString;
use yew::prelude::*;

use super::crew;
use super::rules::{RuleFields, conditions};
use crate::formats::text::{Clock, Trouble, clean_id, typed};
use crate::model::{Condition, Issue, Meeting, Recurrence, Sprint, TaskIndex};
use crate::operations;
use crate::web::shared::Shared;
use crate::web::state::{Edit, Parsed};
use crate::web::views::forms::{Choice, Field, Form, Values, close};
use crate::web::views::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    /// That of the event to change.
    pub id: Option<CompactString>,
}

/// The form has the fields of both kinds of event, and the style sheet hides those of the other kind.
#[component]
pub fn EventForm(Props { parsed, id }: &Props) -> Html {
    let ui = use_ui();
    let lang = ui.lang;
    let sprint = &parsed.input.sprint;
    let index = sprint.task_indices().find(|&task| Some(&sprint.tasks[task].id) == id.as_ref());
    let task = index.map(|index| &sprint.tasks[index]);
    let is_meeting = index.is_some_and(|task| sprint.staffing(task).is_meeting);
    let on_submit = {
        let parsed = parsed.clone();
        move |values: Values| {
            ui.submit(&parsed, edit(&parsed.input.sprint, index, &values))?;
            if index.is_some() {
                close(&ui);
            } else {
                ui.toast(lang.added(&clean_id(&values.get("id"))));
            }
            Ok(())
        }
    };
    let (title, submit) = match (task.is_some(), sprint.is_in_order) {
        (true, true) => (lang.change_issue(), lang.apply()),
        (true, false) => (lang.change_event(), lang.apply()),
        (false, true) => (lang.add_issue_title(), lang.add()),
        (false, false) => (lang.add_event(), lang.add()),
    };
    let priority = task.map_or(1, |task| task.priority).to_string();
    html! {
        // Each new event gets an empty form.
        <Form key={format!("{} {}", id.as_deref().unwrap_or_default(), sprint.tasks.len() + sprint.done.len() + sprint.fixed.len())} {title} {submit} {on_submit}>
            <Field label={lang.name()} name="id" value={task.map(|task| task.id.to_string()).unwrap_or_default()} required=true />
            <Field label={lang.length()} name="length" value={task.map_or(sprint.measure().one(), |task| sprint.estimate(task)).to_string()}
                required=true />
            <fieldset hidden={task.is_some() && !sprint.has_people()}>
                <legend>{ lang.kind() }</legend>
                <Choice label={lang.kind_to_plan()} kind="radio" name="kind" value="task" checked={!is_meeting} />
                if sprint.has_people() {
                    <Choice label={lang.kind_meeting()} kind="radio" name="kind" value="meeting" checked={is_meeting} />
                }
                if task.is_none() {
                    <Choice label={lang.kind_fixed()} kind="radio" name="kind" value="fixed" />
                }
            </fieldset>
            { crew::fields(sprint, index.and_then(|task| sprint.crew(task)), lang) }
            if sprint.is_in_order {
                <input type="hidden" name="priority" value={priority} />
            } else {
                <Field label={lang.priority()} name="priority" kind="number" value={priority} />
            }
            if sprint.is_in_order && let Some(date) = sprint.settings.date(sprint.now().day.min(sprint.last_day())) {
                <Field label={lang.day_number()} name="day" kind="date" value={date.to_string()} />
            } else {
                <Field label={lang.day_number()} name="day" kind="number" value="1" />
            }
            <Field label={lang.start_time()} name="time" value={Clock(sprint.settings.hours.start).to_string()} />
            <RuleFields parsed={parsed.clone()} task={index} />
        </Form>
    }
}

fn edit(sprint: &Sprint, changed: Option<TaskIndex>, values: &Values) -> Result<Edit, Trouble> {
    let (id, crew) = (typed::id(&values.get("id"))?, crew::chosen(values));
    if values.get("kind") == "fixed" {
        let meeting = Meeting {
            id,
            days: Recurrence::Once(typed::day(&values.word("day"), &sprint.settings)?),
            start: typed::time(&values.word("time"))?,
            length: typed::length(&values.get("length"))?,
            crew,
        };
        return Ok(Edit::new(move |spec| spec.meetings.push(meeting.clone())));
    }
    let issue = Issue {
        id,
        size: typed::size(&values.get("length"), sprint.measure())?,
        priority: typed::priority(&values.word("priority"))?,
        rules: crew.map(Condition::For).into_iter().chain(conditions(sprint, changed, values)).collect(),
    };
    Ok(match changed {
        Some(task) => Edit::on(&sprint.tasks[task].id, move |spec, id| operations::revise(spec, id, issue.clone())),
        None => Edit::new(move |spec| spec.issues.push(issue.clone())),
    })
}
