// The keys that turn the slides, which are also those that a clicker sends.

import { byId } from "./typeset.js";

const BUTTONS = {
  PageDown: "next",
  ArrowRight: "next",
  ArrowDown: "next",
  PageUp: "back",
  ArrowLeft: "back",
  ArrowUp: "back",
};

function isForSlides({ key, target }) {
  if (key.startsWith("Page")) return true;
  if (target.matches("textarea, input:not([type=checkbox])")) return false;
  // Outside the slides, up and down still scroll the page and choose from a list.
  return key === "ArrowLeft" || key === "ArrowRight" || byId("lesson").contains(target);
}

export function turnByKey(event) {
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!BUTTONS[event.key] || isModified || byId("lesson").hidden || !isForSlides(event)) return;
  event.preventDefault();
  const button = byId(BUTTONS[event.key]);
  button.click();
  button.focus({ preventScroll: true });
  byId("lesson").scrollIntoView({ block: "nearest" });
}
