// @@(feature js/library
// ---- What (ribbit js) asks for ----

const keyOf = (object, key, who) => {
  if (object == null || object === false) {
    throw new TypeError(`${who}: #f or null has no property ${String(key)}`);
  }
  return key;
};

const classOf = (type, who) => {
  const found = typeof type == "string" ? globalThis[type] : type;
  if (typeof found != "function") throw new TypeError(`${who}: ${String(type)} is no class`);
  return found;
};

// Node can load most modules at once, and promises the others.
const importModule = (name) => {
  // @@(feature (not js/web)
  try {
    if (load) return load(name);
  } catch (error) {
    if (!/^ERR_(REQUIRE_|PACKAGE_PATH|UNKNOWN_BUILTIN)|^MODULE_NOT/.test(error.code)) throw error;
  }
  // )@@
  return import(name);
};

// A property is a place, which may be changed. So an array there stays an object.
const inPlace = (value) =>
  Object(value) === value && typeof value != "function" ? asObject(value) : toScheme(value);

const callMethod = (object, key, ...values) => {
  if (typeof object[keyOf(object, key, "js-call")] != "function") {
    throw new TypeError(`js-call: the object has no method ${String(key)}`);
  }
  return object[key](...values);
};

const requests = {
  global: () => asObject(globalThis),
  import: (name) => inPlace(importModule(name)),
  get: (object, ...keys) =>
    inPlace(keys.reduce((found, key) => found[keyOf(found, key, "js-get")], object)),
  set: (object, key, value) => {
    if (!Reflect.set(object, keyOf(object, key, "js-set!"), value)) {
      throw new TypeError(`js-set!: cannot set ${String(key)}`);
    }
    return services[UNSPECIFIED];
  },
  call: (...values) => toScheme(callMethod(...values)),
  "call-raw": (...values) => inPlace(callMethod(...values)),
  new: (type, ...values) => inPlace(new (classOf(type, "js-new"))(...values)),
  instance: (value, type) => toBoolean(value instanceof classOf(type, "js-instance?")),
  object: (entries) => asObject(Object.fromEntries(entries)),
  list: (items) => toScheme(itemsOf(items)),
};

const request = (name, list) => {
  flush();
  return requests[fromString(name)](...fromList(list).map(fromScheme));
};
// )@@
