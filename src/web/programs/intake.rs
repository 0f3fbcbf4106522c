//! Reads the files and samples that the page hands over.

use gloo::file::File;
use gloo::file::futures::read_as_bytes;

use super::state::Action;
use crate::grading::candidates::{Dropped, Program, Refusal, Source, Work, size_limit, sort_out};
use crate::web::platform::files::windows_1250;
use crate::wording::Lang;

const SAMPLES: [(&str, &str); 3] = [
    ("greedy.cpp", include_str!("../../../static/examples/programs/greedy.cpp")),
    ("greedy.c", include_str!("../../../static/examples/programs/greedy.c")),
    ("greedy.py", include_str!("../../../static/examples/programs/greedy.py")),
];

pub enum Arrival {
    /// Each with its path.
    Files(Vec<(String, web_sys::File)>),
    Sample(String),
}

impl Arrival {
    pub async fn read(&self, lang: Lang) -> Action {
        Action::Receive(match self {
            Self::Files(files) => {
                let mut dropped = Vec::new();
                for (path, file) in files {
                    dropped.push(Dropped { path: path.clone(), bytes: bytes_of(path, &file.clone().into()).await });
                }
                sort_out(dropped, lang.loose_outputs(), windows_1250)
            }
            Self::Sample(wanted) => {
                let sources = SAMPLES.iter().filter(|(name, _)| name == wanted);
                let sources = sources.map(|&(path, text)| Source { path: path.into(), text: text.into() }).collect();
                vec![(wanted.clone(), Ok(Work::Program(Program { sources })))]
            }
        })
    }
}

async fn bytes_of(path: &str, file: &File) -> Result<Vec<u8>, Refusal> {
    if file.size() > size_limit(path).ok_or(Refusal::NoSource)? as u64 {
        return Err(Refusal::TooLarge);
    }
    read_as_bytes(file).await.map_err(|_| Refusal::Unreadable)
}
