// @@(feature js/procedures (use js/convert js/integers tag/3 tag/4 tag/6 tag/53 wide-text)
// ---- Values of any type, to and from JavaScript ----

// @@(feature ieee-float (use js/floats))@@

// A rib with this tag holds one of JavaScript's values, or with 1 in its cdr is null.
const OBJECT_TAG = 14;

// What each object or function stands for on the other side. So it keeps its identity.
const schemeValues = new WeakMap();
const hostValues = new WeakMap();

// An array is a list, unless it is one of these.
const vectors = new WeakSet();

// A bytevector that was a Buffer goes back as one.
const byteClasses = new WeakMap();

const associate = (value, object) => {
  schemeValues.set(object, value);
  hostValues.set(value, object);
};

const asObject = (object) => {
  if (Object(object) !== object) return rib(object, 0, OBJECT_TAG);
  if (!schemeValues.has(object)) associate(rib(object, 0, OBJECT_TAG), object);
  return schemeValues.get(object);
};

const toVector = (items, tag) => rib(items, items.length, tag);

const toNumber = (number) => {
  if (Object.is(number, number | 0)) return number | 0;
  if (number && Number.isSafeInteger(number)) return BigInt(number);
  if (typeof number == "number") return toFloat(number); // @@(feature ieee-float)@@
  throw new TypeError("the program has no floats, and so cannot take " + number);
};

const toScheme = (value) => {
  if (value == null || typeof value == "boolean") return toBoolean(value);
  if (typeof value == "number") return toNumber(value);
  if (typeof value == "bigint") return normalise(value);
  if (typeof value == "string") return toString(value.replace(/\p{Cs}/gu, "\ufffd"));
  if (typeof value == "function") return toProcedure(value);
  if (schemeValues.get(value)?.tag === 0) return schemeValues.get(value);
  if (value instanceof Uint8Array) {
    const bytes = toVector([...value], 53);
    byteClasses.set(bytes, value.constructor);
    return bytes;
  }
  if (vectors.has(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    return toVector(Array.from(value, toScheme), 4);
  }
  return Array.isArray(value) ? toList(Array.from(value, toScheme)) : asObject(value);
};

// The mark moves up whenever the count has doubled, to catch a cycle.
const isList = (list) => {
  for (let count = 0, mark; list.tag === 0 && list !== mark; list = list.cdr) {
    if (!(count++ & count)) mark = list;
  }
  return list === NIL;
};

const itemsOf = (items) => {
  if (!items?.[Symbol.iterator]) throw new TypeError("expected something iterable");
  return [...items];
};

const asVector = (items) => {
  const array = itemsOf(items);
  vectors.add(array);
  return array;
};

// What JavaScript has no type for, it can only keep and hand back.
class SchemeValue {}

const fromScheme = (value) => {
  if (!isRib(value)) return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (value === TRUE || value === FALSE) return value === TRUE;
  if (value === services[UNSPECIFIED]) return;
  if (isList(value)) return fromList(value).map(fromScheme);
  const { car, cdr, tag } = value;
  if (tag === 0 && cdr.tag !== 0) {
    const pair = [car, cdr].map(fromScheme);
    schemeValues.set(pair, value);
    return pair;
  }
  if (tag === 1) return fromProcedure(value);
  if (tag === 3) return fromString(value);
  if (tag === 4) return asVector(car.slice(0, cdr).map(fromScheme));
  if (tag === 53) return (byteClasses.get(value) ?? Uint8Array).from(car.slice(0, cdr));
  if (tag === 6) return String.fromCodePoint(car);
  if (tag === 50) return car;
  if (tag === OBJECT_TAG) return cdr ? null : car;
  if (tag === 2 || tag === 51) return fromScheme(ask(SIMPLIFY, value));
  if (!hostValues.has(value)) associate(value, new SchemeValue());
  return hostValues.get(value);
};

const exported = []; // @@(feature js/exports)@@

const describe = (value) => {
  if (value.tag !== OBJECT_TAG) return FALSE;
  const object = fromScheme(value);
  const isPlain = Object(object) !== object || object instanceof Error;
  return toScheme("js " + (isPlain ? messageOf(object) : (object.constructor?.name ?? "Object")));
};
// )@@
