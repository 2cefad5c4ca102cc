// Unpacks the readings and calls that Notebook.java and Excerpt.java have written.

const CYCLE_S = 0.2;
const NOT_KNOWN = 0xffff;

/** Readings further apart than this say nothing of what lies between them. */
const CLOSE_S = 2.1;

const LEAST_CLOSE_UP = 15;

/**
 * @param {string} base64
 * @param {number} size of each record
 * @param {(record: DataView, at: number) => void} read
 */
function eachRecord(base64, size, read) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    bytes[index] = text.charCodeAt(index);
  }
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < bytes.length; at += size) {
    read(view, at);
  }
}

/**
 * @param {DataView} record
 * @param {number} at
 * @returns {Reading}
 */
function readingAt(record, at) {
  const speedMs = (/** @type {number} */ offset) => {
    const hundredths = record.getUint16(at + offset);
    return hundredths === NOT_KNOWN ? Number.NaN : hundredths / 100;
  };
  return {
    timeS: record.getInt32(at) * CYCLE_S,
    route: record.getInt32(at + 8),
    frontM: record.getFloat32(at + 12),
    speedMs: speedMs(16),
    interventionMs: speedMs(18),
    ageS: record.getUint16(at + 20) * CYCLE_S,
    radios: [at + 22, at + 25]
      .map((offset) => ({ accessPoint: record.getUint16(offset), signalDbm: record.getInt8(offset + 2) }))
      .filter((radio) => radio.accessPoint !== NOT_KNOWN),
  };
}

/**
 * The trains that were ever seen. Their fixes are their readings and their calls together, in order of time.
 * @param {RunData} data
 */
function historiesOf(data) {
  /** @type {Map<number, TrainHistory>} */
  const trains = new Map();
  for (const [address, [name, line]] of Object.entries(data.trains)) {
    trains.set(Number(address), { name, line, readings: [], fixes: [] });
  }
  eachRecord(data.readings, 28, (record, at) =>
    trains.get(record.getInt32(at + 4))?.readings.push(readingAt(record, at)),
  );
  eachRecord(data.calls, 20, (record, at) => {
    for (const cycle of [record.getInt32(at + 12), record.getInt32(at + 16)].filter((each) => each >= 0)) {
      const fix = { timeS: cycle * CYCLE_S, route: record.getInt32(at + 4), frontM: record.getFloat32(at + 8) };
      trains.get(record.getInt32(at))?.fixes.push(fix);
    }
  });
  for (const train of trains.values()) {
    train.fixes = d3.sort([...train.readings, ...train.fixes], (fix) => fix.timeS);
  }
  return [...trains.values()].filter((train) => train.fixes.length > 0);
}

/**
 * @param {Reading[]} readings
 * @param {(before: Reading, now: Reading) => boolean} isBreak
 */
function cut(readings, isBreak) {
  const starts = d3
    .range(readings.length)
    .filter((index) => index === 0 || isBreak(readings[index - 1], readings[index]));
  return starts.map((start, index) => readings.slice(start, starts[index + 1]));
}

/**
 * A train's readings, cut where it begins another route. Of a train that was mostly read seldom, the stretches that were
 * read each second come first, on their own.
 * @param {TrainHistory} train
 */
function runsOf(train) {
  const known = train.readings.filter((each) => !Number.isNaN(each.frontM));
  const runs = cut(known, (before, now) => before.route !== now.route || now.frontM < before.frontM - 100).map(
    (run) => ({
      whole: run,
      parts: cut(run, (before, now) => now.timeS - before.timeS > CLOSE_S),
    }),
  );
  return [
    ...runs
      .flatMap(({ parts }) => parts.filter((part) => parts.length === 1 || part.length >= LEAST_CLOSE_UP))
      .map((readings) => ({ readings, isClose: readings.length > 1 })),
    ...runs.filter(({ parts }) => parts.length > 1).map(({ whole }) => ({ readings: whole, isClose: false })),
  ];
}

/**
 * @template {Fix} F
 * @param {F[]} fixes
 * @param {number} timeS
 * @returns {F | undefined}
 */
function nearestTo(fixes, timeS) {
  return fixes[d3.bisector((/** @type {Fix} */ fix) => fix.timeS).center(fixes, timeS)];
}
