//! Takes programs to the Programs screen, from whichever screen they are dropped or chosen on.

use gloo::file::File;
use gloo::file::futures::read_as_bytes;
use wasm_bindgen::JsValue;

use super::ui::Ui;
use crate::grading::Source;
use crate::grading::candidates::{Candidate, Refusal, Work, size_limit};
use crate::grading::grouping::{Dropped, Sorted};
use crate::web::platform::folders;
use crate::web::platform::worker::Request;
use crate::web::state::{Action, Screen, bench};
use crate::web::workers::candidates::SortOut;

const SAMPLES: [(&str, &str); 3] = [
    ("greedy.cpp", include_str!("../../../static/examples/programs/greedy.cpp")),
    ("greedy.c", include_str!("../../../static/examples/programs/greedy.c")),
    ("greedy.py", include_str!("../../../static/examples/programs/greedy.py")),
];

pub fn grade_sample(ui: &Ui, name: &str) {
    let sources = SAMPLES.iter().filter(|&&(path, _)| path == name);
    let sources = sources.map(|&(path, text)| Source { path: path.into(), text: text.into() }).collect();
    ui.send(Action::Show(Screen::Programs));
    let candidates = vec![Candidate { name: name.to_owned(), work: Work::of(sources), ..Candidate::default() }];
    ui.send(bench::Action::Receive(Sorted { candidates, passed_over: Vec::new() }));
}

/// Each item is a file, or the entry of a dropped folder.
pub fn grade_files(ui: &Ui, items: Vec<JsValue>) {
    ui.send(Action::Show(Screen::Programs));
    let ui = ui.clone();
    yew::platform::spawn_local(async move {
        let Some(found) = folders::files_in(items).await else { return ui.say(ui.lang.programs_failed()) };
        let mut files = Vec::new();
        for (path, file) in found {
            files.push(Dropped { bytes: bytes_of(&path, &file.into()).await, path });
        }
        SortOut { files, lang: ui.lang }.ask_once(move |reply| match reply {
            Some(sorted) => ui.send(bench::Action::Receive(sorted)),
            None => ui.say(ui.lang.programs_failed()),
        });
    });
}

async fn bytes_of(path: &str, file: &File) -> Result<Vec<u8>, Refusal> {
    if file.size() > size_limit(path).ok_or(Refusal::NoSource)? as u64 {
        return Err(Refusal::TooLarge);
    }
    read_as_bytes(file).await.map_err(|_| Refusal::Unreadable)
}
