// Turns routes through a network into one axis along a line.

/** Track this far beyond a route's last station in view, such as a siding, is still drawn. */
const BEYOND_M = 600;

/** A line, or one branch of it, laid out along the stations of one route. */
class View {
  /**
   * @param {Layout} layout
   * @param {number} line
   * @param {number} route
   */
  constructor(layout, line, route) {
    const stops = layout.routes[route].stops;
    this.layout = layout;
    this.line = line;
    this.route = route;
    /** @type {Map<number, number>} */
    this.stationM = new Map();
    for (const [station, atM] of stops) {
      if (!this.stationM.has(station)) {
        this.stationM.set(station, layout.stations[station].at_m ?? atM - stops[0][1]);
      }
    }
    this.stations = d3
      .sort(this.stationM, ([, atM]) => atM)
      .map(([station, atM]) => ({ ...layout.stations[station], atM }));
    this.fromM = this.stations[0].atM;
    this.toM = this.stations[this.stations.length - 1].atM;
    this.title = `${layout.lines[line].name}: ${this.stations[0].title} – ${this.stations[this.stations.length - 1].title}`;
    /** @type {Map<number, Point[]>} */
    this.knotsByRoute = new Map();
  }

  /**
   * A route's stops that are in view: where each is on the route, and on the axis.
   * @param {number} route
   */
  knots(route) {
    let knots = this.knotsByRoute.get(route);
    if (!knots) {
      knots = (this.layout.routes[route]?.stops ?? [])
        .filter(([station]) => this.stationM.has(station))
        .map(([station, atM]) => /** @type {Point} */ ([atM, this.stationM.get(station)]));
      this.knotsByRoute.set(route, knots);
    }
    return knots;
  }

  /**
   * Where a position on any route lies on the axis, and which way that route runs there. Null if it is out of view.
   * @param {number} route
   * @param {number} atM
   */
  place(route, atM) {
    const knots = this.knots(route);
    if (knots.length < 2) {
      return null;
    }
    const index = Math.max(
      1,
      Math.min(knots.length - 1, d3.bisector((/** @type {Point} */ knot) => knot[0]).right(knots, atM)),
    );
    const [[fromM, fromX], [toM, toX]] = [knots[index - 1], knots[index]];
    const withinM = Math.max(fromM, Math.min(toM, atM));
    // Two stations of the view may also be joined by quite another way.
    const sameWay = Math.abs(Math.abs(toX - fromX) - (toM - fromM)) < BEYOND_M + (toM - fromM) / 4;
    if (!sameWay || !(Math.abs(atM - withinM) <= BEYOND_M)) {
      return null;
    }
    const direction = toX >= fromX ? 1 : -1;
    return { x: fromX + ((toX - fromX) * (withinM - fromM)) / (toM - fromM) + direction * (atM - withinM), direction };
  }

  /**
   * The part of the axis that a stretch of a route takes up. Null if none of it is in view.
   * @param {number} route
   * @param {Point} stretch
   * @returns {Point | null}
   */
  extent(route, [fromM, toM]) {
    const inner = this.knots(route).filter(([atM]) => atM >= fromM && atM <= toM);
    const places = [this.place(route, fromM)?.x, this.place(route, toM)?.x, ...inner.map(([, x]) => x)];
    const [low, high] = d3.extent(places, (x) => x);
    return low === undefined ? null : [low, high];
  }

  /**
   * Where a fault lies on the view's own route: its stretches, or else the zones and access points that it names.
   * @param {Marks} marks
   */
  extentsOf(marks) {
    const route = this.layout.routes[this.route];
    /** @type {Point[]} */
    const named = [
      ...route.zones
        .filter(([name]) => marks.entities.includes(name))
        .map(([, fromM, toM]) => /** @type {Point} */ ([fromM, toM])),
      ...route.access_points
        .filter(([name]) => marks.entities.includes(name))
        .map(([, atM]) => /** @type {Point} */ ([atM - 50, atM + 50])),
    ];
    return (marks.stretches[this.route] ?? named)
      .map((stretch) => this.extent(this.route, stretch))
      .filter((each) => each !== null);
  }
}

/**
 * For each line its longest route, then any that reaches two stations or more which those before it do not.
 * @param {Layout} layout
 */
function viewsOf(layout) {
  return layout.lines.flatMap((line, index) => {
    const covered = new Set();
    return d3
      .sort(line.routes, (route) => -layout.routes[route].stops.length)
      .filter((route) => {
        const fresh = new Set(
          layout.routes[route].stops.map(([station]) => station).filter((station) => !covered.has(station)),
        );
        for (const station of fresh.size >= 2 ? fresh : []) {
          covered.add(station);
        }
        return fresh.size >= 2;
      })
      .map((route) => new View(layout, index, route));
  });
}
