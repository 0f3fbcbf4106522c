//! Builds and runs one program, by way of `static/app/runner.js`.

use js_sys::{Error, Promise};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{Closure, JsCast, JsValue, wasm_bindgen};

use crate::grading::allowance::Allowance;
use crate::grading::program::{Build, Program};
use crate::grading::{Ending, MOST_OUTPUT, Run, Source, answer, without_prompts};

const RUN_SECONDS: f64 = 5.0;
const MEBIBYTES: usize = 256;
pub const OUT_OF_MEMORY: Ending = Ending::OutOfMemory { mebibytes: MEBIBYTES };

#[wasm_bindgen(raw_module = "./runner.js")]
extern "C" {
    #[wasm_bindgen(js_name = Runner)]
    type Script;

    #[wasm_bindgen(constructor, js_class = Runner)]
    fn new(setup: JsValue) -> Script;
    #[wasm_bindgen(method)]
    fn build(this: &Script, on_progress: &Closure<dyn Fn(f64, f64)>) -> Promise;
    #[wasm_bindgen(method)]
    fn run(this: &Script, input: &str) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &Script);
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Setup<'a> {
    is_python: bool,
    sources: &'a [Source],
    units: &'a [&'a str],
    memory_bytes: usize,
    output_bytes: usize,
    run_ms: f64,
    build_ms: f64,
}

/// It comes from beside a stranger's code, so it may be anything.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", default)]
struct Reply {
    ending: Option<Exit>,
    printed: String,
    errors: String,
    written: Vec<Source>,
    other_names: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Exit {
    Exited(i64),
    Trapped(String),
    Threw,
    WroteToNull,
    TooDeep,
    TimedOut,
    Flooded,
    OutOfMemory,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct BuildReply {
    log: Option<String>,
    allowances: Option<Vec<Allowance>>,
}

pub enum Built {
    Ready(Vec<Allowance>),
    /// Its variables alone take more than the memory that it may have.
    TooLarge,
    /// With the compiler's complaints. They are empty if it ran out of time.
    Refused(String),
}

/// The compiler could not be loaded, and why.
pub struct NoCompiler(pub String);

impl From<JsValue> for NoCompiler {
    fn from(error: JsValue) -> Self {
        Self(error.dyn_into::<Error>().map(|error| error.message().into()).unwrap_or_default())
    }
}

/// Dropping this ends whatever it is doing.
pub struct Runner {
    script: Script,
    on_progress: Closure<dyn Fn(f64, f64)>,
}

impl Runner {
    /// `on_progress` is told how many bytes of the compiler are loaded, and of how many.
    pub fn new(program: &Program, build: &Build, build_seconds: f64, on_progress: impl Fn(f64, f64) + 'static) -> Self {
        let setup = Setup {
            is_python: build.is_python,
            sources: &program.sources,
            units: &build.units,
            memory_bytes: MEBIBYTES << 20,
            output_bytes: MOST_OUTPUT,
            run_ms: RUN_SECONDS * 1e3,
            build_ms: build_seconds.max(1.0) * 1e3,
        };
        Self {
            script: Script::new(serde_wasm_bindgen::to_value(&setup).unwrap_or_default()),
            on_progress: Closure::new(on_progress),
        }
    }

    pub async fn build(&self) -> Result<Built, NoCompiler> {
        let reply = self.script.build(&self.on_progress).await?;
        let BuildReply { log, allowances } = serde_wasm_bindgen::from_value(reply).unwrap_or_default();
        Ok(match log {
            None => Built::Ready(allowances.unwrap_or_default()),
            Some(log) if log.contains("maximum memory too small") => Built::TooLarge,
            Some(log) => Built::Refused(log),
        })
    }

    pub async fn run(&self, input: &str) -> Result<Run, NoCompiler> {
        let reply: Reply = serde_wasm_bindgen::from_value(self.script.run(input).await?).unwrap_or_default();
        let ending = match reply.ending {
            Some(Exit::Exited(0)) | None => None,
            Some(Exit::Exited(code)) => Some(Ending::Crashed(format!("exit status: {code}"))),
            Some(Exit::Trapped(why)) => Some(Ending::Crashed(why)),
            Some(Exit::Threw) => Some(Ending::Threw),
            Some(Exit::WroteToNull) => Some(Ending::WroteToNull),
            Some(Exit::TooDeep) => Some(Ending::TooDeep),
            Some(Exit::TimedOut) => Some(Ending::TimedOut { seconds: RUN_SECONDS }),
            Some(Exit::Flooded) => Some(Ending::WroteTooMuch),
            Some(Exit::OutOfMemory) => Some(OUT_OF_MEMORY),
        };
        let answer = answer(reply.printed, reply.written);
        let (answer, prompt) =
            without_prompts(&answer).map_or((answer.clone(), None), |(bare, prompt)| (bare.to_owned(), Some(prompt)));
        Ok(Run { ending, answer, errors: reply.errors, other_names: reply.other_names, prompt })
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        self.script.close();
    }
}
