// The verdict and the table.

import { byId, html, math, paragraph, sentence, symbols, word } from "./typeset.js";

export function verdict(labels, { words, slide }) {
  if (!words.conjugator) {
    const reason = slide ? `${slide.difference[0].toUpperCase()}${slide.difference.slice(1)}.` : "";
    return [html("strong", { class: "no" }, "Not conjugate"), paragraph(...sentence(labels, reason))];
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
