//! The fields that show what is known of a team, and correct it: its past sprints as bars, and its groups as ticks.

use yew::prelude::*;

use crate::model::{Measure, PastSprint, RECENT_SPRINTS, Size, Sprint};
use crate::operations::guess_of_usual;
use crate::web::shared::Shared;
use crate::web::state::Parsed;
use crate::web::state::pace_answers::{PaceAnswers, PaceField};
use crate::web::views::ui::use_ui;
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The input without the answers.
    pub parsed: Shared<Parsed>,
    pub answers: PaceAnswers,
}

#[component]
pub fn PaceFields(Props { parsed, answers }: &Props) -> Html {
    let (lang, sprint) = (use_ui().lang, &parsed.input.sprint);
    html! {
        <div class="pace">
            if sprint.is_pace_guessed() {
                { question(sprint, answers, lang) }
            }
            if sprint.past.len() > usize::from(sprint.is_pace_guessed()) {
                { bars(parsed, answers, lang) }
            }
            if sprint.team.iter().any(|member| !member.groups.is_empty()) {
                { skills(sprint, answers, lang) }
            }
        </div>
    }
}

fn question(sprint: &Sprint, answers: &PaceAnswers, lang: Lang) -> Html {
    let (measure, guess) = (sprint.measure(), guess_of_usual(sprint));
    html! {
        <div class="usual">
            <label class="field">
                <span>{ lang.how_much_is_finished(measure) }</span>
                <input name={PaceField::Usual.name()} ~defaultValue={answers.usual.clone()} placeholder={lang.rough_number(guess)}
                    inputmode="decimal" autocomplete="off" />
            </label>
            <p class="hint" hidden={!answers.usual.is_empty()}>{ lang.until_answered(measure, guess, sprint.usual()) }</p>
        </div>
    }
}

/// As it would be typed.
fn figure(size: Size, measure: Measure) -> String {
    match size {
        Size::Points(points) if measure != Measure::Hours => points.to_string(),
        size => size.to_string(),
    }
}

fn bars(parsed: &Parsed, answers: &PaceAnswers, lang: Lang) -> Html {
    let sprint = &parsed.input.sprint;
    let mut corrected = parsed.spec().clone();
    // A figure that cannot be read is refused by the form. Until it is mended, the bars stay as they were.
    let _ = answers.apply(&mut corrected, "");
    let (scale, now) = (sprint.scale(), corrected.sprint());
    let amount = |past: &PastSprint| scale.total([past.finished]).amount();
    let tallest = now.past.iter().map(amount).max().unwrap_or_default().max(1);
    let pairs = sprint.past.iter().zip(&now.past).enumerate();
    let shown = pairs.map(|(place, (old, new))| ((place, old.name.to_string()), old, new));
    // Older sprints count only once enough of the newer ones are left out.
    let first = sprint.past.len().saturating_sub(RECENT_SPRINTS + now.past.iter().filter(|past| past.is_out).count());
    html! {
        <fieldset class="past-sprints">
            <legend>{ lang.past_sprints() }{ " · " }<b id="usual">{ lang.pace(&now.volume(&[])).unwrap_or_default() }</b></legend>
            <ol>
                for (key, old, new) in shown.skip(first) {
                    <li key={format!("{key:?}")} style={format!("--share:{}%", amount(new) * 100 / tallest)}>
                        <span class="column" />
                        <input name={PaceField::Finished(key.clone()).name()} aria-label={lang.finished_in(&old.name)} autocomplete="off"
                            ~defaultValue={answers.typed_for(&key).map_or(figure(old.finished, scale.measure), String::from)} />
                        <label class="choice">
                            <input type="checkbox" name={PaceField::Counts(key.clone()).name()} aria-label={lang.counts_sprint(&old.name)}
                                ~defaultChecked={!new.is_out} />
                            { old.name.as_str() }
                        </label>
                    </li>
                }
            </ol>
            <p class="hint">{ lang.past_sprints_hint() }</p>
        </fieldset>
    }
}

fn skills(sprint: &Sprint, answers: &PaceAnswers, lang: Lang) -> Html {
    let groups = sprint.groups();
    let tick = |person: &str, group: &str, is_in: bool| {
        let is_in = answers.skills.get(person).and_then(|own| own.get(group)).map_or(is_in, |&said| said);
        let name = PaceField::Skill { person: person.to_owned(), group: group.to_owned() }.name();
        html! { <td key={group}><input type="checkbox" {name} aria-label={lang.can_do(person, group)} ~defaultChecked={is_in} /></td> }
    };
    html! {
        <fieldset class="skills">
            <legend>{ lang.skills_title() }</legend>
            <div>
                <table>
                    <thead><tr><td />for &group in &groups { <th scope="col">{ group }</th> }</tr></thead>
                    <tbody>
                        for member in &sprint.team {
                            <tr key={member.name.as_str()}>
                                <th scope="row">{ member.name.as_str() }</th>
                                <>{ for groups.iter().map(|group| tick(&member.name, group, member.groups.iter().any(|own| own == group))) }</>
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
            <p class="hint">{ lang.skills_hint() }</p>
        </fieldset>
    }
}
