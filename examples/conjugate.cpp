// Finds a conjugator, sorts words into classes, and counts the classes.
//
//     c++ -std=c++17 conjugate.cpp $(pkg-config --cflags --libs raag) && ./a.out
#include <iostream>
#include <raag.hpp>

int main() {
    auto [group, names] = raag::parse_presentation("<a,b,c,d | [a,d], [b,c], [b,d]>");
    raag::Word w1 = names.parse_word("a^-2 d c"), w2 = names.parse_word("a^-1 d c a^-1");

    if (auto x = group.conjugator(w1, w2)) // prints: w1 = x^-1 w2 x for x = a
        std::cout << "w1 = x^-1 w2 x for x = " << names.format_word(*x) << '\n';

    auto [classes, representatives] = group.classify({w1, {1, 2}, w2});
    std::cout << representatives.size() << " classes\n"; // prints: 2 classes

    std::cout << group.conjugacy_growth(5)[5] << " of length 5\n"; // prints: 816 of length 5
}
