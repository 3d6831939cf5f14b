// @@(feature (and (not (or js/web output/module)) (or checked heap-size)) (use js/memory-limit js/stop)
// ---- Memory ----

let memoryLimit = 2 ** 30;
// @@(feature heap-size
memoryLimit = 1073741824; // @@(replace 1073741824 heap-size)@@
// )@@
let baseline, collect;
let nextCheck = 0;
let lastOverflow = 0;
let nextWalk = 0; // @@(feature (and recursion (not heap-size)))@@

const outOfMemory = () => {
  checkDepth(memoryLimit / 8192); // @@(feature recursion)@@
  fault(2); // @@(feature js/faults)@@
  stop("out of memory");
};

// Node's figure includes garbage, so a collection is forced before it is believed. A program that
// carries on after a fault may still hold its data, and faults again only if it takes more.
const checkMemory = (elements) => {
  const v8 = load("v8");
  const { used_heap_size: used, heap_size_limit: most } = v8.getHeapStatistics();
  const limit = Math.min(memoryLimit, most / 2);
  baseline ??= used;
  if (elements > Math.min(2 ** 25, limit / 8)) outOfMemory();
  // @@(feature (and recursion (not heap-size))
  // So many calls take at least 256 MB, and are counted whenever that has grown by a sixth.
  const isDue = used > Math.max(nextWalk, 2 ** 28);
  if (isDue || used < nextWalk / 2) nextWalk = used * 1.16;
  if (isDue) checkDepth(3e6);
  // )@@
  if (used - baseline < Math.max(limit, nextCheck)) return;
  v8.setFlagsFromString("--expose-gc");
  (collect ??= load("vm").runInNewContext("gc"))();
  const live = v8.getHeapStatistics().used_heap_size - baseline;
  nextCheck = live + Math.max(2 ** 25, live / 8);
  if (live < limit) {
    lastOverflow = 0;
  } else if (live > lastOverflow + 2 ** 20) {
    lastOverflow = live;
    nextCheck = 0;
    outOfMemory();
  }
};
// )@@
