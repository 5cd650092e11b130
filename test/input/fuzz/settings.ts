export const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Calls for each operation, route and tool, and hundreds of cases for each property. */
export const RUNS = Number(process.env.FUZZ_RUNS ?? 3);
export const TIMEOUT_MS = RUNS * 60_000;
