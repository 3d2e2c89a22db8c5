"""What people type into the web converter, in headless Chromium. `.ci/check-page` runs this."""

import os
import unittest
from pathlib import Path

import page
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait


class Questions(page.Page):
    """It has the server, the browser and the helpers of `page.Page`. `load_tests` leaves out that one's tests."""

    def retype(self, selector, text):
        self.find(selector).send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.BACKSPACE)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)"
        return self.browser.execute_script(script, selector)

    def value(self, selector):
        return self.find(selector).get_property("value")

    def details(self):
        return dict(zip(self.texts(".reading dt"), self.texts(".reading dd"), strict=True))

    def follow(self, label):
        self.find("#answer").find_element(By.PARTIAL_LINK_TEXT, label).click()

    def delay_requests(self, milliseconds):
        conditions = {"offline": False, "latency": milliseconds, "downloadThroughput": -1, "uploadThroughput": -1}
        self.browser.execute_cdp_cmd("Network.enable", {})
        self.browser.execute_cdp_cmd("Network.emulateNetworkConditions", conditions)

    def copied(self):
        permissions = {"origin": self.origin, "permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]}
        self.browser.execute_cdp_cmd("Browser.grantPermissions", permissions)
        self.find("#copy").click()
        self.expect("#copy", "Copied")
        return self.browser.execute_async_script("navigator.clipboard.readText().then(arguments[0])")

    def test_a_whole_question_goes_in_the_first_field(self):
        for question, result in [
            ("10 km in miles", "6.21371 miles"),
            ("350 F to C", "176.667 °C"),
            ("How many feet are in a mile?", "5280 feet"),
            ("60 mph in metric", "96.5606 km/h"),
        ]:
            self.retype("#measurement", question)
            self.expect(".result", result)

    def test_a_whole_question_overrules_an_earlier_target(self):
        self.open(measurement="1 ft", units="cm")
        self.retype("#measurement", "2 lb to oz")
        self.expect(".result", "32 oz")
        self.expect(".assumption", "The question names its own unit, so cm is not used")

    def test_a_text_in_doubt_offers_each_reading(self):
        for text, likeliest, other in [
            ("5'11\"", "5 ft 11 in = 1.8034 m", "arcminute"),
            ("20-30 C", "20-30 degC = 68 to 86 °F", "coulomb"),
            ("350 F", "350 degF = 176.667 °C", "farad"),
        ]:
            self.retype("#measurement", text)
            self.expect(".doubt a", likeliest)
            self.assertIn(other, self.text(".doubt"))
            self.assertIsNone(self.text(".result"))
        self.follow("350 degF")
        self.expect(".result", "176.667 °C")

    def test_with_no_target_a_usual_unit_leads(self):
        for text, result in [("2 cups", "473.176 mL"), ("1 TB", "1000 GB"), ("70 kg", "154.324 lb")]:
            self.retype("#measurement", text)
            self.expect(".result", result)
            self.assertNotIn("count", self.text("#answer"))

    def test_each_finished_conversion_is_a_step_in_the_history(self):
        steps = [("1 mi to ft", "5280 ft"), ("2 lb to oz", "32 oz"), ("3 h to min", "180 min")]
        for question, result in steps:
            self.retype("#measurement", question)
            self.expect(".result", result)
        for question, result in reversed(steps[:-1]):
            self.go_back_to(question)
            self.expect(".result", result)
        self.go_back_to("")
        self.assertTrue(self.browser.current_url.startswith(self.origin))
        self.browser.forward()
        self.expect(".result", "5280 ft")

    def go_back_to(self, measurement):
        self.browser.back()
        WebDriverWait(self.browser, 15).until(lambda _: self.value("#measurement") == measurement)

    def test_what_is_typed_on_the_way_is_no_step(self):
        # A slow machine must not look like a person who stops to read.
        self.browser.execute_script("Date.now = () => 1")
        for field, keys, result in [
            ("#measurement", "3 m", "9.84252 ft"),
            ("#measurement", "i", "4.82803 km"),
            ("#units", "yd", "5280 yd"),
        ]:
            self.find(field).send_keys(keys)
            self.expect(".result", result)
        self.retype("#measurement", "1 ft")
        self.expect(".result", "0.333333 yd")
        self.go_back_to("3 mi")
        self.expect(".result", "5280 yd")
        self.go_back_to("")

    def test_names_are_completed_by_mouse_and_by_keys(self):
        self.find("#measurement").send_keys("2 troy ou")
        self.expect("#measurement-completions button", "troy ounces")
        self.find("#measurement-completions button").click()
        self.assertEqual(self.value("#measurement"), "2 troy ounces")
        self.find("#units").send_keys("kilo")
        self.expect("#units-completions button", "kilograms")
        self.assertNotIn("kilometers", self.texts("#units-completions button"))
        self.press(Keys.ARROW_DOWN)
        self.press(Keys.ENTER)
        self.expect(".result", "0.062207 kilograms")
        self.assertEqual(self.browser.switch_to.active_element, self.find("#units"))

    def test_a_unit_alone_is_explained(self):
        self.find("#measurement").send_keys("troy ounce")
        self.expect(".result", "31.1035 g")
        self.assertEqual(self.find("#measurement").get_attribute("aria-invalid"), "false")
        # 480 grains of 64.79891 mg.
        self.assertEqual((self.details()["Symbol"], self.details()["Size in SI"]), ("ozt", "0.0311034768 kg"))

    def test_a_missing_number_is_one(self):
        for query in [{"measurement": "kg", "units": "lb"}, {"measurement": "kg to lb"}]:
            self.open(**query)
            self.expect(".result", "2.20462 lb")
            self.assertEqual(self.details()["Read as"], "1 kilogram")

    def test_mixed_units_may_be_joined_by_and(self):
        self.open(measurement="167.64 cm", units="feet and inches")
        self.expect(".result", "5 ft 6 in")

    def test_the_misspelt_word_of_a_name_is_blamed(self):
        self.open(measurement="1 nautical mle", units="m")
        self.expect(".echo mark", "mle")
        self.follow("1 nautical mile")
        self.expect(".result", "1852 m")

    def test_a_doubtful_comma_offers_both_numbers(self):
        self.open(measurement="1,000 m", units="cm")
        self.assertEqual(self.texts(".doubt a"), ["1000 m = 100000 cm", "1 m = 100 cm"])
        self.assertNotIn("decimal mark", self.text("#answer"))
        self.follow("1000 m")
        self.expect(".result", "100000 cm")

    def test_numbers_are_written_in_full(self):
        self.open(measurement="1 GiB", units="bytes")
        self.expect(".result", f"{2**30} bytes")
        self.assertEqual(self.details()["Converted to"], f"{2**30} bytes")
        self.open(measurement="1 in", units="km")
        self.expect("#value", "0.0000254")
        self.open(measurement="1 ly", units="km")
        self.assertEqual(self.details()["In SI"], "9.46073e15 m")
        self.open(measurement="1 lb", units="g")
        self.assertEqual((self.text("#value"), self.details()["All digits"]), ("453.592", "453.59237"))

    def test_a_name_with_namesakes_says_which_was_taken(self):
        for measurement, units, taken, other, result in [
            ("1 gallon", "L", "US gallon", "imperial gallon", "4.54609"),
            ("9.09218 L", "pints", "US pint", "imperial pint", "16"),
            ("2 cups", "", "US cup", "metric cup", "500"),
            ("1 ton", "lb", "US short ton", "long ton", "2240"),
            ("100 calories", "kJ", "small calorie", "large calorie", "418.4"),
        ]:
            self.open(measurement=measurement, units=units)
            self.assertIn(taken, self.text(".namesake"))
            self.follow(other)
            self.expect("#value", result)
            self.assertIsNone(self.text(".namesake"))
        self.open(measurement="1 US gallon", units="L")
        self.assertIsNone(self.text(".namesake"))

    def test_an_example_does_not_leave_its_domain_on(self):
        for is_reloaded in [False, True]:
            self.browser.find_element(By.PARTIAL_LINK_TEXT, "Clinical codes").click()
            self.expect("#value", "15.9986")
            if is_reloaded:
                self.browser.refresh()
            self.retype("#measurement", "1 ft")
            self.retype("#units", "in")
            self.expect(".result", "12 in")
            self.assertNotIn("domain", self.browser.current_url)

    def test_copy_takes_the_result_with_its_sign(self):
        self.open(measurement="350 F", units="C")
        self.assertEqual(self.copied(), "176.667 °C")

    def test_a_stalled_request_leaves_no_old_answer(self):
        self.open(measurement="1 ft", units="in")
        self.addCleanup(self.delay_requests, 0)
        self.delay_requests(60_000)
        self.retype("#measurement", "2 ft")
        self.assertFalse(self.find("#copy").is_enabled())
        self.expect("#answer", "Converting…")
        self.expect("#answer", "The converter does not answer. Press Convert to try again.")
        self.assertFalse(self.find("#copy").is_displayed())
        self.delay_requests(0)
        self.press(Keys.ENTER)
        self.expect(".result", "24 in")
        self.assertEqual(self.copied(), "24 in")

    def test_a_conversion_goes_through_the_facts_in_via(self):
        self.open(measurement="90 mg/dL", units="mmol/L")
        self.assertIn("Give the molar mass under Via", self.text("#answer"))
        self.find("#via").send_keys("180 g/mol")
        self.expect(".result", "5 mmol/L")
        self.assertEqual(self.details()["Worked out as"], "(90 mg/dL) / (180 g/mol)")
        self.browser.refresh()
        self.assertEqual((self.text("#value"), self.value("#via")), ("5", "180 g/mol"))
        self.retype("#via", "180 blorp")
        self.expect("#answer code", "blorp")
        self.assertEqual(self.find("#via").get_attribute("aria-invalid"), "true")

    def test_a_range_or_a_bound_converts(self):
        for question, result in [("-40 to +85 °C in °F", "-40 to 185 °F"), ("≤ 2 ft to in", "≤24 in")]:
            self.retype("#measurement", question)
            self.expect(".result", result)

    def test_each_kind_of_answer_fits_a_desktop_and_a_phone(self):
        states = {
            "question": {"measurement": "2 cups in mL"},
            "doubt": {"measurement": "5'11\""},
            "unit": {"measurement": "troy ounce"},
            "via": {"measurement": "500 nm", "units": "eV", "via": "[h], [c]"},
            "slip": {"measurement": "1 nautical mle", "units": "km"},
            "digits": {"measurement": "1 TiB", "units": "bytes"},
        }
        for look, size in [("wide", page.WIDE), ("narrow", page.NARROW)]:
            self.emulate(size)
            for state, query in states.items():
                self.open(**query)
                self.check_fit(f"{look}-{state}", size)
            self.open()
            self.find("#measurement").send_keys("10 km in mi")
            self.expect(".result", "6.21371 mi")
            self.check_fit(f"{look}-completions", size)

    def check_fit(self, name, size):
        self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), size[0])
        if folder := os.environ.get("SCREENSHOTS"):
            self.browser.save_screenshot(str(Path(folder) / f"{name}.png"))


def load_tests(loader, _tests, _pattern):
    own = [name for name in loader.getTestCaseNames(Questions) if name in vars(Questions)]
    return unittest.TestSuite(map(Questions, own))


if __name__ == "__main__":
    unittest.main(verbosity=2)
