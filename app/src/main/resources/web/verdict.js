// The top of a run's report: the verdict, and what went wrong.

const FIRST_SHOWN = 8;

/** @param {RunData} data */
function verdictOf(data) {
  const { safety, service, radio, trains } = data.summary;
  const about = `${clock(data.summary.simulated_s)} of service on ${data.network}. Seed ${data.seed}, digest ${data.summary.digest}.`;
  const wrong = (/** @type {number} */ count, /** @type {"alarm" | "warning"} */ severity) =>
    count > 0 ? flagged(severity, figure(count)) : "0";
  const top = banner(data.name, data.good, data.verdict, about);
  top.append(
    facts([
      ["Safety violations", wrong(safety.violations, "alarm")],
      ["Emergency brakes", wrong(safety.emergency_brakes, "alarm")],
      ["Trips completed", figure(service.trips_completed)],
      ["Trips overdue", wrong(service.trips_overdue, "warning")],
      ["Most trains", figure(trains.peak)],
      ["Mean delay", `${figure(service.delay_s.mean, 1)} s`],
      ["Worst delay", `${figure(service.delay_s.max)} s`],
      ["Radio telegrams lost", `${figure(radio.telegrams_lost)} of ${figure(radio.telegrams)}`],
    ]),
  );
  return top;
}

/**
 * The first few, and the others behind a fold.
 * @param {string} title
 * @param {HTMLElement[]} items
 * @param {number} total of which the report may hold only the first
 */
function listed(title, items, total = items.length, rest = "events.jsonl") {
  if (items.length === 0) {
    return null;
  }
  const more = items.slice(FIRST_SHOWN);
  return element(
    "div",
    "listed",
    element("h3", "", title),
    element("ul", "", ...items.slice(0, FIRST_SHOWN)),
    more.length > 0
      ? element("details", "", element("summary", "", `${figure(more.length)} more`), element("ul", "", ...more))
      : null,
    total > items.length ? remark(`Another ${figure(total - items.length)} are in ${rest}.`) : null,
  );
}

/** @param {LogEvent} event */
function incidentWords(event) {
  const where = event.position_m === undefined ? "" : ` on ${event.track} at ${figure(event.position_m)} m`;
  const speed = event.speed_ms ? `, ${kmh(event.speed_ms)}` : "";
  return `${event.entity}${where}${speed}: ${spaced(event.cause)}${event.other ? `, with ${event.other}` : ""}`;
}

/** @param {LogEvent} account */
function delayWords({ own_delay_s: ownS, trains_held: held = 0, passed_on_s: passedS = 0 }) {
  const own = ownS === undefined ? "it reached no further station" : `it lost ${figure(ownS)} s`;
  return `${own}, and passed ${held > 0 ? `${figure(passedS)} s on to ${counted(held, "train")}` : "no delay on"}`;
}

/**
 * @param {RunData} data
 * @param {LogEvent[]} events
 * @param {(event: LogEvent) => (() => void) | null} showing what brings an incident into the diagrams, if anything can
 */
function troubleOf(data, events, showing) {
  const incidents = (/** @type {string} */ type) =>
    events
      .filter((event) => event.type === type)
      .map((event) => {
        const accounts = events.filter((other) => other.brake_s === event.time_s && other.entity === event.entity);
        const chain = [...(event.chain ?? []), ...(type === "emergency_brake" ? accounts.map(delayWords) : [])];
        const show = showing(event);
        return element(
          "li",
          "incident",
          element(
            "p",
            "",
            flagged("alarm", clock(event.time_s)),
            ` ${incidentWords(event)} `,
            show && button("Show", show),
          ),
          element("ol", "chain", ...chain.map((link) => element("li", "", link))),
        );
      });
  const item = (/** @type {Content} */ words) => element("li", "", words);
  const faults = data.faults.map((fault, index) =>
    element(
      "li",
      "",
      flagged("warning", `F${index + 1}`),
      ` ${fault.words}${fault.felt ? "" : " (it touched nothing)"}`,
    ),
  );
  const refused = events.filter((event) => event.type === "input_refused");
  const lists = [
    listed(
      "Defences switched off",
      data.summary.safety.disabled.map((name) => item(flagged("warning", name))),
    ),
    listed("Safety violations", incidents("violation"), data.summary.safety.violations),
    listed(
      "Not as expected",
      data.unmet.map((words) => item(flagged("alarm", words))),
    ),
    listed(
      "Emergency brakes, each with its causes in order",
      incidents("emergency_brake"),
      data.summary.safety.emergency_brakes,
    ),
    listed("Standing at the end", data.standing.map(item)),
    listed(
      "Refused from a device",
      refused.map((event) => item(`${clock(event.time_s)} ${event.entity}: ${event.reason}`)),
    ),
    listed("Faults and orders", faults, data.fault_count, "scenario.yaml"),
  ].filter((list) => list !== null);
  return section(
    "What went wrong",
    ...(lists.length > 0 ? lists : [remark("Nothing: no fault, emergency brake or violation.")]),
  );
}
