// The live console: asks the run how it stands, and keeps the page in step.

const POLL_MS = 250;
const SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 30, 100, "max"];

class ControlRoom {
  /**
   * @param {LiveLayout} layout
   * @param {LiveState} state
   * @param {View[]} views
   */
  constructor(layout, state, views) {
    this.layout = layout;
    this.state = state;
    this.views = views;
    this.lastAlarm = 0;
    /** @type {Detail | null} */
    this.detail = null;
    this.outcome = element("span", "");
    this.lines = dropdown(
      views.map((view) => view.title),
      0,
      (index) => this.show(views[index]),
    );
    this.search = textBox("", 16);
    this.pause = button("Pause", () => this.steer(this.state.paused ? "api/resume" : "api/pause"));
    this.speeds = dropdown([], 0, () => this.steer("api/speed", { speed: this.speeds.value.replace("×", "") }));
    byId("line").append(this.toolbar());
    this.diagram = new LineDiagram(byId("line"), views[0], (chosen) => this.choose(chosen));
    this.map = new NetworkMap(byId("map"), layout, views, (chosen) => this.find(chosen));
    this.map.drawTrack(views[0]);
    byId("pace").append(
      this.outcome,
      this.pause,
      button("Step", () => this.steer("api/step")),
      labelled("Speed", this.speeds),
    );
    byId("name").textContent = state.name;
    byId("detail").append(
      element("h2", "", "Detail"),
      element(
        "p",
        "note",
        "Click a train, zone, access point, switch, crossing or station to see it, and to act on it.",
      ),
    );
    document.title = `${state.name} · Railfabric`;
    document.addEventListener("keydown", (event) => this.onKey(event));
    const linked = this.named(new URLSearchParams(location.search).get("find") ?? "");
    if (linked) {
      this.find(linked);
    }
  }

