/** Keeps `inFlight` steps going until the deadline, and returns how many were done. Each lane has its number. */
export async function closedLoop(
  inFlight: number,
  deadline: number,
  step: (lane: number) => Promise<unknown>,
): Promise<number> {
  let done = 0;
  async function runLane(lane: number): Promise<void> {
    for (; performance.now() < deadline; done++) await step(lane);
  }
  await Promise.all(Array.from({ length: inFlight }, (_, lane) => runLane(lane)));
  return done;
}
