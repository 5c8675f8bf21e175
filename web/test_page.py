"""The page, from disk, in Chromium."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import parse_qs, urlencode, urlsplit
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parents[1]
TARGET = Path(os.environ.get("TARGET_DIR", ROOT / "target"))
ADDRESS = (TARGET / "web/index.html").as_uri()
MINUS = "\N{MINUS SIGN}"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="module")
def tab():
    """The page, opened once, and a list of its requests and errors."""
    found = filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"]))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=next(found), args=QUIET)
        page, strays = browser.new_page(), []
        page.on("request", lambda r: r.url.startswith((ADDRESS, "blob:")) or strays.append(r.url))
        page.on("pageerror", lambda error: strays.append(error))
        page.on("console", lambda message: strays.append(message.text))
        page.goto(ADDRESS)
        page.wait_for_selector("#verdict strong")
        yield page, strays


@pytest.fixture
def page(tab, request):
    """Each test starts at the opening example, and shows that there is no request or error."""
    page, strays = tab
    yield page
    found, strays[:] = strays[:], []
    page.set_viewport_size({"width": 1280, "height": 720})
    page.emulate_media(color_scheme="light")
    ask(page, after=request.node.name)
    page.evaluate("document.activeElement.blur(), scrollTo(0, 0)")
    assert found == []


def ask(page, **fields):
    page.evaluate(
        """hash => new Promise(done => {
            if (location.hash === hash) return done();
            addEventListener("hashchange", () => done(), {once: true});
            location.hash = hash;
        })""",
        "#" + urlencode(fields),
    )


def text(page, selector):
    return " ".join(page.locator(selector).text_content().replace(MINUS, "-").split())


def reload_when(page, is_written):
    """The address follows a moment after a change."""
    page.wait_for_url(lambda url: is_written(parse_qs(urlsplit(url).fragment)))
    page.reload()
    page.wait_for_selector("#verdict strong")


def reload_question(page):
    group = page.input_value("#group")
    reload_when(page, lambda given: given.get("group") == [group])


def slides(page):
    """What each slide shows, from this one to the last. Words are as they would be copied."""
    return page.evaluate(
        """() => {
        const all = (selector, place = document) => [...place.querySelectorAll(selector)];
        const spell = (place) => all(".power", place).map((p) => p.dataset.spelling).join("*");
        const [next, seen] = [document.getElementById("next"), []];
        for (;; next.click()) {
            seen.push({
                step: all("#steps [aria-current=step]")[0].textContent,
                story: all("#story")[0].textContent.replaceAll("\u2212", "-"),
                terms: all("#story dfn").map((term) => term.textContent),
                words: Object.fromEntries(all(".equation").map((line) => [
                    line.textContent.split(" = ")[0].replaceAll("\u2212", "-"),
                    spell(line.lastChild) || "1",
                ])),
                beads: all("#pictures svg").map((svg) => all("circle", svg).length),
                ringed: all("#pictures svg").map((svg) => all(".ringed", svg).length),
            });
            if (next.getAttribute("aria-disabled") === "true") return seen;
        }}"""
    )


def command(*arguments):
    run = subprocess.run([TARGET / "release/raag", *arguments], capture_output=True, text=True)
    assert run.stderr == ""
    return run.stdout


def test_it_starts_with_the_papers_example(page):
    assert text(page, "#verdict") == "Conjugatew1 = x-1 w2 x, where x = a₂2a₄2"
    assert page.locator("#rows th").all_text_contents() == [
        "Normal form",
        "Core",
        "Class representative",
        "Root",
        "Centraliser",
    ]


def test_each_example_can_be_stepped_through(page):
    rotated = 0
    for title in page.locator("#examples option:enabled").all_text_contents():
        page.select_option("#examples", title)
        is_no = "not conjugate" in title
        assert text(page, "#verdict strong") == ("Not conjugate" if is_no else "Conjugate"), title
        has_orders = page.locator("#graph .order").count() > 0
        assert page.is_visible("#no-lesson") == page.is_hidden("#lesson") == has_orders, title
        if has_orders:
            continue
        seen = slides(page)
        assert all(slide["beads"] for slide in seen), title
        assert text(page, "#heading") == "The verdict"
        rotated += any("r" in slide["words"] for slide in seen)
    assert rotated >= 4


def letters_of(place):
    """The word that is typeset there, in a group whose generators go by number."""
    powers = place.locator(".word .power").evaluate_all(
        "all => all.map((p) => ['sub', 'sup'].map((tag) => p.querySelector(tag)?.textContent))"
    )
    letters = []
    for generator, raised in powers:
        exponent = int((raised or "1").replace(MINUS, "-"))
        letters += [int(generator) if exponent > 0 else -int(generator)] * abs(exponent)
    return letters


def dimacs(case):
    edges = "".join(f"\ne {a} {b}" for a, b in case["commuting"])
    return f"p edge {case['rank']} {len(case['commuting'])}{edges}"


def test_the_corpus(page):
    cases = map(json.loads, (ROOT / "tests/cases.jsonl").read_text().splitlines())
    cases = [c for c in cases if c["op"] == "conjugator" and 0 < c["rank"] <= 26][::4]
    assert len(cases) > 20
    for case in cases:
        ask(page, group=dimacs(case), w1=case["args"][0], w2=case["args"][1])
        if case["answer"] is None:
            assert text(page, "#verdict strong") == "Not conjugate", case
            continue
        letters = letters_of(page.locator("#verdict"))
        assert (text(page, "#verdict strong"), letters) == ("Conjugate", case["answer"]), case


def test_the_corpus_with_finite_orders(page):
    cases = map(json.loads, (ROOT / "tests/torsion.jsonl").read_text().splitlines())
    cases = [c for c in cases if c["kind"] == "pair" and any(c["orders"])][::11]
    assert len(cases) > 20
    for case in cases:
        ask(page, group=dimacs(case), orders=case["orders"], w1=case["w1"], w2=case["w2"])
        assert (text(page, "#verdict strong") == "Conjugate") == case["conjugate"], case
        cells = page.locator("#rows td:first-of-type")
        assert letters_of(cells.nth(0)) == case["normal_form"], case
        assert cells.nth(3).text_content() == str(case["order"] or "∞"), case


@pytest.mark.parametrize(
    "fields",
    [
        {"group": "<a,b,c | a^2, c^3>"},
        {"group": "a, b, c", "orders": "2, 0, 3"},
        {"group": "B?", "orders": "2 0 3"},
    ],
)
def test_orders_outlive_clicks_and_a_reload(page, fields):
    ask(page, **fields, w1="[1,2,1]", w2="[2]")
    assert page.locator("#verdict .power").count() == 1
    assert "has order 2" in text(page, "#no-lesson")
    page.click("#pair-1-2", force=True)
    page.click("#add")
    reload_question(page)
    expect(page.locator("#verdict")).to_contain_text(re.compile("x = [1ε]"))
    assert page.locator("#graph .order").all_text_contents() == ["2", "3"]
    assert page.locator("#graph .vertex").count() == 4


def test_one_order_is_for_every_generator(page):
    ask(page, group="a, b", w1="a b", w2="A b")
    assert text(page, "#verdict strong") == "Not conjugate"
    page.fill("#orders", "2")
    page.click("#add")
    assert (text(page, "#verdict strong"), page.input_value("#orders")) == ("Conjugate", "2")
    assert page.locator("#graph .order").all_text_contents() == ["2", "2", "2"]
    for orders, fault in [
        ("2, 1, 2", "generator b cannot have order 1"),
        ("2, 2", "needs 3 orders"),
        ("two", "`two` is no order"),
        ("2000000000", "this page takes"),
    ]:
        page.fill("#orders", orders)
        assert fault in text(page, "#orders-fault")
        expect(page.locator("#facts")).to_be_hidden()
    page.fill("#orders", "")
    expect(page.locator("#lesson")).to_be_visible()
    expect(page.locator("#no-lesson")).to_be_hidden()


def test_the_steps_reach_the_words_of_the_command(page):
    group, w1, w2 = "<a,b,c,d | [a,c],[a,d],[b,c],[b,d]>", "b a c b^2 d c B", "b d a b c^2"
    told = re.findall(
        r"\b([cufdp][12]) = (\S+)$", command("explain", "--group", group, w1, w2), re.M
    )
    ask(page, group=group, w1=w1, w2=w2)
    shown = [pair for slide in slides(page) for pair in slide["words"].items()]
    assert len(told) >= 16
    assert [pair for pair in told if pair not in shown] == []


def test_letters_land_and_cancel(page):
    ask(page, group="<a,b,c | [a,b]>", w1="a b A", w2="b")
    seen = slides(page)[1:4]
    assert [slide["beads"] for slide in seen] == [[2, 0], [4, 0], [4, 2]]
    assert [slide["ringed"] for slide in seen] == [[2, 0], [2, 0], [2, 0]]
    assert "cancel" in seen[2]["story"]


def test_letters_land_in_runs_unless_each_is_asked_for(page):
    steps = [slide["step"] for slide in slides(page)]
    assert steps.count("Pile") < len(steps) / 2
    page.check("#each-letter")
    reload_when(page, lambda given: "letters" in given)
    assert [slide["step"] for slide in slides(page)].count("Pile") == 1 + 20 + 1


def test_each_term_is_defined_before_it_is_used(page):
    seen = slides(page)
    for term in ("piling", "bead", "core", "support", "factor", "apex", "pyramid", "rotation"):
        assert term in next(slide for slide in seen if term in slide["story"])["terms"]
    page.click("#step-reduce")
    for sign, colour in (("plus", "#ff0000"), ("minus", "#0000ff"), ("zero", "#808080")):
        bead = page.locator(f'#pictures circle[fill="{colour}"]').first
        fill = bead.evaluate("bead => getComputedStyle(bead).fill")
        expect(page.locator(f"#legend .{sign}").first).to_have_css("background-color", fill)


def test_reduction_and_cycling_go_a_move_at_a_time(page):
    ask(page, group="<a,b,c | >", w1="a b c B A", w2="c")
    moves = [slide for slide in slides(page) if "What is left" in slide["words"]]
    assert [move["words"]["What is left"] for move in moves] == ["b*c*b^-1", "c"]
    assert [move["beads"] + move["ringed"] for move in moves] == [[15, 9, 6, 0], [9, 3, 6, 0]]
    # The two rounds of docs/algorithm.md.
    page.select_option("#examples", "The paper's example")
    moves = [slide for slide in slides(page) if "Moved" in slide["words"]]
    assert [move["words"]["Moved"] for move in moves] == ["a_2*a_3*a_1*a_2*a_1^-1", "a_2"]
    assert [move["ringed"] for move in moves] == [[13, 13], [2, 2]]


def test_the_moves_multiply_to_a_conjugator(page):
    for title in ("The paper's example", "A free group", "Two factors, in F₂ \u00d7 F₂"):
        page.select_option("#examples", title)
        group, w1, w2 = (page.input_value(f"#{field}") for field in ("group", "w1", "w2"))
        *moves, x = slides(page)[-2]["words"].values()
        assert len(moves) == 5
        product = "*".join(move for move in moves if move != "1")
        assert command("equal", "--group", group, product, x) == "equal\n"
        assert command("equal", "--group", group, w1, f"({w2})^({x})") == "equal\n"


def copy(page, selector):
    page.locator(selector).select_text()
    page.keyboard.press("ControlOrMeta+c")


def paste(page, field):
    page.fill(field, "")
    page.keyboard.press("ControlOrMeta+v")
    return page.input_value(field)


@pytest.mark.parametrize(
    ("group", "word", "copied"),
    [
        ("<x1, x12, x2 | >", "x1 x1 X2", "x1^2*x2^-1"),
        (r"<\sigma_1, x_{ab} | >", r"x_{ab} \sigma_1^-12", r"x_{ab}*\sigma_1^-12"),
        ("B?", "[1,1,-3]", "a1^2*a3^-1"),
        ("B?", "[1,-1]", "ε"),
    ],
)
def test_a_copied_word_reads_back(page, group, word, copied):
    ask(page, group=group, w1=word, w2="[2]")
    copy(page, "#rows tr:first-child td:first-of-type")
    assert paste(page, "#w2") == copied
    first, second = page.locator("#rows tr:first-child td").all_inner_texts()
    assert first == second


def test_a_copied_sentence_or_root_keeps_its_exponents(page):
    copy(page, "#verdict")
    assert paste(page, "#w1") == "Conjugate\nw1 = x^-1 w2 x, where x = a_2^2*a_4^2"
    ask(page, group="a, b", w1="a B a B", w2="a")
    copy(page, "#rows tr:nth-child(4) td:first-of-type")
    assert paste(page, "#w2") == "(a*b^-1)^2"


@pytest.mark.parametrize("group", ["", "B?", "<a, b | >", "<a, B | >", r"<\sigma_1, t | >", "<t|>"])
def test_the_hints_are_read(page, group):
    if group:
        ask(page, group=group, w1="[1]", w2="[1]")
    hints, forms = page.locator("#hint code").all_text_contents(), set()
    assert len(hints) >= 2
    for hint in hints:
        page.fill("#w1", hint)
        assert text(page, "#w1-fault") == ""
        forms.add(text(page, "#rows tr:first-child td:first-of-type"))
    assert len(forms) == 1


def test_names_are_read_as_they_are_drawn(page):
    for group, word in [("B?", "a1 a₂⁻¹"), ("B?", "1 -2"), (r"<\phi_1, \mu | >", "ϕ₁ μ^-1")]:
        ask(page, group=group, w1=word, w2="[1,-2]")
        assert text(page, "#verdict strong") == "Conjugate", word
    ask(page, group="B?", w1="a1 q", w2="1")
    assert text(page, "#w1-fault mark") == "q"


# For each pair, the whole pixel on its line that is furthest from the other lines and the vertices.
CLEAREST = """() => {
    const screen = (node, x, y) => new DOMPoint(x, y).matrixTransform(node.getScreenCTM());
    const lines = [...document.querySelectorAll(".edge")].map((line) =>
        [1, 2].map((i) => screen(line, line.getAttribute("x" + i), line.getAttribute("y" + i))));
    const discs = [...document.querySelectorAll(".vertex")].map((v) => v.getBoundingClientRect());
    const away = ([x, y], [p, q]) => Math.abs((x - p.x) * (q.y - p.y) - (y - p.y) * (q.x - p.x))
        / Math.hypot(q.x - p.x, q.y - p.y);
    const room = (at, line) => Math.min(
        ...lines.filter((other) => other !== line).map((other) => away(at, other)),
        ...discs.map((d) => Math.hypot(at[0] - d.x - d.width / 2, at[1] - d.y - d.width / 2)
            - d.width / 2));
    return lines.map((line) => Array.from({length: 100}, (_, i) =>
        ["x", "y"].map((c) => Math.round(line[0][c] + (line[1][c] - line[0][c]) * i / 100)))
        .reduce((best, at) => room(at, line) > room(best, line) ? at : best));
}"""
CHECKED = "[...document.querySelectorAll('.pair[aria-checked=true]')].map((pair) => pair.id)"


def test_each_pair_of_twelve_generators_can_be_clicked(page):
    """The places are found once, so the drawing must also keep still as the group's text grows."""
    names = ", ".join("abcdefghijkl")
    ask(page, group=f"<{names} | >", w1="a", w2="a")
    pairs = [f"pair-{a}-{b}" for b in range(2, 13) for a in range(1, b)]
    for count, point in enumerate(page.evaluate(CLEAREST), 1):
        page.mouse.click(*point)
        assert page.evaluate(CHECKED) == pairs[:count]
    assert count == 66


