//! Buttons.

use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

use crate::web::platform::files;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub class: Option<AttrValue>,
    /// A button with nothing to do still keeps the keyboard's focus.
    #[prop_or(true)]
    pub enabled: bool,
    /// Whether the second click of a double click is ignored. By then, another such button may have taken this one's place.
    #[prop_or_default]
    pub once: bool,
}

#[component]
pub fn Button(&ButtonProps { ref label, ref onclick, ref class, enabled, once }: &ButtonProps) -> Html {
    let onclick = onclick.clone();
    let onclick = move |event: MouseEvent| {
        let is_repeated = once && event.detail() > 1;
        if !is_repeated {
            onclick.emit(event);
        }
    };
    html! { <button type="button" class={class.clone()} aria-disabled={(!enabled).then_some("true")} {onclick}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
pub struct StepProps {
    pub label: AttrValue,
    pub sign: AttrValue,
    pub enabled: bool,
    pub onclick: Callback<MouseEvent>,
}

/// A small button with a sign on it.
#[component]
pub fn StepButton(StepProps { label, sign, enabled, onclick }: &StepProps) -> Html {
    html! {
        <button type="button" class="sign" aria-label={label} title={label} aria-disabled={(!enabled).then_some("true")}
            {onclick}>
            { sign }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct DownloadProps {
    pub label: AttrValue,
    pub name: &'static str,
    pub text: AttrValue,
}

#[component]
pub fn Download(&DownloadProps { ref label, name, ref text }: &DownloadProps) -> Html {
    let text = text.clone();
    html! { <Button {label} onclick={move |_| files::download(name, "text/plain", text.as_str())} /> }
}

#[derive(PartialEq, Properties)]
pub struct ChooserProps {
    pub label: AttrValue,
    pub on_choose: Callback<Option<FileList>>,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    #[prop_or_default]
    pub folders: bool,
}

#[component]
pub fn FileChooser(ChooserProps { label, on_choose, id, folders }: &ChooserProps) -> Html {
    let on_choose = on_choose.clone();
    let onchange = move |event: Event| {
        let chooser: HtmlInputElement = event.target_unchecked_into();
        on_choose.emit(chooser.files());
        chooser.set_value("");
    };
    html! { <label class="button">{ label }<input type="file" {id} multiple=true webkitdirectory={*folders} {onchange} /></label> }
}
