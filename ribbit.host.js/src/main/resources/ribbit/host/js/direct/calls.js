// ---- What generated code calls ----

/* exported deferring, keeping, makeSymbols, passContinuation, replaceContinuation */

// @@(feature (or uses/callable ##apply ##apply-reversed ##call/cc) (use js/stop)
// The array is this function's to change.
const applyTo = (depth, procedure, items) => {
  if (procedure.tag !== 1) fault(0, procedure); // @@(feature js/faults)@@
  const least = procedure.cdr >> 1;
  if (procedure.cdr & 1 ? items.length < least : items.length != least) {
    fault(1, procedure, items.length); // @@(feature js/faults)@@
    stop("wrong number of arguments");
  }
  if (procedure.cdr & 1) {
    let rest = NIL;
    while (items.length > least) rest = rib(items.pop(), rest, 0);
    items.push(rest);
  }
  return procedure.car(depth, ...items);
};

// prettier-ignore
const adapt = (procedure) => (depth, ...items) => applyTo(depth, procedure, items);

// Returns the function to call, with as many arguments as an arity says.
const codeFor = (procedure, arity) =>
  procedure.cdr === arity && procedure.tag === 1 ? procedure.car : adapt(procedure);

// )@@
// @@(feature ##call/cc
const passContinuation = (depth, receiver) => codeFor(receiver, 2)(depth, continuation);

// )@@
// @@(feature ##resume
const replaceContinuation = (_depth, other, value) => {
  continuation = other;
  return value;
};

// )@@
// @@(feature uses/keeping
// Lets the measure of memory see what a closure holds.
const keeping = (code, values) => {
  code.kept = values;
  return code;
};

// )@@
// An accelerator that gives no value leaves the call to the library's procedure for it.
const defer = () => {}; // @@(feature js/deferral)@@

// @@(feature uses/deferring
const fallbacks = [];

const deferring = (index) => (a, b, c) =>
  primitives[index](a, b, c) ?? fallbacks[index].car(DEEP, a, b, c) ?? finish(DEEP);

// )@@
let symbols = NIL;

// The names are bytes, with commas between them.
const makeSymbols = (names) =>
  names.split(",").map((name) => {
    let bytes = NIL;
    for (let index = name.length; index--; ) bytes = rib(name.charCodeAt(index), bytes, 0);
    symbols = rib(rib(FALSE, rib(bytes, name.length, 3), 2), symbols, 0);
    return symbols.car;
  });

// ---- The program ----

PROGRAM; // @@(replace "PROGRAM;" output/program)@@
