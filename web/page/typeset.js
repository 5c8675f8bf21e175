// Words and sentences as elements. Users' text only ever becomes text nodes.

const SVG = "http://www.w3.org/2000/svg";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
export const svg = (tag, attributes, ...children) => filled(document.createElementNS(SVG, tag), attributes, children);
export const math = (...parts) => html("span", { class: "math" }, ...parts);
export const paragraph = (...parts) => html("p", {}, ...parts);
export const byId = (id) => document.getElementById(id);

/** A picture from the library, which has escaped the names in it. */
export const parsePicture = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;

/** The library's label for each generator, as SVG text elements, and the `identity`. */
export function labelsOf(group) {
  const labels = [...parsePicture(group.labels).querySelectorAll("text")];
  for (const [i, label] of labels.entries()) label.dataset.name = group.spellings[i];
  // Where generators go by number, 1 is read as the first of them.
  return Object.assign(labels, { identity: group.names.length ? "1" : "ε" });
}

const signed = (exponent) => String(exponent).replace("-", "−");

function name(label) {
  const tag = (part) => (part.nodeType === Node.TEXT_NODE ? "i" : part.hasAttribute("dy") ? "sub" : "span");
  return [...label.childNodes].map((part) => html(tag(part), {}, part.textContent));
}

export function power(labels, generator, exponent, style = "") {
  const raised = exponent === 1 ? [] : [html("sup", {}, signed(exponent))];
  const label = labels[generator - 1];
  const spelling = exponent === 1 ? label.dataset.name : `${label.dataset.name}^${exponent}`;
  return html("span", { class: `power ${style}`, "data-spelling": spelling }, ...name(label), ...raised);
}

export const letter = (labels, x, style) => power(labels, Math.abs(x), Math.sign(x), style);

export function word(labels, { powers, length, isCut }) {
  const parts = powers.map(([generator, exponent]) => power(labels, generator, exponent));
  return html("span", { class: "word" }, ...(length ? parts : [labels.identity]), isCut ? `… (${length} letters)` : "");
}

/** Symbols of the lesson, such as c1^-1, set as mathematics within a text. */
export function symbols(text) {
  return text.split(/(\b[wucfpd][12](?:\^-1)?|\b[xyr]\b(?:\^-1)?)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const [, stem, digit, inverse] = part.match(/^(\w)(\d?)(.*)$/);
    const raised = inverse ? html("sup", {}, "−1") : "";
    return math(html("i", {}, stem), html("sub", {}, digit), raised);
  });
}

/** A sentence of the lesson, in which #-3 is a letter and {1,3} a set of generators. */
export function sentence(labels, text) {
  return text.split(/(#-?\d+|\{[\d,]*\})/).flatMap((part, index) => {
    if (index % 2 === 0) return symbols(part);
    const letters = (part.match(/-?\d+/g) ?? []).map((x) => math(letter(labels, Number(x))));
    return part.startsWith("#") ? letters : ["{", ...letters.flatMap((x, i) => (i ? [", ", x] : [x])), "}"];
  });
}

/** Buttons that save a picture under this name. */
export function saveButtons(picture, file) {
  const formats = [
    ["SVG", picture.svg, "svg", "image/svg+xml"],
    ["TikZ", picture.tikz, "tex", "text/x-tex"],
  ];
  return formats
    .filter(([, text]) => text)
    .map(([format, text, extension, type]) => {
      const button = html("button", { type: "button", "aria-label": `Save ${file} as ${format}` }, format);
      button.onclick = () => {
        const href = URL.createObjectURL(new Blob([text], { type }));
        html("a", { href, download: `${file}.${extension}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
      };
      return button;
    });
}
