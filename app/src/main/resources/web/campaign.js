// A campaign's report.

/** @param {CampaignData} data */
function failureRate({ failure_percent: points }) {
  const [runs, share, low, high] = points[points.length - 1];
  const ticks = d3.ticks(1, runs, 10).filter(Number.isInteger);
  // The first runs' interval is too wide to be worth the room.
  const ceiling = d3.max(points.slice(Math.floor(points.length / 5)), (point) => point[3]) ?? 100;
  const up = { title: "Runs that fail (%)", domain: [0, ceiling], nice: true };
  const chart = new Chart("Share of runs that fail", { title: "Runs done", domain: [1, Math.max(2, runs)], ticks }, up);
  chart.band(
    points.map(([count, , from, to]) => [count, from, to]),
    "interval",
  );
  chart.line(
    points.map(([count, failed]) => [count, failed]),
    "chosen",
  );
  return section(
    "How often a run fails",
    element(
      "p",
      "",
      `${figure(share, 1)} %, with a 95 % confidence interval from ${figure(low, 1)} to ${figure(high, 1)} %.`,
    ),
    chart.explain("line chosen", "So far").explain("interval", "95 % confidence, by Clopper and Pearson").node,
    remark("This is a share of the campaign's own fault schedules, which are far harsher than a day of service."),
  );
}

/** @param {CampaignData} data */
function findingsOf({ campaign, minimal_faults: faults }) {
  const { minimal } = campaign;
  const rows = campaign.failed_runs.map((run) => [
    figure(run.run),
    spaced(run.kind),
    run.message,
    figure(run.faults),
    run.scenario,
  ]);
  return section(
    "What went wrong",
    minimal && element("h3", "", `Run ${minimal.run}, shrunk to ${minimal.scenario}`),
    minimal && element("ol", "chain", ...[...faults, minimal.message].map((words) => element("li", "", words))),
    rows.length > 0
      ? table([">Run", "Kind", "Finding", ">Faults", "Scenario"], rows.slice(0, 200))
      : remark("Nothing: no run was unsafe, stuck or broken."),
    rows.length > 200 ? remark("The others are in campaign.json.") : null,
  );
}

/** @param {CampaignData} data */
function reachOf({ campaign: { reached } }) {
  const counts = (/** @type {string} */ key, /** @type {string} */ title) =>
    table(
      [title, ">Count"],
      Object.entries(reached[key]).map(([name, count]) => [spaced(name), figure(count)]),
    );
  const faults = Object.entries(reached.faults_drawn).map(([type, drawn]) => {
    const felt = reached.faults_felt[type] ?? 0;
    return [type, figure(drawn), felt === 0 && drawn > 0 ? flagged("warning", "0") : figure(felt)];
  });
  return section(
    "What the faults reached",
    element(
      "div",
      "columns",
      table(["Fault", ">Drawn", ">Felt"], faults),
      element("div", "", counts("moments", "Aimed at"), counts("modes", "Modes")),
      element(
        "div",
        "",
        counts("emergency_brakes_by_cause", "Emergency brakes"),
        counts("rejected", "Telegrams rejected"),
      ),
    ),
  );
}

function showCampaign() {
  /** @type {CampaignData} */
  const data = pageData();
  const { failures, runs, interrupted, runs_planned: planned, disabled, simulated_s: simulatedS } = data.campaign;
  const verdict = `${failures === 0 ? "no failure" : counted(failures, "failure")} in ${counted(runs, "run")}`;
  const about = `Seed ${data.seed}; ${figure(simulatedS / 3600, 1)} h of service.`;
  const off = disabled.length > 0 ? ` Defences switched off: ${disabled.join(", ")}.` : "";
  byId("report").append(
    banner(
      data.name,
      failures === 0,
      interrupted ? `${verdict} of ${figure(planned)}; interrupted` : verdict,
      about + off,
    ),
    findingsOf(data),
    ...(runs > 0 ? [failureRate(data)] : []),
    reachOf(data),
  );
}

showCampaign();
