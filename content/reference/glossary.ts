import type { GlossaryEntry } from '@/components/reference/Glossary';

/** In alphabetical order. */
export const GLOSSARY: readonly GlossaryEntry[] = [
  {
    term: 'Accumulator',
    meaning:
      'A register, wider than the samples, in which the products are added up. The sum need be rounded only once, at the end.',
    chapter: 'structures',
    heading: 'how-large-are-the-signals-inside',
  },
  {
    term: 'Aliasing',
    meaning:
      'Tones at $f$ and at $f_s - f$ give the same samples, as do tones $f_s$ apart, so one above the Nyquist frequency passes for one below it.',
    chapter: 'hum',
    heading: 'find-it',
  },
  {
    term: 'All-pass',
    meaning: 'A filter with a gain of 1 at every frequency. It changes only the phase.',
    chapter: 'prototypes',
    heading: 'one-denominator-many-numerators',
  },
  {
    term: 'Attenuation',
    meaning: 'The least loss, in decibels, that a filter has anywhere in its stop band.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Band-pass',
    meaning: 'A filter that keeps one band of frequencies, and weakens those on either side.',
    chapter: 'prototypes',
    heading: 'one-denominator-many-numerators',
  },
  {
    term: 'Band-stop',
    meaning:
      'A filter that weakens one band of frequencies, and keeps the rest. The Butterworth band-stop of order 1 is a notch.',
    chapter: 'butterworth',
    heading: 'then-what-is-one-biquad',
  },
  {
    term: 'Bandwidth',
    meaning:
      'The distance between the two edges of a band, in hertz or in octaves. The edges are 3 dB below the pass band or, for a peaking filter, at half its gain in decibels.',
    chapter: 'cookbook',
    heading: 'how-wide-is-it-q-hertz-and-octaves',
  },
  {
    term: 'Bessel',
    meaning:
      'The family of filters with the flattest group delay. It keeps the shape of a pulse, and has a gentle edge.',
    chapter: 'specification',
    heading: 'what-the-mask-cannot-see',
  },
  {
    term: 'Bilinear transform',
    meaning:
      'The trapezoidal rule, written as a substitution for $s$. It makes an analog filter digital, and keeps its order and its stability.',
    chapter: 'bilinear-transform',
    heading: 'integrate-and-the-rest-follows',
  },
  {
    term: 'Biquad',
    meaning:
      'A filter whose transfer function is a ratio of two quadratics. Five coefficients describe it.',
    chapter: 'biquad',
    heading: 'one-line-of-code',
  },
  {
    term: 'Butterworth',
    meaning:
      'The low-pass that is as flat as its number of poles allows, and the filters made from it. Each edge is 3 dB down, whatever the order.',
    chapter: 'butterworth',
    heading: 'where-the-poles-come-from',
  },
  {
    term: 'Cascade',
    meaning: 'Filters in a row, each feeding the next. Their gains in decibels add up.',
    chapter: 'butterworth',
    heading: 'where-the-poles-come-from',
  },
  {
    term: 'Chebyshev',
    meaning:
      'Two families of filters that accept an even ripple in return for a steeper edge: type I in the pass band, and type II in the stop band.',
    chapter: 'specification',
    heading: 'press-the-circle-flat',
  },
  {
    term: 'Coefficient',
    meaning:
      'One of the fixed numbers by which a filter weighs its samples. Formulas give six raw ones, and dividing by $a_0$ leaves five.',
    chapter: 'biquad',
    heading: 'six-coefficients-or-five',
  },
  {
    term: 'Crossover',
    meaning: 'A frequency at which the gain of the open loop is 0 dB. There may be several.',
    chapter: 'control-loop',
    heading: 'reading-the-open-loop',
  },
  {
    term: 'Damping ratio',
    meaning:
      'How quickly a resonance dies away: $\\zeta = 1/(2Q)$. From $\\zeta = 1$ upwards it does not ring at all.',
    chapter: 'prototypes',
    heading: 'a-mass-on-a-spring',
  },
  {
    term: 'DC',
    meaning: 'A constant signal, or 0 Hz. It lies at $z = 1$.',
    chapter: 'biquad',
    heading: 'poles-and-zeros',
  },
  {
    term: 'Decibel',
    meaning:
      'The unit of a gain written as $20\\log_{10}\\lvert H\\rvert$. 0 dB is no change, −3 dB is about half the power, and −20 dB is a tenth of the amplitude.',
    chapter: 'biquad',
    heading: 'from-delays-to-hz',
  },
  {
    term: 'Difference equation',
    meaning: 'The rule that makes each output from the input, earlier inputs and earlier outputs.',
    chapter: 'biquad',
    heading: 'one-line-of-code',
  },
  {
    term: 'Direct form',
    meaning:
      'A structure that multiplies by the five coefficients as they stand. Form I stores four values; form II and its transpose store two.',
    chapter: 'structures',
    heading: 'direct-form-i',
  },
  {
    term: 'Elliptic',
    meaning:
      'The family of filters with an even ripple in both bands. For a given order it has the narrowest transition band.',
    chapter: 'specification',
    heading: 'bring-in-the-zeros',
  },
  {
    term: 'Euler’s rules',
    meaning:
      'Two ways from $s$ to $z$ that integrate by rectangles. The forward rule can make a stable filter unstable, and the backward rule adds damping.',
    chapter: 'methods',
    heading: 'which-should-you-choose',
  },
  {
    term: 'Feedback',
    meaning:
      'The use of old outputs in making the new one. It is why a biquad rings, and why it can be unstable.',
    chapter: 'biquad',
    heading: 'one-line-of-code',
  },
  {
    term: 'FIR',
    meaning:
      'Finite impulse response: a filter with no feedback, whose output is a weighted sum of past inputs. Each weight is a tap.',
    chapter: 'specification',
    heading: 'when-to-give-up-feedback',
  },
  {
    term: 'First-order hold',
    meaning:
      'A way from $s$ to $z$ that joins the input’s samples by straight lines, and so keeps the response to a ramp. It is also called the triangle hold.',
    chapter: 'methods',
    heading: 'keep-the-step-response',
  },
  {
    term: 'Fixed point',
    meaning:
      'Storing a number as an integer, by multiplying it by $2^F$ and rounding. $F$ is the number of fractional bits.',
    chapter: 'quantization',
    heading: 'numbers-as-integers',
  },
  {
    term: 'Forgetting factor',
    meaning:
      'How much a sample counts in RLS, compared with the one after it. The closer to 1, the longer the memory.',
    chapter: 'adaptive-notch',
    heading: 'best-so-far-the-rls-rule',
  },
  {
    term: 'Gain margin',
    meaning: 'How far the gain of the open loop is below 0 dB where its phase is −180°.',
    chapter: 'control-loop',
    heading: 'reading-the-open-loop',
  },
  {
    term: 'Group delay',
    meaning:
      'Minus the slope of the phase against $\\omega$. It says by how many samples a burst of tone is held up.',
    chapter: 'notch',
    heading: 'phase-and-delay',
  },
  {
    term: 'Harmonic',
    meaning:
      'A tone at a whole multiple of another’s frequency. Each harmonic of a hum needs a notch of its own.',
    chapter: 'hum',
    heading: 'find-it',
  },
  {
    term: 'High-pass',
    meaning: 'A filter that keeps the frequencies above its corner, and weakens those below.',
    chapter: 'prototypes',
    heading: 'one-denominator-many-numerators',
  },
  {
    term: 'Impulse invariance',
    meaning:
      'A way from $s$ to $z$ that takes samples of the analog impulse response. Copies of the analog frequency response then overlap, which is aliasing.',
    chapter: 'methods',
    heading: 'keep-the-impulse-response',
  },
  {
    term: 'Impulse response',
    meaning:
      'The output when the input is a single 1, and then zeros. With feedback it can go on for ever, hence the name IIR: infinite impulse response.',
    chapter: 'biquad',
    heading: 'one-line-of-code',
  },
  {
    term: 'Lead compensator',
    meaning:
      'A zero with a pole at a higher frequency. The phase leads between them, at the price of more gain above.',
    chapter: 'control-loop',
    heading: 'the-price-and-a-refund',
  },
  {
    term: 'Limit cycle',
    meaning:
      'An output that rounding keeps alive after the input has stopped, although the poles are stable.',
    chapter: 'quantization',
    heading: 'rounding-the-signal',
  },
  {
    term: 'LMS',
    meaning:
      'Least mean squares. At each sample, it moves a coefficient a small step down the slope of the squared error.',
    chapter: 'adaptive-notch',
    heading: 'downhill-the-lms-rule',
  },
  {
    term: 'Low-pass',
    meaning: 'A filter that keeps the frequencies below its corner, and weakens those above.',
    chapter: 'prototypes',
    heading: 'one-denominator-many-numerators',
  },
  {
    term: 'Mask',
    meaning:
      'The picture of a specification: the parts of the magnitude plot that the curve must keep out of.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Matched poles and zeros',
    meaning:
      'A way from $s$ to $z$ that sends every pole and zero to $e^{sT}$, and then sets the gain to agree at low frequencies.',
    chapter: 'methods',
    heading: 'keep-the-roots',
  },
  {
    term: 'Noise floor',
    meaning:
      'The level that is left when the tone has gone. A meter that hears all frequencies reads no null as deeper than that; a narrow-band one can.',
    chapter: 'notch',
    heading: 'why-you-will-never-measure-a-perfect-null',
  },
  {
    term: 'Notch',
    meaning:
      'A filter that removes one frequency, and passes those far from it. Its zeros are on the unit circle.',
    chapter: 'notch',
    heading: 'from-three-settings-to-five-numbers',
  },
  {
    term: 'Null',
    meaning:
      'A frequency at which the gain is exactly 0, because a zero lies on the unit circle there.',
    chapter: 'notch',
    heading: 'what-makes-the-null',
  },
  {
    term: 'Nyquist frequency',
    meaning:
      'Half the sample rate, the highest frequency that samples can show. It lies at $z = -1$.',
    chapter: 'biquad',
    heading: 'from-delays-to-hz',
  },
  {
    term: 'Octave',
    meaning: 'A doubling of frequency.',
    chapter: 'prototypes',
    heading: 'what-does-q-do',
  },
  {
    term: 'Open loop',
    meaning:
      'The transfer function once round a control loop: controller, filter, delay and plant, multiplied together.',
    chapter: 'control-loop',
    heading: 'reading-the-open-loop',
  },
  {
    term: 'Order',
    meaning:
      'The number of poles. For Butterworth and the other classical families it counts those of the prototype, and a band-pass or band-stop has twice as many.',
    chapter: 'butterworth',
    heading: 'the-puzzle',
  },
  {
    term: 'Overflow',
    meaning:
      'A result too large for its word. Saturating holds it at the limit; wrapping brings it round from the other end.',
    chapter: 'quantization',
    heading: 'rounding-the-signal',
  },
  {
    term: 'Pass band',
    meaning: 'The frequencies that a filter must let through, losing no more than the ripple.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Peaking filter',
    meaning: 'A filter that raises or lowers one band by a chosen gain, and leaves the rest alone.',
    chapter: 'prototypes',
    heading: 'boost-and-cut-the-peaking-filter',
  },
  {
    term: 'Phase',
    meaning: 'The angle of $H$: how far the filter shifts a steady tone along its cycle.',
    chapter: 'biquad',
    heading: 'from-delays-to-hz',
  },
  {
    term: 'Phase margin',
    meaning:
      'How far the phase of the open loop is above −180° at a crossover. In a stable loop with one crossover, it is the lag to spare. With several, its sign does not decide stability.',
    chapter: 'control-loop',
    heading: 'reading-the-open-loop',
  },
  {
    term: 'PID controller',
    meaning:
      'The sum of three terms: one in proportion to the error, one to its integral, and one to its derivative.',
    chapter: 'methods',
    heading: 'a-derivative-is-trouble',
  },
  {
    term: 'Plant',
    meaning: 'The thing that a loop controls, such as a motor with its load.',
    chapter: 'control-loop',
    heading: 'a-drive-that-screams',
  },
  {
    term: 'Pole',
    meaning:
      'A root of the denominator, where $H$ is infinite. Close to the unit circle it raises a peak, and makes the filter ring.',
    chapter: 'biquad',
    heading: 'poles-and-zeros',
  },
  {
    term: 'Prewarping',
    meaning:
      'Choosing the factor of the bilinear transform so that one frequency lands exactly where it should.',
    chapter: 'bilinear-transform',
    heading: 'the-price-frequencies-move',
  },
  {
    term: 'Prototype',
    meaning:
      'An analog filter with its frequency scaled so that $s = j$ stands for whichever $f_0$ is chosen later.',
    chapter: 'prototypes',
    heading: 'one-shape-for-every-frequency',
  },
  {
    term: 'Q',
    meaning:
      'How sharp a resonance is. A higher $Q$ makes a narrower band and, from ½ upwards, rings for longer.',
    chapter: 'prototypes',
    heading: 'what-does-q-do',
  },
  {
    term: 'Ripple',
    meaning: 'The most that the gain may fall, in decibels, anywhere in the pass band.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'RLS',
    meaning:
      'Recursive least squares. It keeps the coefficient that would have been best over all the past, with older samples counting less.',
    chapter: 'adaptive-notch',
    heading: 'best-so-far-the-rls-rule',
  },
  {
    term: 'Round-off',
    meaning:
      'The error made by keeping only so many digits of each number. It acts as a noise of its own.',
    chapter: 'notch',
    heading: 'why-you-will-never-measure-a-perfect-null',
  },
  {
    term: 's-plane',
    meaning:
      'The plane of an analog filter’s poles and zeros. Steady tones lie on its upright axis, and stable poles to the left of that.',
    chapter: 'prototypes',
    heading: 'a-mass-on-a-spring',
  },
  {
    term: 'Second-order section',
    meaning:
      'One biquad of a cascade. Sections survive rounding far better than the one long polynomial that they multiply out to.',
    chapter: 'butterworth',
    heading: 'where-the-poles-come-from',
  },
  {
    term: 'Shelf',
    meaning:
      'A filter that raises or lowers everything well to one side of $f_0$ by the same gain, as a bass or treble control does.',
    chapter: 'prototypes',
    heading: 'shelves',
  },
  {
    term: 'Specification',
    meaning:
      'What a filter must do: the edges of its pass band and its stop band, the ripple and the attenuation.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Spectrum',
    meaning: 'How much power a signal has at each frequency. A steady tone shows as one spike.',
    chapter: 'hum',
    heading: 'find-it',
  },
  {
    term: 'Stable',
    meaning:
      'Said of a filter whose ringing fades. A digital filter is stable when all its poles are strictly inside the unit circle.',
    chapter: 'biquad',
    heading: 'when-a-pole-crosses-the-circle',
  },
  {
    term: 'State-variable filter',
    meaning:
      'A structure made of two integrators, which gives high-pass, band-pass and low-pass at once. It bears short numbers and retuning well.',
    chapter: 'structures',
    heading: 'the-state-variable-filter',
  },
  {
    term: 'Step response',
    meaning:
      'The output when the input jumps from 0 to 1. How far it swings past its final value is the overshoot.',
    chapter: 'prototypes',
    heading: 'what-does-q-do',
  },
  {
    term: 'Stop band',
    meaning: 'The frequencies that a filter must weaken by at least the attenuation.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Transfer function',
    meaning:
      'Output over input, as a function of $z$ or of $s$. For a steady tone, its size is the gain and its angle is the phase.',
    chapter: 'biquad',
    heading: 'from-delays-to-hz',
  },
  {
    term: 'Transition band',
    meaning:
      'The gap between a pass band and a stop band, in which the gain is free. The narrower it is, the higher the order.',
    chapter: 'specification',
    heading: 'through-the-gap',
  },
  {
    term: 'Tustin’s method',
    meaning: 'The control engineer’s name for the bilinear transform, usually without prewarping.',
    chapter: 'methods',
    heading: 'convert-a-lead',
  },
  {
    term: 'Unit circle',
    meaning:
      'The points of the z-plane at radius 1, which stand for the steady tones. Frequency rises anticlockwise, from DC to Nyquist.',
    chapter: 'biquad',
    heading: 'poles-and-zeros',
  },
  {
    term: 'Warping',
    meaning:
      'The shift of frequencies that comes of fitting the endless analog axis on to the unit circle. It grows towards Nyquist.',
    chapter: 'bilinear-transform',
    heading: 'the-price-frequencies-move',
  },
  {
    term: 'Word length',
    meaning: 'The number of bits in which a value is stored, sign included.',
    chapter: 'quantization',
    heading: 'numbers-as-integers',
  },
  {
    term: 'z-plane',
    meaning:
      'The plane of a digital filter’s poles and zeros. A point $z$ stands for the signal $z^n$.',
    chapter: 'biquad',
    heading: 'poles-and-zeros',
  },
  {
    term: 'Zero',
    meaning: 'A root of the numerator, where $H$ is 0. Close to the unit circle it digs a dip.',
    chapter: 'biquad',
    heading: 'poles-and-zeros',
  },
  {
    term: 'Zero-order hold',
    meaning:
      'Holding each sample until the next, which makes a staircase that is half a sample late. As a way from $s$ to $z$, it keeps the step response.',
    chapter: 'methods',
    heading: 'what-a-converter-puts-out',
  },
];
