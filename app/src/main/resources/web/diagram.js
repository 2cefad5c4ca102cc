// The console's line diagram: a row for each direction, with trains, authorities, switches, access points and zones.

const ROWS = { names: 58, up: 98, down: 134, accessPoints: 176, zones: 186, axis: 208, end: 230 };

/**
 * @typedef {object} Fixture something beside the track
 * @property {string} name
 * @property {number} x
 * @property {number} toX
 * @property {number} direction
 * @property {string} lie of a switch, for the route that it is drawn on
 */

class LineDiagram {
  /**
   * @param {HTMLElement} parent
   * @param {View} view
   * @param {(chosen: Chosen) => void} choose
   */
  constructor(parent, view, choose) {
    this.choose = choose;
    this.view = view;
    this.svg = d3.select(parent).append("svg").attr("height", ROWS.end).attr("role", "group");
    const layer = () => this.svg.append("g");
    this.layers = {
      twoWay: layer(),
      faults: layer(),
      stations: layer(),
      track: layer(),
      lineside: layer(),
      switches: layer(),
      points: layer(),
      zones: layer(),
    };
    this.moving = { authorities: layer(), trains: layer(), axis: layer().attr("class", "axis") };
    this.transform = d3.zoomIdentity;
    this.x = d3.scaleLinear();
    this.fixtures = this.fixturesOf(view);
    this.redraw = () => {};
    /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
    this.zoom = d3.zoom();
    this.zoom
      .clickDistance(5)
      .scaleExtent([1, 100])
      .on("zoom", ({ transform }) => {
        this.transform = transform;
        this.redraw();
      });
    this.svg.call(this.zoom).on("dblclick.zoom", null);
    new ResizeObserver(() => this.redraw()).observe(parent);
  }

  /** @param {View} view */
  show(view) {
    this.view = view;
    this.fixtures = this.fixturesOf(view);
    this.svg.call(this.zoom.transform, d3.zoomIdentity);
  }

  /**
   * @param {number} factor
   * @param {number} [aroundM]
   */
  magnify(factor, aroundM) {
    this.svg.call(this.zoom.scaleBy, factor, aroundM === undefined ? undefined : [this.x(aroundM), 0]);
  }

  /** @param {number} pixels */
  pan(pixels) {
    this.svg.call(this.zoom.translateBy, pixels / this.transform.k, 0);
  }

  /** @param {View} view */
  fixturesOf(view) {
    /** @type {(route: number, name: string, atM: number, lie?: string) => Fixture[]} */
    const at = (route, name, atM, lie = "") => {
      const place = view.place(route, atM);
      return place ? [{ name, ...place, toX: place.x, lie }] : [];
    };
    const once = (/** @type {Fixture[]} */ all) => [
      ...d3
        .rollup(
          all,
          (same) => same[0],
          (each) => each.name,
        )
        .values(),
    ];
    const routes = [view.route, ...view.layout.lines[view.line].routes];
    const own = view.layout.routes[view.route];
    return {
      lineside: linesideOf(view),
      points: once(own.access_points.flatMap(([name, atM]) => at(view.route, name, atM))),
      switches: once(
        routes.flatMap((id) => view.layout.routes[id].switches.flatMap(([name, atM, lie]) => at(id, name, atM, lie))),
      ),
      zones: own.zones.flatMap(([name, fromM, toM]) => {
        const extent = view.extent(view.route, [fromM, toM]);
        return extent ? [{ name, x: extent[0], toX: extent[1], direction: 1, lie: "" }] : [];
      }),
    };
  }

  /**
   * Joins items to groups that can be clicked, and returns all of those groups.
   * @template {{name: string}} T
   * @param {d3.Selection<SVGGElement, unknown, null, undefined>} layer
   * @param {T[]} items
   * @param {Chosen["kind"]} kind
   * @param {string[]} parts the elements that each group holds
   */
  buttons(layer, items, kind, parts) {
    /** @type {d3.Selection<SVGGElement, T, SVGGElement, unknown>} */
    const known = layer.selectAll("g");
    const press = (/** @type {T} */ item) => this.choose({ kind, name: item.name });
    return known
      .data(items, (item, index) => (kind === "zone" ? `${item.name} ${index}` : item.name))
      .join((entering) => {
        // Hundreds of fixtures would bury the trains for the keyboard, so those are reached through the search box.
        const group = entering
          .append("g")
          .attr("role", "button")
          .attr("tabindex", kind === "train" || kind === "zone" ? 0 : -1);
        group.attr("aria-label", (item) => `${spaced(kind)} ${item.name}`).on("click", (_, item) => press(item));
        group.on("keydown", (event, item) => (event.key === "Enter" || event.key === " ") && press(item));
        for (const part of [...parts, "title"]) {
          group.append(part);
        }
        group.select("title").text((item) => item.name);
        return group;
      });
  }

