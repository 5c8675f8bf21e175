// A selection is copied as text that the page and the command read back.

const BLOCKS = "p, div, tr, h1, h2, figure, section";

/** The text nodes that show in a range, each with its part of the range. */
function* selected(range) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!range.intersectsNode(node) || node.parentElement.getClientRects().length === 0) continue;
    const start = node === range.startContainer ? range.startOffset : 0;
    const text = node.data.slice(start, node === range.endContainer ? range.endOffset : undefined);
    if (text) yield [node.parentElement, text];
  }
}

function separator(before, after) {
  if (before.closest(BLOCKS) !== after.closest(BLOCKS) || before.matches("strong")) return "\n";
  if (before.closest("td, th") !== after.closest("td, th")) return "\t";
  return before.matches(".power") && before.nextSibling === after && after.matches(".power") ? "*" : "";
}

export function copyAsText(event) {
  if (event.target.matches?.("textarea, input:not([type])")) return;
  const selection = getSelection();
  // Firefox selects each cell of a table as a range of its own.
  const ranges = Array.from({ length: selection.rangeCount }, (_, i) => selection.getRangeAt(i));
  const pieces = ranges.flatMap((range) => [...selected(range)]);
  if (!pieces.some(([element]) => element.closest(".math"))) return;
  let [copied, before] = ["", undefined];
  for (const [element, text] of pieces) {
    // A power is copied whole, however little of it is selected.
    const piece = element.closest(".power") ?? element;
    if (piece === before && piece.matches(".power")) continue;
    const spelling = piece.dataset.spelling ?? (piece.matches("sup") ? `^${text.replace("−", "-")}` : text);
    copied += (before ? separator(before, piece) : "") + spelling;
    before = piece;
  }
  event.clipboardData.setData("text/plain", copied.replace(/\s*\n\s*/g, "\n").trim());
  event.preventDefault();
}
