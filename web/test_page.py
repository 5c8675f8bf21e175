"""The page, from disk, in Chromium."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import urlencode
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parents[1]
TARGET = Path(os.environ.get("TARGET_DIR", ROOT / "target"))
ADDRESS = (TARGET / "web/index.html").as_uri()
MINUS = "\N{MINUS SIGN}"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"]))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=next(found), args=QUIET)


@pytest.fixture
def page(browser):
    """Each test also shows that the page makes no request and has no error."""
    page, strays = browser.new_page(), []
    page.on("request", lambda r: r.url.startswith((ADDRESS, "blob:")) or strays.append(r.url))
    page.on("pageerror", lambda error: strays.append(error))
    page.on("console", lambda message: strays.append(message.text))
    page.goto(ADDRESS)
    page.wait_for_selector("#verdict strong")
    yield page
    page.close()
    assert strays == []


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
    for title in page.locator("#examples option:enabled").all_text_contents():
        page.select_option("#examples", title)
        is_no = "not conjugate" in title
        assert text(page, "#verdict strong") == ("Not conjugate" if is_no else "Conjugate"), title
        has_orders = page.locator("#graph .order").count() > 0
        assert page.is_visible("#no-lesson") == page.is_hidden("#lesson") == has_orders, title
        if has_orders:
            continue
        while page.get_attribute("#next", "aria-disabled") == "false":
            assert page.locator("#pictures svg").count() >= 2
            page.dispatch_event("#next", "click")
        assert text(page, "#heading") == "The verdict"


def letters_of(place):
    """The word that is typeset there, in a group whose generators go by number."""
    letters = []
    for power in place.locator(".word .power").all():
        exponent = int("".join(power.locator("sup").all_text_contents()).replace(MINUS, "-") or 1)
        generator = int(power.locator("sub").text_content())
        letters += [generator if exponent > 0 else -generator] * abs(exponent)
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
    page.locator("#pair-1-2").click()
    page.click("#add")
    page.wait_for_timeout(500)
    page.reload()
    expect(page.locator("#verdict")).to_contain_text("x = 1")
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


def test_the_steps_are_those_of_the_command(page):
    group, w1, w2 = "<a,b,c,d | [a,c],[a,d],[b,c],[b,d]>", "b a c b d c B", "b d a c^2"
    command = [TARGET / "release/raag", "explain", "--group", group, w1, w2]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    ask(page, group=group, w1=w1, w2=w2)
    seen = ""
    while page.get_attribute("#next", "aria-disabled") == "false":
        seen += text(page, ".stage").replace(" ", "")
        page.dispatch_event("#next", "click")
    sentences = [line.strip() for line in lines if line.endswith(".") or " has " in line]
    assert len(sentences) > 8
    assert [s for s in sentences if s.replace("^-1", "-1").replace(" ", "") not in seen] == []


def test_letters_land_and_cancel(page):
    ask(page, group="<a,b,c | [a,b]>", w1="a b A", w2="b")
    beads = []
    for _ in range(3):
        beads.append([page.locator(f"#pictures circle{kind}").count() for kind in ("", ".new")])
        story = text(page, "#story")
        page.click("#next")
    assert beads == [[2, 2], [4, 2], [2, 0]]
    assert "cancel" in story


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
    page.wait_for_timeout(500)
    page.reload()
    expect(page.locator("#verdict strong")).to_have_text("Not conjugate")
    assert page.locator(".pair").count() > pairs


def test_a_click_on_the_drawing_changes_a_pair(page):
    ask(page, group="a, b, c", w1="a b", w2="b a")
    page.locator("#pair-1-2").click()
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
    page.click("#step-2")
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
    page.click("#step-2")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
    ink = page.evaluate("getComputedStyle(document.querySelector('#pictures text')).fill")
    assert int(re.findall(r"\d+", paper)[0]) < 50 < 200 < int(re.findall(r"\d+", ink)[0])
