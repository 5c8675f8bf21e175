// The drawing in which pairs are clicked, and the text that says the same.

import { byId, labelsOf, saveButtons, svg } from "./typeset.js";

const MOST_DRAWN = 12;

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

function drawing(group, change) {
  const labels = labelsOf(group);
  const points = labels.map((_, i) => {
    const angle = (2 * Math.PI * (i - (group.rank % 2 ? 0 : 0.5))) / group.rank;
    return [135 * Math.sin(angle), -110 * Math.cos(angle)];
  });
  const pairs = points.flatMap((_, b) => points.slice(0, b).map((_, a) => [a + 1, b + 1]));
  const lines = pairs.map(([a, b]) => {
    const others = group.commuting.filter((pair) => pair[0] !== a || pair[1] !== b);
    const commutes = others.length < group.commuting.length;
    const [[x1, y1], [x2, y2]] = [points[a - 1], points[b - 1]];
    const line = svg(
      "g",
      {
        id: `pair-${a}-${b}`,
        class: "pair",
        role: "checkbox",
        tabindex: 0,
        "aria-checked": commutes,
        "aria-label": `${labels[a - 1].textContent} and ${labels[b - 1].textContent} commute`,
      },
      ...["reach", "edge"].map((style) => svg("line", { x1, y1, x2, y2, class: style })),
    );
    line.onclick = () => change(fieldsOf({ ...group, commuting: commutes ? others : [...others, [a, b]] }));
    line.onkeydown = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      line.onclick();
      byId(line.id).focus();
    };
    return line;
  });
  const vertices = points.map(([x, y], i) => {
    const scale = Math.min(0.5, 1.5 / labels[i].textContent.length);
    labels[i].setAttribute("x", 0);
    labels[i].setAttribute("y", 12);
    labels[i].setAttribute("transform", `scale(${scale})`);
    const order = group.orders[i] ? badge(group.orders[i], labels[i].textContent) : "";
    const circle = svg("circle", { r: 22, class: "vertex" });
    return svg("g", { transform: `translate(${x} ${y})` }, circle, labels[i], order);
  });
  return svg("svg", { viewBox: "-165 -138 330 276", role: "group", "aria-label": "The pairs" }, ...lines, ...vertices);
}

/** `change` takes the new values of some fields. */
export function showGraph(group, change) {
  byId("graph-figure").hidden = !group;
  if (!group) return;
  const isDrawn = group.rank <= MOST_DRAWN;
  byId("graph").replaceChildren(isDrawn ? drawing(group, change) : "");
  const finite = group.orders.filter(Boolean).length;
  byId("graph-caption").textContent = isDrawn
    ? `Solid pairs commute. Click one to change it.${finite ? " The small numbers are orders." : ""}`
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
