import * as stats from "./stats.mjs";

const show = (...values) => console.log(values.map((value) => JSON.stringify(value)).join(" "));

const failure = (thunk) => {
  try {
    thunk();
  } catch (error) {
    return error.message;
  }
};

show(Object.keys(stats).join(" "), stats.version);
show(stats.addUp(1, 2, 3), stats.addUp(0.5, 2), String(stats.addUp(2n ** 70n, 1)));
show(stats.mean([1, 2]), stats.shout("straße é"), stats.isEmpty([]), stats.isEmpty([0]));
show(stats.swapEnds(stats.$vector([1, "b"])), [...stats.checksum(Uint8Array.of(7, 8))]);
show(stats.listToPairs([true, "a"]));
const counter = stats.makeCounter();
show(counter(), counter(), [[1], [2, 4]].map(stats.mean));
show(stats.applyTwice((n) => n * 3, 2));
show(stats.countDown(200000), stats.pointX(stats.makePoint(4)));
show(failure(() => stats.refuse("no")));
show(failure(() => stats.mean([])));
show(failure(() => stats.shout()));
show(failure(() => stats.applyTwice(() => null.size, 1)).includes("null"));
show(failure(stats.quit), stats.addUp());
stats.greet("you");
