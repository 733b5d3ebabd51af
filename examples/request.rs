//! Runs one request of the JavaScript API natively, and prints its answer as JSON.
//!
//! ```text
//! cargo run --release --example request -- distance '{"kind":"bch","n":127,"distance":21}' '{"seed":1}' 10
//! ```
//!
//! The last two arguments, the options and a budget in seconds, may be left out.

use cyclic_squares::Job;
use cyclic_squares::untyped::{Receiver, dispatch};
use std::error::Error;
use std::time::Duration;

struct Within(Duration);

impl Receiver for Within {
    type Output = Result<String, Box<dyn Error>>;

    fn receive<T: serde::Serialize + 'static>(self, job: Job<T>) -> Self::Output {
        Ok(serde_json::to_string(&job.within(self.0)?)?)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [method, subject, rest @ ..] = &arguments[..] else { return Err("give a method and its JSON argument".into()) };
    let options = serde_json::from_str(rest.first().map_or("{}", String::as_str))?;
    let budget = rest.get(1).map_or(Ok(Duration::MAX), |seconds| seconds.parse().map(Duration::from_secs_f64))?;
    println!("{}", dispatch(method, serde_json::from_str(subject)?, options, Within(budget))??);
    Ok(())
}
