// The Ribbit virtual machine in JavaScript. Joined, its parts print a greeting in Node.
//
// An integer is a number of 32 bits, or with the checked library a BigInt if it is larger. A rib is
// an object whose three fields are called car, cdr and tag. Nothing here recurses.
//
// Where two features exclude each other, one overrides the other, so it also runs with both.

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

// @@(feature js/floats (use tag/50)
// A float is a rib that holds the number.
const toFloat = (number) => rib(number, 0, 50);
const fromFloat = (value) => (isRib(value) ? value.car : Number(value));

// )@@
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
