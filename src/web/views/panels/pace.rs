//! Sets the sprint's goal, and corrects its history, its rate, its limit and who can do what.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::text::{Brief, Trouble, clean_id, typed};
use crate::model::{Measure, Points, Size, Spec};
use crate::operations;
use crate::web::shared::Shared;
use crate::web::state::pace_answers::PaceAnswers;
use crate::web::state::{Edit, Parsed};
use crate::web::views::forms::{Field, Form, PaceFields, Values, close};
use crate::web::views::ui::use_ui;
use crate::wording::Lang;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parsed: Shared<Parsed>,
}

#[component]
pub fn PaceForm(Props { parsed }: &Props) -> Html {
    let ui = use_ui();
    let (lang, sprint) = (ui.lang, &parsed.input.sprint);
    let answers = use_state(PaceAnswers::default);
    let onchange = {
        let answers = answers.clone();
        move |event: Event| {
            let (field, mut new) = (event.target_unchecked_into::<HtmlInputElement>(), PaceAnswers::clone(&answers));
            if new.take(&field.name(), &field.value(), field.checked()) {
                answers.set(new);
            }
        }
    };
    let on_submit = {
        let (parsed, answers) = (parsed.clone(), PaceAnswers::clone(&answers));
        move |values: Values| {
            ui.submit(&parsed, edit(parsed.spec(), &answers, &values, lang))?;
            close(&ui);
            Ok(())
        }
    };
    let measure = sprint.measure();
    let of_history = sprint.past_rate().map(|rate| Brief(rate.time(Size::Points(Points::ONE))).to_string());
    html! {
        <div {onchange}>
            <Form title={lang.pace_title()} submit={lang.apply()} {on_submit}>
                <Field label={lang.goal()} name="goal" value={sprint.settings.goal.clone().unwrap_or_default()} />
                if measure != Measure::Hours {
                    <Field label={if measure == Measure::Points { lang.per_point() } else { lang.per_issue() }} name="point"
                        value={point(parsed.spec())} example={of_history} />
                }
                <Field label={lang.limit_label()} name="limit" value={limit(parsed.spec())} />
                <PaceFields parsed={parsed.clone()} answers={PaceAnswers::clone(&answers)} />
            </Form>
        </div>
    }
}

fn point(spec: &Spec) -> String {
    spec.settings.point.map(|time| Brief(time).to_string()).unwrap_or_default()
}

fn limit(spec: &Spec) -> String {
    spec.settings.limit.map(|size| size.to_string()).unwrap_or_default()
}

/// A corrected history gives a new rate and limit, unless the user has changed those too.
fn edit(old: &Spec, answers: &PaceAnswers, values: &Values, lang: Lang) -> Result<Edit, Trouble> {
    let mut new = old.clone();
    answers.apply(&mut new, lang.usual_sprint())?;
    let (measure, given) = (old.sprint().measure(), |name: &str| Some(values.get(name)).filter(|it| !it.is_empty()));
    if measure != Measure::Hours && values.get("point") != point(old) {
        operations::set_point(&mut new, given("point").as_deref().map(typed::length).transpose()?);
    }
    if values.get("limit") != limit(old) {
        new.settings.limit = given("limit").map(|text| typed::usual(&text, measure)).transpose()?;
    }
    new.settings.goal = given("goal").map(|goal| clean_id(&goal));
    Ok(Edit::new(move |spec| spec.clone_from(&new)))
}
