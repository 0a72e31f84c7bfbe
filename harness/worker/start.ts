import { setFlagsFromString } from 'node:v8';

// What Node itself starts is compiled anew each time, so that is only this.
async function start([workerScript, watchdogScript, parentPid, scratchFolder]: string[]): Promise<void> {
  // The heap has its limit by now. While a flag is set, Node compiles each of its own modules instead of using its cache.
  setFlagsFromString('--max-old-space-size=0');
  // Its thread starts while the rest loads, and so takes no core from the first run.
  const { Watchdog } = await import('../pool/watchdog.ts');
  const watchdog = new Watchdog(watchdogScript, { parentPid: Number(parentPid), scratchFolder });
  const { runScript } = await import('../system/run-script.ts');
  const { exports, cacheCode } = runScript<typeof import('./main.ts')>(workerScript);
  exports.serveRequests(watchdog, scratchFolder, cacheCode);
}

void start(process.argv.slice(2));
