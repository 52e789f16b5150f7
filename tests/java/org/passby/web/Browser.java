package org.passby.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium with a laptop's screen. Both programs come from the PATH, so Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration KEYSTROKE = Duration.ofMillis(90);

    private static final List<String> DRAG = List.of("dragEnter", "dragOver", "drop");

    private final ChromeDriver driver;
    private final WebDriverWait wait;

    private Browser(File chromium, File chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments("--headless=new", "--window-size=1366,768", "--disable-dev-shm-usage")
                .addArguments("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium's sandbox does not start as root, which is how containers run a build.
            options.addArguments("--no-sandbox");
        }
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        this.wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(150));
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

    /** Opens an address in a new tab and turns to it. It gives the tab that was left. */
    String openTab(URI address) {
        String left = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        open(address);
        return left;
    }

    /** Turns to a tab, and gives the one that was left. */
    String turnTo(String tab) {
        String left = driver.getWindowHandle();
        driver.switchTo().window(tab);
        return left;
    }

    /** Closes this tab, and turns to another. */
    void closeTabFor(String tab) {
        driver.close();
        driver.switchTo().window(tab);
    }

    /** Puts a text into the browser's storage, as an earlier visit would have. */
    void store(String key, String text) {
        driver.executeScript("localStorage.setItem(arguments[0], arguments[1]);", key, text);
    }

    /** Types over what a field holds, key by key as a person does. */
    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"));
        Actions keys = new Actions(driver);
        text.chars().forEach(key -> keys.sendKeys(Character.toString(key)).pause(KEYSTROKE));
        keys.perform();
    }

    /** Waits until a field holds a value. */
    void expectValue(String selector, String value) {
        wait.until(page -> value.equals(valueOf(selector)));
    }

    /** Gives the page a screen of some width, and the system a light or a dark theme. */
    void imitate(int width, String theme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 768, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    /** How wide the page is, with whatever sticks out of the screen. */
    long pageWidth() {
        return (Long) driver.executeScript("return document.documentElement.scrollWidth;");
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** Saves whatever is downloaded from now on in a folder. */
    void downloadInto(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    /** Waits until a file is there, and reads it. */
    String textOf(Path file) throws IOException {
        wait.until(page -> Files.exists(file) && file.toFile().length() > 0);
        return Files.readString(file);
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

    /** Types over what a field holds; or in a list, chooses the value. */
    void enter(String selector, String value) {
        WebElement field = find(selector);
        if (field.getTagName().equals("select")) {
            choose(selector, value);
        } else if ("date".equals(field.getDomAttribute("type"))) {
            // The order in which a date is typed goes by the computer's locale.
            driver.executeScript(
                    "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'));", field, value);
        } else {
            field.sendKeys(Keys.chord(Keys.CONTROL, "a"), value);
        }
    }

    String valueOf(String selector) {
        return find(selector).getDomProperty("value");
    }

    /** Puts a text on the clipboard, and presses Ctrl+V in an element. */
    void paste(String selector, String text) {
        click(selector);
        driver.setPermission("clipboard-write", "granted");
        driver.executeAsyncScript("navigator.clipboard.writeText(arguments[0]).then(arguments[1]);", text);
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys("v")
                .keyUp(Keys.CONTROL)
                .perform();
    }

    /** Chooses a file for an input, which may be hidden. */
    void attach(String selector, Path file) {
        wait.until(ExpectedConditions.presenceOfElementLocated(By.cssSelector(selector)))
                .sendKeys(file.toAbsolutePath().toString());
    }

    /** Drags files from the desktop, and drops them on an element. */
    void drop(String selector, Path... files) {
        Point corner = find(selector).getLocation();
        List<String> paths =
                Stream.of(files).map(file -> file.toAbsolutePath().toString()).toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
        for (String step : DRAG) {
            driver.executeCdpCommand(
                    "Input.dispatchDragEvent",
                    Map.of("type", step, "x", corner.x + 5, "y", corner.y + 5, "data", data));
        }
    }

    /** Waits for a second tab that shows a text, prints it to a PDF, and closes it. */
    byte[] printNewTab(String text) {
        String first = driver.getWindowHandle();
        wait.until(ExpectedConditions.numberOfWindowsToBe(2));
        driver.getWindowHandles().stream().filter(tab -> !tab.equals(first)).forEach(driver.switchTo()::window);
        expect("body", text);
        byte[] pdf = Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent());
        driver.close();
        driver.switchTo().window(first);
        return pdf;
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
        // A later server may be given the same port.
        driver.executeScript("localStorage.clear(); sessionStorage.clear();");
        driver.get("about:blank");
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*status of (409|413|422).*"))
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
