"""Reviewing in the report, in a real browser."""

import json
from pathlib import Path

import pytest
from browser import open_chromium

from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade

TEXT = (
    "They purchased approximately 300 boats.\n\n"
    "The fishing boats left the port in May, but approximately 300 stayed until the end of June.\n\n"
    "😀 </script><img src=x onerror=alert(1)>\n\nWe purchased a 😀 van from Zoë.\n"
)
DECIDED = "--decisions", "decisions.json"


@pytest.fixture(scope="module")
def chromium():
    with open_chromium() as browser:
        yield browser


class Page:
    def __init__(self, browser):
        self.browser = browser

    def find(self, selector):
        return self.browser.find_elements("css selector", selector)

    def press(self, *keys):
        from selenium.webdriver import ActionChains

        ActionChains(self.browser).send_keys(*keys).perform()

    def result(self):
        return "\n\n".join(one.get_attribute("textContent") for one in self.find(".result")) + "\n"

    def grade(self):
        return self.find(".scores b")[0].text

    def save(self):
        from selenium.webdriver.support.wait import WebDriverWait

        saved = Path("decisions.json")
        saved.unlink(missing_ok=True)
        self.find("#save")[0].click()
        WebDriverWait(self.browser, 60, 0.05).until(lambda _: saved.exists() and saved.stat().st_size)
        return saved.read_text("utf-8")


@pytest.fixture
def show(chromium, run, tmp_path):
    def show(*options, width=1200):
        run("simplify", "a.txt", "-o", "report.html", *options, files={"a.txt": TEXT})
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": width < 500}
        chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        chromium.execute_cdp_cmd(
            "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)}
        )
        chromium.get((tmp_path / "report.html").as_uri())
        return Page(chromium)

    yield show
    assert chromium.get_log("browser") == []
    assert chromium.execute_script("return performance.getEntriesByType('resource').length") == 0


def grade_of(text):
    return f"{flesch_kincaid_grade(count_text(text)):.1f}"


@pytest.mark.parametrize("keys", ["nynyy", "ynynn", "rwa", "yynuyq"])
def test_the_keys_decide_as_they_do_in_the_terminal(show, run, keys):
    page = show()
    page.press(keys)
    saved = page.save()
    assert page.result() == run("simplify", "a.txt", *DECIDED)[1]
    assert page.grade() == grade_of(page.result())
    run("review", "a.txt", "--decisions", "typed.json", stdin="\n".join(keys).encode())
    assert saved == Path("typed.json").read_text("utf-8")


def test_the_mouse_rejects_and_accepts_again_and_the_target_follows(show):
    page = show("--target-grade", "4")
    first = page.result()
    assert page.find(".target")[0].text == "Grade 4 was asked: met."
    while marks := page.find(".result .edit"):
        marks[0].click()
        assert "→" in page.find("#summary")[0].text
        page.find("#reject")[0].click()
    assert (page.result(), page.grade()) == (TEXT, grade_of(TEXT))
    assert page.find(".target")[0].text == "Grade 4 was asked: not met."
    while marks := page.find(".source .reject"):
        marks[0].click()
        page.find("#accept")[0].click()
    assert page.result() == first


def test_own_wording_stays_text_and_outlasts_a_reload(show, run, chromium):
    from selenium.webdriver import Keys

    page = show()
    page.press("e", Keys.ESCAPE, "e")
    page.find("#wording")[0].clear()
    page.find("#wording")[0].send_keys("They got 300 <b> boats. All are new.", Keys.ENTER)
    chromium.refresh()
    assert page.result().startswith("They got 300 <b> boats. All are new.\n")
    assert page.grade() == f"≈ {grade_of(page.result())}"
    page.save()
    assert page.result() == run("simplify", "a.txt", *DECIDED)[1]
    shown = page.result()
    page = show(*DECIDED)
    assert (page.result(), page.grade()) == (shown, grade_of(shown))


def test_saving_keeps_the_decisions_on_other_documents(show, run):
    run("review", "b.txt", files={"b.txt": "I purchased it."}, stdin=b"n\n")
    page = show(*DECIDED, width=340)
    page.press("a")
    decisions = {
        entry["source"]: entry["changes"][0]["decision"] for entry in json.loads(page.save())["sentences"]
    }
    assert decisions.pop("I purchased it.") == "reject"
    assert set(decisions.values()) == {"accept"}
    assert page.browser.execute_script("return document.documentElement.scrollWidth") <= 340
