// A sweep's report.

/** Each series has a dash and a sign of its own. More than these would be a tangle, so they go to further charts. */
const SERIES_SIGNS = ["●", "■", "▲", "◆"];

/**
 * The first key that was varied runs along the axis, and each combination of the others is a series.
 * @param {Combination[]} combinations
 * @param {"brakes_per_1000_train_hours" | "mean_delay_s"} field
 * @param {string} title
 */
function sweepCharts(combinations, field, title) {
  const [key, ...others] = Object.keys(combinations[0].values);
  const values = [...new Set(combinations.map((each) => each.values[key]))];
  const series = d3.groups(combinations, (each) =>
    others.map((other) => `${other} = ${each.values[other]}`).join(", "),
  );
  const ceiling = d3.max(combinations, (each) => each[field].high ?? each[field].estimate) || 1;
  const across = {
    title: key,
    domain: [-0.5, values.length - 0.5],
    ticks: d3.range(values.length),
    format: (/** @type {number} */ at) => shortened(values[Math.round(at)] ?? "", Math.floor(150 / values.length)),
  };
  return d3.range(0, series.length, SERIES_SIGNS.length).map((first) => {
    const chart = new Chart(title, across, { title, domain: [0, ceiling], nice: true }, { height: 320 });
    const some = series.slice(first, first + SERIES_SIGNS.length);
    some.forEach(([name, rows], index) => {
      const shift = 0.05 * (index - (some.length - 1) / 2);
      const points = rows
        .map((row) => ({ ...row[field], x: values.indexOf(row.values[key]) + shift }))
        .filter((point) => point.estimate !== null);
      const bounded = points
        .filter((point) => point.high !== null)
        .map((point) => [point.x, Number(point.low), Number(point.high)]);
      chart.band(bounded, "interval");
      chart.line(
        bounded.flatMap(([x, low, high]) => [[x, low], [x, high], null]),
        "train",
      );
      chart.line(
        points.map((point) => [point.x, Number(point.estimate)]),
        `series${index}`,
      );
      for (const point of points) {
        chart.mark([point.x, Number(point.estimate)], "small", SERIES_SIGNS[index], `${name} ${intervalWords(point)}`);
      }
      chart.explain("small", name || "Estimate", SERIES_SIGNS[index]);
    });
    return chart.explain("interval", "95 % confidence").node;
  });
}

/** @param {Interval} interval */
function intervalWords({ estimate, low, high }) {
  if (estimate === null) {
    return "not known";
  }
  return figure(estimate, 1) + (low === null || high === null ? "" : ` (${figure(low, 1)} to ${figure(high, 1)})`);
}

/** @param {Combination} row */
function badOutcomes(row) {
  return Object.entries(row.outcomes).filter(([outcome, count]) => outcome !== "ok" && count > 0);
}

function showSweep() {
  /** @type {SweepData} */
  const { name, sweep } = pageData();
  const { combinations } = sweep;
  const keys = Object.keys(combinations[0].values);
  const bad = d3.sum(combinations.flatMap(badOutcomes), ([, count]) => count);
  const verdict =
    bad === 0
      ? `${counted(sweep.runs, "run")}, all safe and as expected`
      : `${figure(bad)} of ${counted(sweep.runs, "run")} went wrong`;
  const rows = combinations.map((row) => {
    const wrong = badOutcomes(row).map(([outcome, count]) => `${count} ${outcome}`);
    return [
      ...keys.map((key) => row.values[key]),
      figure(row.runs),
      wrong.length > 0 ? flagged("alarm", wrong.join(", ")) : "none",
      figure(row.train_hours, 1),
      intervalWords(row.brakes_per_1000_train_hours),
      intervalWords(row.mean_delay_s),
    ];
  });
  byId("report").append(
    banner(
      name,
      bad === 0,
      sweep.interrupted ? `${verdict}; interrupted` : verdict,
      `A sweep of ${keys.join(" and ")}.`,
    ),
    section(
      "Emergency brakes",
      ...sweepCharts(combinations, "brakes_per_1000_train_hours", "Brakes per 1,000 train-hours"),
    ),
    section("Delay", ...sweepCharts(combinations, "mean_delay_s", "Mean delay (s)")),
    section(
      "Figures",
      table([...keys, ">Runs", "Gone wrong", ">Train-hours", ">Brakes per 1,000 train-hours", ">Mean delay (s)"], rows),
      remark("In brackets, the 95 % confidence interval. Each run is a row of sweep.csv."),
    ),
  );
}

showSweep();
