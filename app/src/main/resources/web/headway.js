// The report of the headway command.

/** A diagram shows this much of the line on each side of its middle. */
const HEADWAY_REACH_M = 1500;

/**
 * Two trains at the least headway. Their blocking times touch where it is decided.
 * @param {HeadwayWay} way
 * @param {HeadwayFinding} finding
 * @param {number} middleM
 */
function blockingDiagram(way, finding, middleM) {
  const [fromM, toM] = [
    Math.max(finding.blocks[0][0], middleM - HEADWAY_REACH_M),
    Math.min(way.path[way.path.length - 1][0] + 50, middleM + HEADWAY_REACH_M),
  ];
  const blocks = finding.blocks.filter(([start, end]) => end >= fromM && start <= toM);
  const fromS = d3.min(blocks, (block) => block[2]) ?? 0;
  const toS = (d3.max(blocks, (block) => block[3]) ?? 0) + finding.headway_s;
  const time = { title: "Time from the first departure (s)", domain: [toS, fromS] };
  const chart = new Chart("Blocking times", distanceAxis(fromM, toM), time, { height: 420, top: 26 });
  [0, finding.headway_s].forEach((shiftS, train) => {
    const classes = `blocked${train}`;
    const points = blocks.filter(([start, end]) => start === end);
    const unbroken = d3.group(points, (point, index) => Math.round(point[0] - 5 * index));
    for (const part of unbroken.values()) {
      chart.band(
        part.map(([atM, , startS, endS]) => [atM, startS + shiftS, endS + shiftS]),
        classes,
      );
    }
    for (const [start, end, startS, endS] of blocks.filter((block) => block[0] !== block[1])) {
      chart.box(chart.plot, [start, end], [startS + shiftS, endS + shiftS], classes);
    }
    chart.line(
      way.path.map(([atM, timeS]) => [atM, timeS + shiftS]),
      "train",
    );
  });
  const marks = way.marks.filter((mark) => mark.at_m >= fromM && mark.at_m <= toM);
  for (const mark of thinned(marks, (each) => chart.x(each.at_m), 110)) {
    chart.over
      .append("text")
      .attr("class", "title")
      .attr("x", chart.x(mark.at_m))
      .attr("y", 14)
      .text(shortened(mark.title, 18));
  }
  const deciding = d3.greatest(finding.blocks, (block) => block[3] - block[2]) ?? finding.blocks[0];
  chart.mark([(deciding[0] + deciding[1]) / 2, deciding[3]], "alarm", "◆", finding.place);
  return chart
    .explain("blocked0", "Blocked for the first train")
    .explain("blocked1", `For the second, ${finding.headway_s} s later`)
    .explain("line train", "A train's front")
    .explain("alarm", "Decides the headway", "◆").node;
}

/** @param {HeadwayVerdict} verdict */
function headwayWords(verdict) {
  return `${verdict.headway_s} s, decided by ${verdict.place}`;
}

/** @param {HeadwayWay} way */
function wayView(way) {
  const holder = element("div", "");
  const show = (/** @type {number} */ choice) => {
    const middle = (/** @type {HeadwayFinding} */ finding) =>
      choice === 0 ? finding.distance_m : way.marks[choice - 1].at_m;
    holder.replaceChildren(
      element("h3", "", `Moving block: ${headwayWords(way.moving_block)}`),
      blockingDiagram(way, way.moving_block, middle(way.moving_block)),
      element("h3", "", `Fixed block: ${headwayWords(way.fixed_block)}`),
      blockingDiagram(way, way.fixed_block, middle(way.fixed_block)),
    );
  };
  show(0);
  const places = ["Where the headway is decided", ...way.marks.map((mark) => mark.title)];
  const fixed = new Map(way.fixed_block.stations.map((each) => [each.station, figure(each.blocking_time_s, 1)]));
  const rows = way.moving_block.stations.map((each) => [
    each.title,
    figure(each.blocking_time_s, 1),
    fixed.get(each.station) ?? "",
  ]);
  return [
    element("p", "", labelled("Around", dropdown(places, 0, show))),
    holder,
    table(["Longest blocking time near", ">Moving block (s)", ">Fixed block (s)"], rows),
  ];
}

function showHeadways() {
  /** @type {HeadwayData} */
  const { name, study } = pageData();
  const ways = study.lines.flatMap((line) => line.ways.map((way) => ({ way, title: `${line.name}: ${way.title}` })));
  const holder = element("div", "");
  const show = (/** @type {number} */ index) => holder.replaceChildren(...wayView(ways[index].way));
  show(0);
  const rows = study.lines.map((line) => [line.name, headwayWords(line.moving_block), headwayWords(line.fixed_block)]);
  const titles = ways.map((each) => each.title);
  byId("report").append(
    banner(name, true, "least headways", "For like trains that run as fast as they can, with the least dwells."),
    section("Lines", table(["Line", "Moving block", "Fixed block"], rows)),
    section("Blocking times", labelled("Way", dropdown(titles, 0, show)), holder),
  );
}

showHeadways();
