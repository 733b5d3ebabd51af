//! Answers one request a line, each a JSON list of a method and its subject. It builds against every release.

use cyclic_squares::{Job, Receiver, dispatch};
use serde_json::{Value, from_str, from_value, json};

struct AsJson;

impl Receiver for AsJson {
    type Output = cyclic_squares::Result<Value>;

    fn receive<T: serde::Serialize + 'static>(self, job: Job<T>) -> Self::Output {
        job.within(std::time::Duration::from_secs(1)).map(|answer| json!(answer))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        let (method, subject): (String, Value) = from_str(&line?)?;
        let outcome = dispatch(&method, from_value(subject)?, from_str("{}")?, AsJson).and_then(|outcome| outcome);
        println!("{}", outcome.unwrap_or_else(|refusal| json!({ "refusal": refusal })));
    }
    Ok(())
}
