// The console's network map. Without coordinates, each line is a row.

class NetworkMap {
  /**
   * @param {HTMLElement} parent
   * @param {Layout} layout
   * @param {View[]} views
   * @param {(chosen: Chosen) => void} choose
   */
  constructor(parent, layout, views, choose) {
    this.layout = layout;
    this.isGeographic = layout.stations.every((station) => station.lat !== undefined);
    this.places = this.isGeographic ? NetworkMap.projected(layout) : NetworkMap.inRows(views);
    this.svg = d3.select(parent).append("svg").attr("role", "img").attr("aria-label", "The network, with its trains");
    this.track = this.svg.append("path").attr("class", "network");
    this.own = this.svg.append("path").attr("class", "network own");
    this.stops = this.svg.append("path").attr("class", "stops");
    this.dots = this.svg.append("path").attr("class", "dots");
    this.names = this.svg.append("g");
    this.flags = this.svg.append("g");
    this.transform = d3.zoomIdentity;
    this.x = d3.scaleLinear();
    this.y = d3.scaleLinear();
    /** @type {{train: LiveTrain, at: Point}[]} */
    this.placed = [];
    /** @type {View | undefined} */
    this.view = undefined;
    this.redraw = () => {};
    /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
    const zoom = d3.zoom();
    this.svg.call(
      zoom
        .clickDistance(5)
        .scaleExtent([1, 200])
        .on("zoom", ({ transform }) => {
          this.transform = transform;
          this.drawTrack(this.view);
        }),
    );
    this.svg.on("click", (event) => {
      const [x, y] = d3.pointer(event);
      const away = (/** @type {{at: Point}} */ { at }) => Math.hypot(at[0] - x, at[1] - y);
      const nearest = d3.least(this.placed, away);
      if (nearest && away(nearest) < 16) {
        choose({ kind: "train", name: nearest.train.name });
      }
    });
    new ResizeObserver(() => this.drawTrack(this.view)).observe(parent);
  }

  /** @param {Layout} layout */
  static projected(layout) {
    const squeeze = Math.cos((Number(layout.stations[0]?.lat) * Math.PI) / 180);
    return new Map(
      layout.stations.map(({ lat = 0, lon = 0 }, index) => [index, /** @type {Point} */ ([lon * squeeze, -lat])]),
    );
  }

  /** @param {View[]} views */
  static inRows(views) {
    /** @type {Map<number, Point>} */
    const places = new Map();
    views.forEach((view, row) => {
      // A branch is put where its shared stations are already.
      const [shared, sharedM] = [...view.stationM].find(([station]) => places.has(station)) ?? [-1, view.fromM];
      const shiftM = (places.get(shared)?.[0] ?? 0) - sharedM;
      for (const [station, atM] of view.stationM) {
        places.set(station, places.get(station) ?? [atM + shiftM, row]);
      }
    });
    return places;
  }

  fit() {
    const { width, height } = /** @type {SVGSVGElement} */ (this.svg.node()).getBoundingClientRect();
    const [[left = 0, right = 1], [top = 0, bottom = 1]] = [0, 1].map((axis) =>
      d3.extent(this.places.values(), (at) => at[axis]),
    );
    let [across, down] = [(width - 60) / (right - left || 1), Math.min(70, (height - 50) / (bottom - top || 1))];
    if (this.isGeographic) {
      across = Math.min((width - 30) / (right - left || 1e-9), (height - 24) / (bottom - top || 1e-9));
      down = across;
    }
    const centred = (/** @type {number} */ middle, /** @type {number} */ size, /** @type {number} */ scale) =>
      d3.scaleLinear([middle, middle + 1], [size / 2, size / 2 + scale]);
    this.x = this.transform.rescaleX(centred((left + right) / 2, width, across));
    this.y = this.transform.rescaleY(centred((top + bottom) / 2, height, down));
    return width;
  }

  /**
   * @param {number} station
   * @returns {Point}
   */
  at(station) {
    const [x, y] = this.places.get(station) ?? [Number.NaN, Number.NaN];
    return [this.x(x), this.y(y)];
  }

  /** @param {number[]} routes */
  pathOf(routes) {
    const links = routes.flatMap((route) => d3.pairs(this.layout.routes[route].stops.map(([station]) => station)));
    const once = d3.rollup(
      links,
      (same) => same[0],
      (link) => d3.sort(link).join(),
    );
    return [...once.values()]
      .filter((link) => link.every((station) => this.places.has(station)))
      .map(([from, to]) => `M${this.at(from)}L${this.at(to)}`)
      .join("");
  }

