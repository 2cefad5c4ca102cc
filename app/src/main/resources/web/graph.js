// The time-distance diagram.

/**
 * @typedef {object} Focus what the reader has chosen
 * @property {View} view
 * @property {TrainHistory} train
 * @property {number} atS a time in the train's run that is shown
 * @property {number} [run] that run, if it has been chosen by name
 * @property {Point} windowS
 */

/**
 * @param {View} view
 * @param {Fix | undefined} fix
 * @returns {Point | null}
 */
function graphPoint(view, fix) {
  const place = fix && view.place(fix.route, fix.frontM);
  return fix && place ? [fix.timeS, place.x] : null;
}

/**
 * @param {RunData} data
 * @param {TrainHistory[]} trains
 * @param {{incidents: LogEvent[], openings: LogEvent[]}} events
 * @param {Focus} focus
 * @param {(change: Partial<Focus>) => void} choose
 */
function timeDistance(data, trains, { incidents, openings }, { view, train: chosen, windowS }, choose) {
  const marginM = Math.min(BEYOND_M, (view.toM - view.fromM) / 15);
  const chart = new Chart(
    `Time-distance diagram of ${view.title}`,
    timeAxis(...windowS),
    { ...distanceAxis(view.fromM - marginM, view.toM + marginM) },
    { height: Math.min(720, Math.max(460, 16 * view.stations.length)), right: 190 },
  );
  for (const station of view.stations) {
    chart.line(
      windowS.map((timeS) => [timeS, station.atM]),
      "station",
    );
  }
  for (const station of thinned(view.stations, (each) => chart.y(each.atM), 12)) {
    const label = chart.over
      .append("text")
      .attr("class", "side")
      .attr("x", chart.right + 6)
      .attr("y", chart.y(station.atM));
    label.text(shortened(station.title, 29)).append("title").text(station.title);
  }
  const brush = d3.brushX().extent([
    [chart.left, chart.top],
    [chart.right, chart.bottom],
  ]);
  brush.on("end", ({ selection }) => {
    const [fromS, toS] = (selection ?? [0, 0]).map(chart.x.invert);
    if (toS - fromS >= 5) {
      choose({ windowS: [Math.floor(fromS), Math.ceil(toS)] });
    }
  });
  chart.under.call(/** @type {(layer: unknown) => void} */ (/** @type {unknown} */ (brush)));

  const inView = new Set(
    Object.keys(data.layout.routes)
      .map(Number)
      .filter((route) => view.knots(route).length >= 2),
  );
  const slackS = 2 * data.reading_period_s + 60;
  const shown = trains.filter((train) => train.fixes.some((fix) => inView.has(fix.route)));
  for (const train of d3.sort(shown, (each) => (each === chosen ? 2 : Number(each.line === view.line)))) {
    const fixes = train.fixes.filter((fix) => fix.timeS >= windowS[0] - slackS && fix.timeS <= windowS[1] + slackS);
    const kind = train === chosen ? "chosen" : train.line === view.line ? "train" : "faint";
    chart
      .line(
        fixes.map((fix) => graphPoint(view, fix)),
        `${kind} clickable`,
      )
      .on("click", (event) => choose({ train, atS: chart.x.invert(d3.pointer(event)[0]) }))
      .append("title")
      .text(train.name);
  }
  const byName = d3.index(shown, (train) => train.name);
  const names = new Set(trains.map((train) => train.name));
  data.faults.forEach((fault, index) => {
    const hit = fault.marks?.entities.find((name) => names.has(name));
    if (
      fault.end_s > fault.start_s &&
      fault.start_s <= windowS[1] &&
      fault.end_s >= windowS[0] &&
      (hit === undefined || byName.has(hit))
    ) {
      markFault(chart, view, fault, `F${index + 1}`, hit === undefined ? undefined : byName.get(hit));
    }
  });
  for (const incident of incidents) {
    const point = graphPoint(view, nearestTo(byName.get(incident.entity)?.fixes ?? [], incident.time_s));
    if (point) {
      const sign = incident.type === "violation" ? "◆" : "✕";
      chart.mark([incident.time_s, point[1]], "alarm", sign, `${clock(incident.time_s)} ${incidentWords(incident)}`);
    }
  }
  chart.explain("line train", "Trains of this line").explain("line chosen", chosen.name);
  markClosures(chart, view, openings, data.summary.crossings);
  if (shown.some((train) => train.line !== view.line)) {
    chart.explain("line faint", "Other lines");
  }
  return chart
    .explain("fault", "Fault or order")
    .explain("alarm", "Emergency brake", "✕")
    .explain("alarm", "Violation", "◆").node;
}

/**
 * On its train's line, or on its stretch of track; one that has no place gets a strip along the top.
 * @param {Chart} chart
 * @param {View} view
 * @param {RunFault} fault
 * @param {string} number
 * @param {TrainHistory | undefined} train
 */
function markFault(chart, view, fault, number, train) {
  const startS = Math.max(fault.start_s, chart.x.domain()[0]);
  /** @type {Point[]} */
  let extents = [];
  if (train) {
    const during = train.fixes.filter((fix) => fix.timeS >= startS - 1 && fix.timeS <= fault.end_s + 1);
    const points = during.map((fix) => graphPoint(view, fix));
    chart.line(points, "struck").lower();
    const first = points.find((point) => point !== null);
    if (first) {
      labelFault(chart, first, number, fault);
    }
  } else if (fault.marks && fault.marks.entities.length + Object.keys(fault.marks.stretches).length > 0) {
    extents = view.extentsOf(fault.marks);
  } else {
    extents = [[chart.y.invert(chart.top + 8), chart.y.invert(chart.top)]];
  }
  for (const extent of extents) {
    chart.box(chart.plot, [startS, fault.end_s], extent, "fault").lower();
  }
  if (extents.length > 0) {
    labelFault(chart, [startS, Math.min(extents[0][1], chart.y.invert(chart.top + 22))], number, fault);
  }
}

/**
 * @param {Chart} chart
 * @param {Point} point
 * @param {string} number
 * @param {RunFault} fault
 */
function labelFault(chart, [timeS, atM], number, fault) {
  const x = Math.max(chart.left + 16, chart.x(timeS) - 18);
  let y = chart.y(atM) - 11;
  const others = /** @type {SVGTextElement[]} */ (chart.over.selectAll(".warning").nodes());
  const isNear = (/** @type {SVGTextElement} */ other) =>
    Math.abs(Number(other.getAttribute("x")) - x) < 36 && Math.abs(Number(other.getAttribute("y")) - y) < 13;
  while (others.some(isNear)) {
    y += 13;
  }
  chart.mark([chart.x.invert(x), chart.y.invert(y)], "warning small", `▲${number}`, fault.words);
}
