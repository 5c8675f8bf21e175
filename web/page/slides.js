// The slides, and the buttons that turn them.

import { verdict } from "./answers.js";
import { byId, html, letter, math, paragraph, parsePicture, power, saveButtons, sentence, word } from "./typeset.js";

function definition(term) {
  const copy = byId(`term-${term}`).cloneNode(true);
  copy.removeAttribute("id");
  copy.className = "definition";
  return copy;
}

function storyLine(labels, line) {
  if (line.term) return definition(line.term);
  if (line.text) return paragraph(...sentence(labels, line.text));
  const style = (i) => (i >= line.to ? "waiting" : i >= line.from ? "landing" : "");
  const value = line.letters?.map((x, i) => letter(labels, x, style(i))) ?? [word(labels, line.word)];
  return html("p", { class: "equation" }, ...sentence(labels, line.label), math(" = ", ...value));
}

function ring(drawn, { bottom, top }) {
  // A column's beads are drawn from the bottom up, above its name.
  for (const [column, name] of drawn.querySelectorAll("text").entries()) {
    const beads = drawn.querySelectorAll(`circle[cx="${name.getAttribute("x")}"]`);
    for (const [i, bead] of beads.entries())
      bead.classList.toggle("ringed", i < (bottom[column] ?? 0) || i >= beads.length - (top[column] ?? 0));
  }
}

/** The pictures of one slide, all at one scale. */
function figures(labels, pictures) {
  const drawings = pictures.map((picture) => picture.svg && parsePicture(picture.svg));
  const tallest = Math.max(...drawings.map((drawn) => drawn?.getAttribute("height") ?? 0));
  return pictures.map((picture, i) => {
    const buttons = html("span", { class: "tools" }, ...saveButtons(picture, picture.label.match(/\w+/g).join("-")));
    const caption = html("figcaption", {}, ...sentence(labels, picture.label), " ", buttons);
    const drawn = drawings[i];
    if (!drawn) return html("figure", {}, paragraph("Too large to draw."), caption);
    drawn.style.width = `calc(${drawn.getAttribute("width")} * min(1rem / 14, var(--tallest) / ${tallest}))`;
    ring(drawn, picture);
    return html("figure", {}, drawn, caption);
  });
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

function showControls({ number, last, steps }, go) {
  Object.assign(byId("slide"), { max: last, value: number });
  byId("slide").oninput = (event) => go(Number(event.target.value));
  byId("count").textContent = `${number + 1} / ${last + 1}`;
  for (const [id, to] of [
    ["back", number - 1],
    ["next", number + 1],
  ]) {
    byId(id).setAttribute("aria-disabled", to < 0 || to > last);
    byId(id).onclick = () => go(Math.max(to, 0));
  }
  const current = steps.findLastIndex(({ start }) => start <= number);
  byId("steps").replaceChildren(
    ...steps.map(({ title, start }, i) => {
      const id = `step-${title.toLowerCase()}`;
      const button = html("button", { type: "button", id, "aria-current": i === current && "step" }, title);
      button.onclick = () => {
        go(start);
        byId(id).focus();
      };
      return button;
    }),
  );
}

/** `go` takes the number of a slide. */
export function showSlide(labels, answer, go) {
  const { slide } = answer;
  showNoLesson(labels, answer);
  byId("lesson").hidden = !slide || !answer.words;
  if (byId("lesson").hidden) return;
  const ending = slide.number === slide.last ? verdict(labels, answer).map((part) => html("div", {}, part)) : [];
  byId("heading").textContent = slide.heading;
  byId("story").replaceChildren(...ending, ...slide.lines.map((line) => storyLine(labels, line)));
  byId("pictures").replaceChildren(...figures(labels, slide.pictures));
  showControls(slide, go);
}
