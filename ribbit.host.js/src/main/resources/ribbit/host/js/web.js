// @@(feature js/web (use interrupts edited-input)
// ---- A web page. Handles 0 to 2 are the console, and the others are files in memory ----
//
// The machine shares its thread with the page, so it runs in slices and never blocks.

/* global checkDepth, fault, faultHandler, fromList, instruction, openConsole, runSome, scanScheme,
   stack:writable, stackBeforeCall, symbols */
/* exported closeFile, commandLine, deleteFile, describeFailure, environment, exit, fileExists,
   flush, isReady, isTerminal, openFile, readByte, writeByte */

// These are thrown to leave the interpreter.
const NEEDS_INPUT = Symbol();
const HAS_ENDED = Symbol();

// @@(feature js/files (use js/lists)
const filesByName = new Map();
const filesByHandle = new Map();
let nextHandle = 3;

const fileKey = (name) => fromList(name.car).join();

const openFile = (name, mode) => {
  if (mode == "w") filesByName.set(fileKey(name), []);
  const bytes = filesByName.get(fileKey(name));
  if (!bytes) return;
  filesByHandle.set(nextHandle, { bytes, offset: 0 });
  return nextHandle++;
};

const closeFile = (handle) => {
  filesByHandle.delete(handle);
};
// )@@

const fileExists = (name) => filesByName.has(fileKey(name)); // @@(feature ##file-exists?)@@
const deleteFile = (name) => filesByName.delete(fileKey(name)); // @@(feature ##delete-file)@@
const describeFailure = () => "No such file or directory"; // @@(feature ##failure-reason)@@
const commandLine = () => [globalThis.location.pathname]; // @@(feature ##command-line)@@
const environment = () => []; // @@(feature ##environment)@@
const isTerminal = (handle) => handle < 3; // @@(feature ##terminal-fd?)@@

// ---- Output ----

// Each stream has a decoder, which keeps the start of a character until the rest comes.
const outputStreams = ["output", "error"].map((kind) => ({ kind, decoder: new TextDecoder() }));
let pending = [];
let pendingHandle = 1;

// Whether the console's last text is new since the last read, and so may be a prompt.
let hasWritten = false;

const showPending = () => {
  if (!pending.length) return;
  const { kind, decoder } = outputStreams[pendingHandle - 1];
  pageConsole.show(decoder.decode(new Uint8Array(pending), { stream: true }), kind);
  pending = [];
};

// Nothing can be painted before the slice ends, and then all is shown anyway.
const flush = () => {}; // @@(feature ##flush)@@

const writeByte = (byte, handle) => {
  // @@(feature js/files
  if (handle > 2) {
    filesByHandle.get(handle).bytes.push(byte);
    return byte;
  }
  // )@@
  if (handle != pendingHandle) showPending();
  pendingHandle = handle;
  pending.push(byte);
  hasWritten = true;
  return byte;
};

// ---- Input ----

// Texts that have been submitted, and that the program has not begun to read.
let typedAhead = [];

// The rest of the text that it is reading, last byte first.
let unread = [];

// What has been read since a REPL's prompt, for as long as that may be only blanks and comments.
let sincePrompt;

const isAtPrompt = () => {
  const text = sincePrompt && new TextDecoder().decode(new Uint8Array(sincePrompt));
  sincePrompt = sincePrompt && scanScheme(text).isBlank ? [] : undefined;
  return !!sincePrompt;
};

// @@(feature js/input
// Gives undefined at the end.
const readByte = (handle) => {
  // @@(feature js/files
  if (handle > 2) {
    const file = filesByHandle.get(handle);
    return file.offset < file.bytes.length ? file.bytes[file.offset++] : undefined;
  }
  // )@@
  if (hasWritten) {
    hasWritten = false;
    showPending();
    // The tiny REPL has no feature, and is known only by its prompt.
    sincePrompt = pageConsole.takePrompt() ? [] : undefined; // @@(feature (or repl (not checked)))@@
  }
  if (!unread.length) {
    if (!typedAhead.length) throw NEEDS_INPUT;
    const text = typedAhead.shift();
    if (!text) return;
    pageConsole.show(text, isAtPrompt() ? "entry" : "reply");
    unread = [...new TextEncoder().encode(text)].reverse();
  }
  sincePrompt?.push(unread.at(-1));
  return unread.pop();
};
// )@@
// @@(feature (or ##read-ascii-fd ##read-run)

// Gives undefined if no byte is at hand. A text that is typed ahead is not, until it is shown.
const peekByte = (handle) => {
  // @@(feature js/files
  if (handle > 2) {
    const file = filesByHandle.get(handle);
    return file?.bytes[file.offset];
  }
  // )@@
  return handle ? undefined : unread.at(-1);
};
// )@@
// @@(feature ##read-ascii-fd

