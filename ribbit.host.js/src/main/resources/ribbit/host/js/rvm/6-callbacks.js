// @@(feature js/procedures (use foreign/callbacks foreign-values unknown-calls js/faults js/output)
// ---- Calls between Scheme and JavaScript ----
//
// Each call of a procedure is a run of the machine, with a stack of its own. It ends with a value,
// or departs for a reason that the library gives; see "Callbacks" in docs/formats.md.

let services;
const [UNSPECIFIED, ENTER, RUN_BARE, WRAP, SIMPLIFY] = [0, 1, 2, 3, 4];
const FAILS = 0;

// How many runs are on the host's stack.
let activeRuns = 0;

// Beyond this the host's stack might fill where nothing can recover.
const MOST_RUNS = 200;

// How the innermost has ended, once it has.
let ending;

const halt = (value) => {
  ending = { value };
};

const depart = (reason) => {
  ending = { reason: fromList(reason) };
  throw depart;
};

// Does some of the current run, and returns how it has ended, if it has.
const advance = (step) => {
  activeRuns++;
  try {
    step();
    if (!ending) checkMemory(0);
  } catch (thrown) {
    if (isFinal(thrown)) throw thrown;
    if (thrown !== depart) recover(thrown);
  } finally {
    activeRuns--;
  }
  const outcome = ending;
  ending = undefined;
  return outcome;
};

const runCall = (procedure, items) => {
  const putBack = setAside();
  try {
    startCall(procedure, items);
    for (;;) {
      const outcome = advance(runSome);
      if (outcome) return outcome;
    }
  } finally {
    putBack();
  }
};

const ask = (service, value) => runCall(services[service], [value]).value;

// For each exception that Scheme has thrown, the thunk that carries on if it gets back to Scheme.
const sequels = new WeakMap();

const causeOf = (thrown) => sequels.get(thrown) ?? asObject(thrown);

// An exception that only passes through Scheme stays itself.
const exceptionFor = (sequel, message, irritant, irritants) => {
  if (irritant.tag === OBJECT_TAG && irritant.car instanceof Error) return irritant.car;
  const error = new Error(fromString(message));
  error.name = "SchemeError";
  Object.defineProperty(error, "irritants", { get: () => fromScheme(irritants) });
  sequels.set(error, sequel);
  return error;
};

// Promises a thunk that gives what a promise has, or throws it.
const settled = (promise) =>
  Promise.resolve(fromScheme(promise)).then(
    (value) => toProcedure(() => value),
    (error) =>
      toProcedure(() => {
        throw error;
      }),
  );

// A run that waits gives a promise.
const conclude = ({ value, reason }) => {
  flush();
  if (!reason) return fromScheme(value);
  const [kind, sequel, ...details] = reason;
  if (kind == FAILS) throw exceptionFor(sequel, ...details);
  return settled(details[0]).then((thunk) => callBack(sequel, [thunk]));
};

const callBack = (procedure, items) => {
  if (hasEnded) return; // @@(feature js/web)@@
  try {
    return conclude(runCall(procedure, items));
  } catch (thrown) {
    if (thrown === HAS_ENDED && !activeRuns) return; // @@(feature js/web)@@
    throw thrown;
  }
};

// As is usual in JavaScript, surplus arguments are ignored.
const fromProcedure = (procedure) => {
  if (procedure.tag !== 1) throw new TypeError("expected a procedure");
  if (!hostValues.has(procedure)) {
    const arity = arityOf(procedure);
    associate(procedure, (...values) => {
      if (activeRuns > MOST_RUNS) throw new RangeError("callbacks are nested too deeply");
      const items = values.slice(0, arity & 1 ? undefined : arity >> 1).map(toScheme);
      return callBack(services[ENTER], [procedure, toList(items), toBoolean(activeRuns)]);
    });
  }
  return hostValues.get(procedure);
};

const toProcedure = (callee) => {
  if (typeof callee != "function") throw new TypeError("expected a function");
  if (schemeValues.get(callee)?.tag !== 1) associate(ask(WRAP, rib(callee, 0, OBJECT_TAG)), callee);
  return schemeValues.get(callee);
};

const callHost = (callee, list) => {
  flush();
  return toScheme(callee(...fromList(list).map(fromScheme)));
};

// Reports, as the program would, what a callback has thrown to the event loop.
const reportUncaught = (thrown) => {
  const fail = toProcedure(() => {
    throw thrown;
  });
  callBack(services[RUN_BARE], [fail]);
};
// )@@
