/** The same pseudo-random sequence for every server (Park and Miller's generator). */
export function seededDraws(): (below: number) => number {
  let state = 1;
  return (below) => (state = (state * 48_271) % 2_147_483_647) % below;
}
