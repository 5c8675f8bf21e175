// The drawing in which pairs are clicked, and the text that says the same.

import { byId, labelsOf, saveButtons, svg } from "./typeset.js";

const MOST_DRAWN = 12;
/** A click may miss its line by this much. */
const REACH = 10;

const commonOrder = (orders) => (orders.every((order) => order === orders[0]) ? orders[0] : undefined);

/**
 * The fields that give a group: a presentation, or lists of neighbours if it has no names.
 * The orders stay where they were given, in their own field or in the presentation.
 */
function fieldsOf({ rank, names, commuting, orders }) {
  const inField = byId("orders").value.trim() && String(commonOrder(orders) ?? orders.join(", "));
  if (names.length === rank) {
    const powers = orders.flatMap((order, i) => (order && !inField ? [`${names[i]}^${order}`] : []));
    const relators = [...powers, ...commuting.map((pair) => `[${pair.map((g) => names[g - 1])}]`)];
    return { group: `<${names.join(", ")} | ${relators.join(", ")}>`, orders: inField, format: "", edges: "" };
  }
  const neighbours = (g) => commuting.filter((pair) => pair.includes(g)).map(([a, b]) => a + b - g);
  const lines = Array.from({ length: rank }, (_, i) => `${i + 1}: ${neighbours(i + 1).join(" ")}`);
  return { group: lines.join("\n"), orders: inField, format: "neighbours", edges: "" };
}

function resized(group, rank) {
  const unused = [..."abcdefghijklmnopqrstuvwxyz"].find((letter) => !group.names.includes(letter));
  const numbered = group.names.at(-1)?.match(/^(.*?)(\d+)(\}?)$/);
  const next = numbered ? `${numbered[1]}${Number(numbered[2]) + 1}${numbered[3]}` : unused;
  const hasNames = group.names.length === group.rank;
  const names = hasNames ? [...group.names, group.names.includes(next) ? unused : next].slice(0, rank) : [];
  const orders = [...group.orders, commonOrder(group.orders) ?? 0].slice(0, rank);
  return { rank, names, orders, commuting: group.commuting.filter(([, b]) => b <= rank) };
}

/** A finite order, on the lower rim of its vertex. */
function badge(order, name) {
  const width = 8 + 9 * String(order).length;
  return svg(
    "g",
    { class: "order", role: "img", "aria-label": `${name} has order ${order}` },
    svg("rect", { x: -width / 2, y: 13, width, height: 14, rx: 7 }),
    svg("text", { y: 24.5 }, order),
  );
}

/** How far a point is from the line between two others. */
function distance({ x, y }, [x1, y1], [x2, y2]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

function vertex(label, [x, y], radius, order) {
  const scale = (Math.min(0.5, 1.5 / label.textContent.length) * radius) / 22;
  label.setAttribute("x", 0);
  label.setAttribute("y", 12);
  label.setAttribute("transform", `scale(${scale})`);
  const circle = svg("circle", { r: radius, class: "vertex" });
  const attributes = { class: "generator", transform: `translate(${x} ${y})` };
  return svg("g", attributes, circle, label, order ? badge(order, label.textContent) : "");
}

function drawing(group, change) {
  const labels = labelsOf(group);
  const points = labels.map((_, i) => {
    const angle = (2 * Math.PI * (i - (group.rank % 2 ? 0 : 0.5))) / group.rank;
    return [135 * Math.sin(angle), -110 * Math.cos(angle)];
  });
  const othersThan = (a, b) => group.commuting.filter((pair) => pair[0] !== a || pair[1] !== b);
  const commutes = (a, b) => othersThan(a, b).length < group.commuting.length;
  const toggle = (a, b) =>
    change(fieldsOf({ ...group, commuting: commutes(a, b) ? othersThan(a, b) : [...group.commuting, [a, b]] }));

  const pairs = points.flatMap((_, b) => points.slice(0, b).map((_, a) => [a + 1, b + 1]));
  const lines = pairs.map(([a, b]) => {
    const [[x1, y1], [x2, y2]] = [points[a - 1], points[b - 1]];
    const line = svg(
      "g",
      {
        id: `pair-${a}-${b}`,
        class: "pair",
        role: "checkbox",
        tabindex: 0,
        "aria-checked": commutes(a, b),
        "aria-label": `${labels[a - 1].textContent} and ${labels[b - 1].textContent} commute`,
      },
      ...["halo", "edge"].map((style) => svg("line", { x1, y1, x2, y2, class: style })),
    );
    // The pointer passes through a line, so this is a screen reader's click.
    line.onclick = () => toggle(a, b);
    line.onkeydown = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      toggle(a, b);
      byId(line.id).focus();
    };
    return line;
  });

  const isCrowded = group.rank > 7;
  const vertices = points.map((point, i) => vertex(labels[i], point, isCrowded ? 17 : 22, group.orders[i]));
  for (const [i, node] of vertices.entries())
    node.onclick = () => {
      const first = vertices.findIndex((other) => other.classList.contains("chosen"));
      if (first < 0 || first === i) node.classList.toggle("chosen");
      else toggle(Math.min(first, i) + 1, Math.max(first, i) + 1);
    };

  const attributes = { viewBox: "-165 -138 330 276", role: "group", "aria-label": "The pairs" };
  const picture = svg("svg", { ...attributes, class: isCrowded ? "crowded" : "" }, ...lines, ...vertices);
  // Lines lie close together, so the pointer means the nearest, and not the one drawn last.
  const nearest = (event) => {
    if (event.target !== picture) return -1;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
    const distances = pairs.map(([a, b]) => distance(point, points[a - 1], points[b - 1]));
    return distances.indexOf(Math.min(REACH, ...distances));
  };
  const point = (near) => {
    for (const [i, line] of lines.entries()) line.classList.toggle("near", i === near);
  };
  picture.onmousemove = (event) => point(nearest(event));
  picture.onmouseleave = () => point(-1);
  picture.onclick = (event) => {
    const pair = pairs[nearest(event)];
    if (pair) toggle(...pair);
  };
  return picture;
}

/** `change` takes the new values of some fields. */
export function showGraph(group, change) {
  byId("graph-figure").hidden = !group;
  if (!group) return;
  const isDrawn = group.rank <= MOST_DRAWN;
  byId("graph").replaceChildren(isDrawn ? drawing(group, change) : "");
  const finite = group.orders.filter(Boolean).length;
  byId("graph-caption").textContent = isDrawn
    ? `Solid pairs commute. To change a pair, click its line, or its two ends in turn.${finite ? " The small numbers are orders." : ""}`
    : `${group.rank} generators, ${finite ? `${finite} of finite order, ` : ""}${group.commuting.length} commuting pairs.`;
  byId("graph-save").replaceChildren(...saveButtons(group, "graph"));
  for (const [id, rank] of [
    ["add", group.rank + 1],
    ["remove", group.rank - 1],
  ]) {
    const isAllowed = rank >= 1 && rank <= MOST_DRAWN;
    byId(id).setAttribute("aria-disabled", !isAllowed);
    byId(id).onclick = () => isAllowed && change(fieldsOf(resized(group, rank)));
  }
}
