// A virtual machine that promises as little as docs/formats.md allows, and fails loudly when a
// program counts on more. The tests also cut it down, by the lines that end in a tag.
"use strict";
const fs = require("fs");

// @@(location import)@@

const input = "RIBN"; // @@(replace "RIBN" (encode-writable-ascii "\"$\\"))@@
const alphabet = [...Array(95).keys()]
  .map((offset) => offset + 32)
  .filter((character) => !'"$\\'.includes(String.fromCharCode(character)));

// @@(feature flat-closure)
throw new Error("closures are not flat");
// )@@

const [FALSE, TRUE, NIL] = [0, 1, 2].map(() => [0, 0, 5]);
const JUNK = Symbol("not a Scheme value");
let position = 0;
let stack = 0;
let symbols = 0;

function usable(value) {
  if (value === JUNK) throw new Error("an unspecified result was used");
  return value;
}

const push = (value) => (stack = [value, stack, 0]);

function pop() {
  const value = stack[0];
  stack = stack[1];
  return usable(value);
}

function tail(list, count) {
  for (; count > 0; count--) list = list[1];
  return list;
}

function continuation() {
  let cell = stack;
  while (cell[2] === 0) cell = cell[1];
  return cell;
}

const truth = (holds) => (holds ? TRUE : FALSE);
const place = (operand) => (Array.isArray(operand) ? operand : tail(stack, operand));

function primitive(count, operation) {
  return () => {
    const values = Array.from({ length: count }, pop).reverse();
    push(operation(...values));
  };
}

function setter(field) {
  return primitive(2, (rib, value) => {
    rib[field] = value;
    return JUNK;
  });
}

function readByte(descriptor, end) {
  const byte = Buffer.alloc(1);
  return fs.readSync(descriptor, byte) === 0 ? end : byte[0];
}

function writeByte(byte, descriptor) {
  fs.writeSync(descriptor, Buffer.of(byte));
  return byte;
}

// @@(location decl)@@

// prettier-ignore
const primitives = [
  // @@(primitives (gen "[" index ", " body "],")
  [0, // @@(primitive (##rib . fields)
    primitive(3, (a, b, c) => [a, b, c])],
  // )@@
  [1, // @@(primitive (##id value)
    primitive(1, (value) => value)],
  // )@@
  [2, // @@(primitive (##arg1 a b)
    primitive(2, (a) => a)],
  // )@@
  [3, // @@(primitive (##arg2 a b)
    primitive(2, (a, b) => b)],
  // )@@
  [4, // @@(primitive (##close procedure)
    primitive(1, (procedure) => [procedure[0], stack, 1])],
  // )@@
  [5, // @@(primitive (##rib? value)
    primitive(1, (value) => truth(Array.isArray(value)))],
  // )@@
  [6, // @@(primitive (##field0 rib)
    primitive(1, (rib) => rib[0])],
  // )@@
  [7, // @@(primitive (##field1 rib)
    primitive(1, (rib) => rib[1])],
  // )@@
  [8, // @@(primitive (##field2 rib)
    primitive(1, (rib) => rib[2])],
  // )@@
  [9, // @@(primitive (##field0-set! rib value)
    setter(0)],
  // )@@
  [10, // @@(primitive (##field1-set! rib value)
    setter(1)],
  // )@@
  [11, // @@(primitive (##field2-set! rib value)
    setter(2)],
  // )@@
  [12, // @@(primitive (##eqv? a b)
    primitive(2, (a, b) => truth(a === b))],
  // )@@
  [13, // @@(primitive (##< . numbers)
    primitive(2, (a, b) => truth(a < b))],
  // )@@
  [14, // @@(primitive (##+ a b)
    primitive(2, (a, b) => (a + b) | 0)],
  // )@@
  [15, // @@(primitive (##- a b)
    primitive(2, (a, b) => (a - b) | 0)],
  // )@@
  [16, // @@(primitive (##* a b)
    primitive(2, Math.imul)],
  // )@@
  [17, // @@(primitive (##quotient a b)
    primitive(2, (a, b) => (a / b) | 0)],
  // )@@
  [18, // @@(primitive (##getchar)
    primitive(0, () => readByte(0, -1))],
  // )@@
  [19, // @@(primitive (##putchar byte)
    primitive(1, (byte) => writeByte(byte, 1))],
  // )@@
  // )@@
  [20, primitive(1, process.exit)], // only when fixed
].map(([, operation]) => operation);

