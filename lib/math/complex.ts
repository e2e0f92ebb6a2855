export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const polar = (radius: number, angleRad: number): Complex =>
  complex(radius * Math.cos(angleRad), radius * Math.sin(angleRad));

export const ONE = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);

export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);

export const conjugate = (a: Complex): Complex => complex(a.re, -a.im);

export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export const divide = (a: Complex, b: Complex): Complex =>
  scale(multiply(a, conjugate(b)), 1 / (b.re ** 2 + b.im ** 2));

export const abs = (a: Complex): number => Math.hypot(a.re, a.im);

export const angleRad = (a: Complex): number => Math.atan2(a.im, a.re);

export const distance = (a: Complex, b: Complex): number => abs(subtract(a, b));

export const power = (a: Complex, exponent: number): Complex =>
  a.im === 0 && (a.re >= 0 || Number.isInteger(exponent))
    ? complex(a.re ** exponent)
    : polar(abs(a) ** exponent, angleRad(a) * exponent);

/** eᵃ − 1, with all its digits where a is small. */
export const expm1 = ({ re, im }: Complex): Complex =>
  complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im));

export const log = (a: Complex): Complex => complex(Math.log(abs(a)), angleRad(a));
