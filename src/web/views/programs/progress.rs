//! How far the submission under way is, and Stop.

use yew::prelude::*;

use crate::grading::Step;
use crate::web::state::bench::Progress;
use crate::web::views::ui::use_ui;
use crate::web::views::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: AttrValue,
    pub progress: Progress,
    pub on_stop: Callback<MouseEvent>,
}

#[component]
pub fn ProgressBar(Props { name, progress, on_stop }: &Props) -> Html {
    let lang = use_ui().lang;
    let (label, share) = match *progress {
        Progress::Loading { done, total } => (lang.loading_compiler(done, total), Some(done / total)),
        Progress::Compiling => (lang.compiling().to_owned(), None),
        Progress::Testing { index, tests } => {
            (lang.step_of(Step::Test { index, name: "" }, tests), Some(index as f64 / tests as f64))
        }
        Progress::Shrinking => (lang.shrinking().to_owned(), None),
    };
    html! {
        <div class="working">
            <label>
                <span><b>{ name }</b>{ " " }{ label }</span>
                <progress key={share.is_some().to_string()} value={share.map(|share| share.to_string())} />
            </label>
            <Button label={lang.stop()} onclick={on_stop} />
        </div>
    }
}
