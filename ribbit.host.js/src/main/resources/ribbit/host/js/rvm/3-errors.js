// ---- Errors ----

// @@(feature js/stop (use js/output)
// Ends the program with a message, as the checked library would.
const stop = (message) => {
  message = "error: " + message; // @@(feature checked)@@
  for (const character of message + "\n") writeByte(character.charCodeAt(), 2);
  exit(70);
};
// )@@

// @@(feature recursion (use js/stop)
// Reports the recursion, if more than so many calls are pending.
const checkDepth = (most) => {
  for (let cell = stack; isRib(cell); cell = cell.tag ? cell.car : cell.cdr) {
    if (cell.tag && --most < 0) {
      fault(8); // @@(feature js/faults)@@
      stop("the recursion is too deep");
    }
  }
};
// )@@

// @@(feature js/faults
let faultHandler;

// Drops the stack, and goes on with a call of the library's handler.
const fault = (kind, value = 0, count = 0) => {
  if (!faultHandler) stop("out of memory");
  stack = rib(0, 0, FALSE);
  [kind, value, count].map(push);
  push(3); // @@(feature arity-check)@@
  instruction = rib(0, rib(faultHandler, 0, 0), 0);
  throw fault;
};
// )@@
