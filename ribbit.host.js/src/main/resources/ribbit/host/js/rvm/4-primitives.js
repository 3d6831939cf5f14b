// ---- Primitives ----
//
// A primitive is a function of up to three arguments that returns a value.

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
  // @@(feature (and js/floats ieee-float)
  if (areFloats(a, b)) return toFloat(operation(fromFloat(a), fromFloat(b)));
  // )@@
  return widely(operation, a, b);
};

const dividing = (operation) => (a, b) => {
  if (b === 0) return defer();
  return areSmall(a, b) && b != -1 ? operation(a, b) | 0 : widely(operation, a, b);
};

// @@(feature (and js/floats ieee-float)
const isFloatOrSmall = (value) => value.tag === 50 || typeof value == "number";
const areFloats = (a, b) => (isRib(a) || isRib(b)) && isFloatOrSmall(a) && isFloatOrSmall(b);

// prettier-ignore
// )@@
const comparing = (relation) => (a, b) =>
  // @@(feature (and js/floats ieee-float)
  areFloats(a, b) ? toBoolean(relation(fromFloat(a), fromFloat(b))) :
  // )@@
  isRib(a) || isRib(b) ? defer() : toBoolean(relation(a, b));
// )@@

// @@(feature js/bits (use js/integers)
const bitwise = (operation) => (a, b) =>
  areSmall(a, b) ? operation(a, b) : widely(operation, a, b);

// )@@
// @@(feature ##identity
const identities = new WeakMap();
let lastIdentity = 0;

// )@@
// @@(feature js/float-functions (use js/floats)
const onFloat = (operation) => (a) => toFloat(operation(a.car));
const onFloats = (operation) => (a, b) => toFloat(operation(a.car, b.car));

// )@@
// @@(feature ##float-power
// The upper 26 bits of a float. The product of two such halves is exact.
const upperHalf = (x) => x * 134217729 - (x * 134217729 - x);

// V8 loses digits where a base near 1 has a huge exponent. There, y log x is summed in two floats.
const power = (x, y) => {
  const rough = x ** y;
  if (Math.abs(y) < 2 ** 30 || !(rough > 0 && rough < Infinity)) return rough;
  const t = x - 1;
  const high = upperHalf(y) * upperHalf(t);
  const low =
    upperHalf(y) * (t - upperHalf(t)) +
    (y - upperHalf(y)) * t +
    y * t * t * (t * (1 / 3 - t / 4) - 0.5);
  const near = Math.exp(high + low);
  return near + near * (high - (high + low) + low) || rough;
};

// )@@
// @@(feature js/copy
// Copies `count` pairs of a list, or all that it has, onto `back`.
const copy = (list, count, back) => {
  const head = rib(0, back, 0);
  for (let last = head; count-- && list.tag === 0; list = list.cdr) {
    last = last.cdr = rib(list.car, back, 0);
  }
  return head.cdr;
};
// )@@

