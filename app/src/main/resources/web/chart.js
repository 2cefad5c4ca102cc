// The frame that the reports' charts share: axes with their units, a key, and a read-out under the pointer.

const CHART_WIDTH = 1120;

/**
 * @typedef {object} Axis
 * @property {string} title with its unit
 * @property {number[]} domain
 * @property {(value: number) => string} [format]
 * @property {number[]} [ticks]
 * @property {boolean} [nice]
 */

/**
 * @param {number} fromS
 * @param {number} toS
 * @returns {Axis}
 */
function timeAxis(fromS, toS) {
  const steps = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 43200, 86400];
  const step = steps.find((each) => (toS - fromS) / each <= 12) ?? 86400 * Math.ceil((toS - fromS) / 86400 / 12);
  const ticks = d3.range(Math.ceil(fromS / step) * step, toS + 0.001, step);
  return { title: "Time (h:min:s)", domain: [fromS, toS], format: clock, ticks };
}

/**
 * @param {number} fromM
 * @param {number} toM
 * @returns {Axis}
 */
function distanceAxis(fromM, toM) {
  return { title: "Distance (km)", domain: [fromM, toM], format: (atM) => d3.format(".3~f")(atM / 1000) };
}

let chartCount = 0;

class Chart {
  /**
   * @param {string} description for those who cannot see it
   * @param {Axis} across
   * @param {Axis} up
   */
  constructor(description, across, up, { height = 260, top = 12, right = 24 } = {}) {
    this.left = 80;
    this.right = CHART_WIDTH - right;
    this.top = top;
    this.bottom = height - 42;
    this.x = d3.scaleLinear(across.domain, [this.left, this.right]);
    this.y = d3.scaleLinear(up.domain, [this.bottom, top]);
    if (up.nice) {
      this.y.nice(5);
    }
    this.svg = d3
      .create("svg")
      .attr("viewBox", [0, 0, CHART_WIDTH, height])
      .attr("role", "img")
      .attr("aria-label", description);
    this.key = element("div", "key");
    this.readout = element("span", "readout");
    this.node = element("figure", "", element("figcaption", "", this.key, this.readout), this.svg.node());
    this.drawAxes(across, up);
    const clip = `clip${chartCount++}`;
    this.box(this.svg.append("clipPath").attr("id", clip), this.x.domain(), this.y.domain(), "");
    this.under = this.svg.append("g");
    this.plot = this.svg.append("g").attr("class", "plot").attr("clip-path", `url(#${clip})`);
    this.over = this.svg.append("g");
  }

  /**
   * @param {Axis} across
   * @param {Axis} up
   */
  drawAxes(across, up) {
    const plain = d3.format(",.4~r");
    const [formatX, formatY] = [across.format ?? plain, up.format ?? plain];
    const bottom = d3
      .axisBottom(this.x)
      .tickValues(across.ticks ?? this.x.ticks(10))
      .tickSize(this.top - this.bottom);
    const left = d3
      .axisLeft(this.y)
      .tickValues(up.ticks ?? this.y.ticks(5))
      .tickSize(this.left - this.right);
    const layer = () => this.svg.append("g").attr("class", "axis");
    layer()
      .attr("transform", `translate(0,${this.bottom})`)
      .call(bottom.tickPadding(7).tickFormat((at) => formatX(Number(at))));
    layer()
      .attr("transform", `translate(${this.left},0)`)
      .call(left.tickPadding(7).tickFormat((at) => formatY(Number(at))));
    const title = () => this.svg.append("text").attr("class", "title");
    title()
      .attr("x", (this.left + this.right) / 2)
      .attr("y", this.bottom + 37)
      .text(across.title);
    title()
      .attr("transform", `translate(13,${(this.top + this.bottom) / 2}) rotate(-90)`)
      .text(up.title);
    this.svg.on("pointerleave", () => this.readout.replaceChildren());
    this.svg.on("pointermove", (event) => {
      const [atX, atY] = d3.pointer(event);
      const inside = atX >= this.left && atX <= this.right && atY >= this.top && atY <= this.bottom;
      this.readout.textContent = inside
        ? `${across.title}: ${formatX(this.x.invert(atX))} · ${up.title}: ${formatY(this.y.invert(atY))}`
        : "";
    });
  }

