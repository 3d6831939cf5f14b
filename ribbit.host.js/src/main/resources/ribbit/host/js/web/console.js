// @@(feature (and js/web (not js/browser))
// ---- The console of a web page ----
//
// This part shows text and collects what is typed. It knows page.html, and not the machine.

// Says how far a text is from being whole Scheme data, and whether it has any data at all.
const scanScheme = (text) => {
  const token = /;.*|#\\[^]|#\||#;|"(?:\\[^]|[^"\\])*(")?|\S/g;
  let depth = 0;
  let isBlank = true;
  let needsDatum = false;
  for (let match; (match = token.exec(text)); ) {
    const [lexeme, closingQuote] = match;
    if (lexeme == "#|") {
      const marker = /#\||\|#/g;
      marker.lastIndex = token.lastIndex;
      for (let nesting = 1; nesting; nesting += match[0] == "#|" ? 1 : -1) {
        if (!(match = marker.exec(text))) return { depth: 0, isOpen: true };
      }
      token.lastIndex = marker.lastIndex;
    } else if (lexeme[0] != ";") {
      if (lexeme[0] == '"' && !closingQuote) return { depth: 0, isOpen: true };
      if ("([".includes(lexeme)) depth++;
      // A stray closing bracket is for the reader to report.
      if (")]".includes(lexeme) && depth) depth--;
      needsDatum = ["'", "`", ",", "#;"].includes(lexeme);
      isBlank = false;
    }
  }
  return { depth, isBlank, isOpen: depth > 0 || needsDatum };
};

// `onEntry` gets each text that is submitted, and "" for the end of the input.
const openConsole = (onEntry, onStop) => {
  const byId = (id) => document.getElementById(id);
  const transcript = byId("transcript");
  const editor = byId("editor");

  // Layout takes time for each line and element as well as for each character, so all count.
  const LINE_WEIGHT = 40;
  const PIECE_WEIGHT = 80;
  const SCROLLBACK = 100000;
  const weigh = (text) => text.length + LINE_WEIGHT * (text.split("\n").length - 1);
  let weight = 0;

  const removePiece = (piece) => {
    piece.remove();
    weight -= PIECE_WEIGHT;
  };

  const trim = () => {
    while (weight > SCROLLBACK) {
      const oldest = transcript.firstChild.firstChild;
      const text = oldest.data;
      let count = 0;
      while (count < text.length && weight > SCROLLBACK * 0.9) {
        weight -= text[count++] == "\n" ? LINE_WEIGHT + 1 : 1;
      }
      if (count < text.length) oldest.deleteData(0, count);
      else removePiece(transcript.firstChild);
      byId("trimmed").hidden = false;
    }
  };

  // `kind` is a class of page.css.
  const show = (text, kind) => {
    if (!text) return;
    const last = transcript.lastChild;
    if (last?.className == kind && kind != "entry") {
      last.firstChild.appendData(text);
    } else {
      const piece = document.createElement("span");
      piece.className = kind;
      piece.textContent = text;
      transcript.append(piece);
      weight += PIECE_WEIGHT;
    }
    weight += weigh(text);
    trim();
  };

  // Removes a REPL's prompt, for which the editor stands, and says whether there was one.
  const takePrompt = () => {
    const last = transcript.lastChild;
    if (last?.className != "output") return false;
    const text = last.firstChild;
    if (!/^\n?> $/.test(text.data.slice(-3))) return false;
    weight -= 2;
    if (text.length > 2) text.deleteData(text.length - 2, 2);
    else removePiece(last);
    return true;
  };

  let state;
  let wantsScheme = false;

  // The states are "running", "prompt", "reading" and "ended".
  const setState = (next, description) => {
    document.body.dataset.state = state = next;
    wantsScheme = state == "prompt" || (wantsScheme && state == "running");
    byId("status").textContent = description;
    byId("run").textContent = wantsScheme ? "Run" : "Send";
    byId("stop").disabled = state == "prompt";
    editor.placeholder = wantsScheme ? "Scheme expression" : "Input";
    editor.setAttribute("aria-label", editor.placeholder);
    // A screen reader should not be read a flood of output line by line.
    transcript.setAttribute("aria-busy", state == "running");
    if (state == "prompt") byId("welcome").hidden = false; // @@(feature repl)@@
    // The editor is gone, and on Restart one more Enter would wipe the output.
    if (state == "ended") byId("view").focus();
  };

  const fit = () => {
    editor.style.height = 0;
    editor.style.height = editor.scrollHeight + "px";
  };

  const edit = (text) => {
    editor.value = text;
    editor.focus();
    fit();
  };

  // The last of these is the text that has not been submitted yet.
  const entries = [""];
  let recalled = 0;

  // @@(feature repl
  // A REPL's entries outlast the page, unless the browser refuses. Other pages may add to them too.
  const HISTORY = "ribbit-history";
  const storedEntries = () => {
    try {
      return JSON.parse(localStorage.getItem(HISTORY)).map(String);
    } catch {
      return [];
    }
  };
  const storeEntry = (text) => {
    try {
      localStorage.setItem(HISTORY, JSON.stringify([...storedEntries(), text].slice(-1000)));
    } catch {
      // The entry then lasts only as long as the page.
    }
  };
  recalled = entries.unshift(...storedEntries()) - 1;
  // )@@

  const recall = (step) => {
    if (!(recalled + step in entries)) return;
    if (recalled == entries.length - 1) entries[recalled] = editor.value;
    edit(entries[(recalled += step)]);
  };

  const submit = () => {
    const text = editor.value;
    entries.pop();
    if (text.trim() && text != entries.at(-1)) {
      entries.push(text);
      if (wantsScheme) storeEntry(text); // @@(feature repl)@@
    }
    recalled = entries.push("") - 1;
    edit("");
    // The view is laid out from the bottom up, so this is its end.
    byId("view").scrollTop = 0;
    onEntry(text + "\n");
  };

  editor.oninput = fit;
  editor.onkeydown = (event) => {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
    const before = editor.value.slice(0, editor.selectionStart);
    const after = editor.value.slice(editor.selectionEnd);
    const isPlain = !(ctrlKey || metaKey || shiftKey || altKey);
    if (event.isComposing) return;
    if (key == "Enter") {
      if (shiftKey || (isPlain && wantsScheme && scanScheme(editor.value).isOpen)) {
        const indent = "  ".repeat(wantsScheme ? scanScheme(before).depth : 0);
        editor.setRangeText("\n" + indent, editor.selectionStart, editor.selectionEnd, "end");
        fit();
        if (!after) editor.scrollTop = editor.scrollHeight;
      } else {
        submit();
      }
    } else if (key == "ArrowUp" && isPlain && !before.includes("\n")) {
      recall(-1);
    } else if (key == "ArrowDown" && isPlain && !after.includes("\n")) {
      recall(1);
    } else if (key == "d" && ctrlKey && !editor.value && state == "reading") {
      onEntry("");
    } else {
      return;
    }
    event.preventDefault();
  };

  document.onkeydown = ({ key, isComposing }) => {
    if (key == "Escape" && !isComposing && state != "prompt") onStop();
  };
  byId("run").onclick = submit;
  byId("stop").onclick = () => {
    editor.focus();
    onStop();
  };
  byId("end").onclick = () => {
    if (editor.value) submit();
    onEntry("");
  };
  byId("restart").onclick = () => globalThis.location.reload();
  // @@(feature repl
  byId("welcome").onclick = ({ target }) => {
    if (target.value) edit(target.value);
  };
  // )@@

  return { show, takePrompt, setState };
};
// )@@
