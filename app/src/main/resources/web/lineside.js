// Signals, balise groups and level crossings along a line, for the console and the report.

/**
 * @typedef {object} Lineside
 * @property {string} name
 * @property {string} kind
 * @property {number} x
 * @property {number} direction
 */

/** Drawn for a train that runs to the right, with the track at the origin and its outer side above. */
const LINESIDE_SHAPES = /** @type {Record<string, string>} */ ({
  signal: "M0,0V-8H3m0,0a3,3 0 1 0 6,0a3,3 0 1 0 -6,0",
  stop_marker: "M0,0V-8H3m0,-3.5l7,3.5l-7,3.5Z",
  balise_group: "M-1.5,4h3v3h-3Z",
  switchable_group: "M0,3l2.5,5h-5Z",
  virtual_group: "M0,3l2.5,2.5l-2.5,2.5l-2.5,-2.5Z",
});

/**
 * Each thing once, from every route of the view's line.
 * @param {View} view
 * @returns {Lineside[]}
 */
function linesideOf(view) {
  const all = [view.route, ...view.layout.lines[view.line].routes].flatMap((route) =>
    view.layout.routes[route].lineside.flatMap(([name, atM, kind]) => {
      const place = view.place(route, atM);
      return place ? [{ name, kind, ...place }] : [];
    }),
  );
  return d3.groups(all, (each) => `${each.kind} ${each.name}`).map(([, same]) => same[0]);
}

/**
 * Returns the crossings.
 * @template D
 * @param {d3.Selection<SVGGElement, D, null, undefined>} layer
 * @param {Lineside[]} items
 * @param {(atM: number) => number} x
 * @param {{up: number, down: number}} rows
 * @param {Record<string, string>} [states] what each shows now, if that is known
 */
function drawLineside(layer, items, x, rows, states) {
  const stateOf = (/** @type {Lineside} */ item) =>
    states?.[item.name] ?? (states && item.kind === "signal" ? "stop" : "");
  const groups = layer
    .selectAll("g")
    .data(items)
    .join((entering) => {
      const group = entering.append("g");
      for (const part of ["path", "text", "title"]) {
        group.append(part);
      }
      return group;
    });
  const isRoad = (/** @type {Lineside} */ item) => item.kind === "crossing";
  groups
    .attr("class", (item) => `lineside ${item.kind} ${stateOf(item)}`)
    .attr("transform", (item) => `translate(${x(item.x)},${isRoad(item) || item.direction > 0 ? rows.up : rows.down})`);
  groups
    .select("path")
    .attr("d", (item) => LINESIDE_SHAPES[item.kind] ?? `M-2.5,-12h5v${rows.down - rows.up + 24}h-5Z`)
    .attr("transform", (item) => (isRoad(item) ? null : `scale(${item.direction})`));
  const roads = d3.sort(items.filter(isRoad), (road) => road.x);
  const named = new Set(thinned(roads, (road) => x(road.x), 90));
  groups
    .select("text")
    .attr("y", rows.down - rows.up + 25)
    .text((item) => (named.has(item) ? `${stateOf(item) === "failed" ? "▲ " : ""}${shortened(item.name, 14)}` : ""));
  groups.select("title").text((item) => `${spaced(item.kind)}: ${item.name} ${stateOf(item)}`.trim());
  return groups.filter(isRoad);
}
