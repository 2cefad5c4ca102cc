// What the operator can do to whatever is chosen: inject a fault, hold a train, or restrict the speed.

/** The keys that are offered with a type of fault, and what they start as. */
/** @type {Record<string, Record<string, string>>} */
const FAULT_KEYS = {
  "radio-blackout": { direction: "both", radio: "both" },
  "burst-loss": { loss: "0.3", burst: "1s" },
  latency: { add: "500ms", jitter: "0s" },
  interference: { level: "-60dBm" },
  "slow-handover": { takes: "2s" },
  "backbone-cut": { network: "both" },
  threat: { kind: "corruption", rate: "0.2" },
  "zone-crash": { standby: "false" },
  "clock-drift": { rate: "0.1%" },
  "wheel-slip": { share: "10%" },
  "brake-loss": { share: "0.5" },
  "channel-failure": { channels: "1" },
  "onboard-failure": { computers: "1" },
  "vehicle-fault": { class: "A" },
  "train-door-locked-out": { door: "1" },
  "platform-door-locked-out": { door: "1" },
  "tunnel-intrusion": { close: "false" },
  "crossing-computer-failure": { computers: "2" },
  "satellites-hidden": { in_view: "0" },
  "satellite-error": { signals: "1", error: "100m" },
  "stale-map": { shift: "100m" },
  "work-site": { buffer: "50m" },
};

/** @type {Record<Chosen["kind"], string>} */
const LIKELIEST_FAULT = {
  train: "radio-blackout",
  zone: "zone-crash",
  access_point: "access-point-down",
  station: "door-obstructed",
  switch: "switch-stuck",
  crossing: "crossing-computer-failure",
};

/**
 * Throws the server's own words if it refuses.
 * @param {string} path
 * @param {object} [body] with one, it is posted
 */
async function request(path, body) {
  const token = sessionStorage.getItem("token");
  const response = await fetch(path, {
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    signal: AbortSignal.timeout(15000),
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error, { cause: response.status });
  }
  return answer;
}

/**
 * Says what became of an order.
 * @param {HTMLElement} outcome
 * @param {string} path
 * @param {object} body
 * @param {(fault: LiveFault) => Content[]} done
 */
async function order(outcome, path, body, done = (fault) => [`Entered: ${fault.words}`]) {
  try {
    outcome.replaceChildren(element("span", "", ...done(await request(path, body))));
  } catch (failure) {
    outcome.replaceChildren(flagged("alarm", `Not done: ${/** @type {Error} */ (failure).message}`));
  }
}

/** Text boxes by key. One that is left empty is left out. */
class Fields {
  /** @param {Record<string, string>} values */
  constructor(values) {
    this.boxes = Object.entries(values).map(([key, value]) => ({
      key,
      box: textBox(value, Math.max(key === "for" ? 6 : 3, value.length)),
    }));
    for (const { key, box } of this.boxes) {
      box.placeholder = key === "for" ? "no end" : "";
    }
    this.nodes = this.boxes.map(({ key, box }) => labelled(key, box));
  }

  values() {
    return Object.fromEntries(this.boxes.map(({ key, box }) => [key, box.value.trim()]).filter(([, value]) => value));
  }
}

/**
 * @param {string} words on its button
 * @param {() => void} submit
 * @param {...Content} fields
 */
function orderForm(words, submit, ...fields) {
  const form = element("form", "controls", ...fields, element("button", "", words));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return form;
}

/**
 * @param {LiveLayout} layout
 * @param {Chosen} chosen
 * @param {Record<string, string>} target
 * @param {HTMLElement} outcome
 */
function faultForm(layout, chosen, target, outcome) {
  const types = Object.keys(layout.fault_targets).filter(
    (type) => layout.fault_targets[type].includes(chosen.kind) && type !== "hold" && type !== "speed-restriction",
  );
  const holder = element("span", "fields");
  let fields = new Fields({});
  const offer = (/** @type {number} */ index) => {
    fields = new Fields({ for: "10s", ...FAULT_KEYS[types[index]] });
    holder.replaceChildren(...fields.nodes);
  };
  const type = dropdown(types, types.indexOf(LIKELIEST_FAULT[chosen.kind]), offer);
  offer(type.selectedIndex);
  const inject = () => order(outcome, "api/faults", { type: type.value, ...target, ...fields.values() });
  return orderForm("Inject", inject, labelled("Fault", type), holder);
}

/**
 * The run reads the entry back as it has understood it, and only that entry can be confirmed.
 * @param {Record<string, string>} target
 * @param {Record<string, string>} stretch
 * @param {HTMLElement} outcome
 */
function restrictionForm(target, stretch, outcome) {
  const fields = new Fields({ speed: "40km/h", ...stretch, for: "" });
  const enter = () => {
    const entry = { type: "speed-restriction", ...target, ...fields.values() };
    const confirm = button("Confirm", () => order(outcome, "api/faults", entry), "confirm");
    const cancel = button("Cancel", () => outcome.replaceChildren());
    const readBack = (/** @type {LiveFault} */ fault) => [
      flagged("warning", `Not yet in force: ${fault.words} `),
      confirm,
      " ",
      cancel,
    ];
    order(outcome, "api/faults/check", entry, readBack).then(() => cancel.focus());
  };
  const form = orderForm("Enter", enter, ...fields.nodes);
  form.addEventListener("input", () => outcome.querySelector(".confirm") && outcome.replaceChildren());
  return form;
}

/**
 * Where a restriction goes unless it is typed otherwise: round what is chosen, or on a feed's line, over its zone.
 * @param {LineDiagram} diagram
 * @param {Chosen} chosen
 * @param {Point | undefined} extent
 * @returns {[target: Record<string, string>, stretch: Record<string, string>, words: string] | null}
 */
function restrictionPlace({ view, fixtures }, chosen, extent) {
  const line = view.layout.lines[view.line];
  if (extent && line.has_positions) {
    const reachM = chosen.kind === "zone" ? 0 : 300;
    const metres = (/** @type {number} */ atM) => `${Math.round(atM / 10) * 10}m`;
    return [{ line: line.name }, { from: metres(extent[0] - reachM), to: metres(extent[1] + reachM) }, line.name];
  }
  if (chosen.kind === "station") {
    return [{ station: chosen.name, line: line.name }, {}, "this station"];
  }
  const zone =
    chosen.kind === "zone"
      ? chosen.name
      : fixtures.zones.find((each) => extent && each.x <= extent[0] && extent[0] <= each.toX)?.name;
  return zone ? [{ zone }, {}, zone] : null;
}
