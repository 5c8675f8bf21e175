// What the C++ tests share: a corpus's values as words, answers as its text, and checks of errors.
#include "../c/cases.h"
#include <raag.hpp>

using namespace raag;
using Words = std::vector<Word>;

inline void tell(bool yes) { say_bool(yes); }
inline void tell(int32_t number) { say_number(number); }
inline void tell(int64_t number) { say_number(number); }
inline void tell(size_t number) { say_number(static_cast<long long>(number)); }
inline void tell(const std::string &number) { say(number.c_str()); }
inline void tell(Pair pair) { say("["), tell(pair.a), tell(pair.b), say("]"); }
inline void tell(const Group &group);
inline void tell(const Homomorphism &map);
template <class A, class B> void tell(const std::pair<A, B> &pair);
template <class T> void tell(const std::vector<T> &items) {
    say("[");
    for (const T &item : items) tell(item);
    say("]");
}
template <class T> void tell(const std::optional<T> &value) { value ? tell(*value) : say("null"); }
template <class A, class B> void tell(const std::pair<A, B> &pair) {
    say("["), tell(pair.first), tell(pair.second), say("]");
}
inline void tell(const Root &root) { tell(std::pair(root.root, root.exponent)); }
inline void tell(const Cells &cells) { tell(std::vector{cells.vertices, cells.edges, cells.squares}); }
inline void tell(const Group &group) { tell(group.commuting_pairs()); }
inline void tell(const Homomorphism &map) { tell(map.images()); }

inline Word operator+(Word w, const Word &v) { return w.insert(w.end(), v.begin(), v.end()), w; }

inline Words all(Classes stream) { return Words(stream.begin(), stream.end()); }

inline Word word_of(const Value &value) { return Word(value.at, value.at + value.len); }

inline Words words_of(const Value &list) {
    Words words;
    for (size_t k = 1; k < list.offsets_len; k++)
        words.emplace_back(list.at + list.offsets[k - 1], list.at + list.offsets[k]);
    return words;
}

template <class F> bool throws(F f, raag_status_t status, const char *text) {
    try {
        f();
    } catch (const Error &error) {
        return error.status() == status && strstr(error.what(), text);
    }
    return false;
}

#define THROWS(call, status, text) CHECK(throws([&] { call; }, status, text))

inline bool has(const std::string &text, const char *part) {
    return text.find(part) != std::string::npos;
}
