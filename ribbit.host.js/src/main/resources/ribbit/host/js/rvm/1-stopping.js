// ---- Errors ----

// @@(feature js/stop (use js/output)
// Ends the program with a message, as the checked library would.
const stop = (message) => {
  message = "error: " + message; // @@(feature checked)@@
  for (const character of message + "\n") writeByte(character.charCodeAt(), 2);
  exit(70);
};
// )@@

let faultHandler; // @@(feature js/faults)@@

// @@(feature (and checked (or foreign foreign-values)) (use js/host-faults js/stop js/to-list)
// Reports what the host's own code has thrown.
const failInHost = (thrown) => {
  const bytes = new TextEncoder().encode(messageOf(thrown));
  let cause = 0;
  cause = causeOf(thrown); // @@(feature js/procedures)@@
  // @@(feature js/faults
  if (faultHandler) fault(5, rib(FALSE, rib(toList(bytes), bytes.length, 3), 2), cause);
  // )@@
  stop(String.fromCharCode(...bytes.slice(0, 9999)));
};

// Not every object can be made a string.
const messageOf = (thrown) => {
  try {
    return String(thrown);
  } catch {
    return typeof thrown;
  }
};
// )@@

// @@(feature js/memory-limit
// Turns what has been thrown into a fault if it can, so that the machine may go on.
const recover = (thrown) => {
  try {
    if (thrown === fault) return; // @@(feature js/faults)@@
    // A BigInt has a greatest size.
    let isTooLarge = thrown instanceof RangeError;
    isTooLarge &&= /BigInt (is )?(too|size)/.test(thrown); // @@(feature js/host-faults)@@
    if (isTooLarge) outOfMemory();
    failInHost(thrown); // @@(feature js/host-faults)@@
    throw thrown;
  } catch (again) {
    if (again === fault) return; // @@(feature js/faults)@@
    throw again;
  }
};
// )@@