  /** @param {View | undefined} view */
  drawTrack(view) {
    this.view = view;
    const width = this.fit();
    const stations = [...(view?.stationM.keys() ?? [])];
    this.track.attr("d", this.pathOf(Object.keys(this.layout.routes).map(Number)));
    this.own.attr("d", this.pathOf(view ? [view.route] : []));
    this.stops.attr("d", stations.map((station) => `M${this.at(station)}h0`).join(""));
    // A row has room for slanted names if it is alone; otherwise only the ends are named.
    const slanted = !this.isGeographic && this.layout.lines.length === 1;
    const ends = stations.filter((_, index) => index === 0 || index === stations.length - 1);
    const named = slanted
      ? thinned(
          d3.sort(stations, (station) => this.at(station)[0]),
          (station) => this.at(station)[0],
          15,
        )
      : ends;
    this.names
      .selectAll("text")
      .data(named.map((station) => ({ at: this.at(station), title: this.layout.stations[station].title })))
      .join("text")
      .attr("class", "label")
      .attr("text-anchor", ({ at }) => (slanted ? "start" : anchorAt(at[0] / width)))
      .attr("transform", ({ at }) => `translate(${at[0]},${Math.max(11, at[1] - 16)})${slanted ? " rotate(-70)" : ""}`)
      .text(({ title }) => shortened(title, slanted ? 20 : 28));
    this.redraw();
  }

  /**
   * Between its stations, and a little to its right, so that the two directions can be told apart.
   * @param {LiveTrain} train
   * @returns {Point}
   */
  placeOf({ route, front_m: frontM }) {
    const stops = this.layout.routes[route]?.stops ?? [];
    if (stops.length < 2 || frontM === null) {
      return [Number.NaN, Number.NaN];
    }
    const index = Math.max(1, Math.min(stops.length - 1, stops.findLastIndex(([, atM]) => atM <= frontM) + 1));
    const [from, to] = [this.at(stops[index - 1][0]), this.at(stops[index][0])];
    const share = Math.max(0, Math.min(1, (frontM - stops[index - 1][1]) / (stops[index][1] - stops[index - 1][1])));
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const aside = (this.isGeographic ? 1.5 : -5) / (Math.hypot(dx, dy) || 1);
    return [from[0] + share * dx - aside * dy, from[1] + share * dy + aside * dx];
  }

  /**
   * @param {LiveTrain[]} trains
   * @param {Chosen | null} chosen
   */
  drawTrains(trains, chosen) {
    this.redraw = () => this.drawTrains(trains, chosen);
    this.placed = trains.map((train) => ({ train, at: this.placeOf(train) })).filter(({ at }) => !Number.isNaN(at[0]));
    this.dots
      .attr("d", this.placed.map(({ at }) => `M${at}h0`).join(""))
      .attr("stroke-width", trains.length > 150 ? 3.5 : 6);
    const severity = (/** @type {LiveTrain} */ train) => severityOf(train, this.layout);
    const width = /** @type {SVGSVGElement} */ (this.svg.node()).getBoundingClientRect().width;
    const flags = this.placed
      .filter(({ train }) => severity(train) || train.name === chosen?.name)
      .flatMap(({ train, at: [x, y] }) => {
        const kind = severity(train);
        const classes = `flag ${kind ?? "chosen"}`;
        return [
          { classes, x, y, anchor: "middle", words: kind ? SEVERITIES[kind] : "◉" },
          { classes, x, y: y + 14, anchor: anchorAt(x / width), words: train.name },
        ];
      });
    this.flags
      .selectAll("text")
      .data(flags)
      .join("text")
      .attr("class", (flag) => flag.classes)
      .attr("text-anchor", (flag) => flag.anchor)
      .attr("x", (flag) => flag.x)
      .attr("y", (flag) => flag.y)
      .text((flag) => flag.words);
  }
}

/**
 * Keeps a label inside the map.
 * @param {number} share of the way across
 */
function anchorAt(share) {
  return share < 0.2 ? "start" : share > 0.8 ? "end" : "middle";
}

/**
 * @param {LiveTrain} train
 * @param {Layout} layout
 */
function severityOf(train, layout) {
  if (train.mode === "emergency_brake") {
    return "alarm";
  }
  const degraded = train.mode.startsWith("restricted") || ["cut_out", "coupling"].includes(train.mode);
  const late = train.mode !== "no_power" && train.authority_age_s > layout.radio_timeout_s / 2;
  return degraded || late ? "warning" : null;
}
