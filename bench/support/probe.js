// Loaded ahead of each server, so that its CPU time and memory are read the same way on every system.
process.on('message', (question) => {
  if (question === 'cpu') return process.send(process.cpuUsage());
  globalThis.gc();
  // Buffers are freed after the collection that finds them dead, and pages are given back in the background.
  return setTimeout(() => {
    globalThis.gc();
    process.send(process.memoryUsage());
  }, 500);
});
// A benchmark that was killed leaves no server behind.
process.on('disconnect', () => process.exit(1));
process.channel?.unref();
