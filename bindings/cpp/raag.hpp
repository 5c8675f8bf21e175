/// @file
/// raag for C++17: a thin wrapper round raag.h, whose comments give each function's cost and errors.
///
/// Objects are immutable, cheap to copy and safe to share between threads, except Classes.
/// A failure throws raag::Error, or std::bad_alloc when memory is out.
#ifndef RAAG_HPP
#define RAAG_HPP

#include "raag.h"

#include <algorithm>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

/// The C++ interface. Start at Group.
namespace raag {

/// A generator, counted from 1, or its negative for the inverse.
using Letter = int32_t;
/// A list of letters. Every word in an answer is in normal form.
using Word = std::vector<Letter>;
/// One column for each generator, of beads 1, -1 and 0 from bottom to top.
using Columns = std::vector<std::vector<int8_t>>;

/// Two generators. Unlike std::pair, it does not narrow a wider integer silently.
struct Pair {
    Letter a; ///< One generator, from 1.
    Letter b; ///< The other.
    /// Pairs are ordered, so {1, 2} is not {2, 1}.
    friend bool operator==(Pair p, Pair q) { return p.a == q.a && p.b == q.b; }
    /// The opposite of ==.
    friend bool operator!=(Pair p, Pair q) { return !(p == q); }
};

/// The library's status and message.
class Error : public std::runtime_error {
  public:
    /// The wrapper makes one from a failed call.
    Error(raag_status_t status, const std::string &message)
        : runtime_error(message), status_(status) {}
    /// The kind of failure, such as RAAG_BAD_LETTER.
    raag_status_t status() const noexcept { return status_; }

  private:
    raag_status_t status_;
};

/// A borrowed word: any contiguous container of int32_t, a braced list, or a pointer and a length.
/// Like std::string_view, it must not outlive what it views.
class WordView {
  public:
    /// The empty word.
    WordView() = default;
    /// A pointer and a length. A template, so that the braced list {0, 1} is not taken for those.
    template <class T, class = std::enable_if_t<std::is_same_v<std::remove_const_t<T>, Letter>>>
    WordView(T *letters, size_t size) : letters_(letters), size_(size) {}
    /// A braced list, such as {1, -2}.
    WordView(std::initializer_list<Letter> w) : WordView(w.begin(), w.size()) {}
    /// A contiguous container of int32_t. One of wider integers does not compile.
    template <class C, class = std::enable_if_t<std::is_same_v<
                           decltype(std::data(std::declval<const C &>())), const Letter *>>>
    WordView(const C &w) : WordView(std::data(w), std::size(w)) {}

    /// The first letter's address.
    const Letter *data() const { return letters_; }
    /// The number of letters.
    size_t size() const { return size_; }

  private:
    const Letter *letters_ = nullptr;
    size_t size_ = 0;
};

/// While this object lives, the long calls of its thread ask should_stop about once a millisecond. If it says
/// true they throw Error with RAAG_INTERRUPTED, and if it throws they throw the same. Keep it in a local
/// variable. An inner one stands in for an outer one until it ends.
class InterruptCheck {
  public:
    /// Starts to ask should_stop on this thread.
    explicit InterruptCheck(std::function<bool()> should_stop)
        : should_stop_(std::move(should_stop)), outer_(current()) {
        if (raag_set_interrupt_check(ask, nullptr) != RAAG_OK) throw std::bad_alloc();
        current() = this;
    }
    InterruptCheck(const InterruptCheck &) = delete;
    InterruptCheck &operator=(const InterruptCheck &) = delete;
    ~InterruptCheck() {
        if (!(current() = outer_)) raag_set_interrupt_check(nullptr, nullptr);
    }

    /// Throws what this thread's should_stop threw, if anything. The wrapper's own calls do this.
    static void rethrow() {
        if (current() && current()->thrown_) std::rethrow_exception(std::exchange(current()->thrown_, nullptr));
    }

