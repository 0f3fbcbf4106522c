//! Runs each request in a worker that has no other.
//!
//! `gloo-worker` does not serve here: it ends a worker by sending it a message, which one that is searching never reads.

use std::cell::{Cell, RefCell};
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
        Worker::start(Self::MODULE, Self::NAME, &request, &(Rc::new(decode) as Rc<_>))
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

/// Starting a worker takes longer than most searches do, so those of this module are used again.
const REUSED: &str = "search";
const MOST_IDLE: usize = 2;
/// A worker never gives memory back, so one that has had a larger request is not kept.
const LARGEST_REUSED: usize = 1 << 19;
/// `static/app/worker.js` only loads its module for a request with this name.
const WAKE: &str = "";

thread_local! {
    /// The one that has worked last, and so is best compiled, comes last.
    static IDLE: RefCell<Vec<web_sys::Worker>> = RefCell::default();
    /// The one that is being started for the next request.
    static SPARE: RefCell<Option<Worker>> = RefCell::default();
}

/// Dropping this ends the work, and no reply will come.
pub struct Worker {
    /// None once it has replied.
    busy: Rc<RefCell<Option<web_sys::Worker>>>,
    _listeners: Vec<EventListener>,
}

impl Worker {
    fn start(module: &str, name: &str, request: &[u8], on_message: &Rc<dyn Fn(Message<Vec<u8>>)>) -> Self {
        let is_reused = module == REUSED && request.len() <= LARGEST_REUSED;
        let idle = if is_reused && name != WAKE { IDLE.with_borrow_mut(Vec::pop) } else { None };
        let was_idle = idle.is_some();
        let message = Array::of3(&module.into(), &name.into(), &Uint8Array::from(request));
        let Some(worker) = idle.or_else(spawn).filter(|worker| worker.post_message(&message).is_ok()) else {
            on_message(Message::Failed);
            return Self { busy: Rc::default(), _listeners: Vec::new() };
        };
        if was_idle {
            start_spare();
        }
        let busy = Rc::new(RefCell::new(Some(worker.clone())));
        let listeners = ["message", "error"].map(|kind| {
            let (busy, on_message) = (Rc::clone(&busy), Rc::clone(on_message));
            EventListener::new(&worker, kind, move |event| {
                if busy.borrow().is_none() {
                    return;
                }
                let message = read(event.dyn_ref::<MessageEvent>().map(MessageEvent::data).unwrap_or_default());
                match message {
                    Message::Progress(_) => {}
                    Message::Done(_) if is_reused => busy.take().into_iter().for_each(keep),
                    Message::Done(_) | Message::Failed => busy.take().iter().for_each(web_sys::Worker::terminate),
                }
                on_message(message);
            })
        });
        Self { busy, _listeners: listeners.into() }
    }
}

fn spawn() -> Option<web_sys::Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    web_sys::Worker::new_with_options(&super::root().get_attribute("data-worker")?, &options).ok()
}

/// A change may end the worker that has just been taken, and the next request should not have to wait.
fn start_spare() {
    let is_starting = SPARE.with_borrow(|spare| spare.as_ref().is_some_and(|spare| spare.busy.borrow().is_some()));
    if !is_starting && IDLE.with_borrow(Vec::is_empty) {
        let on_message: Rc<dyn Fn(Message<Vec<u8>>)> = Rc::new(drop);
        SPARE.set(Some(Worker::start(REUSED, WAKE, &[], &on_message)));
    }
}

fn keep(worker: web_sys::Worker) {
    IDLE.with_borrow_mut(|idle| {
        idle.push(worker);
        if idle.len() > MOST_IDLE {
            idle.remove(0).terminate();
        }
    });
}

/// What `static/app/worker.js` has sent.
fn read(data: JsValue) -> Message<Vec<u8>> {
    let bytes = |value: JsValue| value.dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
    match data.dyn_into::<Array>() {
        Ok(on_the_way) => bytes(on_the_way.get(0)).map_or(Message::Failed, Message::Progress),
        Err(last) => bytes(last).map_or(Message::Failed, Message::Done),
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(worker) = self.busy.take() {
            worker.terminate();
        }
    }
}
