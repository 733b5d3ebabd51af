/** Stops the search for a distance once a stage with this description is past a fraction, and gives all that it left. */
export async function stoppedAt(calc, spec, description, least, checkpoint) {
  const stop = new AbortController();
  let fraction;
  const answer = await calc.distance(spec, {
    signal: stop.signal,
    checkpoint,
    onCheckpoint: (text) => (checkpoint = text),
    onProgress(_, stage) {
      if (!description.test(stage?.description) || stage.fraction <= least) return;
      fraction ??= stage.fraction;
      stop.abort();
    },
  });
  return { answer, checkpoint, fraction };
}