  private:
    static InterruptCheck *&current() {
        static thread_local InterruptCheck *innermost = nullptr;
        return innermost;
    }
    // No exception may cross the library, so it waits here.
    static bool ask(void *) noexcept {
        InterruptCheck *self = current();
        try {
            return self && (self->thrown_ || self->should_stop_());
        } catch (...) {
            return self->thrown_ = std::current_exception(), true;
        }
    }
    std::function<bool()> should_stop_;
    InterruptCheck *outer_;
    std::exception_ptr thrown_;
};

namespace detail {

struct Reading;

inline void check(raag_status_t status) {
    if (status == RAAG_INTERRUPTED) InterruptCheck::rethrow();
    if (status == RAAG_OUT_OF_MEMORY) throw std::bad_alloc();
    if (status != RAAG_OK) throw Error(status, raag_last_error());
}

/// Calls f(arguments..., &value) and gives the value.
template <class T, class F, class... A> T get(F f, A... arguments) {
    T value{};
    check(f(arguments..., &value));
    return value;
}

inline Letter letter(int64_t value) {
    if (value >= INT32_MIN && value <= INT32_MAX) return static_cast<Letter>(value);
    throw Error(RAAG_BAD_LETTER, std::to_string(value) + " is too large for a letter");
}

/// An output buffer. It is left uninitialised, so that room to spare costs nothing.
template <class T> class Buffer {
  public:
    explicit Buffer(size_t capacity) { reserve(capacity); }
    Buffer(const Buffer &) = delete;
    void reserve(size_t capacity) {
        if (capacity <= cap) return;
        heap_.reset(new T[capacity]);
        at = heap_.get(), cap = capacity;
    }
    template <class Out = std::vector<T>> Out take() const { return Out(at, at + len); }

  private:
    T small_[256];
    std::unique_ptr<T[]> heap_;

  public:
    T *at = small_;
    size_t cap = std::size(small_), len = 0;
};

/// Makes the call, and once more if a buffer was too small.
template <class F, class... B> void fill(F call, B &...buffers) {
    raag_status_t status = call();
    if (status == RAAG_BUFFER_TOO_SMALL) {
        (buffers.reserve(buffers.len), ...);
        status = call();
    }
    check(status);
}

/// Calls f(arguments..., out, out_cap, out_len), at first with room for `guess` elements.
template <class Out, class F, class... A> Out array(size_t guess, F f, A... arguments) {
    Buffer<typename Out::value_type> out(guess);
    fill([&] { return f(arguments..., out.at, out.cap, &out.len); }, out);
    return out.template take<Out>();
}

template <class Item>
std::vector<Item> split(const Buffer<typename Item::value_type> &flat,
                        const Buffer<size_t> &offsets) {
    std::vector<Item> items;
    items.reserve(offsets.len - 1);
    for (size_t i = 1; i < offsets.len; i++)
        items.emplace_back(flat.at + offsets.at[i - 1], flat.at + offsets.at[i]);
    return items;
}

/// As array, for a function that gives a list of about `count` items.
template <class Item, class F, class... A>
std::vector<Item> list(size_t guess, size_t count, F f, A... arguments) {
    Buffer<typename Item::value_type> out(guess);
    Buffer<size_t> ends(count + 1);
    fill([&] { return f(arguments..., out.at, out.cap, &out.len, ends.at, ends.cap, &ends.len); },
         out, ends);
    return split<Item>(out, ends);
}

/// A list as the C interface takes it.
template <class T> struct Flat {
    template <class Items> explicit Flat(const Items &items) {
        for (const auto &item : items) {
            flat.insert(flat.end(), item.begin(), item.end());
            offsets.push_back(flat.size());
        }
    }
    /// The function f, with this list as its first four arguments.
    template <class F> auto first(F f) const {
        return [this, f](auto... rest) {
            return f(flat.data(), flat.size(), offsets.data(), offsets.size(), rest...);
        };
    }
    /// The function f, with this list as the four arguments after its first.
    template <class F> auto second(F f) const {
        return [this, f](auto head, auto... rest) {
            return f(head, flat.data(), flat.size(), offsets.data(), offsets.size(), rest...);
        };
    }
    std::vector<T> flat;
    std::vector<size_t> offsets{0};
};

using List = std::unique_ptr<raag_list_t, void (*)(raag_list_t *)>;

/// Calls f(arguments..., &list), and gives the list's words or strings of bytes.
template <class Item, class F, class... A> std::vector<Item> items(F f, A... arguments) {
    List held(get<raag_list_t *>(f, arguments...), raag_list_free);
    size_t count, total;
    check(raag_list_sizes(held.get(), &count, &total));
    auto copy = [&](auto *flat, auto... rest) {
        if constexpr (std::is_same_v<Item, Word>) return raag_list_words(held.get(), flat, rest...);
        else return raag_list_bytes(held.get(), reinterpret_cast<char *>(flat), rest...);
    };
    return list<Item>(total, count, copy);
}

/// As items, for a list of one.
template <class Item, class F, class... A> Item item(F f, A... arguments) {
    return std::move(items<Item>(f, arguments...).at(0));
}

template <class F, class... A> std::optional<Word> word_if_any(F f, A... arguments) {
    std::vector<Word> found = items<Word>(f, arguments...);
    return found.empty() ? std::nullopt : std::optional(std::move(found[0]));
}

/// As item, for a decimal number of which 0 means infinite.
template <class F, class... A> std::optional<std::string> number_if_finite(F f, A... arguments) {
    auto n = item<std::string>(f, arguments...);
    return n == "0" ? std::nullopt : std::optional(std::move(n));
}

template <class Out = std::string, class F, class... A>
Out drawing(const std::vector<std::string> &names, F f, A... arguments) {
    Flat<char> list(names);
    return item<Out>(f, arguments..., list.flat.data(), list.flat.size(), list.offsets.data(),
                     list.offsets.size());
}

inline std::vector<Pair> pairs(const Word &flat) {
    std::vector<Pair> pairs(flat.size() / 2);
    for (size_t i = 0; i < pairs.size(); i++) pairs[i] = {flat[2 * i], flat[2 * i + 1]};
    return pairs;
}

} // namespace detail

/// The library's version, such as "0.1.0".
inline std::string_view version() { return raag_version(); }
/// The kernel in use: "avx2", "neon" or "portable". No answer depends on it.
inline std::string_view kernel_name() { return raag_kernel_name(); }

/// How to draw a piling: the fields of raag_piling_options_t at their defaults, and the names under
/// an SVG's columns (none give a1, a2, ...).
struct PilingOptions : raag_piling_options_t {
    PilingOptions() { raag_piling_options_default(this); }
    /// One for each column, or none.
    std::vector<std::string> names;
};

/// Which pairs of generators a graph joins.
enum class Relation : int32_t {
    noncommuting = RAAG_NONCOMMUTING, ///< Those that do not commute, as in the paper.
    commuting = RAAG_COMMUTING,       ///< Those that commute.
};

/// The generator at the bottom of a pyramid. Only the largest decides conjugacy rightly.
class Apex {
  public:
    /// The largest generator of the support.
    static Apex largest() { return Apex(RAAG_APEX_LARGEST); }
    /// The smallest generator of the support, as in the paper's examples.
    static Apex smallest() { return Apex(RAAG_APEX_SMALLEST); }
    /// This generator, counted from 1.
    static Apex generator(int64_t g) {
        if (g < 1) throw Error(RAAG_BAD_APEX, "apex " + std::to_string(g) + " is no generator");
        return Apex(detail::letter(g));
    }

  private:
    friend class Piling;
    explicit Apex(int32_t value) : value_(value) {}
    int32_t value_;
};

/// root^exponent = w, with the largest exponent; 0 for the identity, and for any w of finite order.
struct Root {
    /// In normal form.
    Word root;
    /// The power of the root that gives w.
    size_t exponent;
};

/// The class of each word, numbered by first appearance, and each class's representative.
struct Classification {
    /// For each word, an index into the representatives.
    std::vector<size_t> classes;
    /// The Group::class_representative of each class.
    std::vector<Word> representatives;
};

/// A lazy, single-pass range of class representatives or of elements, in shortlex order.
class Classes {
  public:
    /// The next representative, or none at the end.
    std::optional<Word> next() {
        Word word(length_);
        size_t len;
        if (detail::get<size_t>(raag_classes_next, handle_.get(), word.data(), length_, &len))
            return word;
        return std::nullopt;
    }

    /// An input iterator, for a range-based for.
    class iterator {
      public:
        /// @name The usual members of an input iterator
        /// @{

        /// As the standard library defines it.
        using iterator_category = std::input_iterator_tag;
        using value_type = Word;
        using difference_type = std::ptrdiff_t;
        using pointer = const Word *;
        using reference = const Word &;

        reference operator*() const { return *word_; }
        pointer operator->() const { return &*word_; }
        iterator &operator++() { return word_ = classes_->next(), *this; }
        iterator operator++(int) {
            iterator before = *this;
            return ++*this, before;
        }
        bool operator==(const iterator &other) const { return word_ == other.word_; }
        bool operator!=(const iterator &other) const { return !(*this == other); }
        /// @}

      private:
        friend class Classes;
        Classes *classes_ = nullptr;
        std::optional<Word> word_;
    };

    /// Goes on from the last word that was taken.
    iterator begin() {
        iterator first;
        first.classes_ = this;
        return ++first;
    }
    /// What an iterator equals once the words have run out.
    iterator end() { return {}; }

  private:
    friend class Group;
    Classes(raag_classes_t *handle, size_t length)
        : handle_(handle, raag_classes_free), length_(length) {}
    std::unique_ptr<raag_classes_t, void (*)(raag_classes_t *)> handle_;
    size_t length_;
};

/// How to ask about an orbit under automorphisms.
struct OrbitOptions {
    /// Asks about the untwisted automorphisms alone. Without it, a group with a twist throws RAAG_TWIST.
    bool untwisted = false;
    /// The most steps to spend; 0 is the default.
    uint64_t limit = 0;
};

class Piling;
class Homomorphism;
class Subgroup;

/// A right-angled Artin group, whose generators may also be given finite orders. It has std::hash.
class Group {
  public:
    /// The group in which just these pairs commute.
    static Group from_commuting(size_t rank, const std::vector<Pair> &pairs) {
        return make(raag_new, rank, pairs);
    }
    /// The group in which all pairs but these commute.
    static Group from_noncommuting(size_t rank, const std::vector<Pair> &pairs) {
        return make(raag_new_noncommuting, rank, pairs);
    }
    /// Each relator must be the identity, or a conjugate of a commutator of two letters or of a power of one.
    /// Between involutions, (ab)^2 says that they commute.
    static Group from_relators(size_t rank, const std::vector<Word> &relators) {
        return Group(detail::get<raag_t *>(detail::Flat<Letter>(relators).second(raag_new_from_relators), rank));
    }
    /// The group in which no two generators commute.
    static Group free(size_t rank) { return from_commuting(rank, {}); }
    /// The group in which all generators commute.
    static Group free_abelian(size_t rank) { return from_noncommuting(rank, {}); }
    /// The group in which generator i + 1 also has the order orders[i], where 0 is infinite. What needs
    /// infinite orders then throws RAAG_FINITE_ORDER. An order of 1 or below 0 throws RAAG_BAD_ORDER.
    Group with_orders(WordView orders) const {
        return Group(detail::get<raag_t *>(raag_with_orders, get(), orders.data(), orders.size()));
    }
    /// One order for all: 2 gives a right-angled Coxeter group. A template, so that {2} stays a list.
    template <class T, class = std::enable_if_t<std::is_integral_v<T>>> Group with_orders(T order) const {
        if (static_cast<uintmax_t>(order) > INT32_MAX)
            throw Error(RAAG_BAD_ORDER, std::to_string(order) + " is no order: it is from 2 to 2147483647, or 0 for infinite");
        return with_orders(Word(rank(), static_cast<int32_t>(order)));
    }

