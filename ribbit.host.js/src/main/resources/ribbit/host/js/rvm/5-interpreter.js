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
  // @@(feature (and js/translate js/deferral)
  stackBeforeCall = FALSE; // Translated code never sets it, so it would keep an old stack alive.
  // )@@
  for (let steps = 50000; steps--; ) {
    const { car: operation, cdr: operand, tag: next } = instruction;
    // @@(feature js/translate
    if (operation > 5 || !operation) {
      if (operation) {
        let top = operand.car(stack);
        for (; instruction.car > 5 && steps > 0; steps--) top = instruction.cdr.car(top);
        stack = top;
      } else {
        call((isRib(operand) ? operand : skip(stack, operand)).car);
      }
      warmUp();
      continue;
    }
    // )@@
    // @@(feature debug
    if (TRACING) trace(operation, operand); // @@(replace "if (TRACING) " "")@@
    // )@@
    if (operation > 3) {
      if (operation > 4) return halt(stack.car); // @@(feature js/procedures)@@
      if (operation > 4) exit(0); // @@(feature (not js/procedures))@@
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
