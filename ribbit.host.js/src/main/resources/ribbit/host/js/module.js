// @@(feature (and output/module (not js/web))
// ---- An ES module, for Node or a browser ----

class Exit extends Error {}

const isFinal = (thrown) => thrown instanceof Exit;

const isNode = globalThis.process?.versions?.node;

// The process is the importer's, so an exit only ends the call.
const process = {
  __proto__: isNode ? globalThis.process : { argv: ["", import.meta.url], env: {} },
  exit: (status) => {
    throw new Exit("the Scheme library has exited with status " + status);
  },
};

// A browser has no input and no files, and its output goes to the log.
const Buffer = globalThis.Buffer ?? {
  from: (bytes) => Uint8Array.from(bytes),
  alloc: (count) => new Uint8Array(count),
};

const browserFiles = () => {
  const decoder = new TextDecoder();
  const refuse = () => {
    throw { code: "ENOENT" };
  };
  return {
    writeSync: (handle, bytes) => {
      loggers[handle == 1 ? "output" : "error"](decoder.decode(bytes, { stream: true }));
      return bytes.length;
    },
    readSync: () => 0,
    fstatSync: () => ({ isFile: () => true }),
    existsSync: () => false,
    openSync: refuse,
    unlinkSync: refuse,
  };
};

// A name that is not a literal keeps bundlers from looking for the module.
const NODE_MODULE = "node:module";
if (isNode) load = (await import(NODE_MODULE)).createRequire(import.meta.url);
fs = isNode ? load("fs") : browserFiles();
// @@(location start)@@

let loaded;
while (!(loaded = advance(runSome)));
flush();
if (loaded.reason) await conclude(loaded);

export const $vector = asVector;
EXPORTS; // @@(replace "EXPORTS;" output/exports)@@
// )@@
