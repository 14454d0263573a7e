package dev.validr.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the sign-up page in headless Chromium. With -Dvalidr.browser=required, a missing browser is a failure. */
class PageTest extends RunningApp {
    private ChromeDriver browser;

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    private void openThePage(String language, int width) {
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            assertThat(System.getProperty("validr.browser"))
                    .as("chromium and chromedriver are not on the PATH")
                    .isNotEqualTo("required");
            System.out.println("The page test is skipped: chromium and chromedriver are not on the PATH.");
            Assumptions.abort("chromium and chromedriver are not on the PATH");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-sync",
                        "--disable-dev-shm-usage")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--accept-lang=" + language);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start its sandbox as root.
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
        // A window cannot be made as narrow as a phone, so this sets the size of the viewport.
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1280, "deviceScaleFactor", 1, "mobile", false));
        browser.get(url("/"));
        new WebDriverWait(browser, Duration.ofSeconds(30))
                .until(page -> !text("declaration").isEmpty());
    }

    @AfterEach
    void closeTheBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void type(Map<String, String> values) {
        values.forEach((id, value) -> {
            browser.findElement(By.id(id)).clear();
            browser.findElement(By.id(id)).sendKeys(value);
        });
    }

    private void submitAndAwait(String status) {
        browser.findElement(By.tagName("button")).click();
        new WebDriverWait(browser, Duration.ofSeconds(30))
                .until(page -> text("status").equals(status));
    }

    private String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    @Test
    void aFieldIsCheckedAsItIsLeftFromTheKeyboardAndItsErrorIsAnnounced() throws IOException {
        openThePage("en", 1180);
        browser.findElement(By.id("name")).click();
        new Actions(browser)
                .sendKeys(
                        "  ada ",
                        Keys.TAB,
                        "ada@example",
                        Keys.TAB,
                        "+44 20 7946 0958",
                        Keys.TAB,
                        Keys.TAB,
                        "18.5",
                        Keys.TAB)
                .perform();
        new WebDriverWait(browser, Duration.ofSeconds(30))
                .until(page -> !text("age-error").isEmpty());
        assertThat(Stream.of("name", "email", "age", "password").map(field -> text(field + "-error")))
                .containsExactly("", "must be an email address", "must be a whole number", "");
        assertThat(browser.findElement(By.id("email-error")).getDomAttribute("aria-live"))
                .isEqualTo("polite");
        assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("password");
        Files.write(Path.of("target/page.png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    @Test
    void theDeclarationIsTheSourceAsTextWithTheLinesOfTheFocusedFieldMarked() throws IOException {
        openThePage("en", 1180);
        String source = Files.readString(SIGN_UP_SOURCE);
        // If the source were inserted as HTML, type arguments such as <SignUp> would be missing from the text.
        assertThat(browser.findElement(By.id("declaration")).getDomProperty("textContent"))
                .contains("Validation<SignUp>")
                .isEqualToNormalizingNewlines(source.substring(source.indexOf("record SignUp(")));

        browser.findElement(By.id("password_confirm")).click();
        assertThat(browser.findElements(By.className("marked")))
                .map(line -> line.getText().strip())
                .containsExactly("String passwordConfirm,", "equalTo(SignUp::passwordConfirm, SignUp::password),");
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 820, 1700})
    void longGermanMessagesMoveNothingAndFitTheirSpace(int width) {
        openThePage("de", width);
        List<String> before = layout();
        // A control character cannot be typed. With it, the name gets two messages.
        browser.executeScript("document.getElementById('name').value = 'a\\u0007'.repeat(30) + 'a'");
        type(Map.of("email", "x", "phone", "1", "website", "x", "age", "7", "password", "x", "password_confirm", "y"));
        browser.findElement(By.tagName("button")).click();
        new WebDriverWait(browser, Duration.ofSeconds(30))
                .until(page -> !text("status").isEmpty());

        assertThat(text("name-error")).startsWith("darf höchstens 50 Zeichen lang sein; ");
        assertThat(browser.findElements(By.className("error")))
                .noneMatch(error -> error.getText().isEmpty());
        assertThat(layout()).isEqualTo(before);
        assertThat(browser.executeScript("""
                return [...document.querySelectorAll("html, .error, #status")]
                    .filter((e) => e.scrollWidth > e.clientWidth || (e.id && e.scrollHeight > e.clientHeight))
                    .map((e) => e.id || e.tagName).join()"""))
                .as("elements whose content overflows")
                .isEqualTo("");
    }

    /** The position and size of each control and panel on the page. */
    private List<String> layout() {
        return browser.findElements(By.cssSelector("input, button, pre")).stream()
                .map(element -> element.getLocation() + " " + element.getSize())
                .toList();
    }

    @Test
    void errorsStandBesideTheirFieldsAndTextStaysText() {
        openThePage("en", 1180);
        type(Map.of(
                "name",
                "  ada ",
                "email",
                "ada@example",
                "phone",
                "+44 20 7946 0958",
                "age",
                "18.5",
                "password",
                "correct horse",
                "password_confirm",
                "correct"));
        submitAndAwait("The request has 4 errors.");
        assertThat(Stream.of("name", "email", "age", "password_confirm", "terms")
                        .map(field -> text(field + "-error")))
                .containsExactly(
                        "",
                        "must be an email address",
                        "must be a whole number",
                        "must match password",
                        "must be accepted");
        assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("email");
        assertThat(text("request")).contains("ada@example").doesNotContain("correct");
        assertThat(text("answer")).startsWith("422 application/problem+json").contains("\n      \"pointer\": \"/age\"");

        type(Map.of(
                "name", "<img src=x>", "email", " Ada@Example.com", "age", "36", "password_confirm", "correct horse"));
        browser.findElement(By.id("terms")).click();
        submitAndAwait("Welcome, <img Src=x>.");
        assertThat(browser.findElement(By.id("email")).getDomProperty("value")).isEqualTo("ada@example.com");
        assertThat(text("answer")).startsWith("201").contains("ada@example.com", "+442079460958");
        assertThat(browser.findElements(By.cssSelector("img, [aria-invalid=true]")))
                .isEmpty();
        assertThat(browser.findElement(By.linkText("Swagger UI")).getDomProperty("href"))
                .isEqualTo(url("/swagger-ui.html"));
    }
}
