// @@(feature (or js/browser output/module)
// ---- Output in a page that has no console of ours ----

// Returns a function that gives a text to the browser's log, as its lines become whole.
const lineLogger = (level) => {
  let unfinished = "";
  const finish = () => {
    if (unfinished) console[level](unfinished);
    unfinished = "";
  };
  return (text) => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop();
    for (const line of lines) console[level](line);
    if (unfinished) setTimeout(finish);
  };
};

const loggers = { output: lineLogger("log"), error: lineLogger("error") };

// @@(feature js/browser
const openConsole = () => ({
  show: (text, kind) => loggers[kind](text),
  takePrompt: () => false,
  setState: () => {},
});
// )@@
// )@@
