// The charts of one train: its speed, its radios, and the age of its authority.

/**
 * @param {Reading[]} readings
 * @param {(reading: Reading) => Point} pointOf
 */
function joinedIfClose(readings, pointOf) {
  return readings.flatMap((reading, index) =>
    index > 0 && reading.timeS - readings[index - 1].timeS > CLOSE_S ? [null, pointOf(reading)] : [pointOf(reading)],
  );
}

/** One run of a train over one route. Distances count from the route's first station. */
class Trace {
  /**
   * @param {RunData} data
   * @param {TrainHistory} train
   * @param {Reading[]} readings
   */
  constructor(data, train, readings) {
    this.data = data;
    this.train = train;
    this.readings = readings;
    this.route = data.layout.routes[readings[0].route];
    this.originM = this.route.stops[0]?.[1] ?? 0;
    this.fromS = readings[0].timeS;
    this.toS = readings[readings.length - 1].timeS;
    const [fromM = 0, toM = 0] = d3.extent(readings, (reading) => reading.frontM - this.originM);
    this.axis = distanceAxis(
      fromM - Math.max(150, 500 - (toM - fromM) / 2),
      toM + Math.max(150, 500 - (toM - fromM) / 2),
    );
  }

  /**
   * @param {string} description
   * @param {Axis} up
   * @param {number} height
   */
  chart(description, up, height, named = false) {
    const chart = new Chart(description, this.axis, up, { height, top: named ? 26 : 12 });
    const stops = this.route.stops
      .map(([station, atM]) => ({ title: this.data.layout.stations[station].title, atM: atM - this.originM }))
      .filter((stop) => stop.atM >= this.axis.domain[0] && stop.atM <= this.axis.domain[1]);
    for (const stop of stops) {
      chart.line(
        chart.y.domain().map((y) => [stop.atM, y]),
        "station",
      );
    }
    for (const stop of named ? thinned(stops, (each) => chart.x(each.atM), 108) : []) {
      const label = chart.over
        .append("text")
        .attr("class", "above")
        .attr("y", chart.top - 8);
      label
        .attr("x", Math.min(chart.x(stop.atM), CHART_WIDTH - 46))
        .text(shortened(stop.title, 15))
        .append("title")
        .text(stop.title);
    }
    return chart;
  }

  /** @param {string} classes */
  style(classes) {
    return (this.toS - this.fromS) / this.readings.length > CLOSE_S ? `${classes} dots` : classes;
  }

  /** @param {LogEvent[]} incidents */
  speed(incidents) {
    const topMs = d3.max(this.readings, (reading) => Math.max(reading.speedMs, reading.interventionMs || 0)) ?? 0;
    const up = { title: "Speed (km/h)", domain: [0, 1.08 * KMH * Math.max(topMs, 10)], nice: true };
    const chart = this.chart(`Speed of ${this.train.name} against distance`, up, 320, true);
    const ceiling = chart.y.domain()[1];
    const limits = this.route.limits.flatMap(([fromM, limitMs], step) =>
      [step === 0 ? -BEYOND_M : fromM, this.route.limits[step + 1]?.[0] ?? this.route.end_m + BEYOND_M].map((atM) => [
        atM - this.originM,
        Math.min(ceiling, limitMs * KMH),
        ceiling,
      ]),
    );
    chart.band(limits, "limit");
    for (const { marks, start_s: startS, end_s: endS } of this.data.faults) {
      // Only the track that the train ran over while the restriction was in force.
      const during = this.readings.filter((each) => each.timeS >= startS && each.timeS <= endS);
      const [firstM = 0, lastM = 0] = d3.extent(during, (each) => each.frontM);
      for (const [fromM, toM] of marks?.speed_ms ? (marks.stretches[this.readings[0].route] ?? []) : []) {
        const across = [Math.max(fromM, firstM) - this.originM, Math.min(toM, lastM) - this.originM];
        if (across[0] < across[1]) {
          chart.box(chart.plot, across, [Number(marks?.speed_ms) * KMH, ceiling], "fault");
        }
      }
    }
    const brakeMs2 = this.data.layout.service_brake_ms2;
    for (const [, stopM] of this.route.stops.slice(1)) {
      const speedsMs = d3.range(0, 1.001, 0.05).map((share) => share * topMs);
      chart.line(
        speedsMs.map((speedMs) => [stopM - this.originM - speedMs ** 2 / (2 * brakeMs2), speedMs * KMH]),
        "service",
      );
    }
    chart.line(
      joinedIfClose(this.readings, (each) => [each.frontM - this.originM, each.interventionMs * KMH]),
      "intervention",
    );
    chart.line(
      joinedIfClose(this.readings, (each) => [each.frontM - this.originM, each.speedMs * KMH]),
      this.style("chosen"),
    );
    for (const incident of incidents.filter((each) => each.entity === this.train.name)) {
      const reading = nearestTo(this.readings, incident.time_s);
      if (reading && incident.time_s >= this.fromS && incident.time_s <= this.toS) {
        chart.mark(
          [reading.frontM - this.originM, (incident.speed_ms ?? 0) * KMH],
          "alarm",
          "✕",
          incidentWords(incident),
        );
      }
    }
    return chart
      .explain("line chosen", "Speed")
      .explain("limit", "Above the limit")
      .explain("fault", "Restriction")
      .explain("line intervention", "Emergency curve")
      .explain("line service", "Service curve on the level")
      .explain("alarm", "Brake or violation", "✕").node;
  }

