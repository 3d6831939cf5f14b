// The Ribbit virtual machine in JavaScript. As it stands, it prints a greeting under Node.
//
// An integer is a number of 32 bits, or with the checked library a BigInt if it is larger. A rib is
// an object whose three fields are called car, cdr and tag. Nothing here recurses.
//
// Where two features exclude each other, the code of one overrides the other's, so that the file
// also runs with both in it.

// @@(feature well-behaved)@@
// @@(location import)@@

const rib = (car, cdr, tag) => ({ car, cdr, tag });
const isRib = (value) => typeof value == "object";

// Every field of these is 5, which makes FALSE the halt instruction too.
const special = () => rib(5, 5, 5);
const FALSE = special();
const TRUE = special();
const NIL = special();
const toBoolean = (truth) => (truth ? TRUE : FALSE);

let stack = 0;
let instruction;

const push = (value) => {
  stack = rib(value, stack, 0);
};

const pop = () => {
  const value = stack.car;
  stack = stack.cdr;
  return value;
};

// Follows a chain of ribs to its `count`th.
const skip = (chain, count) => {
  while (count--) chain = chain.cdr;
  return chain;
};

// @@(feature js/lists
const fromList = (list) => {
  const items = [];
  for (; list != NIL; list = list.cdr) items.push(list.car);
  return items;
};
// )@@

// @@(feature js/to-list
const toList = (items) => [...items].reduceRight((list, item) => rib(item, list, 0), NIL);
// )@@

// ---- Decoding ----

let ribn = [];
let position = 0;

// @@(feature (and minify (not (or encoding/text js/web compression/pack))) (use js/septets)
// Seven bits to a character is the densest that UTF-8 allows, though not fit for reading.
let bits;
// @@(replace SEPTETS (encode-as-septets)
for (const character of "SEPTETS") {
  // )@@
  bits = (bits << 7) | character.charCodeAt();
  if (position++ % 8) ribn.push((bits >> (-position & 7)) & 255);
}
position = 0;
// )@@

// @@(feature compression/pack
ribn = "INFLATED"; // @@(replace "\"INFLATED\"" "RIBN")@@
// )@@
// @@(feature (not (or encoding/text js/septets compression/pack))
ribn = atob("BASE64"); // @@(replace BASE64 (encode-as-base64))@@
// )@@
// @@(feature (and encoding/text (not compression/pack))
ribn = "';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y"; // @@(replace "';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y" (encode 92))@@
// )@@
// @@(feature (not (or js/septets compression/pack))
ribn = [...ribn].map((character) => character.charCodeAt());
// )@@

// @@(feature compression/lzss/2b
// @@(replace 186 compression/lzss/2b/ribn-base
// @@(replace 13 compression/lzss/2b/size-base
const expanded = [];
while (position < ribn.length) {
  const byte = ribn[position++];
  if (byte < 186) {
    expanded.push(byte);
  } else {
    const reference = (byte - 186) * 256 + ribn[position++];
    for (let left = (reference % 13) + 3; left--; ) {
      expanded.push(expanded.at(-reference / 13));
    }
  }
}
ribn = expanded;
position = 0;
// )@@
// )@@
// )@@

const readCode = () => {
  let code = ribn[position++];
  code = code < 35 ? 57 : code - 35; // @@(feature encoding/text)@@
  return code;
};

// @@(replace 46 encoding/half-ribn-base
const readNumber = (number) => {
  for (;;) {
    const code = readCode();
    number = number * 46 + (code % 46);
    if (code < 46) return number;
  }
};
// )@@

// The names are separated by commas (44) and end with a semicolon (59).
const symbols = [];
let symbolList = NIL;
let nameless = 0;
nameless = readNumber(0); // @@(feature (not encoding/incremental))@@
for (let byte; byte != 59; ) {
  const name = rib(NIL, 0, 3);
  while (nameless-- < 1 && (byte = ribn[position++]) != 44 && byte != 59) {
    name.car = rib(byte, name.car, 0);
    name.cdr++;
  }
  symbolList = rib(rib(FALSE, name, 2), symbolList, 0);
  symbols.push(symbolList.car);
}
symbols.reverse();

let findSymbol;
// @@(feature encoding/incremental
// The first symbols are #f, #t, () and the primitives. Arguments 0 and 1 move a cursor on.
// @@(replace 100 encoding/incremental/first-lone
// @@(replace 4 encoding/incremental/first-shared
const cursors = [100, 4];
// )@@
// )@@
for (let index = cursors[1]; index--; ) {
  symbols[index].car = [FALSE, TRUE, NIL][index] ?? rib(index - 3, symbolList, 1);
}
findSymbol = (argument) => symbols[argument > 1 ? argument - 2 : cursors[argument]++];
// )@@
// @@(feature (not encoding/incremental)
[rib(0, symbolList, 1), FALSE, TRUE, NIL].map((value, index) => (symbols[index].car = value));
findSymbol = (index) => symbols[index];
// )@@

