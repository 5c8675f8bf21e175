// Words and sentences as elements. Users' text only ever becomes text nodes.

const SVG = "http://www.w3.org/2000/svg";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
export const svg = (tag, attributes, ...children) => filled(document.createElementNS(SVG, tag), attributes, children);
export const byId = (id) => document.getElementById(id);

/** A picture from the library, which has escaped the names in it. */
export const parsePicture = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;

/** The library's label for each generator, as SVG text elements. */
export function labelsOf(group) {
  const labels = [...parsePicture(group.labels).querySelectorAll("text")];
  return labels.map((label, i) => filled(label, { "data-name": group.names[i] ?? i + 1 }, []));
}

const signed = (exponent) => String(exponent).replace("-", "−");

function name(label) {
  const tag = (part) => (part.nodeType === Node.TEXT_NODE ? "i" : part.hasAttribute("dy") ? "sub" : "span");
  return [...label.childNodes].map((part) => html(tag(part), {}, part.textContent));
}

export function power(labels, generator, exponent, style = "") {
  const raised = exponent === 1 ? [] : [html("sup", {}, signed(exponent))];
  return html("span", { class: `power ${style}` }, ...name(labels[generator - 1]), ...raised);
}

export function word(labels, { powers, length, isCut }) {
  const parts = powers.map(([generator, exponent]) => power(labels, generator, exponent));
  return html("span", { class: "word" }, ...(length ? parts : ["1"]), isCut ? `… (${length} letters)` : "");
}

/** Symbols of the lesson, such as c1^-1, set as mathematics within a text. */
export function symbols(text) {
  return text.split(/(\b[wucfpd][12](?:\^-1)?|\bx\b(?:\^-1)?)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const [, letter, digit, inverse] = part.match(/^(\w)(\d?)(.*)$/);
    const raised = inverse ? html("sup", {}, "−1") : "";
    return html("span", { class: "math" }, html("i", {}, letter), html("sub", {}, digit), raised);
  });
}

/** A sentence of the lesson. It names generators in braces, and after two words. */
export function sentence(labels, text) {
  const typeset = (part) => {
    const generator = 1 + labels.findIndex((label) => label.getAttribute("data-name") === part);
    return generator ? html("span", { class: "math" }, ...name(labels[generator - 1])) : part;
  };
  return text.split(/((?<=generator |apex )\S+|\{\S*\})/).flatMap((part, index) => {
    if (index % 2 === 0) return symbols(part);
    if (!part.startsWith("{")) return typeset(part);
    return [
      "{",
      ...part
        .slice(1, -1)
        .split(/(,)/)
        .map((item) => (item === "," ? ", " : typeset(item))),
      "}",
    ];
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
