// What every page needs. Names come from feeds and scenarios, so nothing here ever parses text as markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} classes
 * @param {...Content} content
 */
function element(tag, classes, ...content) {
  const made = document.createElement(tag);
  if (classes) {
    made.className = classes;
  }
  made.append(...content.filter((part) => part !== null));
  return made;
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} words
 * @param {() => void} action
 */
function button(words, action, classes = "") {
  const made = element("button", classes, words);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/**
 * @param {string[]} options
 * @param {number} chosen
 * @param {(index: number) => void} action
 */
function dropdown(options, chosen, action) {
  const made = element("select", "", ...options.map((words) => element("option", "", words)));
  made.selectedIndex = chosen;
  made.addEventListener("change", () => action(made.selectedIndex));
  return made;
}

/** @param {string} value */
function textBox(value, size = 8) {
  const made = element("input", "");
  made.value = value;
  made.size = size;
  return made;
}

/**
 * @param {string} words
 * @param {HTMLElement} control
 */
function labelled(words, control) {
  return element("label", "", element("span", "", words), control);
}

/**
 * @param {string[]} headings those that begin with ">" are for numbers
 * @param {Content[][]} rows
 */
function table(headings, rows) {
  const align = headings.map((heading) => (heading.startsWith(">") ? "number" : ""));
  const head = headings.map((heading, column) => element("th", align[column], heading.replace(/^>/, "")));
  const body = rows.map((row) => element("tr", "", ...row.map((cell, column) => element("td", align[column], cell))));
  return element("table", "", element("thead", "", element("tr", "", ...head)), element("tbody", "", ...body));
}

/** @param {[string, Content][]} pairs */
function facts(pairs) {
  return element(
    "dl",
    "facts",
    ...pairs.map(([term, value]) => element("div", "", element("dt", "", term), element("dd", "", value))),
  );
}

/** A shape and a word go with each colour. */
const SEVERITIES = { alarm: "✕", warning: "▲", note: "·", good: "✓" };

/**
 * @param {keyof typeof SEVERITIES} severity
 * @param {string} words
 */
function flagged(severity, words) {
  return element("span", severity, `${SEVERITIES[severity]} ${words}`);
}

/** @param {number} value */
function figure(value, decimals = 0) {
  return d3.format(`,.${decimals}f`)(value);
}

/**
 * @param {number} number
 * @param {string} thing
 */
function counted(number, thing) {
  return `${figure(number)} ${thing}${number === 1 ? "" : "s"}`;
}

/** @param {number} seconds */
function clock(seconds) {
  const whole = Math.floor(seconds);
  const two = d3.format("02d");
  return `${Math.floor(whole / 3600)}:${two(Math.floor(whole / 60) % 60)}:${two(whole % 60)}`;
}

const KMH = 3.6;

/** @param {number} speedMs */
function kmh(speedMs) {
  return `${figure(speedMs * KMH)} km/h`;
}

/** @param {string} label */
function spaced(label) {
  return label.replaceAll("_", " ");
}

/**
 * @param {string} name
 * @param {number} letters
 */
function shortened(name, letters) {
  return name.length > letters ? `${name.slice(0, letters - 1)}…` : name;
}

/**
 * Those that lie at least a gap from the last that was kept, and from the very last.
 * @template T
 * @param {T[]} items in order of their place
 * @param {(item: T) => number} placeOf
 * @param {number} gap
 */
function thinned(items, placeOf, gap) {
  let last = Number.NEGATIVE_INFINITY;
  return items.filter((item, index) => {
    const at = placeOf(item);
    const isLast = index === items.length - 1;
    const fits = Math.abs(at - last) >= gap && (isLast || Math.abs(placeOf(items[items.length - 1]) - at) >= gap);
    last = fits ? at : last;
    return fits;
  });
}
