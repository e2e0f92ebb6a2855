// Impulse invariance and the holds, in a script. Polynomials of the whole filter would lose their
// digits, so it is sampled as a chain of well-scaled sections, and its zeros are eigenvalues.
import type { MethodPiece } from './piece';

const PYTHON_SAMPLED = `def sampled(z, p, k, method):
    """The zeros, poles and gain after sampling. It goes through state space, which keeps the digits."""
    if len(p) == 0:
        return z, p, k
    # A point beside the slowest pole, at which every section is scaled to a gain of 1.
    slowest = min(p[p != 0], key=abs, default=-0.05)
    probe = complex(min(1, 2*abs(slowest.real) + abs(slowest)/1000), slowest.imag)
    A, B, C, D = np.zeros((0, 0)), np.zeros((0, 1)), np.zeros((1, 0)), np.ones((1, 1))
    for b, a in factors(z, p):
        level = abs(np.polyval(b, probe)/np.polyval(a, probe))
        speed = max(abs(np.roots(a))) or abs(probe)
        b, a = np.array([b/level, a])/speed**np.arange(len(a))
        into = speed*np.eye(len(a) - 1, 1)
        A = np.block([[A, np.zeros((len(A), len(into)))], [into @ C, speed*linalg.companion(a)]])
        B = np.vstack([B, into @ D])
        C, D = np.hstack([b[0]*C, [b[1:] - b[0]*a[1:]]]), b[0]*D
        k *= level
    A, B, C, D, _ = signal.cont2discrete((A, B, C, D), 1, method)
    unit = np.eye(len(A))
    z = linalg.eigvals(np.block([[A - unit, B], [C, D]]), linalg.block_diag(unit, 0))
    z, p, point = 1 + z[abs(z) < 1e13], np.exp(p), np.exp(probe)
    response = (C @ np.linalg.solve(point*unit - A, B) + D).item()
    return z, p, k*np.real(response*np.prod(point - p)/np.prod(point - z))`;

const matlabSampled = (
  inputs: string,
): string => `% The filter is sampled in state space, which keeps the digits. Each section is
% scaled to a gain of 1 at a point beside the slowest pole.
[~, by_size] = sort(abs(p));
slowest = [p(by_size(nnz(p == 0) + 1:end)); -0.05];
probe = min(1, 2*abs(real(slowest(1))) + abs(slowest(1))/1000) + 1i*imag(slowest(1));
A = zeros(0, 0); B = zeros(0, 1); C = zeros(1, 0); D = 1;
for n = 1:ceil(numel(p)/2)
    a = quadratic(p, n);
    b = padded(quadratic(z, n), numel(a));
    level = abs(polyval(b, probe)/polyval(a, probe));
    speed = max([abs(roots(a)); abs(probe)*~any(a(2:end))]);
    b = b/level./speed.^(0:numel(a) - 1);
    a = a./speed.^(0:numel(a) - 1);
    into = speed*eye(numel(a) - 1, 1);
    A = [A, zeros(size(A, 1), numel(into)); into*C, speed*compan(a)];
    B = [B; into*D];
    C = [b(1)*C, b(2:end) - b(1)*a(2:end)];
    D = b(1)*D;
    k = k*level;
end
% What one period does to the state: by itself, from a held input, and from a ramp.
n = numel(p);
E = expm([A, B, zeros(n, 1); zeros(1, n + 1), 1; zeros(1, n + 2)]);
Phi = E(1:n, 1:n); held = E(1:n, n + 1); ramped = E(1:n, n + 2);
${inputs}
z = eig([Phi - eye(n), B; C, D], diag([ones(1, n), 0]));
z = 1 + z(abs(z) < 1e13);
p = exp(p);
point = exp(probe);
k = k*real((C*((point*eye(n) - Phi)\\B) + D)*prod(point - p)/prod(point - z));`;

/** `inputs` is MATLAB that makes B and D digital. SciPy knows how, by the name of the method. */
export const sampledPiece = (
  method: string,
  inputs: string,
): Pick<MethodPiece, 'python' | 'matlab'> => ({
  python: { definitions: [PYTHON_SAMPLED], call: (analog) => `sampled(*${analog}, "${method}")` },
  matlab: matlabSampled(inputs),
});