    /// The C handle, which this object and its copies own.
    const raag_t *get() const { return handle_.get(); }

    /// The number of generators.
    size_t rank() const { return detail::get<size_t>(raag_rank, get()); }
    /// The order of each generator, or 0 where it is infinite.
    std::vector<int32_t> orders() const { return detail::array<Word>(rank(), raag_orders, get()); }
    /// The number of elements, in decimal. None if it is infinite.
    std::optional<std::string> size() const { return detail::number_if_finite(raag_size, get()); }
    /// Whether two letters commute. A generator commutes with itself.
    bool commutes(int64_t a, int64_t b) const {
        return detail::get<bool>(raag_commutes, get(), detail::letter(a), detail::letter(b));
    }
    /// The pairs a < b that commute, sorted.
    std::vector<Pair> commuting_pairs() const {
        return detail::pairs(detail::array<Word>(0, raag_commuting_pairs, get()));
    }
    /// The pairs a < b that do not commute, sorted.
    std::vector<Pair> noncommuting_pairs() const {
        return detail::pairs(detail::array<Word>(0, raag_noncommuting_pairs, get()));
    }
    /// Whether the ranks, commuting pairs and orders agree.
    friend bool operator==(const Group &a, const Group &b) {
        return detail::get<bool>(raag_group_equal, a.get(), b.get());
    }
    /// The opposite of ==.
    friend bool operator!=(const Group &a, const Group &b) { return !(a == b); }
    /// The product, whose generators are this group's, and then the other's. Names::product names them.
    Group direct_product(const Group &other) const {
        return Group(detail::get<raag_t *>(raag_direct_product, get(), other.get()));
    }

    /// Whether the word is the identity.
    bool is_identity(WordView w) const {
        return detail::get<bool>(raag_is_identity, get(), w.data(), w.size());
    }
    /// Whether two words are the same element.
    bool equal(WordView w1, WordView w2) const {
        return detail::get<bool>(raag_equal, get(), w1.data(), w1.size(), w2.data(), w2.size());
    }
    /// Whether two words are conjugate. It does not pay for the conjugator.
    bool is_conjugate(WordView w1, WordView w2) const {
        bool yes;
        detail::check(raag_is_conjugate(get(), w1.data(), w1.size(), w2.data(), w2.size(), &yes,
                                        nullptr, 0, nullptr));
        return yes;
    }
    /// x with w1 = x^-1 w2 x, if there is one.
    std::optional<Word> conjugator(WordView w1, WordView w2) const {
        return detail::word_if_any(raag_conjugator_list, get(), w1.data(), w1.size(), w2.data(),
                                   w2.size());
    }

    /// The shortlex-least word for the element, where 1 < -1 < 2 < -2 < ...
    Word normal_form(WordView w) const {
        return detail::array<Word>(w.size(), raag_normal_form, get(), w.data(), w.size());
    }
    /// The normal form of the product of two words that are normal forms, in about the time to copy them.
    Word product_of_normal_forms(WordView w1, WordView w2) const {
        return detail::array<Word>(w1.size() + w2.size(), raag_product_of_normal_forms, get(), w1.data(), w1.size(),
                                   w2.data(), w2.size());
    }
    /// A word that is the same for exactly the conjugates of w, and in every release.
    Word class_representative(WordView w) const {
        return detail::array<Word>(w.size(), raag_class_representative, get(), w.data(), w.size());
    }
    /// The normal form of w^exponent.
    Word power(WordView w, int64_t exponent) const {
        return detail::item<Word>(raag_power_list, get(), w.data(), w.size(), exponent);
    }
    /// The least n above 0 with w^n = 1, in decimal, if there is one.
    std::optional<std::string> order(WordView w) const {
        return detail::number_if_finite(raag_order, get(), w.data(), w.size());
    }
    /// The root of w that has the largest exponent.
    Root root(WordView w) const {
        size_t exponent = 0;
        Word root = detail::array<Word>(w.size(), [&](auto... out) {
            return raag_root(get(), w.data(), w.size(), out..., &exponent);
        });
        return {std::move(root), exponent};
    }
    /// The core u, and c with w = c u c^-1.
    std::pair<Word, Word> cyclically_reduce(WordView w) const {
        std::vector<Word> words = detail::items<Word>(raag_cyclically_reduce, get(), w.data(), w.size());
        return {std::move(words[0]), std::move(words[1])};
    }
    /// Generators of the centraliser.
    std::vector<Word> centraliser(WordView w) const {
        return detail::items<Word>(raag_centraliser_list, get(), w.data(), w.size());
    }

    /// k with w = base^k, if there is one.
    std::optional<int64_t> logarithm(WordView w, WordView base) const {
        bool found = false;
        auto k = detail::get<int64_t>(raag_logarithm, get(), w.data(), w.size(), base.data(), base.size(), &found);
        return found ? std::optional(k) : std::nullopt;
    }

    /// x with words1[i] = x^-1 words2[i] x for every i, if there is one.
    std::optional<Word> simultaneous_conjugator(const std::vector<Word> &words1,
                                                const std::vector<Word> &words2) const {
        detail::Flat<Letter> first(words1), second(words2);
        return detail::word_if_any(second.second(first.second(raag_simultaneous_conjugator)), get());
    }
    /// Generators of the elements that commute with every word.
    std::vector<Word> common_centraliser(const std::vector<Word> &words) const {
        return detail::items<Word>(detail::Flat<Letter>(words).second(raag_common_centraliser), get());
    }

