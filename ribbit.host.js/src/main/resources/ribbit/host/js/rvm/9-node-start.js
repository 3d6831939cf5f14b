// @@(feature (not (or js/web output/module))
// ---- Start-up ----

// @@(feature js/procedures
const isFinal = () => false;

// The program ends when Node has nothing left that could call it.
const runWithCallbacks = (step) => {
  let isWaiting = true;
  process.on("uncaughtException", reportUncaught);
  process.on("beforeExit", () => {
    if (isWaiting) stop("the program waits for a promise that nothing is left to settle");
    exit(process.exitCode ?? 0);
  });
  let outcome;
  checkMemory(0);
  while (!(outcome = advance(step)));
  flush();
  Promise.resolve(outcome.reason && conclude(outcome)).then(() => (isWaiting = false));
};

// )@@
import("module").then((module) => {
  // A script that Node reads from standard input has no path, or one that is not absolute.
  load = module.createRequire(process.execPath);
  load = module.createRequire(load("path").resolve((process.argv[1] ??= "-")));
  fs = load("fs");
  // @@(location start)@@
  // @@(feature js/interrupts
  const step = load("tty").isatty(0) ? runUntilInterrupted : runSome;
  // )@@
  // @@(feature js/procedures
  if (step) return runWithCallbacks(step); // @@(feature js/interrupts)@@
  runWithCallbacks(runSome); // @@(feature (not js/interrupts))@@
  // )@@
  // @@(feature (and js/memory-limit (not js/procedures))
  for (;;) {
    try {
      checkMemory(0);
      step(); // @@(feature js/interrupts)@@
      runSome(); // @@(feature (not js/interrupts))@@
    } catch (thrown) {
      recover(thrown);
    }
  }
  // )@@
  for (;;) runSome(); // @@(feature (not js/memory-limit))@@
});
// )@@
