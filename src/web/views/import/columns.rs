//! A backlog's columns, each with a menu that changes its role.

use yew::prelude::*;

use super::fields::Field;
use crate::model::Role;
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::views::ui::use_ui;
use crate::web::workers::backlogs::{Column, Preview};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Shared<Preview>,
    pub file: usize,
}

#[component]
pub fn Columns(&Props { ref preview, file }: &Props) -> Html {
    let lang = use_ui().lang;
    let shown = &preview.files[file];
    use_effect_with(shown.asks_at, |asks_at| {
        if asks_at.is_some() {
            platform::focus(".columns .asked select");
        }
    });
    let menus = |at_once: bool| {
        let columns = shown.columns.iter().enumerate().filter(|(_, column)| column.is_shown == at_once);
        html! {
            <div class="columns">
                for (index, Column { header, sample, role, .. }) in columns {
                    <label class={classes!("field", (shown.asks_at == Some(index)).then_some("asked"))} key={index}>
                        <span><b>{ header }</b>{ " " }{ sample }</span>
                        <select name={Field::Role(index).name(file)}>
                            if !Role::OFFERED.contains(role) {
                                <option selected=true>{ lang.role(*role) }</option>
                            }
                            for (value, offered) in Role::OFFERED.into_iter().enumerate() {
                                <option value={value.to_string()} selected={offered == *role} key={format!("{value} {}", offered == *role)}>{ lang.role(offered) }</option>
                            }
                        </select>
                    </label>
                }
            </div>
        }
    };
    html! {
        <div>
            <h3>{ lang.columns_title() }</h3>
            if shown.asks_at.is_some() {
                <p class="question">{ lang.which_is_the_title() }</p>
            }
            { menus(true) }
            if shown.columns.iter().any(|column| !column.is_shown) {
                <details>
                    <summary>{ lang.other_columns() }</summary>
                    { menus(false) }
                </details>
            }
        </div>
    }
}
