// The measured rows the slow way: a dense grid, and every sample. Nothing here comes from lib.

const POINTS = 6000;

/** Of p0 + p1·z⁻¹ + p2·z⁻², on the unit circle. */
const sizeAt = (p0, p1, p2, cos, sin) => Math.hypot((p0 + p2) * cos + p1, (p0 - p2) * sin);

function curveOf(sections, fs) {
  const dbAt = (hz) => {
    const [cos, sin] = [Math.cos((2 * Math.PI * hz) / fs), Math.sin((2 * Math.PI * hz) / fs)];
    let gain = 1;
    for (const { b0, b1, b2, a1, a2 } of sections)
      gain *= sizeAt(b0, b1, b2, cos, sin) / sizeAt(1, a1, a2, cos, sin);
    return 20 * Math.log10(gain);
  };
  const endDb = (z) => {
    const isNull = ({ b0, b1, b2 }) =>
      Math.abs(b0 + z * b1 + b2) <= 1e-14 * (Math.abs(b0) + Math.abs(b1) + Math.abs(b2));
    return sections.some(isNull) ? null : dbAt(z === 1 ? 0 : fs / 2);
  };
  // Even in the logarithm of tan(ω/2), which crowds the points towards both ends.
  const warped = Array.from({ length: POINTS }, (_, k) => Math.exp(-16 + (26 * k) / POINTS));
  const gridHz = [0, ...warped.map((tan) => (fs / Math.PI) * Math.atan(tan)), fs / 2];
  const points = gridHz.map((hz) => [hz, dbAt(hz)]);
  // Each turn of the curve is searched again, ever more finely.
  const turns = points.slice(1, -1).flatMap(([, db], k) => {
    const [rise, fall] = [db - points[k][1], db - points[k + 2][1]];
    if (!(rise * fall > 0 && Math.abs(rise + fall) > 1e-7)) return [];
    let [low, high] = [points[k][0], points[k + 2][0]];
    for (let round = 0; round < 50; round++) {
      const third = (high - low) / 3;
      if (rise * dbAt(low + third) < rise * dbAt(high - third)) low += third;
      else high -= third;
    }
    return [[low, dbAt(low)]];
  });
  const all = [...points, ...turns].sort(([a], [b]) => a - b);
  const crossingsHz = (levelDb) =>
    all.slice(1).flatMap(([high, db], k) => {
      if (db > levelDb === all[k][1] > levelDb) return [];
      let [low] = all[k];
      for (let round = 0; round < 50; round++) {
        const middle = (low + high) / 2;
        if (dbAt(middle) > levelDb === db > levelDb) high = middle;
        else low = middle;
      }
      return [low];
    });
  const peakDb = Math.max(...all.map(([, db]) => db));
  return { dbAt, crossingsHz, peakDb, dcDb: endDb(1), nyquistDb: endDb(-1) };
}

function ownPassDb(sections, fs) {
  if (sections.length === 0) return 0;
  const { dcDb, nyquistDb, peakDb } = curveOf(sections, fs);
  const endDb = Math.max(dcDb ?? -Infinity, nyquistDb ?? -Infinity);
  return peakDb - endDb > 25 ? peakDb : endDb;
}

function radiusOf({ a1, a2 }) {
  const discriminant = a1 * a1 - 4 * a2;
  return discriminant < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
}

function stepOf(sections, length) {
  const samples = new Float64Array(length).fill(1);
  for (const { b0, b1, b2, a1, a2 } of sections) {
    let [x1, x2, y1, y2] = [0, 0, 0, 0];
    for (let n = 0; n < length; n++) {
      const y = b0 * samples[n] + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
      x2 = x1;
      x1 = samples[n];
      y2 = y1;
      y1 = samples[n] = y;
    }
  }
  return samples;
}

export function bruteForce({ fs, sections, ownSections, knownDb, edgeDb }) {
  const { dbAt, crossingsHz, ...levels } = curveOf(sections, fs);
  const passDb = knownDb + ownPassDb(ownSections, fs);
  const topDb = levels.peakDb - 1e-5;
  const topEnds = [
    ...(dbAt(0) > topDb ? [0] : []),
    ...crossingsHz(topDb),
    ...(dbAt(fs / 2) > topDb ? [fs / 2] : []),
  ];

  const poleRadius = Math.max(...sections.map(radiusOf));
  const step = stepOf(sections, 200 + Math.ceil(50 / (1 - poleRadius)));
  const peak = step.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const final = step.at(-1);
  const endsAtZero = Math.abs(final) <= 1e-6 * peak;
  const band = 0.02 * (endsAtZero ? peak : Math.abs(final));

  return {
    ...levels,
    passDb,
    edgesHz: crossingsHz(passDb + edgeDb),
    topsHz: topEnds.flatMap((hz, k) => (k % 2 ? [] : [[hz, topEnds[k + 1]]])),
    overshoot: endsAtZero ? null : step.reduce((most, y) => Math.max(most, y / final - 1), 0),
    settlingSamples: step.findLastIndex((y) => Math.abs(y - final) > band) + 1,
    poleRadius,
  };
}