def test_a_pair_is_changed_by_its_two_ends(page):
    page.set_viewport_size({"width": 360, "height": 640})
    ask(page, group="p edge 12 0", w1="1", w2="1")
    for ends, checked in [((5, 5, 12, 6), ["pair-6-12"]), ((6, 12), [])]:
        for end in ends:
            page.locator(".generator").nth(end - 1).click()
        assert page.evaluate(CHECKED) == checked


def test_a_clicker_turns_the_slides(page):
    def after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return int(text(page, "#count").split()[0])

    assert after("PageDown") == 2
    page.click("#next")
    assert after("ArrowRight", "PageDown", "ArrowDown") == 6
    assert after("ArrowLeft", "PageUp", "ArrowUp") == 3
    page.focus("#slide")
    assert after("ArrowRight", "PageDown") == 5
    page.focus("#w1")
    assert after("ArrowLeft") == 5
    page.focus("#examples")
    assert after("PageDown") == 6
    assert page.input_value("#examples") == "The paper's example"
    expect(page.locator("#pictures")).to_be_in_viewport(ratio=0.99)


def test_the_address_holds_the_slide(page):
    page.click("#step-cycle")
    count, story = text(page, "#count"), text(page, "#story")
    reload_when(page, lambda given: given.get("slide") == count.split()[:1])
    assert (text(page, "#count"), text(page, "#story")) == (count, story)
    for slide, heading in [("9999", "The verdict"), ("-3", "Step 1"), ("x", "Step 1")]:
        ask(page, slide=slide)
        assert text(page, "#heading").startswith(heading)