const nextByte = () => input.charCodeAt(position++);
const nextCode = () => alphabet.indexOf(nextByte());

function nextNumber(start) {
  const code = nextCode();
  return code < 46 ? start * 46 + code : nextNumber(start * 46 + code - 46);
}

// The list of symbols ends in 0.
function decodeSymbols() {
  const add = (name, length) => (symbols = [[FALSE, [name, length, 3], 2], symbols, 0]);
  for (let count = nextNumber(0); count > 0; count--) add(NIL, 0);
  for (let byte = 0; byte !== 59; ) {
    let [name, length] = [NIL, 0];
    for (byte = nextByte(); byte !== 44 && byte !== 59; byte = nextByte()) {
      [name, length] = [[byte, name, 0], length + 1];
    }
    add(name, length);
  }
}

function decodeProgram() {
  const shortSizes = [20, 30, 0, 10, 11, 4];
  const pending = [];
  const symbolAt = (index) => tail(symbols, index)[0];
  for (;;) {
    let code = nextCode();
    if (code === 91) {
      const then = pending.pop();
      pending.push([4, then, pending.pop()]);
      continue;
    }
    let kind = 0;
    for (; code > shortSizes[kind] + 2; kind++) code -= shortSizes[kind] + 3;
    const size = shortSizes[kind];
    let operand = kind < 3 && code < size ? symbolAt(code) : code;
    if (code === size) operand = nextNumber(0);
    if (code > size) operand = symbolAt(nextNumber(code - size - 1));
    if (kind === 5) {
      const entry = pending.pop();
      if (pending.length === 0) return entry;
      operand = [[operand, 0, entry], NIL, 1];
    }
    const operation = [0, 0, 1, 2, 3, 3][kind];
    pending.push([operation, operand, kind === 0 ? 0 : pending.pop()]);
  }
}

// Returns the instruction with which a call of a closure starts.
function enter(procedure, next) {
  const [arity, , entry] = procedure[0];
  const link = [0, procedure, 0];
  let frame = link;
  // @@(feature arity-check)
  let extra = pop() - (arity >> 1);
  if (extra < 0 || (extra > 0 && arity % 2 === 0)) throw new Error("count");
  if (arity % 2 === 1) {
    let rest = NIL;
    for (; extra > 0; extra--) rest = [pop(), rest, 0];
    frame = [rest, frame, 0];
  }
  // )@@
  for (let left = arity >> 1; left > 0; left--) frame = [pop(), frame, 0];
  [link[0], , link[2]] = next === 0 ? continuation() : [stack, 0, next];
  stack = frame;
  return entry;
}

// A primitive that gives a procedure, in place of pushing a result, has it called.
let applied = null;

function call(procedure, next) {
  if (Array.isArray(procedure[0])) return enter(procedure, next);
  pop(); // @@(feature arity-check)@@
  applied = null;
  primitives[procedure[0]]();
  if (applied) return call(applied, next);
  if (next !== 0) return next;
  const link = continuation();
  if (link === stack) throw new Error("there is no result to return");
  stack[1] = link[0];
  return link[2];
}

function run(instruction) {
  for (;;) {
    const [operation, operand, next] = instruction;
    instruction = next;
    if (operation === 0) instruction = call(place(operand)[0], next);
    else if (operation === 1 && operand === 0) stack = stack[1];
    else if (operation === 1) place(operand)[0] = pop();
    else if (operation === 2) push(place(operand)[0]);
    else if (operation === 3) push(operand);
    else if (operation === 5) return;
    else if (pop() !== FALSE) instruction = operand;
  }
}

decodeSymbols();
const program = decodeProgram();
[[0, symbols, 1], FALSE, TRUE, NIL].forEach((value, index) => {
  tail(symbols, index)[0][0] = value;
});
stack = [0, 0, [5, 0, 0]];
run(program);

// @@(location end)@@
