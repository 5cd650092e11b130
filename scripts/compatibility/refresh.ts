// Makes today's interfaces and stored data the baselines of a release.
// Only with --force does it record a break, or replace this version's data set.
import { findBreaks, writeBaselines } from './baselines.js';
import { storeDataSet } from './data-set.js';
import { currentSurfaces } from './surfaces.js';

const force = process.argv.includes('--force');
const surfaces = await currentSurfaces();
const breaks = force ? [] : findBreaks(surfaces);
if (breaks.length > 0) {
  console.error(`These changes break programs written against the last release:\n${breaks.join('\n')}`);
  process.exit(1);
}
console.log(await storeDataSet({ force }));
writeBaselines(surfaces);