let sizes;
// @@(feature encoding/optimal
sizes = [0]; // @@(replace [0] (list->host encoding/optimal/start "[" "," "]"))@@
// )@@
sizes = [20, 1, 2, 30, 1, 2, 1, 2, 10, 1, 2, 11, 1, 2, 4, 1, 1]; // @@(feature encoding/original)@@

// Bit 0 of a range's number means long, and bit 1 a symbol or SHARE. The rest is the operation:
// 0 jump, 1 call, 2 set, 3 get, 4 const, 5 procedure, 6 if.
for (;;) {
  let operand = readCode();
  let range = 0;
  while (operand >= sizes[range]) operand -= sizes[range++];
  // @@(feature encoding/original
  range = [2, 1, 3, 6, 5, 7, 9, 11, 12, 13, 15, 16, 17, 19, 20, 21, 24][range];
  // )@@
  if (range & 1) operand = readNumber(operand);
  let operation = range >> 2;
  // @@(feature encoding/optimal
  if (range >> 1 == 11) {
    push(stack.car);
    while (operand--) stack.car = stack.car.tag;
    continue;
  }
  // )@@
  if (range & 2) operand = findSymbol(operand);
  if (operation > 4) {
    instruction = pop();
    if (!stack) break;
    let code;
    code = rib(operand >> 1, operand & 1, instruction); // @@(feature known-no-arity)@@
    code = rib(operand, 0, instruction); // @@(feature (not known-no-arity))@@
    operand = --operation > 4 ? instruction : rib(code, 0, 1);
  }
  push(operation ? rib(operation - 1, operand, pop()) : rib(0, operand, 0));
}

// ---- Errors ----

