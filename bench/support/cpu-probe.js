// Loaded ahead of each server, so that its CPU time is read the same way on every system.
process.on('message', () => process.send(process.cpuUsage()));
// A benchmark that was killed leaves no server behind.
process.on('disconnect', () => process.exit(1));
process.channel?.unref();
