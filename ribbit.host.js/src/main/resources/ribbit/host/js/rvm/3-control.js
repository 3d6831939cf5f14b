// ---- What changes the course of the machine, or looks at it ----

// @@(feature js/redirect
// A primitive that returns this has itself chosen the next instruction.
const REDIRECTED = special();

// Makes the current call again, of another procedure.
const redirect = (procedure) => {
  instruction = rib(0, rib(procedure, 0, 0), instruction.tag);
  return REDIRECTED;
};
// )@@

// @@(feature (or js/deferral js/web)
let stackBeforeCall;
// )@@

// @@(feature js/deferral (use js/redirect)
let currentPrimitive = rib(0, 0, 0);

// Hands the current call to the procedure that the library has given this primitive.
const defer = () => {
  stack = stackBeforeCall;
  // @@(feature (and arity-check prim-no-arity)
  push(primitives[currentPrimitive.car].length);
  // )@@
  return redirect(currentPrimitive.cdr);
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

// @@(feature js/procedures
const arityOf = (procedure) => procedure.car.car;

// Drops the stack, and makes a call the next thing to run.
const startCall = (procedure, items) => {
  stack = rib(0, 0, FALSE);
  [...items, items.length].map(push);
  instruction = rib(0, rib(procedure, 0, 0), 0);
};

// Returns a function that puts the machine back as it is now.
const setAside = () => {
  const state = [stack, instruction];
  return () => ([stack, instruction] = state);
};
// )@@

// @@(feature debug
// As the file stands, nothing is traced.
const TRACING = false;

// Prints an instruction: its operation, and its operand if that is an integer or a named symbol.
const trace = (operation, operand) => {
  let line = ["call", "set", "get", "const", "if", "halt"][operation];
  if (operation < 4 && !isRib(operand)) line += " " + operand;
  if (operation < 4 && operand.tag === 2 && operand.cdr.cdr) {
    line += " ";
    for (let rest = operand.cdr.car; rest != NIL; rest = rest.cdr) {
      line += String.fromCharCode(rest.car);
    }
  }
  console.error("%s", line);
};
// )@@

const capture = (procedure) => rib(procedure.car, stack, 1); // @@(feature ##close)@@