  /**
   * @param {LiveState} state
   * @param {Chosen | null} chosen
   */
  draw(state, chosen) {
    this.redraw = () => this.draw(state, chosen);
    const { view } = this;
    const width = /** @type {SVGSVGElement} */ (this.svg.node()).getBoundingClientRect().width;
    this.zoom.translateExtent([
      [0, 0],
      [width, ROWS.end],
    ]);
    this.x = this.transform.rescaleX(d3.scaleLinear([view.fromM - 400, view.toM + 400], [26, width - 60]));
    const active = state.faults.flatMap((fault) => fault.marks ?? []);
    const struck = new Set(active.flatMap((marks) => marks.entities));
    /** @type {(name: string, plain: string) => string} */
    const classes = (name, plain) =>
      `${plain}${struck.has(name) ? " struck" : ""}${name === chosen?.name ? " chosen" : ""}`;
    this.drawStations(classes);
    this.drawFixtures(state, struck, classes);
    drawLineside(this.layers.lineside, this.fixtures.lineside, this.x, ROWS, state.lineside)
      .attr("role", "button")
      .attr("aria-label", (road) => `crossing ${road.name}`)
      .on("click", (_, road) => this.choose({ kind: "crossing", name: road.name }));
    this.drawFaults(active);
    this.drawTrains(state, struck, classes);
    const axis = d3
      .axisBottom(this.x)
      .ticks(width / 110)
      .tickSize(3);
    this.moving.axis
      .attr("transform", `translate(0,${ROWS.axis})`)
      .call(axis.tickFormat((atM) => `${Number(atM) / 1000} km`));
  }

  /** @param {(name: string, plain: string) => string} classes */
  drawStations(classes) {
    const { view, x } = this;
    const platform = Math.max(4, x(view.layout.train_length_m) - x(0));
    const gaps = d3.pairs(view.stations, (a, b) => x(b.atM) - x(a.atM) - 3.4 * (a.title.length + b.title.length));
    const slanted = gaps.some((gap) => gap < 0);
    const named = new Set(thinned(view.stations, (station) => x(station.atM), 24));
    const stations = this.buttons(this.layers.stations, view.stations, "station", ["rect", "line", "text"]);
    stations
      .attr("class", (station) => classes(station.name, "stop"))
      .attr("transform", (station) => `translate(${x(station.atM)},0)`);
    stations
      .select("rect")
      .attr("x", -platform)
      .attr("width", 2 * platform)
      .attr("y", ROWS.up + 11)
      .attr("height", ROWS.down - ROWS.up - 22);
    stations
      .select("line")
      .attr("y1", ROWS.names + 5)
      .attr("y2", ROWS.up + 11);
    stations.select("title").text((station) => station.title);
    stations
      .select("text")
      .attr("transform", `translate(0,${ROWS.names})${slanted ? " rotate(-28)" : ""}`)
      .attr("text-anchor", (_, index) =>
        slanted || (index === 0 && view.stations[0].title.length > 12) ? "start" : "middle",
      )
      .text((station) => (named.has(station) ? shortened(station.title, slanted ? 16 : 60) : ""));
    this.layers.twoWay
      .selectAll("rect")
      .data(
        view.layout.routes[view.route].two_way
          .map((stretch) => view.extent(view.route, stretch))
          .filter((each) => each !== null),
      )
      .join("rect")
      .attr("class", "two-way")
      .attr("x", ([fromM]) => x(fromM))
      .attr("width", ([fromM, toM]) => x(toM) - x(fromM))
      .attr("y", ROWS.up)
      .attr("height", ROWS.down - ROWS.up);
    this.layers.track
      .selectAll("path")
      .data([ROWS.up, ROWS.down])
      .join("path")
      .attr("class", "track")
      .attr("d", (y) => `M${x(view.fromM - 400)},${y}H${x(view.toM + 400)}`);
  }

