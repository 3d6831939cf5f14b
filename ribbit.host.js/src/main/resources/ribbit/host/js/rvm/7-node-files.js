// @@(feature (not js/web)
// ---- Node. A handle is a file descriptor ----

// These are set when the program starts, in a way that suits both scripts and modules.
let load, fs;

// @@(feature (or js/input js/output js/files) (use js/failures js/stop)
// Repeats an operation while its descriptor, which someone has made non-blocking, is not ready.
// Gives undefined if it fails.
const patiently = (operation) => {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (error.code != "EAGAIN") return void (failure = error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
};

// Reports that a handle could not be read, written or closed.
const failTo = (action, kind, handle) => {
  fault(kind, handle); // @@(feature (and checked js/faults))@@
  let message = "cannot " + action;
  // @@(feature checked
  message = action + ": " + message;
  if (kind == 3) message += " to standard output";
  if (kind == 6) message += " from standard input"; // @@(feature js/input)@@
  // )@@
  stop(message + ": " + describeFailure());
};
// )@@

// @@(feature (or ##get-fd-input-file ##get-fd-output-file ##delete-file) (use js/file-reasons))@@
// @@(feature js/failures
let failure;

// @@(feature checked
// The C library's words, since Node's differ. Where Node has no name, Linux's number stands.
const REASONS = {
  EPERM: "Operation not permitted",
  EIO: "Input/output error",
  EBADF: "Bad file descriptor",
  EINVAL: "Invalid argument",
  ECONNRESET: "Connection reset by peer",
  EISDIR: "Is a directory", // @@(feature (or js/input js/file-reasons))@@
  EFBIG: "File too large",
  ENOSPC: "No space left on device",
  122: "Disk quota exceeded",
  // @@(feature js/file-reasons
  ENOENT: "No such file or directory",
  ENXIO: "No such device or address",
  ENOMEM: "Cannot allocate memory",
  EACCES: "Permission denied",
  EBUSY: "Device or resource busy",
  ENODEV: "No such device",
  ENOTDIR: "Not a directory",
  ENFILE: "Too many open files in system",
  EMFILE: "Too many open files",
  ETXTBSY: "Text file busy",
  EROFS: "Read-only file system",
  ENAMETOOLONG: "File name too long",
  ELOOP: "Too many levels of symbolic links",
  ENOTSUP: "Operation not supported",
  116: "Stale file handle",
  // )@@
};
// )@@

const describeFailure = () => {
  let reason = failure.code;
  // @@(feature checked
  reason = REASONS[reason] ?? REASONS[-failure.errno] ?? "errno " + -failure.errno;
  // )@@
  return reason;
};
// )@@

// There is one buffer, so output to several files stays in order.
let pending = []; // @@(feature js/output)@@
let pendingHandle; // @@(feature js/output)@@

const flush = () => {
  // @@(feature js/output
  let bytes = Buffer.from(pending);
  pending = [];
  while (bytes.length) {
    const count = patiently(() => fs.writeSync(pendingHandle, bytes));
    if (!count) {
      // This is the status that a shell gives a process which SIGPIPE has ended.
      if (failure.code == "EPIPE") process.exit(141);
      if (pendingHandle == 2) return;
      failTo("write", 3, pendingHandle);
    }
    bytes = bytes.subarray(count);
  }
  // )@@
};

// @@(feature js/output
const writeByte = (byte, handle) => {
  if (handle != pendingHandle || pending.length > 16383) flush();
  pendingHandle = handle;
  pending.push(byte);
  flush(); // @@(feature (not buffered-io))@@
  return byte;
};
// )@@

const exit = (status) => {
  flush();
  // @@(location end)@@
  process.exit(status);
};

// For each handle, the bytes that have not been taken yet, last first.
const unread = []; // @@(feature (or js/input js/files))@@

// @@(feature js/input
const fill = (handle, from) => {
  const buffer = Buffer.alloc(8192);
  return (unread[handle] = [...buffer.subarray(0, fs.readSync(from, buffer))].reverse());
};

// Gives undefined at the end, which on Windows is an error of its own.
const readByte = (handle) => {
  if (!unread[handle]?.length) {
    flush();
    if (!patiently(() => fill(handle, handle)) && failure.code != "EOF") failTo("read", 6, handle);
  }
  return unread[handle]?.pop();
};
// )@@
// @@(feature ##read-ascii-fd

const readAscii = (sequence, index, handle) => {
  const bytes = unread[handle] ?? [];
  for (let byte; index < sequence.cdr && (byte = bytes[bytes.length - 1]) > 31 && byte < 127; ) {
    sequence.car[index++] = bytes.pop();
  }
  return index;
};
// )@@

// @@(feature ##read-run
const peekByte = (handle) => unread[handle]?.at(-1);
// )@@

// @@(feature ##char-ready-fd?
// Node cannot poll, but it can open a pipe or terminal again as one that does not block. A socket
// cannot be opened, and can only be standard input, which Node's stream for it makes non-blocking.
const openTwin = (handle) => {
  try {
    return fs.openSync("/dev/fd/" + handle, fs.constants.O_NONBLOCK);
  } catch (error) {
    if (handle) throw error;
    return process.stdin.fd;
  }
};

const isReady = (handle) => {
  let twin;
  flush();
  try {
    if (!unread[handle]?.length && !fs.fstatSync(handle).isFile()) {
      // A terminal reports its end only once, so the next read is given it from here.
      if (!fill(handle, (twin = openTwin(handle))).length) unread[handle].length = 1;
    }
    return true;
  } catch (error) {
    if (error.code == "EAGAIN") return false;
    failure = error;
    failTo("read", 6, handle);
  } finally {
    if (twin) fs.closeSync(twin);
  }
};
// )@@

// @@(feature ##terminal-fd?
const isTerminal = (handle) => {
  if (!load) return false; // @@(feature output/module)@@
  return load("tty").isatty(handle);
};
// )@@

// @@(feature js/files (use js/lists)
// Applies an operation to the file that a byte string names. Gives undefined if it fails.
const onFile = (name, operation) => {
  flush();
  return patiently(() => operation(Buffer.from(fromList(name.car))));
};

const openFile = (name, mode) =>
  onFile(name, (path) => {
    const handle = fs.openSync(path, mode);
    // @@(feature checked
    if (fs.fstatSync(handle).isDirectory()) {
      fs.closeSync(handle);
      throw { code: "EISDIR" };
    }
    // )@@
    return handle;
  });

const closeFile = (handle) => {
  flush();
  unread[handle] = [];
  if (!patiently(() => !fs.closeSync(handle))) failTo("close", 7, handle);
};
// )@@

// @@(feature ##get-fd-append-file
const appendToFile = (name) => onFile(name, (path) => fs.openSync(path, "a", 0o600));
// )@@
const fileExists = (name) => onFile(name, fs.existsSync); // @@(feature ##file-exists?)@@
const deleteFile = (name) => onFile(name, (path) => !fs.unlinkSync(path)); // @@(feature ##delete-file)@@
const commandLine = () => process.argv.slice(1); // @@(feature ##command-line)@@
// @@(feature ##environment
const environment = () => Object.entries(process.env).map((entry) => entry.join("="));
// )@@
// )@@
