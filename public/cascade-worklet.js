// Runs second-order sections on the audio thread. It is sent { sections, gain }, and fades from the
// last tuning to the next, so that no change clicks.
const FADE_SECONDS = 0.03;
/** Whatever happens inside, nothing louder than this gets out. */
const CEILING = 0.5;

/** Direct form I, whose state is true signal values, and so suits the next tuning too. */
function tick({ sections, gain, states }, input) {
  let x = input;
  for (let index = 0; index < sections.length; index++) {
    const { b0, b1, b2, a1, a2 } = sections[index];
    const state = states[index];
    const y = b0 * x + b1 * state[0] + b2 * state[1] - a1 * state[2] - a2 * state[3];
    state[1] = state[0];
    state[0] = x;
    state[3] = state[2];
    state[2] = y;
    x = y;
  }
  return gain * x;
}

class Cascade extends AudioWorkletProcessor {
  current = { sections: [], gain: 0, states: [] };
  fading = this.current;
  faded = 1;

  constructor({ processorOptions }) {
    super();
    this.pending = processorOptions;
    this.port.onmessage = ({ data }) => (this.pending = data);
  }

  retune() {
    const { states } = this.current;
    this.fading = this.current;
    this.current = {
      ...this.pending,
      states: this.pending.sections.map((_, index) =>
        Float64Array.from(states[index] ?? [0, 0, 0, 0]),
      ),
    };
    this.pending = undefined;
    this.faded = 0;
  }

  process([[input]], [[output]]) {
    if (this.pending && this.faded === 1) this.retune();
    for (let n = 0; n < output.length; n++) {
      const x = input?.[n] ?? 0;
      let y = tick(this.current, x);
      if (this.faded < 1) {
        this.faded = Math.min(1, this.faded + 1 / (FADE_SECONDS * sampleRate));
        y = this.faded * y + (1 - this.faded) * tick(this.fading, x);
      }
      output[n] = Math.max(-CEILING, Math.min(CEILING, y)) || 0;
    }
    return true;
  }
}

registerProcessor('cascade', Cascade);
