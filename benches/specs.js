// The specs that several benchmarks use.

export const cyclic = (q, n, set) => ({ kind: "generatingSet", q, n, set });
export const restricted = (k, s, m) => ({ kind: "restrictedWeight", k, s, m });
export const scattered = (n, count) => Array.from({ length: count }, (_, i) => (i * i * 7919 + i) % n);