    /// The map to the target that takes generator i + 1 to images[i].
    Homomorphism homomorphism(const std::vector<Word> &images, const Group &target) const;
    /// The map to this group that takes generator i + 1 to images[i].
    Homomorphism homomorphism(const std::vector<Word> &images) const;
    /// The map that Homomorphism::store gave these lists for. Throws RAAG_BAD_STORED if they are damaged.
    Homomorphism restore_homomorphism(const std::vector<Word> &stored, const Group &target) const;
    /// The same, for a map to this group.
    Homomorphism restore_homomorphism(const std::vector<Word> &stored) const;
    /// Generators of Aut, each with its kind. The limit is on the search for the graph's symmetries; 0 is the default.
    std::vector<Homomorphism> automorphism_generators(uint64_t limit = 0) const;
    /// A shortest tuple of classes in the orbit, and an automorphism that takes each word into its class.
    std::pair<std::vector<Word>, Homomorphism> minimise(const std::vector<Word> &words, OrbitOptions options = {}) const;
    /// An automorphism that takes each words1[i] to a conjugate of words2[i], if there is one.
    std::optional<Homomorphism> automorphism_between(const std::vector<Word> &words1, const std::vector<Word> &words2,
                                                     OrbitOptions options = {}) const;
    /// Whether w is the image of a generator under an automorphism.
    bool is_primitive(WordView w, OrbitOptions options = {}) const {
        return detail::get<bool>(raag_is_primitive, get(), w.data(), w.size(), options.untwisted, options.limit);
    }
    /// The subgroup that the words generate. Throws RAAG_WORK_LIMIT if it is not convex. A limit of 0 is the default.
    Subgroup subgroup(const std::vector<Word> &generators, uint64_t limit = 0) const;
    /// The subgroup that Subgroup::store gave these lists for. It folds nothing, and keeps the limit for later
    /// work. Throws RAAG_BAD_STORED if they are damaged.
    Subgroup restore_subgroup(const std::vector<Word> &stored, uint64_t limit = 0) const;
    /// What fixes the point 1, when generator i + 1 takes the point p to permutations[i][p - 1].
    Subgroup stabiliser(const std::vector<Word> &permutations) const;

    /// As the other classify, where word i lies in letters from offsets[i] up to offsets[i + 1].
    Classification classify(WordView letters, const std::vector<size_t> &offsets,
                            size_t threads) const {
        detail::Buffer<size_t> classes(offsets.size()), ends(offsets.size());
        detail::Buffer<Letter> out(letters.size());
        detail::check(raag_classify(get(), letters.data(), letters.size(), offsets.data(),
                                    offsets.size(), threads, classes.at, classes.cap, &classes.len,
                                    out.at, out.cap, &out.len, ends.at, ends.cap, &ends.len));
        return {classes.take(), detail::split<Word>(out, ends)};
    }
    /// Sorts words into conjugacy classes. 0 threads means all cores.
    Classification classify(const std::vector<Word> &words, size_t threads = 0) const {
        detail::Flat<Letter> batch(words);
        return classify(batch.flat, batch.offsets, threads);
    }
    /// The representatives of all conjugacy classes of that length.
    Classes classes(size_t length) const {
        return {detail::get<raag_classes_t *>(raag_classes_new, get(), length), length};
    }
    /// All the elements of that length.
    Classes elements(size_t length) const {
        return {detail::get<raag_classes_t *>(raag_elements_new, get(), length), length};
    }
    /// An element drawn uniformly from those of that length. A seed gives the same one on every machine.
    Word random_element(size_t length, uint64_t seed) const {
        return detail::item<Word>(raag_random_element, get(), length, seed);
    }
    /// The coefficients of the numerator and of the denominator, constant first, in decimal.
    std::pair<std::vector<std::string>, std::vector<std::string>> growth_series() const {
        auto all = numbers(detail::array<std::string>(1500, raag_growth_series, get()));
        auto middle = all.begin() + static_cast<std::ptrdiff_t>(all.size() / 2);
        std::vector<std::string> halves[2] = {{all.begin(), middle}, {middle, all.end()}};
        for (auto &half : halves)
            while (half.back() == "0") half.pop_back();
        return {std::move(halves[0]), std::move(halves[1])};
    }
    /// The numbers of elements of lengths 0 to length, in decimal.
    std::vector<std::string> growth(size_t length) const { return counts(raag_growth, length); }
    /// The numbers of conjugacy classes of lengths 0 to length, in decimal.
    std::vector<std::string> conjugacy_growth(size_t length) const {
        return counts(raag_conjugacy_growth, length);
    }
    /// As conjugacy_growth, also past its limits, for as many of the lengths as can be had.
    std::vector<std::string> partial_conjugacy_growth(size_t length) const {
        return numbers(detail::item<std::string>(raag_partial_conjugacy_growth, get(), length));
    }

    /// The piling of a word.
    Piling piling(WordView w) const;
    /// The piling with these columns. Throws RAAG_BAD_COLUMNS if the group has none.
    Piling piling_from_columns(const Columns &columns) const;

    /// Draws the graph of that relation as SVG. Without names, the generators are a1, a2, ...
    std::string graph_svg(Relation relation = Relation::noncommuting,
                          const std::vector<std::string> &names = {}) const {
        return detail::drawing(names, raag_draw_graph, get(), RAAG_SVG, static_cast<int32_t>(relation));
    }
    /// As graph_svg, in Graphviz's DOT language.
    std::string graph_dot(Relation relation = Relation::noncommuting,
                          const std::vector<std::string> &names = {}) const {
        return detail::drawing(names, raag_draw_graph, get(), RAAG_DOT, static_cast<int32_t>(relation));
    }
    /// As graph_svg, for LaTeX.
    std::string graph_tikz(Relation relation = Relation::noncommuting,
                           const std::vector<std::string> &names = {}) const {
        return detail::drawing(names, raag_draw_graph, get(), RAAG_TIKZ, static_cast<int32_t>(relation));
    }

  private:
    friend struct detail::Reading;
    explicit Group(raag_t *handle) : handle_(handle, raag_free) {}

    static Group make(decltype(raag_new) f, size_t rank, const std::vector<Pair> &pairs) {
        static_assert(sizeof(Pair) == 2 * sizeof(Letter));
        return Group(detail::get<raag_t *>(f, rank, reinterpret_cast<const Letter *>(pairs.data()),
                                           pairs.size()));
    }

    std::vector<std::string> counts(decltype(raag_growth) f, size_t length) const {
        size_t n = std::min<size_t>(length, 2000); // the library refuses more
        return numbers(detail::array<std::string>((n + 1) * (n + 3), f, get(), length));
    }

    static std::vector<std::string> numbers(const std::string &text) {
        std::vector<std::string> counts(1);
        for (char c : text) c == ' ' ? void(counts.emplace_back()) : counts.back().push_back(c);
        return counts;
    }

    std::shared_ptr<raag_t> handle_;
};

/// The piling of a group element, with the steps of the algorithm.
class Piling {
  public:
    /// The C handle, which this object and its copies own.
    const raag_piling_t *get() const { return handle_.get(); }
    /// The group of the element.
    const Group &group() const { return group_; }

    /// The shortlex-least word for the element.
    Word normal_form() const { return detail::array<Word>(0, raag_piling_normal_form, get()); }
    /// Its beads.
    Columns columns() const {
        return detail::list<Columns::value_type>(0, 0, raag_piling_columns, get());
    }

    /// The piling of the product, with this element first.
    Piling product(const Piling &other) const {
        return make(group_, raag_piling_product, get(), other.get());
    }
    /// The piling of the inverse.
    Piling inverse() const { return make(group_, raag_piling_inverse, get()); }
    /// The same as product.
    friend Piling operator*(const Piling &a, const Piling &b) { return a.product(b); }
    /// Pilings of different groups are unequal.
    friend bool operator==(const Piling &a, const Piling &b) {
        return a.group_ == b.group_ && detail::get<bool>(raag_piling_equal, a.get(), b.get());
    }
    /// The opposite of ==.
    friend bool operator!=(const Piling &a, const Piling &b) { return !(a == b); }

