//! Runs one request in a worker of its own. gloo's workers cannot be ended in the middle of a search.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, WorkerOptions, WorkerType};

#[derive(Clone, Copy)]
pub enum Program {
    Page,
    Backlog,
    Calendar,
    Search,
}

thread_local! {
    static PAGE_MODULE: RefCell<JsValue> = const { RefCell::new(JsValue::UNDEFINED) };
}

/// Lets workers use the module that is running, so that they need not load it. Only the page's own may call this.
pub fn share_module() {
    PAGE_MODULE.set(wasm_bindgen::module());
}

type OnReply = Rc<dyn Fn(&[u8], bool)>;

/// Dropping this ends the work, and no reply will come.
pub struct Worker(Option<(web_sys::Worker, [EventListener; 2])>);

impl Worker {
    /// `on_reply` gets `None` if the worker could not be started, or failed. It is also told if this reply is the last.
    pub fn ask<R: DeserializeOwned>(
        program: Program,
        request: &impl Serialize,
        on_reply: impl Fn(Option<R>, bool) + 'static,
    ) -> Self {
        let request = postcard::to_allocvec(request).unwrap_or_default();
        Self::start(
            program,
            &request,
            &(Rc::new(move |reply: &[u8], is_final| on_reply(postcard::from_bytes(reply).ok(), is_final)) as Rc<_>),
        )
    }

    fn start(program: Program, request: &[u8], on_reply: &OnReply) -> Self {
        let Some(worker) = spawn(program, request) else {
            on_reply(&[], true);
            return Self(None);
        };
        let listeners = ["message", "error"].map(|kind| {
            let on_reply = Rc::clone(on_reply);
            EventListener::new(&worker, kind, move |event| {
                let data = event.dyn_ref::<MessageEvent>().map(MessageEvent::data).unwrap_or_default();
                let on_the_way = data.dyn_ref::<Array>().map(|array| array.get(0));
                let is_final = on_the_way.is_none();
                let bytes = on_the_way.unwrap_or(data).dyn_into::<Uint8Array>();
                on_reply(&bytes.map(|bytes| bytes.to_vec()).unwrap_or_default(), is_final);
            })
        });
        Self(Some((worker, listeners)))
    }
}

/// Sends the message that `static/app/worker.js` expects.
fn spawn(program: Program, request: &[u8]) -> Option<web_sys::Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = web_sys::Worker::new_with_options(&super::root().get_attribute("data-worker")?, &options).ok()?;
    let (name, compiled) = match program {
        Program::Page => ("page", PAGE_MODULE.with_borrow(Clone::clone)),
        Program::Backlog => ("backlog", JsValue::UNDEFINED),
        Program::Calendar => ("calendar", JsValue::UNDEFINED),
        Program::Search => ("search", JsValue::UNDEFINED),
    };
    worker.post_message(&Array::of3(&name.into(), &compiled, &Uint8Array::from(request))).ok()?;
    Some(worker)
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some((worker, _)) = &self.0 {
            worker.terminate();
        }
    }
}
