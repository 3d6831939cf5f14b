// ---- The control of generated code ----
//
// Each procedure is a function whose first argument says how deep the host's stack is. One that is
// too deep pauses: it saves a frame and returns undefined, and so does each of its callers, except
// that a tail call saves nothing. The frames are then resumed one by one, from an empty stack.
//
// A procedure value is a rib of its function, its arity, and the tag 1. The arity is twice the
// number of required arguments, plus 1 if it takes a list of the others.

// @@(feature (or arity-check rest-param))@@
/* exported after, tick, whenReady */

// `resume` takes a value and then `values`. The innermost frame takes the depth for its value.
class Frame {
  constructor(resume, values, next) {
    this.resume = resume;
    this.values = values;
    this.next = next;
  }
}

// A call adds 100 to the depth. Where memory or time is watched, it also takes 1 from the fuel, and
// pauses when they meet. So one comparison serves both.
const FULL = 200000;
let fuel = FULL;

// The depth at which frames are resumed.
let depth = 0;

let END;
END = new Frame(() => exit(0), []); // @@(feature (not js/procedures))@@
END = new Frame((value) => halt(value), []); // @@(feature js/procedures)@@
let continuation;

// The frames that have been saved and are not yet in the continuation come after this.
const saved = new Frame();
let lastSaved = saved;

const save = (resume, ...values) => {
  lastSaved = lastSaved.next = new Frame(resume, values);
};

const link = () => {
  lastSaved.next = continuation;
  continuation = saved.next;
  lastSaved = saved;
  saved.next = END;
};

// Drops the continuation, and makes a call the next thing to run.
const begin = (resume, ...values) => {
  lastSaved = saved;
  continuation = new Frame(resume, values, END);
};

// Resumes frames until one pauses, or `bottom` is next. Returns the last value, if there is one.
const resumeDownTo = (bottom) => {
  for (let value = depth; value !== undefined; ) {
    if (continuation === bottom) return value;
    const { resume, values, next } = continuation;
    continuation = next;
    value = resume(value, ...values);
  }
  link();
};

// @@(feature (or js/memory-limit js/web) (use js/fuel)
let spent = 0;

// Says whether it is time to look around.
const refuel = () => {
  spent += FULL - fuel;
  fuel = FULL;
  return spent > FULL / 2 && !(spent = 0);
};

// )@@
// @@(feature uses/tick
const tick = () => {
  if (refuel()) checkMemory(0);
};

// )@@
// @@(feature uses/after
const after = (value, resume, ...values) =>
  value === undefined ? save(resume, ...values) : resume(value, ...values);

// )@@
// @@(feature (or uses/or-finish uses/deferring js/procedures)
// The depth for a call that cannot tell how deep it is, which leaves it a little room.
const DEEP = FULL * 0.9;

// )@@
// @@(feature (or uses/or-finish uses/deferring)
// Completes a call that has paused, for a caller that stays on the host's stack.
const finish = (callerDepth) => {
  const [outerDepth, bottom] = [depth, continuation];
  let value;
  depth = Math.min(callerDepth, DEEP);
  for (link(); value === undefined; value = resumeDownTo(bottom)) {
    if (refuel()) checkMemory(0); // @@(feature js/memory-limit)@@
    fuel = FULL; // @@(feature (and js/web (not js/memory-limit)))@@
  }
  depth = outerDepth;
  return value;
};

// )@@
// @@(feature uses/jump
// Calls a function that never returns, and so needs nothing that is on the stack.
const jump = (callee, ...values) => {
  begin(() => callee(...values));
  throw jump;
};

// )@@
// @@(feature (and js/web js/input)
let needsInput = false;

// A read that has to wait is made again later.
const whenReady = (_depth, read, handle) => {
  try {
    return read(handle);
  } catch (thrown) {
    if (thrown !== NEEDS_INPUT) throw thrown;
    needsInput = true;
    save(whenReady, read, handle);
  }
};

// )@@
// Runs for a limited time, so that the caller can look around in between.
const runSome = () => {
  const outerDepth = depth;
  try {
    for (;;) {
      needsInput = false; // @@(feature (and js/web js/input))@@
      resumeDownTo();
      if (needsInput) throw NEEDS_INPUT; // @@(feature (and js/web js/input))@@
      if (ending) return; // @@(feature js/procedures)@@
      if (refuel()) return; // @@(feature js/fuel)@@
    }
  } catch (thrown) {
    depth = outerDepth;
    if (thrown === jump) return; // @@(feature uses/jump)@@
    throw thrown;
  }
};

// @@(feature recursion (use js/stop)
// Reports the recursion, if more than so many calls are pending.
const checkDepth = (most) => {
  for (let frame = continuation; frame; frame = frame.next) {
    if (--most < 0) {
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
  begin(faultHandler.car, kind, value, count);
  throw fault;
};

// )@@
// @@(feature js/procedures
const arityOf = (procedure) => procedure.cdr;

const startCall = (procedure, items) => begin(procedure.car, ...items);

// Returns a function that puts the machine back as it is now.
const setAside = () => {
  const state = [continuation, depth];
  if (activeRuns) depth = DEEP;
  return () => ([continuation, depth] = state);
};
// )@@