    /// The core, and c with *this = c core c^-1.
    std::pair<Piling, Word> cyclically_reduce() const {
        raag_piling_t *core = nullptr;
        detail::Buffer<Letter> c(length());
        detail::check(raag_piling_cyclically_reduce(get(), &core, c.at, c.cap, &c.len));
        return {Piling(group_, Owner(core)), c.take()};
    }

    /// The generators that have a letter in the piling, sorted.
    std::vector<Letter> support() const {
        return detail::array<Word>(most_generators(), raag_piling_support, get());
    }
    /// The components of the noncommuting graph on the support, by smallest generator.
    std::vector<std::vector<Letter>> components() const {
        return detail::list<Word>(most_generators(), most_generators(), raag_piling_components,
                                  get());
    }
    /// One piling for each of the components.
    std::vector<Piling> factors() const {
        detail::Buffer<raag_piling_t *> out(most_generators());
        detail::check(raag_piling_factors(get(), out.at, out.cap, &out.len));
        std::vector<Piling> factors;
        size_t taken = 0;
        try {
            while (taken < out.len) factors.push_back(Piling(group_, Owner(out.at[taken++])));
        } catch (...) {
            std::for_each(out.at + taken, out.at + out.len, raag_piling_free);
            throw;
        }
        return factors;
    }

    /// p0 and p1 with *this = p0 p1, where p1 is the apex's first letter and all above it.
    std::pair<Piling, Piling> pyramidal_decomposition(Apex apex = Apex::largest()) const {
        raag_piling_t *p0, *p1;
        detail::check(raag_piling_pyramidal_decomposition(get(), apex.value_, &p0, &p1));
        Owner below(p0), above(p1);
        return {Piling(group_, std::move(below)), Piling(group_, std::move(above))};
    }
    /// The pyramid, and c with pyramid = c^-1 *this c.
    std::pair<Piling, Word> pyramid(Apex apex = Apex::largest()) const {
        std::vector<Word> words = detail::items<Word>(raag_piling_pyramid_list, get(), apex.value_);
        return {group_.piling(words[0]), std::move(words[1])};
    }

    /// Draws the piling as SVG.
    std::string svg(const PilingOptions &options = {}) const {
        return detail::drawing(options.names, raag_draw_piling, get(), RAAG_SVG, &options);
    }
    /// As svg, for LaTeX.
    std::string tikz(const PilingOptions &options = {}) const {
        return detail::drawing(options.names, raag_draw_piling, get(), RAAG_TIKZ, &options);
    }
    /// The bytes of a PNG file.
    std::vector<uint8_t> png(const PilingOptions &options = {}) const {
        return detail::drawing<std::vector<uint8_t>>({}, raag_draw_piling, get(), RAAG_PNG, &options);
    }

  private:
    friend class Group;
    struct Free {
        void operator()(raag_piling_t *handle) const { raag_piling_free(handle); }
    };
    using Owner = std::unique_ptr<raag_piling_t, Free>;
    Piling(const Group &group, Owner handle) : group_(group), handle_(std::move(handle)) {}

    template <class F, class... A> static Piling make(const Group &group, F f, A... arguments) {
        return {group, Owner(detail::get<raag_piling_t *>(f, arguments...))};
    }

    size_t length() const {
        size_t len = 0;
        raag_piling_normal_form(get(), nullptr, 0, &len);
        return len;
    }
    size_t most_generators() const { return std::min(length(), group_.rank()); }

    Group group_;
    std::shared_ptr<raag_piling_t> handle_;
};

inline Piling Group::piling(WordView w) const {
    return Piling::make(*this, raag_piling_new, get(), w.data(), w.size());
}

inline Piling Group::piling_from_columns(const Columns &columns) const {
    detail::Flat<int8_t> list(columns);
    return Piling::make(
        *this, list.first([&](auto... rest) { return raag_piling_from_columns(get(), rest...); }));
}

/// Which of the generators of Aut a map is.
enum class Kind : int32_t {
    /// It is not one of Group::automorphism_generators, or the inverse of one.
    none = RAAG_NO_KIND,
    /// v -> v^-1.
    inversion = RAAG_INVERSION,
    /// v -> v w.
    transvection = RAAG_TRANSVECTION,
    /// g -> v^-1 g v on one component of the commuting graph less v and its neighbours.
    partial_conjugation = RAAG_PARTIAL_CONJUGATION,
    /// A symmetry of the graph.
    symmetry = RAAG_SYMMETRY,
};

/// A homomorphism between two groups.
class Homomorphism {
  public:
    /// The C handle, which this object and its copies own.
    const raag_map_t *get() const { return handle_.get(); }
    /// The group whose elements are mapped.
    const Group &source() const { return source_; }
    /// The group in which the images lie.
    const Group &target() const { return target_; }
    /// The image of each generator.
    std::vector<Word> images() const { return detail::items<Word>(raag_map_images, get()); }
    /// Which of the generators of Aut it is, if any.
    Kind kind() const { return static_cast<Kind>(detail::get<int32_t>(raag_map_kind, get())); }
    /// Lists of integers that hold the images, the kind and any known inverse, but not the groups.
    /// Group::restore_homomorphism reads them, in any later release.
    std::vector<Word> store() const { return detail::items<Word>(raag_map_store, get()); }

    /// The image of a word.
    Word operator()(WordView w) const { return detail::item<Word>(raag_map_image, get(), w.data(), w.size()); }
    /// This map first, and then the next.
    Homomorphism then(const Homomorphism &next) const {
        return {source_, next.target_, detail::get<raag_map_t *>(raag_map_then, get(), next.get())};
    }
    /// A power of a map from a group to itself. A negative one needs a bijective map.
    Homomorphism power(int64_t exponent) const {
        raag_map_t *map = detail::get<raag_map_t *>(raag_map_power, get(), exponent);
        return exponent < 0 ? Homomorphism(target_, source_, map) : Homomorphism(source_, target_, map);
    }
    /// The inverse, or none if the map is not bijective. A limit of 0 is the default.
    std::optional<Homomorphism> inverse(uint64_t limit = 0) const {
        raag_map_t *map = detail::get<raag_map_t *>(raag_map_inverse, get(), limit);
        return map ? std::optional(Homomorphism(target_, source_, map)) : std::nullopt;
    }
    /// Whether the map is injective. Throws RAAG_WORK_LIMIT if the limit's steps do not settle it; 0 is the default.
    bool is_injective(uint64_t limit = 0) const { return detail::get<bool>(raag_map_is_injective, get(), limit); }
    /// The least n above 0 for which power(n) is the identity, in decimal, if there is one.
    std::optional<std::string> order(uint64_t limit = 0) const {
        return detail::number_if_finite(raag_map_order, get(), limit);
    }
    /// x with f(g) = x^-1 g x for all g, if there is one.
    std::optional<Word> inner_conjugator() const { return detail::word_if_any(raag_map_inner_conjugator, get()); }
    /// x with w1 = f(x)^-1 w2 x, if there is one. Throws RAAG_NO_LETTER_MAP unless f is an automorphism that
    /// takes each generator to a letter, up to one conjugation.
    std::optional<Word> twisted_conjugator(WordView w1, WordView w2) const {
        return detail::word_if_any(raag_map_twisted_conjugator, get(), w1.data(), w1.size(), w2.data(), w2.size());
    }

