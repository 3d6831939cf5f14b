// @@(feature (not js/web)
// ---- Start-up ----

import("module").then((module) => {
  // A script that Node reads from standard input has no path, or one that is not absolute.
  load = module.createRequire(process.execPath);
  load = module.createRequire(load("path").resolve((process.argv[1] ??= "-")));
  fs = load("fs");
  // @@(location start)@@
  const isOnTerminal = load("tty").isatty(0); // @@(feature js/interrupts)@@
  // @@(feature js/memory-limit
  for (let tooLarge = false; ; ) {
    try {
      if (tooLarge) {
        tooLarge = false;
        outOfMemory();
      }
      if (isOnTerminal) runUntilInterrupted(); // @@(feature js/interrupts)@@
      checkMemory(0);
      runSome();
    } catch (thrown) {
      // A BigInt has a greatest size.
      tooLarge = thrown instanceof RangeError;
      if (thrown === fault) continue; // @@(feature js/faults)@@
      if (!tooLarge) throw thrown;
    }
  }
  // )@@
  for (;;) runSome(); // @@(feature (not js/memory-limit))@@
});
// )@@
