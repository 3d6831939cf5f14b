// ---- Decoding ----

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
let cursors;
cursors = [100, 4]; // @@(feature (not encoding/ordered))@@
// @@(feature encoding/ordered
// So do 2 and 3, and 4 gives the symbol of the latest set.
cursors = [100, 4, 50, 50]; // @@(replace 50 encoding/ordered/first-ahead)@@
// )@@
// )@@
// )@@
for (let index = cursors[1]; index--; ) {
  symbols[index].car = [FALSE, TRUE, NIL][index] ?? rib(index - 3, symbolList, 1);
}
// @@(feature (not encoding/ordered)
findSymbol = (argument) => symbols[argument > 1 ? argument - 2 : cursors[argument]++];
// )@@
// @@(feature encoding/ordered
findSymbol = (argument) => symbols[argument > 3 ? argument - 5 : cursors[argument]++];
// )@@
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
  if (range >> 1 == 5) symbols[-1] = operand; // @@(feature encoding/ordered)@@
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
