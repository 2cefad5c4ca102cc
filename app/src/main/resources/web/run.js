// A run's report: puts the parts together, and keeps what the reader has chosen.

const LONGEST_WINDOW_S = 7200;
const AROUND_INCIDENT_S = 300;

class Diagrams {
  /**
   * @param {RunData} data
   * @param {LogEvent[]} events
   */
  constructor(data, events) {
    const incidents = events.filter((event) => event.type === "violation" || event.type === "emergency_brake");
    this.openings = events.filter((event) => event.type === "road_opened");
    this.data = data;
    this.incidents = incidents;
    this.views = viewsOf(data.layout);
    this.trains = historiesOf(data).filter((train) => this.views.some((view) => view.line === train.line));
    this.node = element("div", "");
    /** @type {Focus | null} */
    this.focus = null;
    const first = incidents.find((incident) => this.trainOf(incident));
    const train = (first && this.trainOf(first)) ?? this.bestKnown(this.trains);
    if (train) {
      const atS = first?.time_s ?? this.bestKnownS(train);
      this.focus = { view: this.viewOf(train, atS), train, atS, windowS: this.around(atS, LONGEST_WINDOW_S / 2) };
      this.choose({});
    } else {
      this.node.append(section("Time and distance", remark("No train entered the line.")));
    }
  }

  /** @param {LogEvent} event */
  trainOf(event) {
    return this.trains.find((train) => train.name === event.entity);
  }

  /** @param {TrainHistory[]} trains */
  bestKnown(trains) {
    return trains.find((train) => runsOf(train)[0]?.isClose) ?? trains.at(0);
  }

  /** @param {TrainHistory} train */
  bestKnownS(train) {
    return runsOf(train)[0]?.readings[0].timeS ?? 0;
  }

  /**
   * @param {TrainHistory} train
   * @param {number} atS
   */
  viewOf(train, atS) {
    const own = this.views.filter((view) => view.line === train.line);
    return own.find((view) => graphPoint(view, nearestTo(train.fixes, atS))) ?? own[0];
  }

  /**
   * @param {number} atS
   * @param {number} reachS
   * @returns {Point}
   */
  around(atS, reachS) {
    const endS = this.data.summary.simulated_s;
    const fromS = Math.max(0, Math.min(Math.floor(atS - reachS), endS - 2 * reachS));
    return [fromS, Math.min(endS, fromS + 2 * reachS)];
  }

  /** @param {LogEvent} event */
  showing(event) {
    const train = this.trainOf(event);
    const atS = event.time_s;
    return train
      ? () => {
          this.choose({ view: this.viewOf(train, atS), train, atS, windowS: this.around(atS, AROUND_INCIDENT_S) });
          this.node.scrollIntoView();
          this.node.querySelector("select")?.focus({ preventScroll: true });
        }
      : null;
  }

  /**
   * Draws everything anew, and gives the keyboard back to the control that had it.
   * @param {Partial<Focus>} change
   */
  choose(change) {
    const focus = /** @type {Focus} */ ({ ...this.focus, ...("atS" in change ? { run: undefined } : {}), ...change });
    this.focus = focus;
    const controls = () => /** @type {HTMLElement[]} */ ([...this.node.querySelectorAll("select, button")]);
    const active = controls().indexOf(/** @type {HTMLElement} */ (document.activeElement));
    this.node.replaceChildren(this.graph(focus), schemeOf(this.data, focus.view) ?? "", ...this.traces(focus));
    controls()[active]?.focus({ preventScroll: true });
  }

  /** @param {Focus} focus */
  graph(focus) {
    const [fromS, toS] = focus.windowS;
    const [middleS, halfS] = [(fromS + toS) / 2, (toS - fromS) / 2];
    const move = (/** @type {string} */ words, /** @type {number} */ atS, /** @type {number} */ reachS) =>
      button(words, () => this.choose({ windowS: this.around(atS, Math.max(5, reachS)) }));
    const lines = dropdown(
      this.views.map((view) => view.title),
      this.views.indexOf(focus.view),
      (index) => {
        const view = this.views[index];
        const train = this.bestKnown(this.trains.filter((each) => each.line === view.line)) ?? focus.train;
        this.choose({ view, train, atS: this.bestKnownS(train) });
      },
    );
    const periodS = this.data.reading_period_s;
    const sparse =
      periodS > 1
        ? ` Most trains were read every ${periodS} s and at each stop; some, and any in trouble, each second.`
        : "";
    return section(
      "Time and distance",
      element(
        "div",
        "controls",
        labelled("Line", lines),
        move("Earlier", fromS, halfS),
        move("Later", toS, halfS),
        move("Zoom in", middleS, halfS / 2),
        move("Zoom out", middleS, halfS * 2),
        move("Whole run", 0, this.data.summary.simulated_s),
      ),
      timeDistance(this.data, this.trains, this, focus, (change) => this.choose(change)),
      remark(
        `Drag across it to zoom, and click a train to choose it.${sparse}` +
          (this.data.readings_cut
            ? " There were more readings than a report holds, so the later ones are missing."
            : ""),
      ),
    );
  }

