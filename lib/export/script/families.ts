// Each family and each band, as a script makes it. MATLAB gets the formulas, and so needs no toolbox.
import type { Band } from '../../design/bands';
import type { Family } from '../../design/families/families';
import type { FamilyPiece } from './piece';

const scipy =
  (name: string, ...levels: string[]): FamilyPiece['python'] =>
  (valueOf) =>
    `signal.${name}(${['order', ...levels].map(valueOf).join(', ')}`;

const RIPPLE = 'e_pass = sqrt(10^(ripple_db/10) - 1);';
const ATTENUATION = 'e_stop = sqrt(10^(atten_db/10) - 1);';
const RIPPLE_DC_GAIN = 'dc_gain = 10^(-ripple_db/20*(1 - mod(order, 2)));';
const HAS_ZERO = "has_zero = (1:2:2*order)' ~= order;";

export const FAMILY_PIECES: Readonly<Record<Family, FamilyPiece>> = {
  butter: {
    python: scipy('butter'),
    matlab: `z = zeros(0, 1);
p = 1i*exp(1i*angles);
dc_gain = 1;`,
  },
  cheby1: {
    python: scipy('cheby1', 'ripple_db'),
    matlab: `${RIPPLE}
z = zeros(0, 1);
p = 1i*cos(angles - 1i*asinh(1/e_pass)/order);
${RIPPLE_DC_GAIN}`,
  },
  cheby2: {
    python: scipy('cheby2', 'atten_db'),
    matlab: `${ATTENUATION}
${HAS_ZERO}
z = 1i./cos(angles(has_zero));
p = 1./(1i*cos(angles - 1i*asinh(e_stop)/order));
dc_gain = 1;`,
  },
  ellip: {
    python: scipy('ellip', 'ripple_db', 'atten_db'),
    matlab: `${RIPPLE}
${ATTENUATION}
k1 = e_pass/e_stop;
means = [1, k1];
for n = 1:20
    means = [sum(means)/2, sqrt(prod(means))];
end
% The order divides the ratio of the periods. Jacobi's cd is a ratio of two theta series.
log_nome = -pi^2/(2*means(1)*ellipke(k1^2)*order);
theta = @(x, shift) exp(log_nome*((-200:200) + shift).^2 + 2i*x(:)*((-200:200) + shift))*ones(401, 1);
root_k = real(theta(0, 1/2)/theta(0, 0));
jacobi_cd = @(x) theta(x, 1/2)./theta(x, 0)/root_k;
depth = integral(@(t) 1./sqrt(1 + (k1*sinh(t)).^2), 0, asinh(1/e_pass), 'RelTol', 1e-13);
${HAS_ZERO}
z = 1i./(root_k^2*real(jacobi_cd(angles(has_zero))));
p = 1i*jacobi_cd(angles - 1i*pi/2*depth/(order*ellipke(k1^2)));
${RIPPLE_DC_GAIN}`,
  },
  bessel: {
    python: scipy('bessel'),
    pythonOptions: 'norm="mag"',
    matlab: `n = order:-1:0;
z = zeros(0, 1);
p = roots(factorial(2*order - n)./(2.^(order - n).*factorial(n).*factorial(order - n)));
p = p/fzero(@(w) prod(abs(p./(1i*w - p))) - sqrt(1/2), [0, order + 1]);
dc_gain = 1;`,
  },
};

const INVERT = `% s becomes 1/s.
k = k*real(prod(-z)/prod(-p));
z = [1./z; zeros(numel(p) - numel(z), 1)];
p = 1./p;`;

const SCALE = `k = k*w^(numel(p) - numel(z));
z = w*z;
p = w*p;`;

const SPLIT = `% s becomes (s^2 + w1*w2)/((w2 - w1)*s), which splits each root in two.
halves = @(r) [r + sqrt(r.^2 - prod(w)); r - sqrt(r.^2 - prod(w))];
k = k*diff(w)^(numel(p) - numel(z));
z = [halves(z*diff(w)/2); zeros(numel(p) - numel(z), 1)];
p = halves(p*diff(w)/2);`;

/** From the prototype to the band whose edges are `w`. */
export const MATLAB_BANDS: Readonly<Record<Band, readonly string[]>> = {
  lowpass: [SCALE],
  highpass: [INVERT, SCALE],
  bandpass: [SPLIT],
  bandstop: [INVERT, SPLIT],
};