  signal() {
    const levels = this.readings.flatMap((reading) => reading.radios.map((radio) => radio.signalDbm));
    const domain = [(d3.min(levels) ?? -90) - 12, (d3.max(levels) ?? -30) + 2];
    const chart = this.chart(`Signal at ${this.train.name}`, { title: "Signal (dBm)", domain, nice: true }, 240);
    ["Head", "Tail"].slice(0, this.readings[0].radios.length).forEach((name, radio) => {
      const classes = radio === 0 ? "chosen thin" : "tail";
      chart.line(
        joinedIfClose(this.readings, (each) => [each.frontM - this.originM, each.radios[radio].signalDbm]),
        this.style(classes),
      );
      chart.explain(`line ${classes}`, `${name} radio`);
      for (const [before, now] of d3.pairs(this.readings)) {
        if (now.timeS - before.timeS <= CLOSE_S && now.radios[radio].accessPoint !== before.radios[radio].accessPoint) {
          const level = chart.y.invert(chart.bottom - 18 + 11 * radio);
          chart.mark(
            [now.frontM - this.originM, level],
            "tiny",
            radio === 0 ? "●" : "○",
            `${name} handover at ${clock(now.timeS)}`,
          );
        }
      }
    });
    return chart.explain("tiny", "Head's handover", "●").explain("tiny", "Tail's handover", "○").node;
  }

  loss() {
    const kinds = [
      ["handover", "During a handover"],
      ["air", "To the air: weak signal, bursts, load"],
      ["fault", "To a fault"],
    ];
    const kindOf = (/** @type {string} */ reason) =>
      ({ handover: "handover", fault: "fault", interference: "fault" })[reason] ?? "air";
    const bars = this.route.access_points
      .map(([name, atM]) => {
        const [frames, lost] = this.data.receptions[name] ?? [0, {}];
        const reasons = Object.entries(lost);
        const shares = kinds.map(([kind]) =>
          d3.sum(reasons, ([why, count]) => (kindOf(why) === kind ? (100 * count) / frames : 0)),
        );
        const tip = [
          `${name}: ${counted(frames, "frame")}`,
          ...reasons.map(([why, count]) => `${figure(count)} lost to ${spaced(why)}`),
        ];
        return { atM: atM - this.originM, shares, tip: tip.join("\n") };
      })
      .filter((bar) => bar.atM >= this.axis.domain[0] && bar.atM <= this.axis.domain[1]);
    const up = { title: "Frames lost (%)", domain: [0, d3.max(bars, (bar) => d3.sum(bar.shares)) || 1], nice: true };
    const chart = this.chart("Loss at each access point, over all trains", up, 200);
    const halfM = Math.min(7, 380 / bars.length) * (chart.x.invert(1) - chart.x.invert(0));
    for (const bar of bars) {
      d3.cumsum(bar.shares).forEach((sum, kind) => {
        if (bar.shares[kind] > 0) {
          const across = [bar.atM - halfM, bar.atM + halfM];
          chart
            .box(chart.plot, across, [sum - bar.shares[kind], sum], `bar ${kinds[kind][0]}`)
            .append("title")
            .text(bar.tip);
        }
      });
    }
    for (const [kind, words] of kinds) {
      chart.explain(`bar ${kind}`, words);
    }
    return chart.node;
  }
}

/**
 * @param {RunData} data
 * @param {TrainHistory[]} trains
 * @param {Focus} focus
 */
function authorityAge(data, trains, { view, train: chosen, windowS }) {
  const timeoutS = data.layout.radio_timeout_s;
  const up = { title: "Age (s)", domain: [0, 1.3 * timeoutS], nice: true };
  const chart = new Chart("Age of the last authority against the timeout", timeAxis(...windowS), up, { height: 220 });
  const ceiling = chart.y.domain()[1];
  for (const train of trains.filter((each) => each.line === view.line && each !== chosen)) {
    const late = train.readings.filter((each) => each.ageS > timeoutS / 3);
    chart
      .line(
        late.flatMap((each) => [[each.timeS, 0], [each.timeS, Math.min(ceiling, each.ageS)], null]),
        "train",
      )
      .append("title")
      .text(train.name);
  }
  chart.line(
    joinedIfClose(chosen.readings, (each) => [each.timeS, Math.min(ceiling, each.ageS)]),
    "chosen thin",
  );
  chart.line(
    windowS.map((timeS) => [timeS, timeoutS]),
    "timeout",
  );
  return chart
    .explain("line chosen thin", chosen.name)
    .explain("line train", "Others of the line, above a third of the timeout")
    .explain("line timeout", `Timeout, ${timeoutS} s`).node;
}
