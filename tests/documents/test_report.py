import pytest
from browser import open_chromium

import spacy_simplify

HOSTILE = '<script>document.title = "run"</script><img src=x onerror=alert(1)> & {{ 7 * 7 }}'
TEXT = f"They utilized the old pier, which fell.\n\n{HOSTILE} {'long' * 60}"


@pytest.fixture(scope="module")
def doc(scripted):
    doc = scripted({"utilized": "used", ", which": ". It", " old": "", "<script>": "<i>"})(TEXT)
    doc.user_data["title"] = "</title><u>Piers</u>"
    return doc


def test_all_text_is_escaped(doc):
    page = spacy_simplify.render(doc)
    assert page.startswith("<!DOCTYPE html>")
    assert not any(tag in page for tag in ("<script", "<img", "<i>", "<u>"))


def test_an_element_for_another_page(doc):
    element = spacy_simplify.render([doc, doc], page=False)
    assert element.startswith("<div")
    assert element.count("<section>") == 2


def test_a_notebook_displays_the_element(doc, monkeypatch):
    display = pytest.importorskip("IPython.display")
    shown = []
    monkeypatch.setattr(display, "display", shown.append)
    assert spacy_simplify.render(doc, jupyter=True) is None
    assert [one.data for one in shown] == [spacy_simplify.render(doc, page=False)]


def test_what_is_not_simplified_is_refused(scripted):
    for wrong in (scripted().make_doc("Plain."), "Plain."):
        with pytest.raises(spacy_simplify.SimplifyError, match="Only a simplified Doc"):
            spacy_simplify.render(wrong)


@pytest.fixture(scope="module")
def chromium():
    with open_chromium() as browser:
        yield browser


@pytest.fixture
def show(chromium, doc, tmp_path):
    def show(width):
        (tmp_path / "page.html").write_text(spacy_simplify.render(doc), "utf-8")
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": width < 500}
        chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        chromium.get((tmp_path / "page.html").as_uri())
        return lambda selector: chromium.find_elements("css selector", selector)

    return show


def visible(elements):
    return [element.text for element in elements if element.is_displayed()]


def test_source_and_result_stand_side_by_side_as_text(show, chromium):
    find = show(1200)
    sources, results = find(".source"), find(".result")
    assert "\n\n".join(visible(sources)) == TEXT
    assert results[0].text == "They used the pier. It fell."
    assert sources[0].rect["y"] == results[0].rect["y"]
    assert sources[0].rect["x"] < results[0].rect["x"]
    assert chromium.title == "Simplified: </title><u>Piers</u>"
    assert chromium.execute_script("return performance.getEntriesByType('resource').length") == 0


def test_each_rule_is_reached_by_keyboard_and_by_pointer(show, chromium):
    from selenium.webdriver import ActionChains, Keys

    find, seen = show(1200), []
    assert visible(find(".rule")) == []
    for _ in range(4):
        ActionChains(chromium).send_keys(Keys.TAB).perform()
        seen += visible(find(".rule"))
    assert sorted(seen) == [
        "split: rule for , which",
        "split: rule for <script>",
        "split: rule for old",
        "substitute: rule for utilized",
    ]
    find = show(1200)
    ActionChains(chromium, duration=0).move_to_element(find("del")[0]).perform()
    assert visible(find(".rule")) == ["substitute: rule for utilized"]


def test_kinds_differ_without_colour(show):
    assert len({key.value_of_css_property("border-bottom-style") for key in show(1200)(".key")}) == 4


def test_a_phone_needs_no_sideways_scrolling(show, chromium):
    find = show(340)
    find("ins")[1].click()
    assert visible(find(".rule")) == ["split: rule for , which"]
    assert chromium.execute_script("return document.documentElement.scrollWidth") <= 340
    assert find(".source")[0].rect["y"] < find(".result")[0].rect["y"]
