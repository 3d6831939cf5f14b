// @@(feature (and (not js/web) ##terminal)
// ---- The terminal. Node itself restores it, however the process ends ----

let keyboard;
let catchesInterrupts; // @@(feature js/interrupts)@@

// Opening the stream makes standard input non-blocking, and so Ctrl-C can end a wait for it.
const controlTerminal = (request) => {
  flush();
  (keyboard ??= process.stdin).setRawMode(request == 1);
  if (request == 2) process.kill(0, "SIGTSTP");
  if (request == 3) catchesInterrupts = true; // @@(feature js/interrupts)@@
  if (request != 1) return;
  // Only the event loop would tell the stream of a new size.
  process.stdout._refreshSize?.();
  return rib(process.stdout.columns | 0, process.stdout.rows | 0, 0);
};

// @@(feature (and js/faults js/memory-limit (not output/module)) (use js/interrupts)
// Likewise of a signal, unless the code runs as a script that the signal may break.
const runUntilInterrupted = () => {
  const run = () => {
    for (;;) {
      checkMemory(0);
      runSome();
      if (ending) return; // @@(feature js/procedures)@@
    }
  };
  try {
    load("vm").runInNewContext("run()", { run }, { breakOnSigint: true });
  } catch (thrown) {
    if (thrown.code != "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw thrown;
    if (!catchesInterrupts) process.kill(process.pid, "SIGINT");
    fault(4);
  }
};
// )@@
// )@@
