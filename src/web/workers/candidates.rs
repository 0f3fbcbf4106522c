//! The requests of the Programs screen that pack or unpack zips.

use serde::{Deserialize, Serialize};

use crate::grading::archive::zip_of;
use crate::grading::grouping::{Dropped, LooseNames, Sorted, sort_out};
use crate::grading::suite::suite;
use crate::web::platform::files::windows_1250;
use crate::web::platform::worker::Request;
use crate::wording::Lang;

#[derive(Serialize, Deserialize)]
pub struct SortOut {
    pub files: Vec<Dropped>,
    pub lang: Lang,
}

impl Request for SortOut {
    type Reply = Sorted;
    const MODULE: &str = "files";
    const NAME: &str = "candidates";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        let loose = LooseNames { outputs: self.lang.loose_outputs(), sources: self.lang.loose_sources() };
        Some(sort_out(self.files, &loose, windows_1250))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ZipSuite {
    pub seed: u64,
}

impl Request for ZipSuite {
    type Reply = Vec<u8>;
    const MODULE: &str = "files";
    const NAME: &str = "suite";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        zip_of(&suite(self.seed))
    }
}