    /// Whether the groups and the images agree.
    friend bool operator==(const Homomorphism &f, const Homomorphism &g) {
        return detail::get<bool>(raag_map_equal, f.get(), g.get());
    }
    /// The opposite of ==.
    friend bool operator!=(const Homomorphism &f, const Homomorphism &g) { return !(f == g); }

  private:
    friend class Group;
    Homomorphism(const Group &source, const Group &target, raag_map_t *handle)
        : handle_(handle, raag_map_free), source_(source), target_(target) {}
    std::shared_ptr<raag_map_t> handle_;
    Group source_, target_;
};

/// The numbers of cells in a subgroup's complex.
struct Cells {
    size_t vertices; ///< They stand for cosets.
    size_t edges;    ///< Each carries a generator.
    size_t squares;  ///< Each spells a commutator.
};

/// A convex subgroup. It has std::hash.
class Subgroup {
  public:
    /// The C handle, which this object and its copies own.
    const raag_subgroup_t *get() const { return handle_.get(); }
    /// The group in which it lies.
    const Group &group() const { return group_; }
    /// The words that it was made from, or else some that are read from its complex.
    std::vector<Word> generators() const { return detail::items<Word>(raag_subgroup_generators, get()); }
    /// Lists of integers that hold the complex and any generators that it was made from, but not the group.
    /// Group::restore_subgroup reads them, in any later release.
    std::vector<Word> store() const { return detail::items<Word>(raag_subgroup_store, get()); }

    /// Whether a word is a member.
    bool contains(WordView w) const { return detail::get<bool>(raag_subgroup_contains, get(), w.data(), w.size()); }
    /// A member as a word in the generators, which count from 1.
    std::optional<Word> express(WordView w) const {
        return detail::word_if_any(raag_subgroup_express, get(), w.data(), w.size());
    }
    /// The number of cosets. None if it is infinite.
    std::optional<size_t> index() const { return if_finite(detail::get<size_t>(raag_subgroup_index, get())); }
    /// The index in a subgroup that holds this one. None if it is infinite.
    std::optional<size_t> index_in(const Subgroup &other) const {
        return if_finite(detail::get<size_t>(raag_subgroup_index_in, get(), other.get()));
    }
    /// The size of its complex.
    Cells cells() const {
        Cells cells{};
        detail::check(raag_subgroup_cells(get(), &cells.vertices, &cells.edges, &cells.squares));
        return cells;
    }

    /// Whether every member is one of the other.
    bool is_subgroup_of(const Subgroup &other) const { return detail::get<bool>(raag_is_subgroup_of, get(), other.get()); }
    /// Whether they have the same members.
    friend bool operator==(const Subgroup &a, const Subgroup &b) {
        return detail::get<bool>(raag_subgroup_equal, a.get(), b.get());
    }
    /// The opposite of ==.
    friend bool operator!=(const Subgroup &a, const Subgroup &b) { return !(a == b); }
    /// The members of both.
    Subgroup intersection(const Subgroup &other) const {
        return make(group_, raag_subgroup_intersection, get(), other.get());
    }

    /// A member x with w1 = x^-1 w2 x, if there is one.
    std::optional<Word> conjugator(WordView w1, WordView w2) const {
        return detail::word_if_any(raag_conjugator_within, get(), w1.data(), w1.size(), w2.data(), w2.size());
    }
    /// Generators of the members that commute with w.
    std::vector<Word> centraliser(WordView w) const {
        return detail::items<Word>(raag_centraliser_within, get(), w.data(), w.size());
    }
    /// x for which each x^-1 w x is a member, if there is one.
    std::optional<Word> conjugate_into(const std::vector<Word> &words) const {
        return detail::word_if_any(detail::Flat<Letter>(words).second(raag_conjugate_into), get());
    }
    /// x with *this = x^-1 other x, if there is one.
    std::optional<Word> subgroup_conjugator(const Subgroup &other) const {
        return detail::word_if_any(raag_subgroup_conjugator, get(), other.get());
    }
    /// w^-1 H w.
    Subgroup conjugated(WordView w) const { return make(group_, raag_subgroup_conjugated, get(), w.data(), w.size()); }
    /// The elements x of the group with x^-1 H x = H.
    Subgroup normaliser() const { return make(group_, raag_subgroup_normaliser, get()); }
    /// The least normal subgroup that holds this one. Throws RAAG_WORK_LIMIT if that is not convex.
    Subgroup normal_closure() const { return make(group_, raag_subgroup_normal_closure, get()); }
    /// As normal_closure, for the least subgroup that each of the words normalises.
    Subgroup normal_closure_under(const std::vector<Word> &words) const {
        return make(group_, detail::Flat<Letter>(words).second(raag_subgroup_normal_closure_under), get());
    }

    /// The generators of a presentation, and the relators as words in them.
    std::pair<std::vector<Word>, std::vector<Word>> presentation() const {
        detail::List relators(nullptr, raag_list_free);
        auto generators = detail::items<Word>([&](raag_list_t **first) {
            raag_list_t *second = nullptr;
            raag_status_t status = raag_subgroup_presentation(get(), first, &second);
            return relators.reset(second), status;
        });
        auto hand_over = [&](raag_list_t **list) { return *list = relators.release(), RAAG_OK; };
        return {std::move(generators), detail::items<Word>(hand_over)};
    }
    /// A member as a word in the generators of the presentation.
    std::optional<Word> rewrite(WordView w) const {
        return detail::word_if_any(raag_subgroup_rewrite, get(), w.data(), w.size());
    }

    /// Draws the vertices and edges of its complex as SVG.
    std::string svg(const std::vector<std::string> &names = {}) const { return draw(RAAG_SVG, names); }
    /// As svg, in Graphviz's DOT language.
    std::string dot(const std::vector<std::string> &names = {}) const { return draw(RAAG_DOT, names); }
    /// As svg, for LaTeX.
    std::string tikz(const std::vector<std::string> &names = {}) const { return draw(RAAG_TIKZ, names); }

