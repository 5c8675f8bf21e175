// The verdict, the table and the slides.

import { byId, html, parsePicture, power, saveButtons, sentence, symbols, word } from "./typeset.js";

const math = (...parts) => html("span", { class: "math" }, ...parts);
const paragraph = (...parts) => html("p", {}, ...parts);
const equation = (labels, label, value) => paragraph(...symbols(label), math(" = ", word(labels, value)));

function verdict(labels, { words, slide }) {
  if (!words.conjugator) {
    const reason = slide ? `${slide.difference[0].toUpperCase()}${slide.difference.slice(1)}.` : "";
    return [
      html("strong", { class: "no" }, "Not conjugate"),
      paragraph(...sentence(labels, reason.replace(/^Generator/, "The generator"))),
    ];
  }
  const x = math(" = ", word(labels, words.conjugator));
  return [html("strong", { class: "yes" }, "Conjugate"), html("span", {}, ...symbols("w1 = x^-1 w2 x, where x"), x)];
}

export function showWords(labels, answer) {
  byId("facts").hidden = !answer.words;
  if (!answer.words) return byId("verdict").replaceChildren("The answer comes when the question can be read.");
  byId("verdict").replaceChildren(...verdict(labels, answer));
  const cells = {
    "Normal form": (about) => [word(labels, about.normalForm)],
    Core: (about) => [word(labels, about.core)],
    "Class representative": (about) => [word(labels, about.representative)],
    ...(answer.group.orders.some(Boolean) && { Order: (about) => [about.order ?? "∞"] }),
    Root: ({ root, exponent }) => {
      if (exponent === 0 && root.length > 0) return ["no largest exponent"];
      return exponent > 1 ? ["(", word(labels, root), ")", html("sup", {}, exponent)] : [word(labels, root)];
    },
    Centraliser: (about) => ["⟨", ...about.centraliser.flatMap((g, i) => [i ? ", " : "", word(labels, g)]), "⟩"],
  };
  const rows = Object.entries(cells).map(([title, cell]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, title),
      ...answer.words.each.map((about) => html("td", { class: "math" }, ...cell(about))),
    ),
  );
  byId("rows").replaceChildren(...rows);
}

function landingStory(labels, { label, letters, at, cancels }) {
  const style = (i) => (i === at ? "landing" : i > at ? "waiting" : "");
  const letter = (x, style) => power(labels, Math.abs(x), Math.sign(x), style);
  const fate = cancels
    ? " meets its inverse at the top of its column. They cancel, and a 0 bead goes from each column that does not commute with it."
    : " lands on its own column, and puts a 0 bead on each column that does not commute with it.";
  return [
    paragraph(...symbols(label), math(" = ", ...letters.map((x, i) => letter(x, style(i))))),
    paragraph(math(letter(letters[at])), fate),
  ];
}

function story(labels, answer) {
  const { slide } = answer;
  if (slide.isVerdict) return verdict(labels, answer).map((part) => html("div", {}, part));
  if (slide.landing) return landingStory(labels, slide.landing);
  return [
    ...slide.texts.map((text) => paragraph(...sentence(labels, text))),
    ...slide.equations.map(([label, value]) => equation(labels, label, value)),
  ];
}

function figure(picture) {
  const caption = html("figcaption", {}, ...symbols(picture.label), " ", ...saveButtons(picture, picture.label));
  if (!picture.svg) return html("figure", {}, paragraph("Too large to draw."), caption);
  const drawn = parsePicture(picture.svg);
  drawn.style.width = `${drawn.getAttribute("width") / 14}rem`;
  // A column's beads are drawn from the bottom up, above its name.
  const names = drawn.querySelectorAll("text");
  for (const [column, hasGrown] of (picture.grown ?? []).entries()) {
    const beads = drawn.querySelectorAll(`circle[cx="${names[column].getAttribute("x")}"]`);
    if (hasGrown) beads[beads.length - 1].classList.add("new");
  }
  return html("figure", {}, drawn, caption);
}

/** Says why there are no slides, if a generator has finite order. */
function showNoLesson(labels, { group, words }) {
  const index = words ? group.orders.findIndex(Boolean) : -1;
  byId("no-lesson").hidden = index < 0;
  if (index < 0) return;
  byId("no-lesson").replaceChildren(
    html("h2", {}, "No slides for this group"),
    "The slides show pilings, which need every generator to have infinite order. Here ",
    math(power(labels, index + 1, 1)),
    ` has order ${group.orders[index]}. The answers above take the orders into account.`,
  );
}

/** `go` takes the number of a slide. */
export function showSlide(labels, answer, go) {
  const { slide } = answer;
  showNoLesson(labels, answer);
  byId("lesson").hidden = !slide || !answer.words;
  if (byId("lesson").hidden) return;
  byId("heading").textContent = slide.isVerdict ? "The verdict" : slide.heading;
  byId("story").replaceChildren(...story(labels, answer));
  byId("pictures").replaceChildren(...slide.pictures.map(figure));

  Object.assign(byId("slide"), { max: slide.last, value: slide.number });
  byId("slide").oninput = (event) => go(Number(event.target.value));
  for (const [id, number] of [
    ["back", slide.number - 1],
    ["next", slide.number + 1],
  ]) {
    byId(id).setAttribute("aria-disabled", number < 0 || number > slide.last);
    byId(id).onclick = () => go(Math.max(number, 0));
  }
  const starts = [...slide.steps, slide.last];
  const current = starts.findLastIndex((start) => start <= slide.number);
  byId("steps").replaceChildren(
    ...starts.map((start, i) => {
      const attributes = { type: "button", id: `step-${i + 1}`, "aria-current": i === current && "step" };
      const button = html("button", attributes, start === slide.last ? "Verdict" : `Step ${i + 1}`);
      button.onclick = () => {
        go(start);
        byId(button.id).focus();
      };
      return button;
    }),
  );
}
