//! The fields of a form. A value is only a starting point: the browser keeps what is typed.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    pub name: &'static str,
    #[prop_or("text")]
    pub kind: &'static str,
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or_default]
    pub example: Option<AttrValue>,
    #[prop_or_default]
    pub required: bool,
}

#[component]
pub fn Field(&FieldProps { ref label, name, kind, ref value, ref example, required }: &FieldProps) -> Html {
    html! {
        <label class="field">
            <span>{ label }</span>
            <input type={kind} {name} ~defaultValue={value.as_str()} placeholder={example} {required} autocomplete="off" />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    /// `radio` or `checkbox`.
    pub kind: &'static str,
    pub name: AttrValue,
    #[prop_or(AttrValue::Static("on"))]
    pub value: AttrValue,
    #[prop_or_default]
    pub checked: bool,
}

#[component]
pub fn Choice(&ChoiceProps { ref label, kind, ref name, ref value, checked }: &ChoiceProps) -> Html {
    html! {
        <label class="choice">
            <input type={kind} {name} {value} ~defaultChecked={checked} />
            { label }
        </label>
    }
}

/// Each option is a value and its label.
pub fn menu(label: &str, name: String, options: impl Iterator<Item = (String, String)>, chosen: &str) -> Html {
    html! {
        <label class="field">
            <span>{ label }</span>
            <select {name}>
                for (value, label) in options {
                    <option key={value.clone()} selected={value == chosen} value={value.clone()}>{ label }</option>
                }
            </select>
        </label>
    }
}