@pytest.mark.parametrize(("width", "height"), [(1280, 720), (360, 640)])
def test_the_first_screen_has_the_whole_question_and_the_verdict(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    page.reload()
    page.wait_for_selector("#verdict strong")
    expect(page.locator("#verdict")).to_be_in_viewport(ratio=0.99)
    overflowing = """nodes => nodes.filter((node) => node.scrollWidth > node.clientWidth
        || node.matches("[id]") && node.scrollHeight > node.clientHeight).map((n) => n.outerHTML)"""
    assert page.locator("#group, #w1, #w2, #rows th").evaluate_all(overflowing) == []


@pytest.mark.parametrize(
    "group", ["<a,b,c | [a,b]>", "a-b, c-c2", "1: 2\n2: 1\n3:", "B_", "0 1 0\n1 0 0\n0 0 0"]
)
def test_a_pair_is_changed_by_keyboard_and_the_address_follows(page, group):
    ask(page, group=group, w1="[1,2,-1,-2]", w2="[]")
    assert text(page, "#verdict strong") == "Conjugate"
    page.focus("#pair-1-2")
    page.keyboard.press("Space")
    expect(page.locator("#pair-1-2")).to_be_focused()
    assert text(page, "#verdict strong") == "Not conjugate"
    pairs = page.locator(".pair").count()
    page.click("#add")
    reload_question(page)
    expect(page.locator("#verdict strong")).to_have_text("Not conjugate")
    assert page.locator(".pair").count() > pairs


def test_a_click_on_the_drawing_changes_a_pair(page):
    ask(page, group="a, b, c", w1="a b", w2="b a")
    page.click("#pair-1-2", force=True)
    assert page.input_value("#group") == "<a, b, c | [a,b]>"


def test_edges_can_join_what_does_not_commute(page):
    ask(page, group="a-b, b-c", edges="noncommuting", w1="a c A C", w2="1")
    assert text(page, "#verdict strong") == "Conjugate"


def test_a_mistake_is_shown_at_its_place(page):
    ask(page, group="<θ,b | >", w1="θ b", w2="θ")
    page.fill("#w1", "θ*θ*q*b")
    assert text(page, "#w1-fault mark") == "q"
    assert text(page, "#w1-fault code") == "θ*θ*q*b"
    expect(page.locator("#facts")).to_be_hidden()
    page.fill("#group", "<a,b | a^2*b>")
    assert "a^2*b" in text(page, "#group-fault")


@pytest.mark.parametrize(
    ("field", "huge"),
    [
        ("w1", "a_1^200000"),
        ("w1", "a_1^400000000"),
        ("w1", "(a_1^99999)^99999999"),
        ("w2", "(" * 5000),
        ("w1", "a_1 " * 200_000),
        ("group", "p edge 999999 0"),
        ("group", "1-5000000"),
    ],
    ids=range(7),
)
def test_a_huge_input_is_refused_and_the_page_lives(page, field, huge):
    before = page.input_value(f"#{field}")
    page.fill(f"#{field}", huge)
    assert re.search("this page takes|limit|nest|deep", text(page, f"#{field}-fault"))
    page.fill(f"#{field}", before)
    assert text(page, "#verdict strong") == "Conjugate"


def test_long_words_within_the_limit_are_answered(page):
    ask(page, group="<a,b | >", w1="(a b)^50000", w2="(b a)^50000")
    assert text(page, "#verdict strong") == "Conjugate"
    assert "(100000 letters)" in text(page, "#rows")


def test_markup_stays_text(page):
    markup = "<img src=x>"
    for field in ("group", "w1"):
        ask(page, **{"group": "a, b", field: markup})
        assert markup in text(page, f"#{field}-fault")
        assert page.locator("img").count() == 0


def test_names_are_typeset_in_the_steps(page):
    ask(page, group=r"<\sigma_1, x_{12} | >", w1=r"\sigma_1 x_{12}", w2="x_{12}")
    assert "generator σ₁ is" in text(page, "#verdict")
    page.click("#step-factorise")
    assert "{σ₁, x₁₂}" in text(page, "#story")


def test_pictures_are_saved(page):
    for name in ("Save w1 as SVG", "Save graph as SVG", "Save w1 as TikZ"):
        with page.expect_download() as download:
            page.get_by_role("button", name=name).click()
        saved = Path(download.value.path()).read_text("utf-8")
        assert (
            "tikzpicture" in saved
            if "TikZ" in name
            else ElementTree.fromstring(saved).tag.endswith("svg")
        )


def test_a_phone_in_the_dark(page):
    page.set_viewport_size({"width": 340, "height": 700})
    page.emulate_media(color_scheme="dark")
    page.click("#step-reduce")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
    ink = page.evaluate("getComputedStyle(document.querySelector('#pictures text')).fill")
    assert int(re.findall(r"\d+", paper)[0]) < 50 < 200 < int(re.findall(r"\d+", ink)[0])
