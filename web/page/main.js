// The fields, the address, and the calls to the library.

import { showSlide, showWords } from "./answers.js";
import { showGraph } from "./graph.js";
import { byId, html, labelsOf } from "./typeset.js";

const FIELDS = ["group", "orders", "w1", "w2", "format", "edges"];
const MOST_CHARACTERS = 300_000;

const EXAMPLES = {
  "The paper's example": {
    group: "<a_1, a_2, a_3, a_4 | [a_1,a_4], [a_2,a_3], [a_2,a_4]>",
    w1: "a_2^-2 a_4^-1 a_3 a_2 a_4 a_1 a_2 a_1^-1 a_2^2 a_4^-1",
    w2: "a_4 a_3 a_4^-1 a_2 a_1 a_2 a_1^-1 a_4^-1",
  },
  "A free group": { group: "<a, b | >", w1: "b a b a^2 b^-1", w2: "a^2 b a" },
  "The same letters, yet not conjugate": { group: "<a, b, c | >", w1: "a b c", w2: "a c b" },
  "Two factors, in F₂ × F₂": { group: "<a, b, c, d | [a,c], [a,d], [b,c], [b,d]>", w1: "a c b d c", w2: "b d a c^2" },
  "The pentagon": { group: "a: b e\nb: a c\nc: b d\nd: c e\ne: a d", w1: "d (a c e)^2 d^-1", w2: "(c e a)^2" },
  "Squares of braid generators": {
    group: "<\\sigma_1, \\sigma_2, \\sigma_3 | [\\sigma_1,\\sigma_3]>",
    w1: "\\sigma_1 \\sigma_2 \\sigma_3^{-1}",
    w2: "\\sigma_3^{-1} \\sigma_2 \\sigma_1",
  },
  "The pentagon's reflection group": { group: "a-b, b-c, c-d, d-e, e-a", orders: "2", w1: "d a c e d", w2: "c e a" },
  "The modular group": { group: "<s, u | s^2, u^3>", w1: "u s u", w2: "s u^-1" },
};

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

function show() {
  const answer = ask({ ...question(), slide: slideNumber });
  const labels = answer.group && labelsOf(answer.group);
  slideNumber = answer.slide?.number ?? 0;
  showFaults(answer.faults);
  byId("warnings").replaceChildren(...(answer.group?.warnings ?? []).map((text) => html("div", {}, text)));
  showGraph(answer.group, change);
  showWords(labels, answer);
  showSlide(labels, answer, (number) => {
    slideNumber = number;
    show();
  });
}

function fill(values) {
  for (const [field, value] of Object.entries(values)) byId(field).value = value;
  const isAsked = (example) => FIELDS.every((field) => (example[field] ?? "") === byId(field).value);
  byId("examples").value = Object.keys(EXAMPLES).find((title) => isAsked(EXAMPLES[title])) ?? "";
  slideNumber = 0;
  show();
}

let pendingAddress;

function change(values) {
  fill(values);
  // Browsers refuse many changes of address in a short time.
  clearTimeout(pendingAddress);
  pendingAddress = setTimeout(() => {
    const given = Object.entries(question()).filter(([, text]) => text && text.length <= MOST_CHARACTERS);
    history.replaceState(null, "", `#${new URLSearchParams(given)}`);
  }, 300);
}

const withBlanks = (values) => Object.fromEntries(FIELDS.map((field) => [field, values[field] ?? ""]));

function readAddress() {
  clearTimeout(pendingAddress);
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  fill(withBlanks(FIELDS.some((field) => field in given) ? given : Object.values(EXAMPLES)[0]));
}

async function start() {
  compiled = await WebAssembly.compile(Uint8Array.from(atob(byId("library").textContent), (c) => c.charCodeAt(0)));
  library = (await WebAssembly.instantiate(compiled)).exports;
  const titles = Object.keys(EXAMPLES).map((title) => html("option", {}, title));
  byId("examples").append(html("option", { value: "", disabled: "" }, "Your own question"), ...titles);
  byId("examples").onchange = (event) => change(withBlanks(EXAMPLES[event.target.value]));
  for (const field of FIELDS) byId(field).oninput = () => change({});
  addEventListener("hashchange", readAddress);
  readAddress();
}

start().catch((error) => showFaults({ answer: { message: `this page needs WebAssembly (${error.message})` } }));
