//! Runs one request in a worker of its own.
//!
//! `gloo-worker` does not serve here: it ends a worker by sending it a message, which one that is searching never reads.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, Function, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, WorkerOptions, WorkerType};

/// Something to ask of a worker. Both sides take the reply's type from here, so they cannot disagree.
pub trait Request: Serialize + DeserializeOwned {
    type Reply: Serialize + DeserializeOwned;
    /// The binary that serves it.
    const MODULE: &str;
    /// Tells it from the other requests to that module.
    const NAME: &str;

    /// Runs in the worker. `on_progress` may be given replies on the way to the last.
    fn answer(self, on_progress: &dyn Fn(&Self::Reply)) -> Option<Self::Reply>;

    /// The worker's side: answers a call, if it is for this kind of request.
    fn serve(call: &Call) -> Option<Vec<u8>> {
        let request: Self = (call.name == Self::NAME).then(|| postcard::from_bytes(call.request).ok())??;
        let encoded = |reply: &Self::Reply| postcard::to_allocvec(reply).unwrap_or_default();
        let on_progress =
            |reply: &_| drop(call.on_progress.call1(&JsValue::NULL, &Uint8Array::from(&encoded(reply)[..])));
        request.answer(&on_progress).map(|reply| encoded(&reply))
    }

    /// The page's side.
    fn send(&self, on_message: impl Fn(Message<Self::Reply>) + 'static) -> Worker {
        let request = postcard::to_allocvec(self).unwrap_or_default();
        let decode = move |message: Message<Vec<u8>>| {
            on_message(match message {
                Message::Progress(bytes) => postcard::from_bytes(&bytes).map_or(Message::Failed, Message::Progress),
                Message::Done(bytes) => postcard::from_bytes(&bytes).map_or(Message::Failed, Message::Done),
                Message::Failed => Message::Failed,
            });
        };
        Worker::start(Self::MODULE, Self::NAME, &request, Rc::new(decode))
    }

    /// The same, for a caller that wants only the last reply. That is `None` if the worker failed.
    fn ask(&self, on_reply: impl Fn(Option<Self::Reply>) + 'static) -> Worker {
        self.send(move |message| match message {
            Message::Progress(_) => {}
            Message::Done(reply) => on_reply(Some(reply)),
            Message::Failed => on_reply(None),
        })
    }

    /// The same, for work that nothing will call off.
    fn ask_once(&self, on_reply: impl Fn(Option<Self::Reply>) + 'static) {
        let running = Rc::new(Cell::new(None));
        let finished = Rc::clone(&running);
        running.set(Some(self.ask(move |reply| {
            on_reply(reply);
            finished.take();
        })));
    }
}

/// A request, as it reaches a worker.
pub struct Call<'a> {
    pub name: &'a str,
    pub request: &'a [u8],
    pub on_progress: &'a Function,
}

pub enum Message<R> {
    Progress(R),
    Done(R),
    /// The worker could not be loaded, or it crashed.
    Failed,
}

/// Dropping this ends the work, and no reply will come.
pub struct Worker(Option<(web_sys::Worker, [EventListener; 2])>);

impl Worker {
    #[expect(clippy::needless_pass_by_value, reason = "the listeners keep it")]
    fn start(module: &str, name: &str, request: &[u8], on_message: Rc<dyn Fn(Message<Vec<u8>>)>) -> Self {
        let Some(worker) = spawn(module, name, request) else {
            on_message(Message::Failed);
            return Self(None);
        };
        let listeners = ["message", "error"].map(|kind| {
            let on_message = Rc::clone(&on_message);
            EventListener::new(&worker, kind, move |event| {
                let data = event.dyn_ref::<MessageEvent>().map(MessageEvent::data).unwrap_or_default();
                let bytes = |value: JsValue| value.dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
                on_message(match data.dyn_into::<Array>() {
                    Ok(on_the_way) => bytes(on_the_way.get(0)).map_or(Message::Failed, Message::Progress),
                    Err(last) => bytes(last).map_or(Message::Failed, Message::Done),
                });
            })
        });
        Self(Some((worker, listeners)))
    }
}

/// Sends the message that `static/app/worker.js` expects.
fn spawn(module: &str, name: &str, request: &[u8]) -> Option<web_sys::Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = web_sys::Worker::new_with_options(&super::root().get_attribute("data-worker")?, &options).ok()?;
    worker.post_message(&Array::of3(&module.into(), &name.into(), &Uint8Array::from(request))).ok()?;
    Some(worker)
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some((worker, _)) = &self.0 {
            worker.terminate();
        }
    }
}
