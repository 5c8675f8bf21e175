"""Decides whether two words are conjugate, and checks the conjugator."""

import raag

group = raag.Group(4, commuting=[(1, 4), (2, 3), (2, 4)])
w1 = [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4]
w2 = [4, 3, -4, 2, 1, 2, -1, -4]

x = group.conjugator(w1, w2)
if x is None:
    print("not conjugate")
else:
    print("w1 = x^-1 w2 x for x =", x)  # prints: w1 = x^-1 w2 x for x = [2, 2, 4, 4]
    print(group.equal(w1, group.power(x, -1) + w2 + x))  # prints: True
