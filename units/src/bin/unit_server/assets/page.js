// Converts while someone types. The server renders every answer, so the page is the same without this script.
"use strict";

const PAUSE_MS = 120;
const FIELDS = ["measurement", "units", "domain"];

const form = document.getElementById("converter");
const answer = document.getElementById("answer");
const copy = document.getElementById("copy");

let pause;
let request;

/** The state of the form as a relative URL. */
function address() {
  const query = new URLSearchParams(new FormData(form));
  if (query.get("domain") === form.elements.domain.dataset.usual) query.delete("domain");
  return query.get("measurement") || query.get("units") || query.has("domain") ? `./?${query}` : "./";
}

/** @param {URLSearchParams} query */
function fill(query) {
  for (const name of FIELDS) {
    const field = form.elements[name];
    field.value = query.get(name) ?? field.dataset.usual ?? "";
  }
}

/** @param {Document} page */
function show(page) {
  answer.replaceChildren(...page.getElementById("answer").childNodes);
  document.title = page.title;
  for (const name of ["measurement", "units"]) {
    form.elements[name].ariaInvalid = page.getElementById(name).getAttribute("aria-invalid");
  }
}

/** @param {string} text */
function showFailure(text) {
  const panel = document.createElement("p");
  panel.className = "failed message";
  panel.textContent = text;
  answer.replaceChildren(panel);
}

function offerCopy() {
  copy.hidden = !(navigator.clipboard && answer.querySelector(".result"));
  copy.textContent = "Copy result";
}

async function convert() {
  abandon();
  request = new AbortController();
  const { signal } = request;
  try {
    const response = await fetch(address(), { signal });
    const text = await response.text();
    const page = new DOMParser().parseFromString(text, "text/html");
    if (page.getElementById("answer")) {
      show(page);
      history.replaceState(null, "", address());
    } else {
      showFailure(response.ok ? "The converter gave no answer." : `The converter refused this: ${response.statusText}.`);
    }
  } catch {
    if (!signal.aborted) showFailure("The converter cannot be reached. Press Convert to try again.");
  }
  offerCopy();
}

/** Drops work for input that has since changed, so that a late answer cannot replace a newer one. */
function abandon() {
  clearTimeout(pause);
  request?.abort();
}

form.addEventListener("input", () => {
  abandon();
  pause = setTimeout(convert, PAUSE_MS);
});

form.elements.domain.addEventListener("change", convert);

form.addEventListener("submit", (event) => {
  event.preventDefault();
  convert();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest(".examples a, .suggestions a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  fill(new URLSearchParams(link.search));
  // The answer replaces a suggestion, so the focus has to go somewhere.
  if (answer.contains(link)) (form.querySelector('[aria-invalid="true"]') ?? form.elements.units).focus();
  form.scrollIntoView({ block: "nearest" });
  convert();
});

window.addEventListener("popstate", () => {
  fill(new URLSearchParams(location.search));
  convert();
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, select")) return;
  event.preventDefault();
  form.elements.measurement.focus();
  form.elements.measurement.select();
});

copy.addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(answer.querySelector(".result").textContent);
    copy.textContent = "Copied";
  } catch {
    copy.textContent = "Not allowed";
  }
});

offerCopy();
