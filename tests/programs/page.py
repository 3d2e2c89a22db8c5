"""The web converter as a person uses it, in headless Chromium. `.ci/check-page` runs this."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path
from urllib.parse import parse_qs, urlencode, urlsplit

from selenium import webdriver
from selenium.common.exceptions import TimeoutException
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.ui import Select, WebDriverWait

WIDE, NARROW = (1100, 980), (360, 780)
QUIET = ["disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update",
         "disable-sync", "disable-dev-shm-usage", "hide-scrollbars"]


def start_browser() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    # Chromium does not start as root with its sandbox on.
    for switch in ["headless", *QUIET, *(["no-sandbox"] if os.geteuid() == 0 else [])]:
        options.add_argument(f"--{switch}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        command = [os.environ["UNIT_SERVER"], "--listen", "127.0.0.1:0"]
        server = cls.enterClassContext(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        cls.addClassCleanup(server.terminate)
        cls.origin = server.stdout.readline().split()[-1]
        cls.browser = cls.enterClassContext(start_browser())

    def setUp(self) -> None:
        self.emulate(WIDE)
        self.open()

    def tearDown(self) -> None:
        self.assertEqual(self.browser.get_log("browser"), [], "the console must stay empty")

    def emulate(self, size: tuple[int, int], scheme: str = "light", scripts: bool = True) -> None:
        metrics = {"width": size[0], "height": size[1], "deviceScaleFactor": 1.5, "mobile": size == NARROW}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        media = {"features": [{"name": "prefers-color-scheme", "value": scheme}]}
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", media)
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not scripts})

    def open(self, **query: str) -> None:
        self.browser.get(f"{self.origin}/?{urlencode(query)}")

    def find(self, selector: str) -> WebElement:
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> str | None:
        return self.browser.execute_script("return document.querySelector(arguments[0])?.textContent", selector)

    def expect(self, selector: str, text: str) -> None:
        try:
            WebDriverWait(self.browser, 15, 0.05).until(lambda _: self.text(selector) == text)
        except TimeoutException:
            self.fail(f"{selector} is {self.text(selector)!r}, not {text!r}; the answer is {self.text('#answer')!r}")

    def press(self, *keys: str) -> None:
        self.browser.switch_to.active_element.send_keys(*keys)

    def test_converts_while_typing_and_shows_its_reading(self) -> None:
        self.find("#measurement").send_keys("ten feet")
        self.expect(".result", "3.048 m")
        self.find("#units").send_keys("inches")
        self.expect(".result", "120 inches")
        self.assertIn("10 feet", self.text(".reading"))
        self.assertIn("length", self.text(".reading"))

    def test_infers_and_shows_its_guess(self) -> None:
        self.find("#measurement").send_keys("12 oz")
        self.find("#units").send_keys("mL")
        self.expect(".result", "354.882 mL")
        self.expect(".assumption", "Assuming that oz means floz")

    def test_without_inference_the_reading_that_fits_is_offered(self) -> None:
        self.open(measurement="20 C", units="F", infer="0")
        self.expect(".suggestions a", "20 degC → degF")
        self.find(".suggestions a").click()
        self.expect("#value", "68")
        self.assertEqual(parse_qs(urlsplit(self.browser.current_url).query)["infer"], ["0"])

    def test_with_no_target_the_usual_units_are_links(self) -> None:
        self.find("#measurement").send_keys("100 degC")
        self.expect(".suggestions a", "212 °F")
        self.find(".suggestions a").click()
        self.expect("#value", "212")
        self.assertEqual(self.find("#units").get_property("value"), "degF")

    def test_the_url_keeps_the_state(self) -> None:
        self.find("#measurement").send_keys("1 T")
        self.find("#units").send_keys("tsp")
        Select(self.find("#domain")).select_by_visible_text("Cooking")
        self.expect("#value", "3")
        query = parse_qs(urlsplit(self.browser.current_url).query)
        self.assertEqual(query, {"measurement": ["1 T"], "units": ["tsp"], "domain": ["cooking"]})
        self.browser.refresh()
        self.expect("#value", "3")
        self.assertEqual(self.find("#domain").get_property("value"), "cooking")

    def test_an_error_is_underlined_and_its_suggestion_mends_it(self) -> None:
        self.open(units="km/h")
        self.find("#measurement").send_keys("10 furlonk per hour")
        self.expect(".echo", "10 furlonk per hour")
        self.expect(".echo mark", "furlonk")
        self.assertEqual(self.find(".echo mark").value_of_css_property("text-decoration-line"), "underline")
        self.assertEqual(self.find("#measurement").get_attribute("aria-invalid"), "true")
        self.find(".suggestions a").click()
        self.expect("#value", "2.01168")
        self.assertEqual(self.find("#measurement").get_attribute("aria-invalid"), "false")

    def test_every_example_converts_and_back_returns_to_the_one_before(self) -> None:
        values = ["180.34", "96.5606", "-40", "5 ft 10.8661 in", "1 h 23 min 20 s", "68", "354.882",
                  "32.185 ± 0.066", "7.84049", "199.526", "1862.65", "15.9986"]
        for link, value in zip(self.browser.find_elements(By.CSS_SELECTOR, ".examples a"), values, strict=True):
            link.click()
            self.expect("#value", value)
        self.browser.back()
        self.expect("#value", values[-2])
        self.assertEqual(self.find("#measurement").get_property("value"), "2 TB")

    def test_a_keyboard_is_enough(self) -> None:
        WebDriverWait(self.browser, 15).until(lambda _: self.browser.switch_to.active_element == self.find("input"))
        self.press("1 mile", Keys.TAB)
        self.press("ft", Keys.ENTER)
        self.expect("#value", "5280")

    def test_works_without_javascript(self) -> None:
        self.emulate(WIDE, scripts=False)
        self.open()
        self.find("#measurement").send_keys("2 lb")
        self.find("#units").send_keys("oz", Keys.ENTER)
        self.expect("#value", "32")
        self.assertEqual(urlsplit(self.browser.current_url).path, "/convert")
        self.find(".examples a").click()
        self.expect("#value", "180.34")

    def test_markup_stays_text(self) -> None:
        markup = "\"'><b id=stray>{{answer}}</b>&amp;"
        self.find("#measurement").send_keys(markup)
        for _ in ("typed", "loaded"):
            self.expect(".echo", markup)
            self.assertEqual(self.find("#measurement").get_property("value"), markup)
            self.assertIsNone(self.text("#stray"))
            self.browser.refresh()

    def test_loads_nothing_from_elsewhere(self) -> None:
        loaded = self.browser.execute_script("return performance.getEntriesByType('resource').map(entry => entry.name)")
        self.assertIn(f"{self.origin}/page.css", loaded)
        self.assertEqual([name for name in loaded if not name.startswith(f"{self.origin}/")], [])

    def test_fits_a_desktop_and_a_phone(self) -> None:
        states = {
            "empty": {},
            "result": {"measurement": "sixty miles per hour", "units": "km/h"},
            "assumption": {"measurement": "30 mpg", "units": "L/100 km"},
            "guess": {"measurement": "6'2\"", "units": "cm"},
            "falling": {"measurement": "180 cm", "units": "ft,in"},
            "usual": {"measurement": "3 bar"},
            "mismatch": {"measurement": "5 mw", "units": "W"},
            "error": {"measurement": "10 furlonk per hour", "units": "mph"},
            "long": {"measurement": "1 " + "x" * 300, "units": "m"},
        }
        for look, size, scheme in [("wide", WIDE, "light"), ("narrow", NARROW, "light"), ("dark", WIDE, "dark")]:
            self.emulate(size, scheme)
            for state, query in states.items():
                self.open(**query)
                self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), size[0])
                if folder := os.environ.get("SCREENSHOTS"):
                    self.browser.save_screenshot(str(Path(folder) / f"{look}-{state}.png"))


if __name__ == "__main__":
    unittest.main(verbosity=2)
