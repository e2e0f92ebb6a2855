// A script is put together as a design is: an analog filter, and then a method. Between the two
// stand its zeros, poles and gain, as z, p and k, with s in radians per sample.

export interface MethodPiece {
  /** The sections come from putting above/below, each in powers of 1/z, in place of the variable. */
  readonly above: string;
  readonly below: string;
  readonly comment: string;
  /** For a method that moves the roots to the z-plane first. */
  readonly python?: {
    readonly definitions: readonly string[];
    readonly call: (analog: string) => string;
  };
  readonly matlab?: string;
}

export interface FamilyPiece {
  /** SciPy's function, up to the frequencies. It is given the names or values of order, ripple_db and atten_db. */
  readonly python: (valueOf: (name: string) => string) => string;
  readonly pythonOptions?: string;
  /** Sets z, p and dc_gain for the prototype. `angles` has one angle for each pole. */
  readonly matlab: string;
}
