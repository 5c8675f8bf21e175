// The fields, and the calls to the library.

import { readAddress, writeAddress } from "./address.js";
import { showWords } from "./answers.js";
import { turnByKey } from "./clicker.js";
import { copyAsText } from "./copy.js";
import { EXAMPLES } from "./examples.js";
import { showGraph } from "./graph.js";
import { showSlide } from "./slides.js";
import { byId, html, labelsOf } from "./typeset.js";

const FIELDS = ["group", "orders", "w1", "w2", "format", "edges"];
const MOST_CHARACTERS = 300_000;

let compiled;
let library;
let slideNumber = 0;

function ask(question) {
  const long = FIELDS.find((field) => question[field].length > MOST_CHARACTERS);
  if (long)
    return {
      faults: { [long]: { message: `this page takes ${MOST_CHARACTERS} characters; the raag command takes more` } },
    };
  // JSON cannot carry half of a surrogate pair, so it is replaced, and the reader shows where.
  const whole = (_, value) =>
    typeof value === "string" ? new TextDecoder().decode(new TextEncoder().encode(value)) : value;
  const bytes = new TextEncoder().encode(JSON.stringify(question, whole));
  const room = (length) => {
    const at = library.room(length);
    return new Uint8Array(library.memory.buffer, at, length);
  };
  try {
    room(bytes.length).set(bytes);
    return JSON.parse(new TextDecoder().decode(room(library.ask())));
  } catch (error) {
    library = new WebAssembly.Instance(compiled).exports;
    return { faults: { answer: { message: `the page could not answer this (${error.message})` } } };
  }
}

function showFaults(faults) {
  for (const field of ["group", "orders", "w1", "w2", "answer"]) {
    const { message, before, after } = faults[field] ?? {};
    const [first = " ", ...rest] = after ?? "";
    const place = after === undefined ? "" : html("code", {}, before, html("mark", {}, first), rest.join(""));
    byId(`${field}-fault`).replaceChildren(message ?? "", place);
    if (field !== "answer") byId(field).setAttribute("aria-invalid", Boolean(message));
  }
}

const question = () => Object.fromEntries(FIELDS.map((field) => [field, byId(field).value]));

function showHint(samples) {
  const joint = (i) => (i === 0 ? "Write " : i < samples.length - 1 ? ", " : " or ");
  byId("hint").replaceChildren(...samples.flatMap((sample, i) => [joint(i), html("code", {}, sample)]));
}

/** Makes each field as tall as its text. */
function fitFields() {
  for (const field of document.querySelectorAll("textarea")) {
    field.style.height = "auto";
    field.style.height = `${field.scrollHeight + 2}px`;
  }
}

function show() {
  const answer = ask({ ...question(), slide: slideNumber, eachLetter: byId("each-letter").checked });
  const labels = answer.group && labelsOf(answer.group);
  slideNumber = answer.slide?.number ?? 0;
  showFaults(answer.faults);
  byId("warnings").replaceChildren(...(answer.group?.warnings ?? []).map((text) => html("div", {}, text)));
  showHint(answer.group?.samples ?? []);
  showGraph(answer.group, changeInPlace);
  showWords(labels, answer);
  showSlide(labels, answer, go);
}

function remember() {
  const given = Object.entries(question()).filter(([, text]) => text.length <= MOST_CHARACTERS);
  const letters = byId("each-letter").checked && "each";
  writeAddress({ ...Object.fromEntries(given), letters, slide: slideNumber && slideNumber + 1 });
}

function go(number) {
  slideNumber = number;
  show();
  remember();
}

function fill(values, slide) {
  for (const [field, value] of Object.entries(values)) byId(field).value = value;
  const isAsked = (example) => FIELDS.every((field) => (example[field] ?? "") === byId(field).value);
  byId("examples").value = Object.keys(EXAMPLES).find((title) => isAsked(EXAMPLES[title])) ?? "";
  slideNumber = slide;
  fitFields();
  show();
}

function change(values) {
  fill(values, 0);
  remember();
}

/** Keeps the drawing under the pointer, though the fields above it grow. */
function changeInPlace(values) {
  const top = () => byId("graph").getBoundingClientRect().top;
  const before = top();
  change(values);
  scrollBy(0, top() - before);
}

const withBlanks = (values) => Object.fromEntries(FIELDS.map((field) => [field, values[field] ?? ""]));

function followAddress() {
  const given = readAddress();
  const slide = /^[1-9]\d{0,8}$/.test(given.slide) ? given.slide - 1 : 0;
  byId("each-letter").checked = given.letters === "each";
  fill(withBlanks(FIELDS.some((field) => field in given) ? given : Object.values(EXAMPLES)[0]), slide);
  if (slideNumber > 0) byId("lesson").scrollIntoView({ block: "nearest" });
}

async function start() {
  compiled = await WebAssembly.compile(Uint8Array.from(atob(byId("library").textContent), (c) => c.charCodeAt(0)));
  library = (await WebAssembly.instantiate(compiled)).exports;
  const titles = Object.keys(EXAMPLES).map((title) => html("option", {}, title));
  byId("examples").append(html("option", { value: "", disabled: "" }, "Your own question"), ...titles);
  byId("examples").onchange = (event) => change(withBlanks(EXAMPLES[event.target.value]));
  for (const field of FIELDS) byId(field).oninput = () => change({});
  byId("each-letter").onchange = () => go(0);
  addEventListener("keydown", turnByKey);
  addEventListener("copy", copyAsText);
  addEventListener("resize", fitFields);
  addEventListener("hashchange", followAddress);
  followAddress();
}

start().catch((error) => showFaults({ answer: { message: `this page needs WebAssembly (${error.message})` } }));
