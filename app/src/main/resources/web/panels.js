// The console's lists, and the detail of what is chosen.

const MOST_ALARMS = 200;

/**
 * @param {Alarm[]} alarms
 * @param {(name: string) => (() => void) | null} finder
 */
function addAlarms(alarms, finder) {
  const list = byId("alarms");
  for (const alarm of alarms) {
    const find = finder(alarm.entity);
    const what = alarm.type === "notice" ? alarm.cause : `${spaced(alarm.type)}: ${spaced(alarm.cause)}`;
    const severity = /** @type {keyof typeof SEVERITIES} */ (alarm.severity);
    list.prepend(
      element(
        "li",
        "",
        element("time", "note", clock(alarm.time_s)),
        find ? button(alarm.entity, find, "link") : element("span", "", alarm.entity),
        flagged(severity, what),
        alarm.chain ? element("span", "note because", alarm.chain.join(" → ")) : null,
      ),
    );
  }
  while (list.children.length > MOST_ALARMS) {
    list.lastElementChild?.remove();
  }
}

/**
 * Replaces content only when it has changed, so that a button is not taken from under the pointer or the keyboard.
 * @param {HTMLElement} parent
 * @param {Content[]} content
 */
function refresh(parent, ...content) {
  const fresh = element("div", "", ...content);
  if (fresh.textContent !== parent.textContent) {
    parent.replaceChildren(...fresh.childNodes);
  }
}

/**
 * @param {LiveState} state
 * @param {HTMLElement} outcome
 */
function showFaults(state, outcome) {
  const pending = state.faults.filter(
    (fault) =>
      fault.active ||
      (fault.end_s !== fault.start_s && fault.start_s > state.time_s && fault.start_s < state.time_s + 60),
  );
  const items = pending.map((fault) => {
    const end = () => order(outcome, "api/faults/end", { index: fault.index }, () => []);
    const words = fault.type === "hold" ? "Release" : fault.type === "speed-restriction" ? "Lift" : "End";
    return fault.active
      ? element("li", "", flagged("warning", fault.words.replace(/ (s|m|km\/h)\b/g, "\u00a0$1")), button(words, end))
      : element("li", "", element("span", "note", `Coming: ${fault.words}`), button("Withdraw", end));
  });
  refresh(
    byId("faults"),
    ...(items.length > 0 ? [element("h2", "", "In force"), element("ul", "scrolls", ...items)] : []),
  );
}

/** @param {LiveState} state */
function showNodes(state) {
  const nodes = state.nodes.map((node) => {
    const meter = element("meter", "");
    meter.value = node.load ?? 0;
    meter.ariaLabel = `Load of ${node.name}`;
    const load = node.load === null ? "" : ` ${figure(100 * node.load)} % CPU`;
    return node.up
      ? element("span", "", `Node ${node.name}: ${figure(node.entities)} entities `, meter, load)
      : flagged("alarm", `Node ${node.name} is down`);
  });
  const totals = `${counted(state.trains.length, "train")} · ${counted(state.late_cycles, "late cycle")} · recoveries: ${state.recoveries}`;
  refresh(
    byId("nodes"),
    ...nodes,
    element("span", "note", totals),
    element("span", "note keys", "Keys: P pause · S step · + − zoom · ← → pan · / find"),
  );
}

/** The panel for whatever is chosen. Its forms are built once, and only its figures follow the run. */
class Detail {
  /**
   * @param {LiveLayout} layout
   * @param {LineDiagram} diagram
   * @param {Chosen} chosen
   * @param {Point | undefined} extent where it is in the diagram
   */
  constructor(layout, diagram, chosen, extent) {
    this.chosen = chosen;
    this.layout = layout;
    this.figures = element("div", "");
    this.telegrams = element("div", "telegrams");
    this.hold = element("span", "");
    this.outcome = element("p", "outcome");
    this.outcome.role = "status";
    const line = layout.lines[diagram.view.line];
    const station = diagram.view.stations.find((each) => chosen.kind === "station" && each.name === chosen.name);
    const target = { [chosen.kind]: chosen.name, ...(station ? { line: line.name } : {}) };
    const place = restrictionPlace(diagram, chosen, extent);
    const restriction =
      place &&
      element(
        "details",
        "",
        element("summary", "", `Speed restriction on ${place[2]}`),
        restrictionForm(place[0], place[1], this.outcome),
      );
    const title = element(
      "h2",
      "",
      `${station?.title ?? chosen.name} `,
      element("span", "note", spaced(chosen.kind)),
      this.hold,
    );
    const parts = [
      title,
      this.figures,
      faultForm(layout, chosen, target, this.outcome),
      restriction,
      this.outcome,
      this.telegrams,
    ];
    byId("detail").replaceChildren(...parts.filter((part) => part !== null));
  }

  /** @param {LiveState} state */
  async update(state) {
    const { kind, name } = this.chosen;
    if (kind === "train") {
      const held = state.faults.find((fault) => fault.type === "hold" && fault.target === name && fault.end_s === null);
      const hold = () => order(this.outcome, "api/faults", { type: "hold", train: name });
      const release = () => order(this.outcome, "api/faults/end", { index: held?.index });
      refresh(this.hold, held ? button("Release", release) : button("Hold at station", hold));
      this.showTrain(await request(`api/train?name=${encodeURIComponent(name)}`));
    } else if (kind === "crossing") {
      refresh(this.figures, facts([["Road", state.lineside[name] ?? ""]]));
    } else if (kind === "switch") {
      refresh(
        this.figures,
        facts([["Lie", state.switches[name] === "unknown" ? "moving" : (state.switches[name] ?? "")]]),
      );
    }
  }

  /** @param {TrainDetail} train */
  showTrain(train) {
    const rows = train.telegrams
      .toReversed()
      .slice(0, 40)
      .map((each) => {
        const bad = each.verdict !== null && each.verdict !== "accepted" && each.verdict !== "offer";
        const words =
          bad && each.verdict !== "lost" ? `${each.content}: ${spaced(String(each.verdict))}` : each.content;
        const time = `${clock(each.time_s)}.${Math.round(each.time_s * 10) % 10}`;
        return [
          time,
          `${each.direction === "sent" ? "to" : "from"} ${each.peer ?? "wayside"}`,
          bad ? flagged("warning", words) : words,
        ];
      });
    refresh(this.telegrams, table(["Time", "Link", "Telegram"], rows));
    if (!train.on_line) {
      refresh(this.figures, element("p", "note", "It is not on the line."));
      return;
    }
    const severity = severityOf(train, this.layout);
    const mode = severity ? flagged(severity, spaced(train.mode)) : spaced(train.mode);
    const age = `${figure(train.authority_age_s, 1)} s old`;
    const obstacle = train.obstacle === "none" ? "" : `, to ${spaced(train.obstacle)}`;
    const radios = train.radios.map(
      (radio) => `${radio.access_point} ${radio.signal_dbm === null ? "no signal" : `${figure(radio.signal_dbm)} dBm`}`,
    );
    refresh(
      this.figures,
      facts([
        ["Mode", mode],
        ["Speed", kmh(train.speed_ms)],
        ["Limit", kmh(train.limit_ms)],
        ["Position", `${train.track}, ${figure(train.position_m ?? 0)} m`],
        ["Authority", train.authority_m === null ? "none" : `${figure(train.authority_m)} m${obstacle}`],
        [`From ${train.zone}`, train.authority_age_s > this.layout.radio_timeout_s / 2 ? flagged("warning", age) : age],
        ["Radios", radios.join(", ") || "none"],
      ]),
    );
  }
}
