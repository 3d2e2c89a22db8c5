// Converts while someone types. The server renders every answer, so the page is the same without this script.
"use strict";

/** The pause in typing after which the text is converted. */
const PAUSE_MS = 120;
/** How long an old answer stays on show, dimmed, while the next one is awaited. */
const STALE_MS = 500;
/** How long an answer is awaited at all. */
const PATIENCE_MS = 10_000;
/** A result that was on show for this long has been read, and is kept in the history. */
const READ_MS = 2000;

const TEXTS = ["measurement", "units", "via"];
const FIELDS = [...TEXTS, "domain"];

const form = document.getElementById("converter");
const answer = document.getElementById("answer");
const copy = document.getElementById("copy");

// The form and its address

function values() {
  return FIELDS.map((name) => form.elements[name].value);
}

/** The state of the form as a relative URL. */
function address() {
  const query = new URLSearchParams(new FormData(form));
  if (!query.get("via")) query.delete("via");
  if (query.get("domain") === form.elements.domain.dataset.usual) query.delete("domain");
  const isEmpty = !FIELDS.some((name) => query.get(name)) && !query.has("infer");
  return isEmpty ? "./" : `./?${query}`;
}

/** @param {URLSearchParams} query */
function fill(query) {
  for (const name of FIELDS) {
    const field = form.elements[name];
    field.value = query.get(name) ?? field.dataset.usual ?? "";
  }
}

// The history. Each finished conversion is a step, and what is typed on the way to one is not.

/** The current step: whether it is finished, and since when it has shown a result. */
let step = { isFinished: true };
/** The form before the last edit, and whether that edit only deleted. */
let edit = { values: values(), deleted: false };

/** Whether `longer` is `shorter` with at most one run of characters put in. */
function contains(longer, shorter) {
  let same = 0;
  while (same < shorter.length && longer[same] === shorter[same]) same++;
  return longer.length >= shorter.length && longer.endsWith(shorter.slice(same));
}

/** Finishes the step if it shows a result, and this edit does not just go on typing or deleting. */
function noteEdit() {
  const now = values();
  const added = now.every((value, index) => contains(value, edit.values[index]));
  const deleted = now.every((value, index) => contains(edit.values[index], value));
  const goesOn = added || (deleted && edit.deleted);
  if (step.resultSince && (!goesOn || Date.now() - step.resultSince > READ_MS)) step.isFinished = true;
  step.resultSince = undefined;
  edit = { values: now, deleted: deleted && !added };
}

/** Puts `url` in the history: as a new step if the current one is finished, and else in its place. */
function record(url, isFinished) {
  const isSame = new URL(url, location.href).href === location.href;
  history[step.isFinished && !isSame ? "pushState" : "replaceState"](null, "", url);
  const resultSince = answer.querySelector(".result") ? Date.now() : undefined;
  step = { isFinished: isFinished || (isSame && step.isFinished), resultSince };
}

// The answer

let pause;
let staleness;
let request;

/** @param {Document} page */
function show(page) {
  for (const id of ["answer", "measurement-completions", "units-completions"]) {
    document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
  }
  document.title = page.title;
  for (const name of TEXTS) {
    form.elements[name].ariaInvalid = page.getElementById(name).getAttribute("aria-invalid");
  }
}

function showMessage(className, text) {
  answer.replaceChildren(Object.assign(document.createElement("p"), { className, textContent: text }));
  document.title = "Unit converter";
}

/** Marks the answer as out of date, and drops work for older input, so that a late answer cannot replace a newer one. */
function outdate() {
  clearTimeout(pause);
  request?.abort();
  copy.disabled = true;
  if (answer.ariaBusy !== "true") staleness = setTimeout(showMessage, STALE_MS, "waiting", "Converting…");
  answer.ariaBusy = "true";
}

function settle() {
  clearTimeout(staleness);
  answer.ariaBusy = "false";
  copy.hidden = !(navigator.clipboard && answer.querySelector(".result"));
  copy.disabled = false;
  copy.textContent = "Copy result";
}

/** Shows the answer at `url`. Tells whether it did, which it does not if newer input has come since. */
async function load(url) {
  outdate();
  const own = (request = new AbortController());
  const patience = setTimeout(() => own.abort("late"), PATIENCE_MS);
  try {
    const response = await fetch(url, { signal: own.signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (page.getElementById("answer")) {
      show(page);
    } else {
      const refusal = `The converter refused this: ${response.statusText}.`;
      showMessage("failed message", response.ok ? "The converter gave no answer." : refusal);
    }
  } catch {
    if (own.signal.aborted && own.signal.reason !== "late") return false;
    showMessage("failed message", "The converter does not answer. Press Convert to try again.");
  } finally {
    clearTimeout(patience);
  }
  settle();
  return true;
}

async function convert(isAskedFor) {
  const url = address();
  if (await load(url)) record(url, isAskedFor && answer.querySelector(".result") !== null);
}

/** Goes to a state that nobody typed: that of a link, or of a step in the history. */
function visit() {
  fill(new URLSearchParams(location.search));
  step = { isFinished: true };
  edit = { values: values(), deleted: false };
  load(`./${location.search}`);
}

form.addEventListener("input", () => {
  noteEdit();
  outdate();
  pause = setTimeout(convert, PAUSE_MS, false);
});

form.elements.domain.addEventListener("change", () => {
  noteEdit();
  convert(true);
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  convert(true);
});

document.addEventListener("click", (event) => {
  const link = event.target.closest(".examples a, #answer a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.href !== location.href) history.pushState(null, "", link.href);
  // The answer replaces a suggestion, so the focus has to go somewhere.
  if (answer.contains(link)) (form.querySelector('[aria-invalid="true"]') ?? form.elements.units).focus();
  form.scrollIntoView({ block: "nearest" });
  visit();
});

window.addEventListener("popstate", visit);

copy.addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(answer.querySelector(".result").textContent);
    copy.textContent = "Copied";
  } catch {
    copy.textContent = "Not allowed";
  }
});

// Completions. Those of the field that was last typed in are on show, and the arrow keys move among them.

for (const name of ["measurement", "units"]) {
  const field = form.elements[name];
  const list = document.getElementById(`${name}-completions`);
  field.addEventListener("input", () => (form.dataset.completing = name));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "ArrowDown" || !list.firstChild) return;
    event.preventDefault();
    form.dataset.completing = name;
    list.firstChild.focus();
  });
  list.addEventListener("keydown", (event) => {
    const { nextSibling: next, previousSibling: previous } = event.target;
    const moves = { ArrowRight: next, ArrowDown: next, ArrowLeft: previous, ArrowUp: previous ?? field, Escape: field };
    if (!(event.key in moves)) return;
    event.preventDefault();
    moves[event.key]?.focus();
  });
  list.addEventListener("click", (event) => {
    if (!event.target.matches("button")) return;
    field.value = event.target.value;
    field.focus();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, select")) return;
  event.preventDefault();
  form.elements.measurement.focus();
  form.elements.measurement.select();
});

settle();