// @@(feature js/vectors (use js/deferral)
const hasIndex = (sequence, index, tag) =>
  sequence.tag === tag && typeof index == "number" && index >= 0 && index < sequence.cdr;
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
  (name) => appendToFile(name), // @@(primitive (##get-fd-append-file name) (use js/files))@@
  (handle) => readByte(handle) ?? NIL, // @@(primitive (##read-char-fd handle) (use js/input))@@
  (byte, handle) => writeByte(byte, handle), // @@(primitive (##write-char-fd byte handle) (use js/output))@@
  // @@(primitive (##read-ascii-fd sequence start handle) (use js/input)
  (sequence, start, handle) => readAscii(sequence, start, handle),
  // )@@
  // @@(primitive (##read-run table handle) (use js/input)
  ({ car: table }, handle) => {
    const head = rib(0, NIL, 0);
    for (let last = head; (table[peekByte(handle)] ?? FALSE) !== FALSE; ) {
      last = last.cdr = rib(table[readByte(handle)], NIL, 0);
    }
    return head.cdr;
  },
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
  (request) => controlTerminal(request), // @@(primitive (##terminal request))@@
  (name) => toBoolean(fileExists(name)), // @@(primitive (##file-exists? name) (use js/files))@@
  (name) => toBoolean(deleteFile(name)), // @@(primitive (##delete-file name) (use js/files))@@
  () => toByteLists([describeFailure()]).car, // @@(primitive (##failure-reason) (use js/process js/failures))@@
  () => toByteLists(commandLine()), // @@(primitive (##command-line) (use js/process))@@
  () => toByteLists(environment()), // @@(primitive (##environment) (use js/process))@@
  // @@(primitive (##clock kind) (use js/to-list)
  (kind) => {
    const micros = Math.floor(1000 * (kind ? performance.now() : Date.now()));
    return toList([micros / 1e12, (micros / 1e6) % 1e6, micros % 1e6].map(Math.floor));
  },
  // )@@
  bitwise((a, b) => a & b), // @@(primitive (##bit-and a b) (use js/bits))@@
  bitwise((a, b) => a | b), // @@(primitive (##bit-or a b) (use js/bits))@@
  bitwise((a, b) => a ^ b), // @@(primitive (##bit-xor a b) (use js/bits))@@
  bitwise((a, b) => a >> b), // @@(primitive (##shift-right a count) (use js/bits))@@
  // @@(primitive (##identity rib)
  (value) => identities.get(value) ?? identities.set(value, lastIdentity = ++lastIdentity % 2 ** 29).get(value),
  // )@@
  (handler) => faultHandler = handler, // @@(primitive (##on-fault handler) (use js/faults js/stop))@@
  (value, tag) => toBoolean(value.tag === tag), // @@(primitive (##has-tag? value tag))@@
  (a, b) => a.tag === 6 ? toBoolean(b.tag === 6 && a.car == b.car) : toBoolean(a === b), // @@(primitive (##equivalent? a b))@@
  // @@(feature (or tag/50 tag/51 tag/52)
  // @@(primitive (##equivalent? a b) (use js/deferral)
  (a, b) => a.tag === 6 ? toBoolean(b.tag === 6 && a.car == b.car)
    : a.tag >= 50 && a.tag <= 52 ? defer() : toBoolean(a === b),
  // )@@
  // )@@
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
  // @@(primitive (##integer->codes integer radix)
  (integer, radix) => {
    const digits = integer.toString(radix);
    let list = NIL;
    for (let index = digits.length; index--; ) list = rib(digits.charCodeAt(index), list, 0);
    return list;
  },
  // )@@
  (integer) => toFloat(Number(integer)), // @@(primitive (##integer->float integer) (use js/floats))@@
  (a) => a.car | 0, // @@(primitive (##float->integer a))@@
  // @@(primitive (##float-compare a b)
  ({ car: a }, { car: b }) => a < b ? -1 : a > b ? 1 : a == b ? 0 : FALSE,
  // )@@
  onFloats((a, b) => a + b), // @@(primitive (##float-add a b) (use js/float-functions))@@
  onFloats((a, b) => a - b), // @@(primitive (##float-subtract a b) (use js/float-functions))@@
  onFloats((a, b) => a * b), // @@(primitive (##float-multiply a b) (use js/float-functions))@@
  onFloats((a, b) => a / b), // @@(primitive (##float-divide a b) (use js/float-functions))@@
  onFloats(power), // @@(primitive (##float-power a b) (use js/float-functions))@@
  onFloats(Math.atan2), // @@(primitive (##float-atan a b) (use js/float-functions))@@
  onFloat(Math.sqrt), // @@(primitive (##float-sqrt a) (use js/float-functions))@@
  onFloat(Math.exp), // @@(primitive (##float-exp a) (use js/float-functions))@@
  onFloat(Math.log), // @@(primitive (##float-log a) (use js/float-functions))@@
  onFloat(Math.sin), // @@(primitive (##float-sin a) (use js/float-functions))@@
  onFloat(Math.cos), // @@(primitive (##float-cos a) (use js/float-functions))@@
  onFloat(Math.tan), // @@(primitive (##float-tan a) (use js/float-functions))@@
  onFloat(Math.asin), // @@(primitive (##float-asin a) (use js/float-functions))@@
  onFloat(Math.acos), // @@(primitive (##float-acos a) (use js/float-functions))@@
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
  // @@(primitive (##append front back) (use js/copy)
  (front, back) => copy(front, -1, back),
  // )@@
  (list, count) => copy(list, count, NIL), // @@(primitive (##take list count) (use js/copy))@@
  // @@(primitive (##make-array count fill)
  (count, fill) => {
    if (count > 1000) checkMemory(count); // @@(feature js/memory-limit)@@
    const array = Array(count);
    if (count > 99) return array.fill(fill); // That is slow to start.
    while (count) array[--count] = fill;
    return array;
  },
  // )@@
  (array, index) => array[index], // @@(primitive (##array-ref array index))@@
  (array, index, value) => array[index] = value, // @@(primitive (##array-set! array index value))@@
  // @@(primitive (##store-items! sequence index list)
  (sequence, index, list) => {
    for (; list !== NIL; list = list.cdr) sequence.car[index++] = list.car;
    return sequence;
  },
  // )@@
  // @@(primitive (##slice sequence start end)
  (sequence, start, end) => {
    let list = NIL;
    while (end > start) list = rib(sequence.car[--end], list, 0);
    return list;
  },
  // )@@
  // @@(primitive (##recode list tag)
  (list, tag) => {
    const head = rib(0, NIL, 0);
    for (let last = head; list !== NIL; list = list.cdr) {
      last = last.cdr = rib(tag ? rib(list.car, 0, tag) : list.car.car, NIL, 0);
    }
    return head.cdr;
  },
  // )@@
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
  (vector, index) => hasIndex(vector, index, 4) ? vector.car[index] : defer(),
  // )@@
  // @@(primitive (##string-code string index) (use js/vectors)
  (string, index) => hasIndex(string, index, 3) ? string.car[index] : defer(),
  // )@@
  // @@(primitive (##vector-set! vector index value) (use js/vectors)
  (vector, index, value) => hasIndex(vector, index, 4) ? vector.car[index] = value : defer(),
  // )@@
  (list) => void (services = fromList(list)), // @@(primitive (##on-callback services) (use js/procedures))@@
  (callee, list) => callHost(callee.car, list), // @@(primitive (##call-host function arguments) (use js/procedures))@@
  (reason) => depart(reason), // @@(primitive (##depart reason) (use js/procedures))@@
  (value) => describe(value), // @@(primitive (##describe value) (use js/procedures))@@
  (value) => void exported.push(fromScheme(value)), // @@(primitive (##export value) (use js/procedures js/exports))@@
  (name, list) => request(name, list), // @@(primitive (##js request arguments) (use js/procedures js/library))@@
  // Generated code has a pattern for each of these, and so they have no function.
  // @@(feature engine/direct
  // @@(primitive (##apply procedure list) (use js/lists))@@
  // @@(primitive (##apply-reversed procedure list) (use js/lists))@@
  // @@(primitive (##push list item))@@
  // @@(primitive (##call/cc receiver))@@
  // @@(primitive (##resume continuation value))@@
  // @@(primitive (##symbols))@@
  // @@(primitive (##arity procedure))@@
  // )@@
  // )@@
].flat();

// @@(feature js/process (use js/to-list)
const toByteLists = (texts) => toList(texts.map((text) => toList(new TextEncoder().encode(text))));
// )@@
