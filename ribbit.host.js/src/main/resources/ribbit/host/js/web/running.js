// @@(feature js/web
// ---- Running ----

const SLICE_MILLISECONDS = 12;
let isScheduled = false;
let hasEnded = false;

const endProgram = (description) => {
  hasEnded = true;
  showPending();
  for (const { kind, decoder } of outputStreams) pageConsole.show(decoder.decode(), kind);
  pageConsole.setState("ended", description);
};

const exit = (status) => {
  // @@(location end)@@
  endProgram("Ended with status " + status);
  throw HAS_ENDED;
};

// Unlike a timer, a message is not delayed, even in a tab that is out of sight.
const sliceChannel = new MessageChannel();

const scheduleSlice = () => {
  if (!isScheduled) sliceChannel.port2.postMessage(0);
  isScheduled = true;
};

// @@(feature js/memory-limit
let problem;
const recovering = () => recover(problem);

// )@@
// Does something to the machine, and arranges what comes next.
const driveMachine = (action) => {
  if (hasEnded) return;
  try {
    action();
    showPending();
    if (isIdle) return; // @@(feature js/procedures)@@
    scheduleSlice();
  } catch (thrown) {
    if (thrown === HAS_ENDED) return;
    // @@(feature js/memory-limit
    if (thrown !== NEEDS_INPUT && action !== recovering) {
      problem = thrown;
      return driveMachine(recovering);
    }
    // )@@
    showPending();
    if (thrown === NEEDS_INPUT) {
      // The instruction is still the call, which will be made again.
      stack = stackBeforeCall; // @@(feature (not engine/direct))@@
      if (isAtPrompt()) pageConsole.setState("prompt", "Ready");
      else pageConsole.setState("reading", "Waiting for input");
    } else {
      pageConsole.show(thrown + "\n", "error");
      endProgram("Crashed");
    }
  }
};

// @@(feature js/procedures
// Whether the program has come to its end or waits for a promise, and so only callbacks run.
let isIdle = false;
let isInSlice = false;

const isFinal = (thrown) => thrown === HAS_ENDED || thrown === NEEDS_INPUT;

const resumeWith = (procedure, items) =>
  resumeMachine(() => {
    isIdle = false;
    startCall(procedure, items);
  });

const runStep = () => {
  let outcome;
  try {
    isInSlice = true;
    outcome = advance(runSome);
  } finally {
    isInSlice = false;
  }
  if (!outcome) return;
  isIdle = true;
  pageConsole.setState("running", "Waiting for events");
  const [, sequel, promise] = outcome.reason ?? [];
  if (sequel) settled(promise).then((thunk) => resumeWith(sequel, [thunk]));
};

// @@(feature (not js/browser)
globalThis.addEventListener("error", ({ error }) => reportUncaught(error));
globalThis.addEventListener("unhandledrejection", ({ reason }) => reportUncaught(reason));
// )@@

// )@@
const runSlice = (milliseconds = SLICE_MILLISECONDS) => {
  const deadline = performance.now() + milliseconds;
  do {
    // @@(feature js/procedures
    if (isIdle) return;
    runStep();
    // )@@
    // @@(feature (not js/procedures)
    runSome();
    checkMemory(0); // @@(feature js/memory-limit)@@
    // )@@
  } while (performance.now() < deadline);
};

sliceChannel.port1.onmessage = () => {
  isScheduled = false;
  driveMachine(runSlice);
};

const resumeMachine = (action) =>
  driveMachine(() => {
    pageConsole.setState("running", "Running");
    action();
  });

// Running at once means that a waiting program has the text before Stop could drop it.
const acceptEntry = (text) => {
  typedAhead.push(text);
  runSlice();
};

const interruptProgram = () => {
  typedAhead = [];
  unread = [];
  // The rest of a half-written character will never come.
  for (const { decoder } of outputStreams) decoder.decode();
  isIdle = false; // @@(feature js/procedures)@@
  if (faultHandler) fault(4); // @@(feature js/faults)@@
  endProgram("Stopped");
};

const pageConsole = openConsole(
  (text) => resumeMachine(() => acceptEntry(text)),
  () => resumeMachine(interruptProgram),
);

resumeMachine(() => {
  // @@(location start)@@
  // Like any script, this can listen for the page's own first events.
  runSlice(250); // @@(feature js/browser)@@
});
// )@@