/* exported readAscii */
const readAscii = (sequence, index, handle) => {
  for (let byte; index < sequence.cdr && (byte = peekByte(handle)) > 31 && byte < 127; ) {
    sequence.car[index++] = readByte(handle);
  }
  return index;
};
// )@@

// @@(feature ##char-ready-fd?
const isReady = (handle) => handle > 2 || unread.length + typedAhead.length > 0;
// )@@

// ---- Memory ----

// @@(feature (or checked heap-size) (use js/memory-limit js/stop)
// A browser does not say how much memory is in use, and kills a tab that takes too much. So the
// live data is measured from time to time. Sizes are in ribs.
const RIB_BYTES = 32;
const ELEMENTS_PER_RIB = 8;
let memoryLimit = 2 ** 28;
// @@(feature heap-size
memoryLimit = Math.min(1073741824, 2 ** 30); // @@(replace 1073741824 heap-size)@@
// )@@
memoryLimit /= RIB_BYTES;

// A rib is marked by borrowing its tag, which is many times faster than keeping a set.
const measureLiveData = () => {
  const MARK = Symbol();
  const ribs = [];
  const tags = [];
  const others = new Set();
  const arrays = [[stack, instruction, symbols]];
  arrays.push([...filesByName.values()]); // @@(feature js/files)@@
  let size = 0;
  const visit = (value) => {
    if (typeof value == "number") return;
    const tag = value?.tag;
    if (tag === MARK) return;
    if (tag !== undefined) {
      ribs.push(value);
      tags.push(tag);
      value.tag = MARK;
    } else if (!others.has(value)) {
      others.add(value);
      if (Array.isArray(value)) arrays.push(value);
      if (typeof value == "bigint") size += value.toString(16).length / 2 / RIB_BYTES;
    }
  };
  try {
    for (let next = 0; arrays.length; ) {
      const array = arrays.pop();
      size += array.length / ELEMENTS_PER_RIB;
      array.forEach(visit);
      for (; next < ribs.length; next++) {
        visit(ribs[next].car);
        visit(ribs[next].cdr);
        visit(tags[next]);
      }
    }
  } finally {
    tags.forEach((tag, index) => (ribs[index].tag = tag));
  }
  return size + ribs.length + others.size;
};

const outOfMemory = () => {
  checkDepth(memoryLimit / 256); // @@(feature recursion)@@
  fault(2); // @@(feature js/faults)@@
  stop("out of memory");
};

// An estimate of what has been allocated since the last measurement, and the most that may be.
let allocated = 0;
let allowance = memoryLimit / 4;
let lastLive = 0;
let lastOverflow = 0;

// A program that carries on after a fault may still hold its data, and faults again only if it
// takes more.
const checkMemory = (elements) => {
  if (elements > Math.min(2 ** 25, memoryLimit * ELEMENTS_PER_RIB)) outOfMemory();
  allocated += elements / ELEMENTS_PER_RIB;
  if (allocated < allowance) return;
  const live = measureLiveData();
  // Much live data is measured seldom, unless at its rate of growth it will soon pass the limit.
  const growth = Math.max(live - lastLive, 1) / allocated;
  const untilFull = (memoryLimit * 1.1 - live) / growth;
  allowance = Math.max(memoryLimit / 4, Math.min(live * 8, untilFull));
  allocated = 0;
  lastLive = live;
  if (live < memoryLimit) {
    lastOverflow = 0;
  } else if (live > lastOverflow + memoryLimit / 64) {
    lastOverflow = live;
    outOfMemory();
  }
};
// )@@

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

// Does something to the machine, and arranges what comes next.
const driveMachine = (action) => {
  if (hasEnded) return;
  try {
    action();
    showPending();
    scheduleSlice();
  } catch (thrown) {
    if (thrown === HAS_ENDED) return;
    if (thrown === fault) return scheduleSlice(); // @@(feature js/faults)@@
    // @@(feature js/memory-limit
    // A BigInt has a greatest size.
    if (thrown instanceof RangeError) return driveMachine(outOfMemory);
    // )@@
    showPending();
    if (thrown === NEEDS_INPUT) {
      // The instruction is still the call, which will be made again.
      stack = stackBeforeCall;
      if (isAtPrompt()) pageConsole.setState("prompt", "Ready");
      else pageConsole.setState("reading", "Waiting for input");
    } else {
      pageConsole.show(thrown + "\n", "error");
      endProgram("Crashed");
    }
  }
};

const runSlice = () => {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  do {
    runSome();
    // @@(feature js/memory-limit
    // This is about one rib for each instruction.
    allocated += 50000;
    checkMemory(0);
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
  if (faultHandler) fault(4); // @@(feature js/faults)@@
  endProgram("Stopped");
};

const pageConsole = openConsole(
  (text) => resumeMachine(() => acceptEntry(text)),
  () => resumeMachine(interruptProgram),
);

resumeMachine(() => {
  // @@(location start)@@
});
// )@@