  /**
   * @template {d3.BaseType} E
   * @param {d3.Selection<E, undefined, null, undefined>} layer
   * @param {number[]} xs
   * @param {number[]} ys
   * @param {string} classes
   */
  box(layer, xs, ys, classes) {
    const [[left, right], [top, bottom]] = [d3.sort(xs.map(this.x)), d3.sort(ys.map(this.y))];
    return layer
      .append("rect")
      .attr("class", classes)
      .attr("x", left)
      .attr("y", top)
      .attr("width", Math.max(2, right - left))
      .attr("height", Math.max(1, bottom - top));
  }

  /**
   * @param {(Point | null)[]} points null breaks the line, and a point on its own is a dot
   * @param {string} classes
   */
  line(points, classes) {
    /** @type {d3.Line<Point | null>} */
    const shape = d3.line(
      (point) => this.x(point?.[0] ?? 0),
      (point) => this.y(point?.[1] ?? 0),
    );
    const path = shape.defined((point) => point !== null && !Number.isNaN(point[0] + point[1])).digits(1)(points);
    return this.plot.append("path").attr("class", `line ${classes}`).attr("d", path);
  }

  /**
   * @param {number[][]} points each an x, a low and a high
   * @param {string} classes
   */
  band(points, classes) {
    /** @type {d3.Area<number[]>} */
    const shape = d3.area(
      (point) => this.x(point[0]),
      (point) => this.y(point[1]),
      (point) => this.y(point[2]),
    );
    return this.plot.append("path").attr("class", classes).attr("d", shape(points));
  }

  /**
   * A sign at a point, unless that is outside the chart.
   * @param {Point} point
   * @param {string} classes
   * @param {string} sign
   * @param {string} tip
   */
  mark([atX, atY], classes, sign, tip) {
    const [x, y] = [this.x(atX), this.y(atY)];
    if (x >= this.left - 1 && x <= this.right + 1 && y >= this.top - 1 && y <= this.bottom + 1) {
      this.over
        .append("text")
        .attr("class", `mark ${classes}`)
        .attr("x", x)
        .attr("y", y)
        .text(sign)
        .append("title")
        .text(tip);
    }
  }

  /**
   * @param {string} classes of a line or a box; or of a mark, with its sign
   * @param {string} words
   */
  explain(classes, words, sign = "") {
    const sample = d3.create("svg").attr("viewBox", "0 0 26 14");
    if (sign) {
      sample.append("text").attr("class", `mark ${classes}`).attr("x", 13).attr("y", 7).text(sign);
    } else {
      sample
        .append("path")
        .attr("class", classes)
        .attr("d", classes.startsWith("line") ? "M1,7H25" : "M3,2H23V12H3Z");
    }
    this.key.append(element("span", "", sample.node(), words));
    return this;
  }
}

/**
 * @param {string} title
 * @param {...Content} content
 */
function section(title, ...content) {
  return element("section", "", element("h2", "", title), ...content);
}

/** @param {string} words */
function remark(words) {
  return element("p", "remark", words);
}

/**
 * @param {string} name
 * @param {boolean} good
 * @param {string} verdict
 * @param {string} about
 */
function banner(name, good, verdict, about) {
  const words = verdict[0].toUpperCase() + verdict.slice(1);
  return element(
    "header",
    good ? "" : "bad",
    element("p", "name", `Railfabric · ${name}`),
    element("h1", "", flagged(good ? "good" : "alarm", words)),
    remark(about),
  );
}

function pageData() {
  return JSON.parse(String(byId("data").textContent));
}
