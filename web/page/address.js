// The address, which holds the question and the slide.

let pending;

export function readAddress() {
  clearTimeout(pending);
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** Blank values are left out. */
export function writeAddress(values) {
  const [old, given] = [location.hash, Object.entries(values).filter(([, value]) => value)];
  // Browsers refuse many changes of address in a short time.
  clearTimeout(pending);
  pending = setTimeout(() => {
    if (location.hash === old) history.replaceState(null, "", `#${new URLSearchParams(given)}`);
  }, 300);
}
