// Makes today's interfaces the baselines of a release. It refuses to record a break, unless given --force.
import { findBreaks, writeBaselines } from './baselines.js';
import { currentSurfaces } from './surfaces.js';

const surfaces = await currentSurfaces();
const breaks = process.argv.includes('--force') ? [] : findBreaks(surfaces);
if (breaks.length > 0) {
  console.error(`These changes break programs written against the last release:\n${breaks.join('\n')}`);
  process.exit(1);
}
writeBaselines(surfaces);
