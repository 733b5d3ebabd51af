//! The boundary to JavaScript: a request becomes a [`Task`], which a worker advances in slices.

mod bare_loops;
mod probes;

use crate::untyped::{Receiver, Value, dispatch};
use crate::{Checkpoint, Element, Error, Job, base::bulk, base::error::invalid};
use serde::Serialize;
use std::any::Any;
use std::time::Duration;
use wasm_bindgen::prelude::*;

pub use bare_loops::{bare_lookups, bare_loop};
pub use probes::{memory_bytes, threads_reached};
#[cfg(feature = "threads")]
pub use wasm_bindgen_rayon::init_thread_pool;

/// Sends the message of a panic to the console.
#[wasm_bindgen(js_name = installPanicHook)]
pub fn install_panic_hook() {
    console_error_panic_hook::set_once();
}

/// The cores that the browser or Node offers the worker that this runs in, or 1 if it does not say.
#[wasm_bindgen]
pub fn cores() -> u32 {
    // Node has the same property from version 21 on, but not the class, so the cast cannot be checked.
    let navigator = js_sys::global().unchecked_into::<web_sys::WorkerGlobalScope>().navigator();
    if navigator.is_undefined() { 1 } else { (navigator.hardware_concurrency() as u32).max(1) }
}

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_else(JsValue::from)
}

fn from_js(value: JsValue, field: &str) -> Result<Value, Error> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|_| invalid!(field, "{field} may hold only numbers, text, lists, objects and bytes."))
}

/// A job whose answers are JavaScript values.
trait Running {
    fn advance(&mut self, slice: Duration) -> Option<Result<JsValue, Error>>;
    fn progress(&mut self) -> JsValue;
    fn stage(&mut self) -> Option<crate::Stage>;
}

/// A word is copied in one piece, and not entry by entry. `Object.values` would be quicker, but its list takes
/// Chromium three times as long to pass to the page.
fn answer_to_js<T: Serialize + 'static>(answer: &T) -> JsValue {
    match (answer as &dyn Any).downcast_ref::<Vec<Element>>() {
        Some(word) => js_sys::Array::from(&js_sys::Uint16Array::from(bytemuck::cast_slice(word))).into(),
        None => to_js(answer),
    }
}

impl<T: Serialize + 'static> Running for Job<T> {
    fn advance(&mut self, slice: Duration) -> Option<Result<JsValue, Error>> {
        Job::advance(self, slice).map(|outcome| outcome.map(|answer| answer_to_js(&answer)))
    }

    fn progress(&mut self) -> JsValue {
        Job::progress(self).map_or(JsValue::UNDEFINED, |best| to_js(&best))
    }

    fn stage(&mut self) -> Option<crate::Stage> {
        Job::stage(self)
    }
}

struct Boxing;

impl Receiver for Boxing {
    type Output = Box<dyn Running>;

    fn receive<T: Serialize + 'static>(self, job: Job<T>) -> Self::Output {
        Box::new(job)
    }
}

/// A request under way. Freeing it stops it.
#[wasm_bindgen]
pub struct Task(Option<Box<dyn Running>>, Option<Checkpoint>);

#[wasm_bindgen]
impl Task {
    /// Throws a refusal as a plain object.
    #[wasm_bindgen(constructor)]
    pub fn new(method: &str, subject: JsValue, options: JsValue) -> Result<Task, JsValue> {
        let start = || dispatch(method, from_js(subject, "spec")?, from_js(options, "options")?, Boxing);
        start().map(|job| Self(Some(job), None)).map_err(|refusal| to_js(&refusal))
    }

    /// Has a search keep a checkpoint, and go on from this one unless it is empty. Throws a refusal.
    pub fn keep(&mut self, checkpoint: &str) -> Result<(), JsValue> {
        let read = if checkpoint.is_empty() { Ok(Checkpoint::default()) } else { Checkpoint::read(checkpoint) };
        self.1 = Some(read.map_err(|refusal| to_js(&refusal))?);
        Ok(())
    }

    /// Its text, once a search has begun to keep one.
    pub fn checkpoint(&self) -> Option<String> {
        self.1.as_ref()?.text()
    }

    /// Works for about this many milliseconds. Returns the answer, or `undefined` if there is more to do.
    pub fn advance(&mut self, milliseconds: u32) -> Result<JsValue, JsValue> {
        let mut advance = || self.0.as_mut().and_then(|job| job.advance(Duration::from_millis(milliseconds.into())));
        let outcome = match &self.1 {
            Some(checkpoint) => checkpoint.during(advance),
            None => advance(),
        };
        if outcome.is_some() {
            self.0 = None;
        }
        outcome.unwrap_or(Ok(JsValue::UNDEFINED)).map_err(|refusal| to_js(&refusal))
    }

    /// The same in a worker that other requests share. Returns `false` if it comes to a step on more data than fits a
    /// slice. The task should then be freed.
    #[wasm_bindgen(js_name = advanceShared)]
    pub fn advance_shared(&mut self, milliseconds: u32) -> Result<JsValue, JsValue> {
        bulk::unless_declared(|| self.advance(milliseconds)).unwrap_or(Ok(JsValue::FALSE))
    }

    /// A search's best answer so far, or `undefined` if that has not changed.
    pub fn progress(&mut self) -> JsValue {
        self.0.as_mut().map_or(JsValue::UNDEFINED, |job| job.progress())
    }

    /// What it is doing, or `null` if that has not changed.
    pub fn stage(&mut self) -> JsValue {
        to_js(&self.0.as_mut().and_then(|job| job.stage()))
    }
}