// @@(feature js/stop (use js/output)
// Ends the program with a message, as the checked library would.
const stop = (message) => {
  message = "error: " + message; // @@(feature checked)@@
  for (const character of message + "\n") writeByte(character.charCodeAt(), 2);
  exit(70);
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

// ---- Primitives ----
//
// A primitive is a function of up to three arguments that returns a value.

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

// @@(feature js/integers (use js/deferral ##integer->codes)
const normalise = (big) => (BigInt.asIntN(32, big) == big ? Number(big) : big);

// Finishes an operation whose operands or result are not all small.
const widely = (operation, a, b) =>
  isRib(a) || isRib(b) ? defer() : normalise(operation(BigInt(a), BigInt(b)));

const areSmall = (a, b) => typeof a == "number" && typeof b == "number";

// `| 0` also turns the -0 of a product into 0.
const exactly = (operation) => (a, b) => {
  if (areSmall(a, b)) {
    const result = operation(a, b);
    if (result == (result | 0)) return result | 0;
  }
  return widely(operation, a, b);
};

const dividing = (operation) => (a, b) => {
  if (b === 0) return defer();
  return areSmall(a, b) && b != -1 ? operation(a, b) | 0 : widely(operation, a, b);
};

const comparing = (relation) => (a, b) =>
  isRib(a) || isRib(b) ? defer() : toBoolean(relation(a, b));
// )@@

// @@(feature js/vectors (use js/deferral)
const hasIndex = (vector, index) =>
  vector.tag === 4 && typeof index == "number" && index >= 0 && index < vector.cdr;
// )@@

// @@(feature js/convert (use js/lists js/to-list)
/* exported fromBoolean, fromString, toString */
const fromBoolean = (value) => value !== FALSE;

// The checked library's strings hold an array of code points, and the tiny one's a list of bytes.
const fromString = ({ car: store }) =>
  Array.isArray(store)
    ? store.map((code) => String.fromCodePoint(code)).join("")
    : new TextDecoder().decode(Uint8Array.from(fromList(store)));

const toString = (text) => {
  let codes = new TextEncoder().encode(text);
  let store = toList(codes);
  // @@(feature checked
  store = codes = [...text].map((character) => character.codePointAt(0));
  // )@@
  return rib(store, codes.length, 3);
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

// @@(location decl)@@

// The list may have holes, where a primitive's code brings its own comma.
// prettier-ignore
const primitives = [
  // @@(primitives (gen body ",")
  rib, // @@(primitive (##rib car cdr tag))@@
  (value) => value, // @@(primitive (##id value))@@
  (first, _second) => first, // @@(primitive (##arg1 first second))@@
  (_first, second) => second, // @@(primitive (##arg2 first second))@@
  capture, // @@(primitive (##close procedure))@@
  (value) => toBoolean(isRib(value)), // @@(primitive (##rib? value))@@
  (value) => value.car, // @@(primitive (##field0 rib))@@
  (value) => value.cdr, // @@(primitive (##field1 rib))@@
  (value) => value.tag, // @@(primitive (##field2 rib))@@
  (a, b) => a.car = b, // @@(primitive (##field0-set! rib value))@@
  (a, b) => a.cdr = b, // @@(primitive (##field1-set! rib value))@@
  (a, b) => a.tag = b, // @@(primitive (##field2-set! rib value))@@
  (a, b) => toBoolean(a === b), // @@(primitive (##eqv? a b))@@
  (a, b) => toBoolean(a < b), // @@(primitive (##< a b))@@
  (a, b) => a + b | 0, // @@(primitive (##+ a b))@@
  (a, b) => a - b | 0, // @@(primitive (##- a b))@@
  Math.imul, // @@(primitive (##* a b))@@
  (a, b) => a / b | 0, // @@(primitive (##quotient a b))@@
  // @@(primitive (##apply procedure list) (use js/redirect js/lists)
  (procedure, list) => {
    const items = fromList(list);
    items.map(push);
    push(items.length); // @@(feature arity-check)@@
    return redirect(procedure);
  },
  // )@@
  (status) => exit(status), // @@(primitive (##exit status))@@
  () => readByte(0) ?? -1, // @@(primitive (##getchar) (use js/input))@@
  (byte) => writeByte(byte, 1), // @@(primitive (##putchar byte) (use js/output))@@
  () => 0, // @@(primitive (##stdin-fd))@@
  () => 1, // @@(primitive (##stdout-fd))@@
  () => 2, // @@(primitive (##stderr-fd))@@
  (name) => openFile(name, "r"), // @@(primitive (##get-fd-input-file name) (use js/files))@@
  (name) => openFile(name, "w"), // @@(primitive (##get-fd-output-file name) (use js/files))@@
  (handle) => readByte(handle) ?? NIL, // @@(primitive (##read-char-fd handle) (use js/input))@@
  (byte, handle) => writeByte(byte, handle), // @@(primitive (##write-char-fd byte handle) (use js/output))@@
  // @@(primitive (##read-ascii-fd sequence start handle) (use js/input)
  (sequence, start, handle) => readAscii(sequence, start, handle),
  // )@@
  // @@(primitive (##write-ascii-fd sequence start handle) (use js/output)
  (sequence, index, handle) => {
    const { car: codes, cdr: end } = sequence;
    while (index < end && codes[index] < 128) writeByte(codes[index++], handle);
    return index;
  },
  // )@@
  (handle) => closeFile(handle), // @@(primitive (##close-input-fd handle) (use js/files))@@
  (handle) => closeFile(handle), // @@(primitive (##close-output-fd handle) (use js/files))@@
  (handle) => toBoolean(isReady(handle)), // @@(primitive (##char-ready-fd? handle) (use js/input))@@
  () => flush(), // @@(primitive (##flush))@@
  (handle) => toBoolean(isTerminal(handle)), // @@(primitive (##terminal-fd? handle))@@
  (name) => toBoolean(fileExists(name)), // @@(primitive (##file-exists? name) (use js/files))@@
  (name) => toBoolean(deleteFile(name)), // @@(primitive (##delete-file name) (use js/files))@@
  () => toByteLists([describeFailure()]).car, // @@(primitive (##failure-reason) (use js/process js/failures))@@
  () => toByteLists(commandLine()), // @@(primitive (##command-line) (use js/process))@@
  () => toByteLists(environment()), // @@(primitive (##environment) (use js/process))@@
  (handler) => faultHandler = handler, // @@(primitive (##on-fault handler) (use js/faults js/stop))@@
  (value, tag) => toBoolean(value.tag === tag), // @@(primitive (##has-tag? value tag))@@
  (a, b) => a.tag === 6 ? toBoolean(b.tag === 6 && a.car == b.car) : toBoolean(a === b), // @@(primitive (##equivalent? a b))@@
  (pair) => pair.tag === 0 ? pair.car : defer(), // @@(primitive (##car pair) (use js/deferral))@@
  (pair) => pair.tag === 0 ? pair.cdr : defer(), // @@(primitive (##cdr pair) (use js/deferral))@@
  exactly((a, b) => a + b), // @@(primitive (##add a b) (use js/integers))@@
  exactly((a, b) => a - b), // @@(primitive (##subtract a b) (use js/integers))@@
  exactly((a, b) => a * b), // @@(primitive (##multiply a b) (use js/integers))@@
  dividing((a, b) => a / b), // @@(primitive (##divide a b) (use js/integers))@@
  dividing((a, b) => a % b), // @@(primitive (##remainder a b) (use js/integers))@@
  comparing((a, b) => a === b), // @@(primitive (##=? a b) (use js/integers))@@
  comparing((a, b) => a < b), // @@(primitive (##<? a b) (use js/integers))@@
  comparing((a, b) => a > b), // @@(primitive (##>? a b) (use js/integers))@@
  comparing((a, b) => a <= b), // @@(primitive (##<=? a b) (use js/integers))@@
  comparing((a, b) => a >= b), // @@(primitive (##>=? a b) (use js/integers))@@
  // @@(primitive (##integer->codes integer radix) (use js/to-list)
  (integer, radix) => toList([...integer.toString(radix)].map((digit) => digit.charCodeAt())),
  // )@@
  // @@(primitive (##length value)
  (list) => {
    let count = 0;
    // The mark moves up whenever the count has doubled, to catch a cycle.
    for (let mark; list.tag === 0 && list !== mark; list = list.cdr) {
      if (!(count++ & count)) mark = list;
    }
    return list === NIL ? count : FALSE;
  },
  // )@@
  // @@(primitive (##list-tail list count)
  (list, count) => {
    for (; count && list.tag === 0; count--) list = list.cdr;
    return count ? FALSE : list;
  },
  // )@@
  // @@(primitive (##append front back) (use js/lists)
  (front, back) => fromList(front).reduceRight((list, item) => rib(item, list, 0), back),
  // )@@
  // @@(primitive (##make-array count fill)
  (count, fill) => {
    if (count > 1000) checkMemory(count); // @@(feature js/memory-limit)@@
    return Array(count).fill(fill);
  },
  // )@@
  (array, index) => array[index], // @@(primitive (##array-ref array index))@@
  (array, index, value) => array[index] = value, // @@(primitive (##array-set! array index value))@@
  // @@(primitive (##copy-elements! target source offset)
  (target, source, offset) => {
    const end = Math.min(source.cdr, target.cdr - offset);
    for (let index = offset < 0 ? -offset : 0; index < end; index++) {
      target.car[index + offset] = source.car[index];
    }
    return target;
  },
  // )@@
  // @@(primitive (##compare-sequences a b)
  (a, b) => {
    const end = Math.min(a.cdr, b.cdr);
    let index = 0;
    while (index < end && a.car[index] === b.car[index]) index++;
    return index < end ? a.car[index] - b.car[index] : a.cdr - b.cdr;
  },
  // )@@
  // @@(primitive (##vector-ref vector index) (use js/vectors)
  (vector, index) => hasIndex(vector, index) ? vector.car[index] : defer(),
  // )@@
  // @@(primitive (##vector-set! vector index value) (use js/vectors)
  (vector, index, value) => hasIndex(vector, index) ? vector.car[index] = value : defer(),
  // )@@
  // )@@
].flat();

// @@(feature js/process (use js/to-list)
const toByteLists = (texts) => toList(texts.map((text) => toList(new TextEncoder().encode(text))));
// )@@

// ---- The interpreter ----

// Goes to where the current call returns. A jump returns to the continuation.
const findReturn = () => {
  instruction = instruction.tag;
  if (!instruction) {
    while (!stack.tag) stack = stack.cdr;
    instruction = stack.tag;
    stack = stack.car;
  }
};

const callPrimitive = (primitive) => {
  stackBeforeCall = stack; // @@(feature (or js/deferral js/web))@@
  currentPrimitive = primitive; // @@(feature js/deferral)@@
  pop(); // @@(feature (and arity-check (not prim-no-arity)))@@
  const code = primitives[primitive.car];
  let first, second, third;
  for (let count = code.length; count--; first = pop()) {
    third = second;
    second = first;
  }
  const result = code(first, second, third) ?? FALSE;
  if (result === REDIRECTED) return; // @@(feature js/redirect)@@
  findReturn();
  push(result);
};

const callClosure = (procedure) => {
  const code = procedure.car;
  const continuation = rib(0, procedure, 0);
  let frame = continuation;
  let count = code.car >> 1;
  // @@(feature arity-check (use js/stop)
  let given = code.cdr ? count : pop(); // Field 1 says that the call passed no count.
  if (code.car & 1 ? given < count : given != count) {
    fault(1, procedure, given); // @@(feature js/faults)@@
    stop("wrong number of arguments");
  }
  // )@@
  // @@(feature rest-param
  if (code.car & 1) {
    let rest = NIL;
    while (given-- > count) rest = rib(pop(), rest, 0);
    frame = rib(rest, frame, 0);
  }
  // )@@
  while (count--) frame = rib(pop(), frame, 0);
  findReturn();
  continuation.car = stack;
  continuation.tag = instruction;
  stack = frame;
  instruction = code.tag;
};

const call = (value) => {
  if (value.tag !== 1) fault(0, value); // @@(feature js/faults)@@
  if (isRib(value.car)) callClosure(value);
  else callPrimitive(value);
};

// @@(feature js/translate
// Runs after each call. The translator, which is a part of its own, replaces it.
let warmUp = () => {};
// )@@

// Runs a limited number of instructions, so that the caller can look around in between.
const runSome = () => {
  for (let steps = 50000; steps--; ) {
    const { car: operation, cdr: operand, tag: next } = instruction;
    // @@(feature js/translate
    if (operation > 5 || !operation) {
      if (operation) operand.car(stack);
      else call((isRib(operand) ? operand : skip(stack, operand)).car);
      warmUp();
      continue;
    }
    // )@@
    // @@(feature debug
    if (TRACING) trace(operation, operand); // @@(replace "if (TRACING) " "")@@
    // )@@
    if (operation > 3) {
      if (operation > 4) exit(0);
      instruction = pop() === FALSE ? next : operand;
    } else if (operation > 2) {
      push(operand);
      instruction = next;
    } else {
      const cell = isRib(operand) ? operand : skip(stack, operand);
      const value = cell.car;
      if (operation) {
        if (operation > 1) push(value);
        else cell.car = pop();
        instruction = next;
      } else {
        call(value);
      }
    }
  }
};

stack = rib(0, 0, FALSE);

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

const isTerminal = (handle) => load("tty").isatty(handle); // @@(feature ##terminal-fd?)@@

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

const fileExists = (name) => onFile(name, fs.existsSync); // @@(feature ##file-exists?)@@
const deleteFile = (name) => onFile(name, (path) => !fs.unlinkSync(path)); // @@(feature ##delete-file)@@
const commandLine = () => process.argv.slice(1); // @@(feature ##command-line)@@
// @@(feature ##environment
const environment = () => Object.entries(process.env).map((entry) => entry.join("="));
// )@@

// @@(feature (or checked heap-size) (use js/memory-limit js/stop)
let memoryLimit = 2 ** 30;
// @@(feature heap-size
memoryLimit = 1073741824; // @@(replace 1073741824 heap-size)@@
// )@@
let baseline, collect;
let nextCheck = 0;
let lastOverflow = 0;

const outOfMemory = () => {
  fault(2); // @@(feature js/faults)@@
  stop("out of memory");
};

// Node's figure includes garbage, so a collection is forced before it is believed. A program that
// carries on after a fault may still hold its data, and faults again only if it takes more.
const checkMemory = (elements) => {
  const v8 = load("v8");
  const { used_heap_size: used, heap_size_limit: most } = v8.getHeapStatistics();
  const limit = Math.min(memoryLimit, most / 2);
  baseline ??= used;
  if (elements > Math.min(2 ** 25, limit / 8)) outOfMemory();
  if (used - baseline < Math.max(limit, nextCheck)) return;
  v8.setFlagsFromString("--expose-gc");
  (collect ??= load("vm").runInNewContext("gc"))();
  const live = v8.getHeapStatistics().used_heap_size - baseline;
  nextCheck = live + Math.max(2 ** 25, live / 8);
  if (live < limit) {
    lastOverflow = 0;
  } else if (live > lastOverflow + 2 ** 20) {
    lastOverflow = live;
    nextCheck = 0;
    outOfMemory();
  }
};
// )@@

import("module").then((module) => {
  // A script that Node reads from standard input has no path, or one that is not absolute.
  load = module.createRequire(process.execPath);
  load = module.createRequire(load("path").resolve((process.argv[1] ??= "-")));
  fs = load("fs");
  // @@(location start)@@
  // @@(feature js/memory-limit
  for (let tooLarge = false; ; ) {
    try {
      if (tooLarge) {
        tooLarge = false;
        outOfMemory();
      }
      checkMemory(0);
      runSome();
    } catch (thrown) {
      // A BigInt has a greatest size.
      tooLarge = thrown instanceof RangeError;
      if (thrown === fault) continue; // @@(feature js/faults)@@
      if (!tooLarge) throw thrown;
    }
  }
  // )@@
  for (;;) runSome(); // @@(feature (not js/memory-limit))@@
});
// )@@
