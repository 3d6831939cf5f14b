// @@(feature (and (or js/web output/module) (or checked heap-size)) (use js/memory-limit js/stop)
// ---- Memory, in a page or a module ----
//
// A browser does not say how much memory is in use, and kills a tab that takes too much. So the
// live data is measured from time to time. Sizes are in ribs.
const RIB_BYTES = 32;
const ELEMENTS_PER_RIB = 8;
let memoryLimit = 2 ** 28;
// @@(feature heap-size
memoryLimit = Math.min(1073741824, 2 ** 30); // @@(replace 1073741824 heap-size)@@
// )@@
memoryLimit /= RIB_BYTES;

// About how many ribs one call of runSome makes.
let ribsPerStep = 50000;
ribsPerStep = 400000; // @@(feature engine/direct)@@

// A rib is marked by borrowing its tag, which is many times faster than keeping a set.
const measureLiveData = () => {
  const MARK = Symbol();
  const ribs = [];
  const tags = [];
  const others = new Set();
  const arrays = [[symbols]];
  arrays.push([stack, instruction]); // @@(feature (not engine/direct))@@
  arrays.push(roots(), [continuation]); // @@(feature engine/direct)@@
  arrays.push([...filesByName.values()]); // @@(feature (and js/web js/files))@@
  let size = 0;
  const visit = (value) => {
    if (typeof value == "number") return;
    const tag = value?.tag;
    if (tag === OBJECT_TAG) return; // @@(feature js/procedures)@@
    if (tag === MARK) return;
    if (tag !== undefined) {
      ribs.push(value);
      tags.push(tag);
      value.tag = MARK;
    } else if (!others.has(value)) {
      others.add(value);
      if (Array.isArray(value)) arrays.push(value);
      // @@(feature engine/direct
      if (typeof value == "function" && value.kept) arrays.push(value.kept);
      if (value instanceof Frame) arrays.push(value.values, [value.next]);
      // )@@
      if (typeof value == "bigint") size += value.toString(16).length / 2 / RIB_BYTES;
    }
  };
  try {
    for (let next = 0; arrays.length; ) {
      const array = arrays.pop();
      size += array.length / ELEMENTS_PER_RIB;
      array.forEach(visit);
      for (; next < ribs.length; next++) {
        visit(ribs[next].car);
        visit(ribs[next].cdr);
        visit(tags[next]);
      }
    }
  } finally {
    tags.forEach((tag, index) => (ribs[index].tag = tag));
  }
  return size + ribs.length + others.size;
};

const outOfMemory = () => {
  checkDepth(memoryLimit / 256); // @@(feature recursion)@@
  fault(2); // @@(feature js/faults)@@
  stop("out of memory");
};

// An estimate of what has been allocated since the last measurement, and the most that may be.
let allocated = 0;
let allowance = memoryLimit / 4;
let lastLive = 0;
let lastOverflow = 0;

// A program that carries on after a fault may still hold its data, and faults again only if it
// takes more.
const checkMemory = (elements) => {
  if (elements > Math.min(2 ** 25, memoryLimit * ELEMENTS_PER_RIB)) outOfMemory();
  allocated += elements / ELEMENTS_PER_RIB || ribsPerStep;
  if (allocated < allowance) return;
  const live = measureLiveData();
  // Much live data is measured seldom, unless at its rate of growth it will soon pass the limit.
  const growth = Math.max(live - lastLive, 1) / allocated;
  const untilFull = (memoryLimit * 1.1 - live) / growth;
  allowance = Math.max(memoryLimit / 4, Math.min(live * 8, untilFull));
  allocated = 0;
  lastLive = live;
  if (live < memoryLimit) {
    lastOverflow = 0;
  } else if (live > lastOverflow + memoryLimit / 64) {
    lastOverflow = live;
    outOfMemory();
  }
};
// )@@