  toolbar() {
    const find = orderForm(
      "Find",
      () => {
        const chosen = this.named(this.search.value.trim());
        this.search.setCustomValidity(
          chosen ? "" : "No train on the line, zone, access point, switch, crossing or station has that name.",
        );
        if (this.search.reportValidity() && chosen) {
          this.search.value = "";
          this.find(chosen);
          byId("detail").querySelector("select")?.focus();
        }
      },
      this.search,
    );
    this.search.ariaLabel = "Find by name";
    this.search.placeholder = "Name";
    this.search.addEventListener("input", () => this.search.setCustomValidity(""));
    const key = element(
      "span",
      "note legend",
      `━┫ authority · ⊖ switch · △ access point · shaded: one track, both ways${Object.values(this.layout.routes).some((route) => route.lineside.length > 0) ? " · ●○ signal at stop, clear · ▴▪ balises" : ""}${this.layout.lines[0].has_positions ? "" : " · hollow: another line"}`,
    );
    return element(
      "div",
      "controls",
      labelled("Line", this.lines),
      button("Zoom in", () => this.zoom(2)),
      button("Zoom out", () => this.zoom(0.5)),
      find,
      key,
    );
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      p: () => this.pause.click(),
      s: () => this.steer("api/step"),
      "+": () => this.zoom(2),
      "-": () => this.zoom(0.5),
      arrowleft: () => this.diagram.pan(150),
      arrowright: () => this.diagram.pan(-150),
      "/": () => {
        this.search.focus();
        this.search.select();
      },
    };
    const action = actions[event.key.toLowerCase()];
    const typing = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    if (action && !typing && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /** @param {number} factor */
  zoom(factor) {
    this.diagram.magnify(factor, this.detail ? this.extentOf(this.detail.chosen)?.[0] : undefined);
  }

  /** @param {string} path */
  steer(path, body = {}) {
    order(this.outcome, path, body, () => []);
  }

  /** @param {View} view */
  show(view) {
    this.lines.selectedIndex = this.views.indexOf(view);
    this.diagram.show(view);
    this.map.drawTrack(view);
  }

  /**
   * @param {string} name
   * @returns {Chosen | undefined}
   */
  named(name) {
    const isIt = (/** @type {string} */ other) => other.toLowerCase() === name.toLowerCase();
    const routes = Object.values(this.layout.routes);
    /** @type {[Chosen["kind"], () => string | undefined][]} */
    const searches = [
      ["train", () => this.state.trains.find((train) => isIt(train.name))?.name],
      ["zone", () => routes.flatMap((route) => route.zones).find(([other]) => isIt(other))?.[0]],
      ["access_point", () => routes.flatMap((route) => route.access_points).find(([other]) => isIt(other))?.[0]],
      [
        "crossing",
        () =>
          routes.flatMap((route) => route.lineside).find(([other, , kind]) => kind === "crossing" && isIt(other))?.[0],
      ],
      ["switch", () => routes.flatMap((route) => route.switches).find(([other]) => isIt(other))?.[0]],
      ["station", () => this.layout.stations.find((station) => isIt(station.name) || isIt(station.title))?.name],
    ];
    for (const [kind, search] of searches) {
      const found = search();
      if (found !== undefined) {
        return { kind, name: found };
      }
    }
    return undefined;
  }

  /**
   * @param {Chosen} chosen
   * @returns {Point | undefined}
   */
  extentOf({ kind, name }, view = this.diagram.view) {
    if (kind === "train" || kind === "station") {
      const train = this.state.trains.find((each) => each.name === name);
      const atM = train
        ? view.place(train.route, train.front_m ?? Number.NaN)?.x
        : view.stations.find((each) => each.name === name)?.atM;
      return atM === undefined ? undefined : [atM, atM];
    }
    const { zones, points, switches, lineside } = this.diagram.fixturesOf(view);
    const fixture = {
      zone: zones,
      access_point: points,
      switch: switches,
      crossing: lineside.map((each) => ({ ...each, toX: each.x })),
    }[kind].find((each) => each.name === name);
    return fixture && [fixture.x, fixture.toX];
  }

  /**
   * Also brings up a line on which it can be seen; for a train, its own.
   * @param {Chosen} chosen
   */
  find(chosen) {
    const line = this.state.trains.find((train) => train.name === chosen.name)?.line;
    const fitting = [this.diagram.view, ...this.views].filter(
      (view) => line === undefined || this.layout.lines[view.line].name === line,
    );
    const view = fitting.find((each) => this.extentOf(chosen, each));
    if (view && view !== this.diagram.view) {
      this.show(view);
    }
    this.choose(chosen);
  }

  /** @param {Chosen} chosen */
  choose(chosen) {
    this.detail = new Detail(this.layout, this.diagram, chosen, this.extentOf(chosen));
    this.draw();
  }

  draw() {
    const { state } = this;
    const chosen = this.detail?.chosen ?? null;
    this.diagram.draw(state, chosen);
    this.map.drawTrains(state.trains, chosen);
    showFaults(state, this.outcome);
    showNodes(state);
    byId("clock").textContent = `${clock(state.time_s)}.${Math.round(state.time_s * 10) % 10}`;
    const status = state.paused ? "Paused" : "Running";
    refresh(
      byId("status"),
      state.verdict === null
        ? `of ${clock(state.duration_s)} · ${status}`
        : `Ended: ${state.verdict}. See report.html.`,
    );
    this.pause.textContent = state.paused ? "Resume" : "Pause";
    const speeds = (SPEEDS.includes(state.speed) ? SPEEDS : [state.speed, ...SPEEDS]).map((speed) =>
      speed === "max" ? speed : `${speed}×`,
    );
    refresh(this.speeds, ...speeds.map((words) => element("option", "", words)));
    if (document.activeElement !== this.speeds) {
      this.speeds.value = state.speed === "max" ? state.speed : `${state.speed}×`;
    }
  }

  /** One look at a time, so that a slow page asks less often and never falls behind. */
  async follow() {
    while (this.state.verdict === null) {
      try {
        /** @type {[LiveState, Alarm[]]} */
        const [state, alarms] = await Promise.all([
          request("api/state"),
          request(`api/alarms?after=${this.lastAlarm}`),
        ]);
        this.state = state;
        this.lastAlarm = alarms.at(-1)?.id ?? this.lastAlarm;
        addAlarms(alarms, (name) => {
          const chosen = this.named(name);
          return chosen ? () => this.find(chosen) : null;
        });
        this.draw();
        await this.detail?.update(state);
        document.body.classList.remove("stale");
      } catch (failure) {
        // A picture that has stopped must not pass for a railway that has.
        document.body.classList.add("stale");
        refresh(
          byId("status"),
          flagged("alarm", `No word from the run (${/** @type {Error} */ (failure).message}). This picture is old.`),
        );
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    for (const control of document.querySelectorAll("#pace button, #pace select, #detail button, #faults button")) {
      control.toggleAttribute("disabled", true);
    }
  }
}

function askForToken() {
  const box = textBox("", 34);
  box.type = "password";
  box.autocomplete = "current-password";
  const submit = () => {
    sessionStorage.setItem("token", box.value.trim());
    location.reload();
  };
  byId("pace").append(orderForm("Open", submit, labelled("This console needs its token", box)));
  box.focus();
}

async function openConsole() {
  try {
    const [layout, state] = await Promise.all([request("api/layout"), request("api/state")]);
    const views = viewsOf(layout);
    if (views.length === 0) {
      throw new Error("No trip runs within the duration, so there is no line to show.");
    }
    await new ControlRoom(layout, state, views).follow();
  } catch (failure) {
    const { cause, message } = /** @type {Error} */ (failure);
    if (cause === 401) {
      askForToken();
    } else {
      byId("status").replaceChildren(flagged("alarm", message));
    }
  }
}

openConsole();
