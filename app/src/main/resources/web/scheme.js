// The report's signalling plan, and what the level crossings did.

/**
 * Null for a line that has none of it.
 * @param {RunData} data
 * @param {View} view
 */
function schemeOf(data, view) {
  const items = linesideOf(view);
  if (items.length === 0) {
    return null;
  }
  const up = { title: "", domain: [0, 1], ticks: [] };
  const chart = new Chart(`Signalling plan of ${view.title}`, distanceAxis(view.fromM - 400, view.toM + 400), up, {
    height: 170,
  });
  const rows = { up: chart.top + 42, down: chart.top + 76 };
  for (const y of Object.values(rows)) {
    chart.line(
      chart.x.domain().map((atM) => [atM, chart.y.invert(y)]),
      "rails",
    );
  }
  for (const station of view.stations) {
    chart.line(
      [0, 0.85].map((y) => [station.atM, y]),
      "station",
    );
  }
  for (const station of thinned(view.stations, (each) => chart.x(each.atM), 90)) {
    chart.over
      .append("text")
      .attr("class", "side")
      .attr("text-anchor", "middle")
      .attr("x", chart.x(station.atM))
      .attr("y", chart.top + 8)
      .text(shortened(station.title, 14));
  }
  drawLineside(chart.plot.append("g"), items, chart.x, rows);
  for (const [kind, sign] of Object.entries(LINESIDE_SIGNS)) {
    if (items.some((item) => item.kind === kind)) {
      chart.explain("", spaced(kind), sign);
    }
  }
  const roads = data.summary.crossings.each
    .filter((road) => items.some((item) => item.name === road.name))
    .map((road) => [road.name, figure(road.closures), figure(road.closed_s), figure(road.longest_s)]);
  return section(
    "Signals, balises and crossings",
    chart.node,
    roads.length > 0 ? table(["Level crossing", ">Closures", ">Closed in all (s)", ">Longest (s)"], roads) : null,
  );
}

const LINESIDE_SIGNS = {
  signal: "●",
  stop_marker: "▶",
  balise_group: "▪",
  switchable_group: "▴",
  virtual_group: "◇",
  crossing: "▯",
};

/**
 * Marks on a time-distance diagram when each road was closed.
 * @param {Chart} chart
 * @param {View} view
 * @param {LogEvent[]} openings
 * @param {Summary["crossings"]} closures of the whole run, which may have more than a report holds
 */
function markClosures(chart, view, openings, closures) {
  const roads = linesideOf(view).filter((item) => item.kind === "crossing");
  for (const road of roads) {
    for (const opening of openings.filter((event) => event.entity === road.name)) {
      const closedS = opening.closed_s ?? 0;
      chart
        .line(
          [opening.time_s - closedS, opening.time_s].map((timeS) => [timeS, road.x]),
          "closure",
        )
        .lower()
        .append("title")
        .text(`${road.name}: closed for ${figure(closedS)} s`);
    }
  }
  if (roads.length > 0) {
    const cut = closures.closures > openings.length + closures.each.length;
    chart.explain("line closure", cut ? `Road closed (the first ${figure(openings.length)} times)` : "Road closed");
  }
}
