// What raag.hpp adds to a call from C, on conjugate words of 10^6 letters in the paper's group.
#include <cstdio>
#include <ctime>
#include <raag.hpp>
#include <random>

template <class F> static void keep_best(double &best, F call) {
    std::clock_t start = std::clock(); // processor time, which other programs disturb less
    if (!call()) throw std::logic_error("wrong answer");
    best = std::min(best, 1e3 * double(std::clock() - start) / CLOCKS_PER_SEC);
}

template <class C, class Cpp> static void compare(const char *name, C from_c, Cpp from_cpp) {
    double c = 1e9, cpp = 1e9;
    for (int run = 0; run < 20; run++) keep_best(c, from_c), keep_best(cpp, from_cpp);
    std::printf("%-12s C %.2f ms, C++ %.2f ms, ratio %.2f\n", name, c, cpp, cpp / c);
}

int main() {
    auto group = raag::Group::from_commuting(4, {{1, 4}, {2, 3}, {2, 4}});
    std::mt19937 random(1);
    const size_t n = 1000000;
    raag::Word w1(n), w2(n), x(2 * n);
    for (auto &letter : w1) letter = raag::Letter(1 + random() % 4) * (random() % 2 ? 1 : -1);
    std::rotate_copy(w1.begin(), w1.begin() + n / 3, w1.end(), w2.begin());

    auto from_c = [&](size_t *x_len) {
        bool yes = false;
        return !raag_is_conjugate(group.get(), w1.data(), n, w2.data(), n, &yes, x.data(), x.size(),
                                  x_len) &&
               yes;
    };
    size_t x_len;
    compare(
        "is_conjugate", [&] { return from_c(nullptr); },
        [&] { return group.is_conjugate(w1, w2); });
    compare(
        "conjugator", [&] { return from_c(&x_len); },
        [&] { return group.conjugator(w1, w2).has_value(); });
}
