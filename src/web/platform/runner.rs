//! Builds and runs programs, by way of `static/app/runner.js`.

use js_sys::{Error, Promise};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{Closure, JsCast, JsValue, wasm_bindgen};
use yew::Callback;

use crate::grading::allowance::Allowance;
use crate::grading::program::{Build, Program};
use crate::grading::turn::{BUILD_SECONDS, Built, MEBIBYTES, Machine, NoCompiler, Progress, RUN_SECONDS};
use crate::grading::{Ending, MOST_OUTPUT, Run, Source, answer};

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

impl From<JsValue> for NoCompiler {
    fn from(error: JsValue) -> Self {
        Self(error.dyn_into::<Error>().map(|error| error.message().into()).unwrap_or_default())
    }
}

/// Dropping this ends whatever it is doing.
pub struct Runner {
    script: Script,
    /// It is told how many bytes of the compiler are loaded, and of how many.
    on_load: Closure<dyn Fn(f64, f64)>,
}

pub struct Browser {
    pub on_progress: Callback<Progress>,
}

impl Machine for Browser {
    type Runnable = Runner;

    async fn build(&self, program: &Program, build: &Build<'_>) -> Result<Built<Runner>, NoCompiler> {
        let setup = Setup {
            is_python: build.is_python,
            sources: &program.sources,
            units: &build.units,
            memory_bytes: MEBIBYTES << 20,
            output_bytes: MOST_OUTPUT,
            run_ms: RUN_SECONDS * 1e3,
            build_ms: BUILD_SECONDS * 1e3,
        };
        let on_progress = self.on_progress.clone();
        let runner = Runner {
            script: Script::new(serde_wasm_bindgen::to_value(&setup).unwrap_or_default()),
            on_load: Closure::new(move |done, total| {
                on_progress.emit(if done < total { Progress::Loading { done, total } } else { Progress::Compiling });
            }),
        };
        let reply = runner.script.build(&runner.on_load).await?;
        let BuildReply { log, allowances } = serde_wasm_bindgen::from_value(reply).unwrap_or_default();
        Ok(match log {
            None => Built::Ready(runner, allowances.unwrap_or_default()),
            Some(log) if log.contains("maximum memory too small") => Built::TooLarge,
            Some(log) => Built::Refused(log),
        })
    }

    async fn run(&self, runner: &Runner, input: &str) -> Result<Run, NoCompiler> {
        let reply: Reply = serde_wasm_bindgen::from_value(runner.script.run(input).await?).unwrap_or_default();
        let ending = match reply.ending {
            Some(Exit::Exited(0)) | None => None,
            Some(Exit::Exited(code)) => Some(Ending::Crashed(format!("exit status: {code}"))),
            Some(Exit::Trapped(why)) => Some(Ending::Crashed(why)),
            Some(Exit::Threw) => Some(Ending::Threw),
            Some(Exit::WroteToNull) => Some(Ending::WroteToNull),
            Some(Exit::TooDeep) => Some(Ending::TooDeep),
            Some(Exit::TimedOut) => Some(Ending::TimedOut { seconds: RUN_SECONDS }),
            Some(Exit::Flooded) => Some(Ending::WroteTooMuch),
            Some(Exit::OutOfMemory) => Some(Ending::OutOfMemory { mebibytes: MEBIBYTES }),
        };
        let answer = answer(reply.printed, reply.written);
        Ok(Run { ending, answer, errors: reply.errors, other_names: reply.other_names, prompts: Vec::new() })
    }

    fn seconds(&self) -> f64 {
        js_sys::Date::now() / 1e3
    }

    fn tell(&self, progress: Progress) {
        self.on_progress.emit(progress);
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        self.script.close();
    }
}