  private:
    friend class Group;
    Subgroup(const Group &group, raag_subgroup_t *handle) : handle_(handle, raag_subgroup_free), group_(group) {}
    template <class F, class... A> static Subgroup make(const Group &group, F f, A... arguments) {
        return {group, detail::get<raag_subgroup_t *>(f, arguments...)};
    }
    static std::optional<size_t> if_finite(size_t index) { return index ? std::optional(index) : std::nullopt; }
    std::string draw(int32_t format, const std::vector<std::string> &names) const {
        return detail::drawing(names, raag_draw_subgroup, get(), format);
    }
    std::shared_ptr<raag_subgroup_t> handle_;
    Group group_;
};

inline Homomorphism Group::homomorphism(const std::vector<Word> &images, const Group &target) const {
    auto make = [&](auto... rest) { return raag_map_new(get(), target.get(), rest...); };
    return {*this, target, detail::get<raag_map_t *>(detail::Flat<Letter>(images).first(make))};
}

inline Homomorphism Group::homomorphism(const std::vector<Word> &images) const { return homomorphism(images, *this); }

inline Homomorphism Group::restore_homomorphism(const std::vector<Word> &stored, const Group &target) const {
    auto make = [&](auto... rest) { return raag_map_restore(get(), target.get(), rest...); };
    return {*this, target, detail::get<raag_map_t *>(detail::Flat<Letter>(stored).first(make))};
}

inline Homomorphism Group::restore_homomorphism(const std::vector<Word> &stored) const {
    return restore_homomorphism(stored, *this);
}

inline std::vector<Homomorphism> Group::automorphism_generators(uint64_t limit) const {
    size_t n = std::min<size_t>(rank(), 127), taken = 0; // the library refuses more
    detail::Buffer<raag_map_t *> out(2 * n * n);
    detail::check(raag_automorphism_generators_with_limit(get(), limit, out.at, out.cap, &out.len));
    std::vector<Homomorphism> maps;
    try {
        while (taken < out.len) maps.push_back(Homomorphism(*this, *this, out.at[taken++]));
    } catch (...) {
        std::for_each(out.at + taken, out.at + out.len, raag_map_free);
        throw;
    }
    return maps;
}

inline std::pair<std::vector<Word>, Homomorphism> Group::minimise(const std::vector<Word> &words,
                                                                  OrbitOptions options) const {
    detail::Flat<Letter> given(words);
    raag_list_t *list = nullptr;
    raag_map_t *map = detail::get<raag_map_t *>(given.second(raag_minimise), get(), options.untwisted, options.limit, &list);
    detail::List least(list, raag_list_free);
    Homomorphism f(*this, *this, map);
    auto hand_over = [&](raag_list_t **out) { return *out = least.release(), RAAG_OK; };
    return {detail::items<Word>(hand_over), std::move(f)};
}

inline std::optional<Homomorphism> Group::automorphism_between(const std::vector<Word> &words1,
                                                               const std::vector<Word> &words2,
                                                               OrbitOptions options) const {
    detail::Flat<Letter> first(words1), second(words2);
    raag_map_t *map = detail::get<raag_map_t *>(second.second(first.second(raag_automorphism_between)), get(),
                                                options.untwisted, options.limit);
    return map ? std::optional(Homomorphism(*this, *this, map)) : std::nullopt;
}

inline Subgroup Group::subgroup(const std::vector<Word> &generators, uint64_t limit) const {
    return Subgroup::make(*this, detail::Flat<Letter>(generators).second(raag_subgroup_new), get(), limit);
}

inline Subgroup Group::restore_subgroup(const std::vector<Word> &stored, uint64_t limit) const {
    return Subgroup::make(*this, detail::Flat<Letter>(stored).second(raag_subgroup_restore), get(), limit);
}

inline Subgroup Group::stabiliser(const std::vector<Word> &permutations) const {
    return Subgroup::make(*this, detail::Flat<Letter>(permutations).second(raag_stabiliser), get());
}

/// The length of the shortest prefix of w whose move to the end gives v, if there is one.
inline std::optional<size_t> cyclic_permutation(WordView w, WordView v) {
    bool found = false;
    size_t shift = detail::get<size_t>(raag_cyclic_permutation, w.data(), w.size(), v.data(),
                                       v.size(), &found);
    return found ? std::optional(shift) : std::nullopt;
}

/// The support of bare columns, with no group.
inline std::vector<Letter> column_support(const Columns &columns) {
    return detail::array<Word>(columns.size(),
                               detail::Flat<int8_t>(columns).first(raag_column_support));
}
/// Draws bare columns as SVG. They need be no piling of any group.
inline std::string columns_svg(const Columns &columns, const PilingOptions &options = {}) {
    return detail::drawing(options.names, detail::Flat<int8_t>(columns).first(raag_draw_columns),
                           RAAG_SVG, &options);
}
/// The picture of columns_svg, without names, as the bytes of a PNG file.
inline std::vector<uint8_t> columns_png(const Columns &columns, const PilingOptions &options = {}) {
    return detail::drawing<std::vector<uint8_t>>(
        {}, detail::Flat<int8_t>(columns).first(raag_draw_columns), RAAG_PNG, &options);
}

/// The kinds of Warning. A later release may add more.
enum class WarningKind : int32_t {
    /// @copydoc RAAG_WARNING_OTHER_FORMAT
    other_format = RAAG_WARNING_OTHER_FORMAT,
    /// @copydoc RAAG_WARNING_HEADER
    header = RAAG_WARNING_HEADER,
    /// @copydoc RAAG_WARNING_GAPS
    gaps = RAAG_WARNING_GAPS,
    /// @copydoc RAAG_WARNING_FIRST_VERTEX
    first_vertex = RAAG_WARNING_FIRST_VERTEX,
    /// @copydoc RAAG_WARNING_ODD_GRAPH
    odd_graph = RAAG_WARNING_ODD_GRAPH,
    /// @copydoc RAAG_WARNING_CAPITALS
    capitals = RAAG_WARNING_CAPITALS,
    /// @copydoc RAAG_WARNING_BARE_NAME
    bare_name = RAAG_WARNING_BARE_NAME,
    /// @copydoc RAAG_WARNING_COMMUTATOR
    commutator = RAAG_WARNING_COMMUTATOR,
    /// @copydoc RAAG_WARNING_TAB
    tab = RAAG_WARNING_TAB,
    /// @copydoc RAAG_WARNING_CYCLES
    cycles = RAAG_WARNING_CYCLES,
};

/// A way in which a text may have been meant otherwise. Show each to the user.
struct Warning {
    /// What the doubt is.
    WarningKind kind;
    /// The byte of the text that it is about, from 0.
    std::optional<size_t> offset;
    /// One line, which starts with the place.
    std::string message;
};

/// Words, images or permutations that were read from one text.
struct WordList {
    /// In the order of the text, or for a map in that of the generators.
    std::vector<Word> words;
    /// The doubts about the text.
    std::vector<Warning> warnings;
};

namespace detail {

/// Calls f(arguments..., &warnings), and gives them.
template <class F, class... A> std::vector<Warning> warnings(F f, A... arguments) {
    std::unique_ptr<raag_warnings_t, void (*)(raag_warnings_t *)> held(
        get<raag_warnings_t *>(f, arguments...), raag_warnings_free);
    std::vector<Warning> all(get<size_t>(raag_warnings_count, held.get()));
    for (size_t i = 0; i < all.size(); i++) {
        int32_t kind = 0;
        std::ptrdiff_t offset = -1;
        all[i].message = array<std::string>(1024, raag_warning, held.get(), i, &kind, &offset);
        all[i].kind = static_cast<WarningKind>(kind);
        if (offset >= 0) all[i].offset = static_cast<size_t>(offset);
    }
    return all;
}

/// Calls f(arguments..., &list, &warnings).
template <class F, class... A> WordList word_list(F f, A... arguments) {
    List held(nullptr, raag_list_free);
    std::vector<Warning> said = warnings([&](raag_warnings_t **out) {
        raag_list_t *list = nullptr;
        raag_status_t status = f(arguments..., &list, out);
        return held.reset(list), status;
    });
    auto hand_over = [&](raag_list_t **list) { return *list = held.release(), RAAG_OK; };
    return {items<Word>(hand_over), std::move(said)};
}

} // namespace detail

/// Reads what Group::stabiliser takes, from images "[2,3,1], [1,3,2]" or cycles "(1,2)(3,4), (2,3)".
inline WordList read_permutations(std::string_view text) {
    return detail::word_list(raag_read_permutations, text.data(), text.size());
}

/// What the generators are called. It reads and prints words.
class Names {
  public:
    /// From one string for each generator.
    static Names from_list(const std::vector<std::string> &names) {
        return Names(detail::get<raag_names_t *>(detail::Flat<char>(names).first(raag_names_new)));
    }
    /// From one text, such as "a, b, c".
    static Names parse(std::string_view text) {
        return Names(detail::get<raag_names_t *>(raag_names_parse, text.data(), text.size()));
    }
    /// The generators go by number, so that words are lists of integers.
    static Names numbered(size_t rank) {
        return Names(detail::get<raag_names_t *>(raag_names_numbered, rank));
    }

