// @@(feature (and prim-no-arity (not (or optimize/smallest debug js/web output/module))) (use js/translate ##close js/redirect)
// ---- Translation ----
//
// Now and then the interpreter turns the code that it is about to run into a function, so that hot
// code soon has one. That runs up to the next call of a closure or return, and keeps what it pushes
// in variables. The instruction becomes operation 6, whose operand is a rib of the function, the
// old operation and the old operand.

/* global rib, isRib, skip, call, capture, primitives, symbols, FALSE, NIL, REDIRECTED */
/* global instruction:writable, stack:writable, warmUp:writable */
/* exported warmUp */

let heat = 0;
let interval = 251;
// @@(feature js/translation-interval
interval = 251; // @@(replace 251 js/translation-interval)@@
// )@@

// A translation takes the stack and returns it, which is much quicker than keeping it in `stack`.
const go = (next, below) => {
  instruction = next;
  return below;
};

const callFrom = (below, procedure) => {
  stack = below;
  if (procedure !== undefined) call(procedure);
  return stack;
};

const translate = (start) => {
  const values = [];
  const constants = [];
  const constantNames = [];
  let source = "";
  let budget = 150;

  // Returns a name for the result of code, or with none for a constant. `values` has what each
  // would be now, where that is known.
  const name = (value, code) => {
    const text = "v" + (values.push(value) - 1);
    if (code == null) constantNames[constants.push(value) - 1] = text;
    else source += `let ${text}=${code};`;
    return text;
  };
  const valueOf = (text) => values[text.slice(1)];
  const cons = (below, text) => `R(${text},${below},0)`;

  // The code calls `rib` R, `go` G, `callFrom` C, FALSE F and REDIRECTED D.
  // `held` names the top of the stack, and `base` the rest.
  const walk = (at, held, base) => {
    const cell = (slot) =>
      name(
        skip(valueOf(base), slot),
        slot > 99 ? `${name(skip)}(${base},${slot})` : base + ".cdr".repeat(slot),
      );
    const read = (place) => name(valueOf(place).car, place + ".car");
    const take = () => {
      if (held.length) return held.pop();
      const value = read(base);
      base = cell(1);
      return value;
    };
    const whole = () => held.reduce(cons, base);
    const findContinuation = () => {
      base = name(0, base);
      source += `while(!${base}.tag)${base}=${base}.cdr;`;
    };
    for (; budget-- > 0; at = at.tag) {
      const { cdr: operation, tag: operand } = at.car > 5 ? at.cdr : rib(0, at.car, at.cdr);
      if (operation > 4) break;
      if (operation > 3) {
        const test = take();
        source += `if(${test}!==F){`;
        walk(operand, [...held], base);
        source += "}";
        continue;
      }
      if (operation > 2) {
        held.push(name(operand, typeof operand == "number" ? operand : undefined));
        continue;
      }
      const index = isRib(operand) ? -1 : held.length - 1 - operand;
      const place = index < 0 && (isRib(operand) ? name(operand) : cell(operand - held.length));
      if (operation == 1) {
        const value = take();
        if (place) source += `${place}.car=${value};`;
        else if (index < held.length) held[index] = value;
        continue;
      }
      const value = place ? read(place) : held[index];
      if (operation) {
        held.push(value);
        continue;
      }

      // A call is translated for the kind of procedure that it finds now.
      const interpret = `return C(G(${name(at)},${whole()}),${value});`;
      const code = valueOf(value).tag === 1 ? valueOf(value).car : NIL;
      const primitive = primitives[isRib(code) ? -1 : code];
      if (code == NIL) {
        source += interpret;
        return;
      }
      const required = primitive ? primitive.length : code.car >> 1;
      let count = required;
      let differs = primitive
        ? `${value}!==${name(valueOf(value))}`
        : `${value}.tag!==1||${value}.car.car!==${code.car}||${value}.car.cdr!==${code.cdr}`;
      // @@(feature arity-check
      if (!primitive && !code.cdr) {
        const passed = take();
        if (code.car & 1 && valueOf(passed) < 50) count = Math.max(count, valueOf(passed));
        differs += `||${passed}!==${count}`;
      }
      // )@@
      // @@(feature encoding/incremental
      if (primitive && operand === symbols[code + 3]) differs = 0; // Its own symbol never changes.
      // )@@
      if (differs) source += `if(${differs})${interpret}`;
      const given = [...Array(count)].map(take);
      if (code.car & 1) given.unshift(given.splice(0, count - required).reduce(cons, name(NIL)));
      if (primitive == capture) {
        base = name(
          held.map(valueOf).reduce((below, top) => rib(top, below, 0), valueOf(base)),
          whole(),
        );
        held = [];
        source += `C(${base});`;
      }
      if (primitive) {
        held.push(name(0, `${name(primitive)}(${given.reverse()})??F`));
        source += `if(${held.at(-1)}===D)${interpret}`;
        if (at.tag) continue;
        findContinuation();
        source += `return G(${base}.tag,${cons(base + ".car", held.pop())})`;
        return;
      }
      if (!at.tag) findContinuation();
      const ends = at.tag ? [whole(), name(at.tag)] : [base + ".car", base + ".tag"];
      source += `s=${given.reduce(cons, `R(${ends[0]},${value},${ends[1]})`)};`;
      // A procedure that calls itself goes round a few times before it lets the machine look.
      if (code.tag === start) source += `if(${value}.car===${name(code)}&&n--)continue;`;
      source += `return G(${value}.car.tag,s)`;
      return;
    }
    source += `return G(${name(at)},${whole()})`;
  };

  walk(start, [], name(stack, "s"));
  // This is `Function`, by a name that does not stop the minifier from renaming.
  const make = rib.constructor("R,G,C,F,D", constantNames, `return s=>{for(let n=7;;){${source}}}`);
  start.cdr = rib(make(rib, go, callFrom, FALSE, REDIRECTED, ...constants), start.car, start.cdr);
  start.car = 6;
};

warmUp = () => {
  if (instruction.car < 5 && !(++heat % interval)) translate(instruction);
};
// )@@
