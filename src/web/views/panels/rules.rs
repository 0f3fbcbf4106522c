//! The part of the event form that sets rules. Each option's value is the rule as it is written.

use std::collections::BTreeSet;

use yew::prelude::*;

use crate::model::{Condition, Minutes, Sprint, TaskIndex};
use crate::web::shared::Shared;
use crate::web::state::Parsed;
use crate::web::views::forms::Values;
use crate::web::views::ui::use_ui;

const PIECES: [u32; 5] = [30, 60, 90, 120, 240];
/// A menu of more days or events than this would be of no use.
const MOST_OPTIONS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
    pub task: Option<TaskIndex>,
}

#[component]
pub fn RuleFields(&Props { ref parsed, task }: &Props) -> Html {
    let lang = use_ui().lang;
    let sprint = &parsed.input.sprint;
    let own: Vec<&Condition> =
        task.iter().flat_map(|&task| sprint.rules_of(task)).map(|rule| &rule.condition).collect();
    // How many more menus there are than the event has rules, of each kind that may be repeated.
    let spare = use_state(|| 1_usize);
    let menus = offers(sprint, task).into_iter().flat_map(|(keyword, options)| {
        let mut chosen: Vec<Option<&Condition>> =
            own.iter().filter(|it| it.keyword() == keyword).map(|&it| Some(it)).collect();
        let empty = if matches!(keyword, "after" | "before") {
            *spare
        } else {
            usize::from(chosen.is_empty() && !options.is_empty())
        };
        chosen.extend(std::iter::repeat_n(None, empty));
        chosen.into_iter().map(move |chosen| (keyword, chosen, options.clone()))
    });
    let on_more = {
        let spare = spare.clone();
        move |_| spare.set(*spare + 1)
    };
    html! {
        <details class="rules" open={!own.is_empty()}>
            <summary>{ lang.rules_title() }</summary>
            <div>
                for (index, (keyword, chosen, options)) in menus.enumerate().collect::<Vec<_>>() {
                    <label class="field" key={format!("{keyword}{index}")}>
                        <span>{ lang.rule_label(keyword) }</span>
                        <select name="rule">
                            <option value="" selected={chosen.is_none()}>{ "–" }</option>
                            for option in chosen.into_iter().chain(options.iter().filter(|&option| Some(option) != chosen)) {
                                <option value={option.to_string()} selected={Some(option) == chosen}>
                                    { lang.condition_value(sprint, option) }
                                </option>
                            }
                        </select>
                    </label>
                }
                <button type="button" onclick={on_more}>{ lang.more_order() }</button>
            </div>
        </details>
    }
}

/// For each keyword, the rules that an event could have.
fn offers(sprint: &Sprint, task: Option<TaskIndex>) -> [(&'static str, Vec<Condition>); 13] {
    let days = || sprint.each_day().take(MOST_OPTIONS).map(|day| sprint.when(day));
    let tasks = sprint.task_indices().filter(|&other| Some(other) != task).map(|other| sprint.tasks[other].id.as_str());
    let mut fixed: Vec<&str> = sprint.fixed.iter().take(10 * MOST_OPTIONS).map(|event| event.id.as_str()).collect();
    fixed.sort_unstable();
    fixed.dedup();
    let stories = sprint.is_in_order.then(|| sprint.items()).into_iter().flatten().filter(|item| item.is_story);
    let epics: BTreeSet<&str> = sprint.rules.iter().filter_map(|rule| rule.condition.epic()).collect();
    let components: BTreeSet<&str> = sprint.rules.iter().filter_map(|rule| rule.condition.component()).collect();
    let ids = || tasks.clone().take(MOST_OPTIONS).chain(fixed.iter().copied().take(MOST_OPTIONS)).map(Into::into);
    [
        ("from", days().map(Condition::From).collect()),
        ("due", days().map(Condition::Due).collect()),
        ("split", if sprint.is_in_order { Vec::new() } else { PIECES.map(Minutes).map(Condition::Split).into() }),
        ("of", stories.take(MOST_OPTIONS).map(|story| Condition::Of(story.id.into())).collect()),
        ("started", sprint.is_in_order.then_some(Condition::Started).into_iter().collect()),
        ("guessed", sprint.is_in_order.then_some(Condition::Guessed).into_iter().collect()),
        ("later", sprint.is_in_order.then_some(Condition::Later).into_iter().collect()),
        ("epic", epics.into_iter().take(MOST_OPTIONS).map(|epic| Condition::Epic(epic.into())).collect()),
        ("component", components.into_iter().take(MOST_OPTIONS).map(|it| Condition::Component(it.into())).collect()),
        ("after", ids().map(Condition::After).collect()),
        ("before", ids().map(Condition::Before).collect()),
        // A pin is made on the calendar and a report in a row, so they can only be kept or dropped here.
        ("left", Vec::new()),
        ("at", Vec::new()),
    ]
}

/// The rules that were chosen: each is one that was offered, or one that the event had.
pub fn conditions(sprint: &Sprint, task: Option<TaskIndex>, values: &Values) -> Vec<Condition> {
    let own = task.iter().flat_map(|&task| sprint.rules_of(task)).map(|rule| rule.condition.clone());
    let options: Vec<Condition> = own.chain(offers(sprint, task).into_iter().flat_map(|(_, all)| all)).collect();
    let chosen = |value: &String| options.iter().find(|option| option.to_string() == *value).cloned();
    values.all("rule").iter().filter_map(chosen).collect()
}
