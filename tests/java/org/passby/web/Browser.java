package org.passby.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium with a laptop's screen. Both programs come from the PATH, so Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final ChromeDriver driver;
    private final WebDriverWait wait;

    private Browser(File chromium, File chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments("--headless=new", "--window-size=1366,768", "--disable-dev-shm-usage")
                // Chromium's sandbox does not start as root, which is how containers run a build.
                .addArguments("--no-sandbox")
                .addArguments("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        this.wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50));
        wait.ignoring(StaleElementReferenceException.class);
    }

    /** Starts a browser, or skips the test where there is none. */
    static Browser start() {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String skipped = "Skipping the workbench's browser test: chromium and chromedriver are not both on the PATH.";
        if (!found) {
            // Maven prints no reason for a skipped test.
            System.err.println(skipped);
        }
        assumeTrue(found, skipped);
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
    }

    void open(URI address) {
        driver.get(address.toString());
    }

    WebElement find(String selector) {
        return wait.until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    void click(String selector) {
        wait.until(page -> {
            find(selector).click();
            return true;
        });
    }

    void choose(String selector, String value) {
        wait.until(page -> count(selector + " option[value='" + value + "']") > 0);
        new Select(find(selector)).selectByValue(value);
    }

    /** Waits until an element shows a text. */
    void expect(String selector, String text) {
        wait.until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), text));
    }

    /** Presses keys wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Selects a text in an editor, and types another over it. */
    void retype(String editor, String old, String typed) {
        expect(editor, old);
        driver.executeScript("""
                const [{CodeMirror: editor}, old] = arguments;
                const start = editor.getValue().indexOf(old);
                editor.focus();
                editor.setSelection(editor.posFromIndex(start), editor.posFromIndex(start + old.length));
                """, find(editor + " .CodeMirror"), old);
        press(typed);
    }

    /** Leaves the page, and tells what its scripts threw and what its security policy blocked. */
    List<String> leave() {
        driver.get("about:blank");
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*status of (409|422).*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
