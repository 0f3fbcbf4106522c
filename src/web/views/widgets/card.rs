//! A titled box, with tools beside its title.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    pub title: AttrValue,
    #[prop_or_default]
    pub tools: Html,
    pub children: Html,
}

#[component]
pub fn Card(Props { class, title, tools, children }: &Props) -> Html {
    html! {
        <section class={classes!("card", *class)}>
            <div class="card-head">
                <h2>{ title }</h2>
                <div class="tools">{ tools.clone() }</div>
            </div>
            { children.clone() }
        </section>
    }
}
