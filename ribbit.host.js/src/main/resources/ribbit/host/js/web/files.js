// @@(feature js/browser (use js/web))@@
// @@(feature js/web (use interrupts edited-input)
// ---- A web page. Handles 0 to 2 are the console, and the others are files in memory ----
//
// The machine shares its thread with the page, so it runs in slices and never blocks.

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

const flush = showPending; // @@(feature (or ##flush js/procedures))@@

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
  // @@(feature (not js/browser)
  const text = sincePrompt && new TextDecoder().decode(new Uint8Array(sincePrompt));
  sincePrompt = sincePrompt && scanScheme(text).isBlank ? [] : undefined;
  // )@@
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
    if (!typedAhead.length) return; // @@(feature js/browser)@@
    // @@(feature js/procedures
    if (!typedAhead.length && (activeRuns > 1 || !isInSlice)) {
      throw new Error("a callback cannot wait for input");
    }
    // )@@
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
// )@@
