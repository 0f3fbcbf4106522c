//! A backlog as it was understood: its columns, each changeable, and the events that they give.

use yew::prelude::*;

use crate::formats::backlog::{DateOrder, Role};
use crate::web::shared::Shared;
use crate::web::views::ui::use_ui;
use crate::web::workers::backlogs::{Choices, Column, Preview};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub choices: Choices,
}

/// The column and the role that a menu's name and value stand for.
pub fn chosen(name: &str, value: &str) -> Option<(usize, Role)> {
    Some((name.parse().ok()?, *Role::OFFERED.get(value.parse::<usize>().ok()?)?))
}

#[component]
pub fn Columns(Props { preview, choices }: &Props) -> Html {
    let lang = use_ui().lang;
    let menus = |understood: bool| {
        let columns = preview.columns.iter().enumerate();
        html! {
            <div class="columns">
                for (index, Column { header, sample, role, .. }) in columns.filter(|(_, column)| column.was_understood == understood) {
                    <label class="field" key={index}>
                        <span><b>{ header }</b>{ " " }{ sample }</span>
                        <select name={index.to_string()}>
                            if !Role::OFFERED.contains(role) {
                                <option selected=true>{ lang.role(*role) }</option>
                            }
                            for (value, offered) in Role::OFFERED.into_iter().enumerate() {
                                <option value={value.to_string()} selected={offered == *role}>{ lang.role(offered) }</option>
                            }
                        </select>
                    </label>
                }
            </div>
        }
    };
    html! {
        <>
            if !preview.assignees.is_empty() {
                <label class="field">
                    <span>{ lang.whose_work() }</span>
                    <select name="assignee">
                        <option value="" selected={choices.assignee.is_none()}>{ lang.everybody() }</option>
                        for name in &preview.assignees {
                            <option selected={choices.assignee.as_ref() == Some(name)}>{ name }</option>
                        }
                    </select>
                </label>
            }
            if preview.asks_date_order {
                <label class="field">
                    <span>{ lang.date_order_title() }</span>
                    <select name="order">
                        <option value="" selected={choices.date_order.is_none()}>{ "–" }</option>
                        <option value="true" selected={choices.date_order == Some(DateOrder::DayFirst)}>{ lang.date_order(DateOrder::DayFirst) }</option>
                        <option value="false" selected={choices.date_order == Some(DateOrder::MonthFirst)}>{ lang.date_order(DateOrder::MonthFirst) }</option>
                    </select>
                </label>
            }
            <div>
                <h3>{ lang.columns_title() }</h3>
                { menus(true) }
                if preview.columns.iter().any(|column| !column.was_understood) {
                    <details>
                        <summary>{ lang.other_columns() }</summary>
                        { menus(false) }
                    </details>
                }
            </div>
            if let [headline, remarks @ ..] = &preview.report[..] {
                <div>
                    <h3>{ headline }</h3>
                    <pre id="preview" class="log" tabindex="0">{ &preview.events }</pre>
                    <ul class="log guesses" tabindex="0" hidden={remarks.is_empty()}>
                        for remark in remarks {
                            <li>{ remark }</li>
                        }
                    </ul>
                </div>
            }
        </>
    }
}
