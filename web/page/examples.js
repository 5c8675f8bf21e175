// The questions in the menu. The page opens with the first.

export const EXAMPLES = {
  "The paper's example": {
    group: "<a_1, a_2, a_3, a_4 | [a_1,a_4], [a_2,a_3], [a_2,a_4]>",
    w1: "a_2^-2 a_4^-1 a_3 a_2 a_4 a_1 a_2 a_1^-1 a_2^2 a_4^-1",
    w2: "a_4 a_3 a_4^-1 a_2 a_1 a_2 a_1^-1 a_4^-1",
  },
  "A free group": { group: "<a, b | >", w1: "b^-1 a b a^2 b^2", w2: "b a b a^2" },
  "The same letters, yet not conjugate": { group: "<a, b, c | >", w1: "a b c", w2: "a c b" },
  "Different supports, so not conjugate": { group: "<a, b, c | [a,b]>", w1: "c a b c^-1", w2: "a c" },
  "Two factors, in F₂ × F₂": {
    group: "<a, b, c, d | [a,c], [a,d], [b,c], [b,d]>",
    w1: "a c b^2 d c d^2",
    w2: "b a d^2 b c d c",
  },
  "The pentagon": { group: "a: b e\nb: a c\nc: b d\nd: c e\ne: a d", w1: "d a e c e b d^-1", w2: "e b a e c" },
  "Squares of braid generators": {
    group: "<\\sigma_1, \\sigma_2, \\sigma_3 | [\\sigma_1,\\sigma_3]>",
    w1: "\\sigma_3 \\sigma_2 \\sigma_1 \\sigma_3 \\sigma_2^{-1}",
    w2: "\\sigma_1 \\sigma_3 \\sigma_2^{-1} \\sigma_3 \\sigma_2",
  },
  "The pentagon's reflection group": { group: "a-b, b-c, c-d, d-e, e-a", orders: "2", w1: "d a c e d", w2: "c e a" },
  "The modular group": { group: "<s, u | s^2, u^3>", w1: "u s u", w2: "s u^-1" },
};