  /** @param {Focus} focus */
  traces(focus) {
    const trains = this.trains.filter((train) => train.line === focus.view.line || train === focus.train);
    const isSparse = this.data.reading_period_s > 1;
    const named = (/** @type {string} */ words, isClose = false) =>
      isSparse && isClose ? `${words} (close-up)` : words;
    const runs = runsOf(focus.train).filter((run) => run.readings[0].route in this.data.layout.routes);
    const spans = runs.map(({ readings }) => [readings[0].timeS, readings[readings.length - 1].timeS]);
    const shown =
      focus.run ??
      Math.max(
        0,
        spans.findIndex(([fromS, toS]) => fromS <= focus.atS && focus.atS <= toS),
      );
    const chooseTrain = (/** @type {number} */ index) =>
      this.choose({ train: trains[index], atS: this.bestKnownS(trains[index]) });
    const trainNames = trains.map((train) => named(train.name, isSparse && runsOf(train)[0]?.isClose));
    const runNames = spans.map((span, index) => named(span.map(clock).join(" to "), runs[index].isClose));
    const controls = element(
      "div",
      "controls",
      labelled("Train", dropdown(trainNames, trains.indexOf(focus.train), chooseTrain)),
      labelled(
        "Run",
        dropdown(runNames, shown, (run) => this.choose({ run })),
      ),
      runs[shown]?.isClose === false && isSparse
        ? element(
            "span",
            "note",
            `A dot every ${this.data.reading_period_s} s. For lines, run again with --close-up ${focus.train.name}.`,
          )
        : null,
    );
    const age = section("Telegram age: time since the last authority", authorityAge(this.data, this.trains, focus));
    if (runs.length === 0) {
      return [section("Speed", controls, remark("No reading was taken of this train.")), age];
    }
    const trace = new Trace(this.data, focus.train, runs[shown].readings);
    const loss = remark(
      "Each bar is one access point, over all trains and the whole run. A telegram is lost only if every radio's frame is.",
    );
    return [
      section("Speed", controls, trace.speed(this.incidents)),
      section("Radio along the line", trace.signal(), trace.loss(), loss),
      age,
    ];
  }
}

/** @param {RunData} data */
function delaysOf(data) {
  if (data.delays.length === 0) {
    return section("Delays", remark("No train arrived at a station."));
  }
  const endS = data.summary.simulated_s;
  const up = { title: "Delay (s)", domain: [0, Math.max(10, d3.max(data.delays, (bin) => bin.max) ?? 0)], nice: true };
  const chart = new Chart("Delay of arrivals over time", timeAxis(0, endS), up, { height: 220 });
  /** @type {[keyof Delay, string, string][]} */
  const series = [
    ["max", "train", "Worst"],
    ["p95", "intervention", "95th percentile"],
    ["mean", "chosen", "Mean"],
  ];
  for (const [key, classes, words] of series) {
    chart.line(
      data.delays.map((bin) => [Math.min(endS, bin.time_s + data.delay_bin_s / 2), bin[key]]),
      classes,
    );
    chart.explain(`line ${classes}`, words);
  }
  const worst = d3.sort(data.line_delays.entries(), ([, delay]) => -delay.mean).slice(0, 10);
  const rows = worst.map(([line, delay]) => [
    data.layout.lines[line].name,
    figure(delay.mean, 1),
    figure(delay.p95),
    figure(delay.max),
  ]);
  return section(
    "Delays",
    chart.node,
    remark(`Arrivals on all lines, in spans of ${data.delay_bin_s / 60} min. Early counts as 0.`),
    rows.length > 1 ? table(["Lines with most delay", ">Mean (s)", ">95th percentile (s)", ">Worst (s)"], rows) : null,
  );
}

/** @param {RunData} data */
function clusterOf({ cluster, summary }) {
  const { platform } = summary;
  const across = { title: "Wall time (s)", domain: [0, cluster.progress[cluster.progress.length - 1][0]] };
  const progress = cluster.progress.map(([wallS, timeS]) => /** @type {Point} */ ([wallS, timeS / 60]));
  const up = { title: "Simulated (min)", domain: [0, summary.simulated_s / 60], nice: true };
  const chart = new Chart("Simulated time against wall time", across, up, { height: 190 });
  chart.line(progress, "chosen");
  for (const notice of cluster.notices) {
    chart.mark([notice.wall_s, notice.time_s / 60], "warning", "▲", notice.words);
  }
  const nodes = Object.entries(platform.entities_by_node).map(([name, count]) => `${name}: ${figure(count)}`);
  return section(
    "What the cluster did",
    facts([
      ["Entities by node", nodes.join(", ")],
      ["Wall time", `${figure(platform.wall_s, 1)} s`],
      ["Recoveries", platform.recoveries > 0 ? flagged("warning", figure(platform.recoveries)) : "0"],
      ["Longest stall", `${figure(platform.longest_stall_s, 2)} s`],
      ["Late cycles", `${figure(platform.late_cycles)} of ${figure(platform.cycles)}`],
      ["Checkpoints", figure(cluster.checkpoints)],
      [
        "Aeron, IPC and UDP",
        `${figure(platform.aeron_bytes.ipc / 1e6)} and ${figure(platform.aeron_bytes.udp / 1e6)} MB`,
      ],
    ]),
    chart
      .explain("line chosen", "Progress since the command was last started, set-up included")
      .explain("warning", "A node lost or gained", "▲").node,
    listed(
      "Notices",
      cluster.notices.map((notice) => element("li", "", flagged("warning", clock(notice.time_s)), ` ${notice.words}`)),
    ),
  );
}

function showRun() {
  /** @type {RunData} */
  const data = pageData();
  /** @type {LogEvent[]} */
  const events = data.events.map((line) => JSON.parse(line));
  const diagrams = new Diagrams(data, events);
  const trouble = troubleOf(data, events, (event) => diagrams.showing(event));
  byId("report").append(verdictOf(data), trouble, diagrams.node, delaysOf(data), clusterOf(data));
}

showRun();