  /**
   * @param {LiveState} state
   * @param {Set<string>} struck
   * @param {(name: string, plain: string) => string} classes
   */
  drawFixtures(state, struck, classes) {
    const { x, fixtures } = this;
    const size = Math.max(2, Math.min(5, (x(this.view.toM) - x(this.view.fromM)) / fixtures.points.length / 2.4));
    const points = this.buttons(this.layers.points, fixtures.points, "access_point", ["rect", "path"]);
    points
      .select("rect")
      .attr("class", "reach")
      .attr("x", -1.2 * size)
      .attr("width", 2.4 * size)
      .attr("y", -10)
      .attr("height", 18);
    points
      .attr("class", (point) => classes(point.name, "point"))
      .attr("transform", (point) => `translate(${x(point.x)},${ROWS.accessPoints})`);
    points
      .select("path")
      .attr("d", (point) =>
        struck.has(point.name) ? "M-5,-8L5,2M5,-8L-5,2" : `M0,${-1.6 * size}L${size},2H${-size}Z`,
      );

    const zones = this.buttons(this.layers.zones, fixtures.zones, "zone", ["rect", "text"]);
    zones.attr("class", (zone) => classes(zone.name, "zone")).attr("transform", `translate(0,${ROWS.zones})`);
    zones
      .select("rect")
      .attr("x", (zone) => x(zone.x) + 1)
      .attr("width", (zone) => Math.max(1, x(zone.toX) - x(zone.x) - 2))
      .attr("height", 17);
    const middle = (/** @type {Fixture} */ zone) => (Math.max(0, x(zone.x)) + Math.min(x.range()[1], x(zone.toX))) / 2;
    zones
      .select("text")
      .attr("x", middle)
      .attr("y", 12.5)
      .text((zone) =>
        x(zone.toX) - x(zone.x) < 7 * zone.name.length ? "" : `${struck.has(zone.name) ? "▲ " : ""}${zone.name}`,
      );

    const lieOf = (/** @type {Fixture} */ turnout) => state.switches[turnout.name] ?? "unknown";
    const switches = this.buttons(this.layers.switches, fixtures.switches, "switch", ["circle", "path"]);
    switches.attr("class", (turnout) => classes(turnout.name, `switch ${lieOf(turnout)}`));
    switches.attr(
      "transform",
      (turnout) => `translate(${x(turnout.x)},${turnout.direction > 0 ? ROWS.up : ROWS.down})`,
    );
    switches.select("circle").attr("r", 5);
    switches
      .select("path")
      .attr("d", (turnout) => ({ [turnout.lie]: "M-5,0H5", unknown: "" })[lieOf(turnout)] ?? "M-3.5,3.5L3.5,-3.5");
    switches
      .select("title")
      .text((turnout) => `${turnout.name}: ${lieOf(turnout) === "unknown" ? "moving" : lieOf(turnout)}`);
  }

  /** @param {Marks[]} active */
  drawFaults(active) {
    const stretches = active
      .filter((marks) => this.view.route in marks.stretches)
      .flatMap((marks) => this.view.extentsOf(marks).map((extent) => ({ marks, extent: extent.map(this.x) })));
    const groups = this.layers.faults
      .selectAll("g")
      .data(stretches)
      .join((entering) => {
        const group = entering.append("g").attr("class", "stretch");
        group
          .append("rect")
          .attr("y", ROWS.up - 10)
          .attr("height", ROWS.down - ROWS.up + 20);
        group
          .append("text")
          .attr("class", "flag warning")
          .attr("y", ROWS.up - 29);
        return group;
      });
    groups
      .select("rect")
      .attr("x", ({ extent }) => extent[0])
      .attr("width", ({ extent }) => Math.max(2, extent[1] - extent[0]));
    groups
      .select("text")
      .attr("x", ({ extent }) => extent[0])
      .text(({ marks }) => `▲ ${marks.speed_ms ? kmh(marks.speed_ms) : "fault"}`);
  }

  /**
   * @param {LiveState} state
   * @param {Set<string>} struck
   * @param {(name: string, plain: string) => string} classes
   */
  drawTrains(state, struck, classes) {
    const { view, x } = this;
    const line = view.layout.lines[view.line].name;
    const trains = state.trains.flatMap((train) => {
      const place = train.front_m === null ? null : view.place(train.route, train.front_m);
      const severity = severityOf(train, view.layout) ?? (struck.has(train.name) ? "warning" : null);
      return place ? [{ ...train, ...place, severity, y: place.direction > 0 ? ROWS.up : ROWS.down }] : [];
    });
    const length = Math.max(12, x(view.layout.train_length_m) - x(0));
    this.moving.authorities
      .selectAll("path")
      .data(trains.filter((train) => train.authority_m !== null && train.line === line))
      .join("path")
      .attr("class", (train) => classes(train.name, "authority"))
      .attr(
        "d",
        (train) => `M${x(train.x)},${train.y}H${x(train.x + train.direction * Number(train.authority_m))}m0,-5v10`,
      );
    const groups = this.buttons(this.moving.trains, trains, "train", ["rect", "path", "text"]);
    groups
      .select("rect")
      .attr("class", "reach")
      .attr("x", (train) => (train.direction > 0 ? -length : 0) - 4)
      .attr("width", length + 8);
    groups
      .select("rect")
      .attr("y", (train) => (train.direction > 0 ? -22 : -8))
      .attr("height", 30);
    groups.attr("class", (train) =>
      classes(train.name, `train ${train.severity ?? ""} ${train.line === line ? "" : "guest"}`),
    );
    groups.attr("transform", (train) => `translate(${x(train.x)},${train.y})`);
    groups
      .select("path")
      .attr("d", `M0,0l-5,-6H${-length}v12H-5Z`)
      .attr("transform", (train) => `scale(${train.direction},1)`);
    const ownName = (/** @type {LiveTrain} */ train) => (train.line === line ? train.name.replace(`${line}-`, "") : "");
    groups
      .select("text")
      .attr("x", (train) => (-train.direction * length) / 2)
      .attr("y", (train) => (train.direction > 0 ? -11 : 20))
      .text((train) =>
        train.severity
          ? `${SEVERITIES[train.severity === "alarm" ? "alarm" : "warning"]} ${ownName(train) || train.name}`
          : ownName(train),
      );
  }
}