    /// The C handle, which this object and its copies own.
    const raag_names_t *get() const { return handle_.get(); }

    /// The number of generators.
    size_t rank() const { return detail::get<size_t>(raag_names_rank, get()); }
    /// The names, or none if the generators go by number.
    std::vector<std::string> list() const {
        return detail::list<std::string>(0, 0, raag_names_list, get());
    }
    /// Names for Group::direct_product. If some name is in both, each gets _1 or _2 after it.
    Names product(const Names &other) const {
        return Names(detail::get<raag_names_t *>(raag_names_product, get(), other.get()));
    }
    /// Reads a word, such as "[1,1,-2]", "a^2*b^-1" or "aaB". Nothing cancels.
    Word parse_word(std::string_view text) const {
        return detail::item<Word>(raag_parse_word_list, get(), text.data(), text.size());
    }
    /// Reads pairs of generators, such as "[(1,4),(2,3)]" or "a-d, b-c".
    std::vector<Pair> parse_pairs(std::string_view text) const {
        return detail::pairs(
            detail::array<Word>(text.size(), raag_parse_pairs, get(), text.data(), text.size()));
    }
    /// Prints a word so that parse_word gives it back.
    std::string format_word(WordView w) const {
        return detail::array<std::string>(12 * w.size() + 2, raag_format_word, get(), w.data(),
                                          w.size());
    }
    /// Prints a word for LaTeX's math mode.
    std::string format_latex(WordView w) const {
        return detail::item<std::string>(raag_format_latex, get(), w.data(), w.size());
    }
    /// The group in these names, as a text that read_presentation gives back.
    std::string format_presentation(const Group &group) const {
        return detail::item<std::string>(raag_format_presentation, group.get(), get());
    }

    /// Reads a list such as "a^2, b" or "['ab', 'ba']".
    WordList read_words(std::string_view text) const {
        return detail::word_list(raag_read_words, get(), text.data(), text.size());
    }
    /// Reads what Group::homomorphism takes, from a text such as "a -> a*b". If the target is this
    /// object or a copy of it, a generator that is left out is fixed.
    WordList read_map(std::string_view text, const Names &target) const {
        return detail::word_list(raag_read_map, get(), target.get(), text.data(), text.size());
    }
    /// The same, for a map from the group to itself.
    WordList read_map(std::string_view text) const { return read_map(text, *this); }

  private:
    friend struct detail::Reading;
    explicit Names(raag_names_t *handle) : handle_(handle, raag_names_free) {}
    std::shared_ptr<raag_names_t> handle_;
};

/// A group that was read from text.
struct NamedGroup {
    /// The group, whose generators go by number.
    Group group;
    /// What the text calls them.
    Names names;
    /// The doubts about the text.
    std::vector<Warning> warnings{};
};

namespace detail {

/// Owns the group and the names that a C function makes, until they are taken.
struct Reading {
    raag_t *group = nullptr;
    raag_names_t *names = nullptr;

    Reading() = default;
    Reading(const Reading &) = delete;
    ~Reading() { raag_free(group), raag_names_free(names); }
    Group take_group() { return Group(std::exchange(group, nullptr)); }
    Names take_names() { return Names(std::exchange(names, nullptr)); }
};

} // namespace detail

/// Reads a presentation such as "<a,b,c | [a,b], bc=cb>", or bare names.
inline NamedGroup read_presentation(std::string_view text) {
    detail::Reading read;
    auto warnings = detail::warnings(raag_read_presentation, text.data(), text.size(), &read.group, &read.names);
    return {read.take_group(), read.take_names(), std::move(warnings)};
}

/// What is known about a graph before it is read.
struct GraphOptions {
    /// The generators. Without them, the graph's vertices are the generators.
    std::optional<Names> names{};
    /// One of raag_read_graph's formats, or empty to go by the content.
    std::string format{};
    /// 0 or 1. Without it, vertices count from 0 just if one of them is 0.
    std::optional<int32_t> first_vertex{};
};

/// Reads a graph whose edges are the pairs of that relation.
inline NamedGroup read_graph(std::string_view text, Relation relation, const GraphOptions &options = {}) {
    detail::Reading read;
    auto call = [&](auto f, auto... out) {
        return detail::warnings(f, text.data(), text.size(), static_cast<int32_t>(relation), options.format.data(),
                                options.format.size(), options.first_vertex.value_or(-1), out...);
    };
    auto on_names = [&](auto... rest) { return raag_read_graph_on(options.names->get(), rest...); };
    auto warnings = options.names ? call(on_names, &read.group) : call(raag_read_graph, &read.group, &read.names);
    return {read.take_group(), options.names ? *options.names : read.take_names(), std::move(warnings)};
}

/// Whether the elements of two groups may be combined.
struct Mixing {
    /// The answer.
    bool mix;
    /// A generator of the first group whose name means another in the second, if that is why not; else 0.
    Letter clash;
    /// The same as mix.
    explicit operator bool() const { return mix; }
};

/// Elements mix if the groups are equal, and no name means different generators in the two.
inline Mixing groups_mix(const NamedGroup &a, const NamedGroup &b) {
    Mixing found{};
    detail::check(raag_groups_mix(a.group.get(), a.names.get(), b.group.get(), b.names.get(), &found.mix,
                                  &found.clash));
    return found;
}

// Callers unpack Presentation and Graph by structured bindings, so neither can gain a member.
/// What parse_presentation gives.
struct Presentation {
    /// The group, whose generators go by number.
    Group group;
    /// What the text calls them.
    Names names;
};

/// As read_presentation, without the warnings.
inline Presentation parse_presentation(std::string_view text) {
    NamedGroup read = read_presentation(text);
    return {std::move(read.group), std::move(read.names)};
}

/// What parse_graph gives.
struct Graph {
    /// The group, whose generators go by number.
    Group group;
    /// What the text calls them.
    Names names;
    /// Empty, or a line for each way in which the text may have been meant otherwise.
    std::string warnings;
};

/// As read_graph, with the warnings as one text. An empty format goes by the content.
inline Graph parse_graph(std::string_view text, Relation relation, std::string_view format = {}) {
    detail::Reading read;
    auto warnings = detail::item<std::string>(raag_parse_graph, text.data(), text.size(), static_cast<int32_t>(relation),
                                              format.data(), format.size(), &read.group, &read.names);
    return {read.take_group(), read.take_names(), std::move(warnings)};
}

} // namespace raag

// Doxygen cannot place these in std, so Group and Subgroup mention them.
/// @cond
template <> struct std::hash<raag::Group> {
    size_t operator()(const raag::Group &group) const {
        return static_cast<size_t>(raag::detail::get<uint64_t>(raag_group_hash, group.get()));
    }
};

template <> struct std::hash<raag::Subgroup> {
    size_t operator()(const raag::Subgroup &subgroup) const {
        return static_cast<size_t>(raag::detail::get<uint64_t>(raag_subgroup_hash, subgroup.get()));
    }
};
/// @endcond

#endif
