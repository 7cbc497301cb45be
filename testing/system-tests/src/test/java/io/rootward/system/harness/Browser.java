package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. Whatever looks for something on the page waits until it is there. */
public final class Browser implements AutoCloseable {
  private static final Map<String, Object> PHONE =
      Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false);

  /** A theme changes only colours, so the second needs only the rules about them. */
  private static final String AUDIT =
      """
      const [done] = arguments, page = document.documentElement.dataset, before = page.theme;
      const colours = ["color-contrast", "link-in-text-block"];
      const audit = async (theme, options) => {
        page.theme = theme;
        const {violations} = await axe.run({preload: false, resultTypes: ["violations"], ...options});
        return violations
          .filter(({impact}) => impact === "serious" || impact === "critical")
          .flatMap(({id, nodes}) => nodes.map((n) => `${theme}: ${id}: ${n.html} ${n.failureSummary}`));
      };
      (async () => [...await audit("light"), ...await audit("dark", {runOnly: colours})])()
        .catch((error) => [String(error)])
        .then((findings) => { page.theme = before; done(findings); });
      """;

  private final ChromeDriver driver;

  public Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Needs.tool("chromium").toFile())
            .addArguments(
                "--headless=new",
                "--window-size=1440,1000",
                // The sandbox refuses to run as root.
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.*");
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Needs.tool("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
  }

  public void open(String url) {
    driver.get(url);
  }

  /** Opens the link that {@code up} prints. */
  public void signIn(Product product) {
    signIn(product, product.token());
  }

  public void signIn(Product product, String token) {
    // A page that stayed would send the requests that it has begun with the new token.
    open("about:blank");
    open(product.url() + "/#token=" + token);
    awaitText("header", "Live");
  }

  public String url() {
    return driver.getCurrentUrl();
  }

  /** The visible text of everything that a CSS selector finds now. */
  public List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(text -> String.valueOf(text).replaceAll("\\s+", " ").strip()).toList();
  }

  /** Waits until one element holds all of these. */
  public void awaitText(String selector, String... parts) {
    Wait.until(
        () -> assertThat(texts(selector)).anySatisfy(text -> assertThat(text).contains(parts)));
  }

  public void click(String selector, String text) {
    act(selector, text, WebElement::click);
  }

  public void doubleClick(String selector, String text) {
    act(selector, text, element -> new Actions(driver).doubleClick(element).perform());
  }

  /** Gives an element the focus and presses Enter. */
  public void press(String selector, String text) {
    act(selector, text, element -> element.sendKeys(Keys.ENTER));
  }

  public void type(String selector, String keys) {
    act(selector, "", element -> element.sendKeys(keys));
  }

  /** The addresses of the links that a CSS selector finds now. */
  public List<String> links(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.href)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  /** Runs a script, and waits for the value that it gives to its last argument. */
  public Object await(String script, Object... arguments) {
    return driver.executeAsyncScript(script, arguments);
  }

  /** axe-core finds nothing serious in either theme, and a phone need not scroll sideways. */
  public void assertAccessible() {
    if (Boolean.FALSE.equals(driver.executeScript("return 'axe' in window"))) {
      driver.executeScript(axeCore());
    }
    assertThat((List<?>) await(AUDIT)).as("axe-core's findings at " + url()).isEmpty();
    driver.executeCdpCommand("Emulation.setDeviceMetricsOverride", PHONE);
    Object width = driver.executeScript("return document.documentElement.scrollWidth");
    driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    assertThat((Long) width).as("the width of " + url() + " on a phone").isLessThanOrEqualTo(390);
  }

  private static String axeCore() {
    try (InputStream in = Browser.class.getResourceAsStream("/axe.min.js")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the console has shown as a warning or an error since the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  private void act(String selector, String text, Consumer<WebElement> action) {
    Wait.patiently()
        .alias("'" + text + "' in " + selector)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(
            () -> {
              Optional<WebElement> found =
                  driver.findElements(By.cssSelector(selector)).stream()
                      .filter(element -> element.getText().contains(text))
                      .findFirst();
              found.ifPresent(action);
              return found.isPresent();
            });
  }

  @Override
  public void close() {
    driver.quit();
  }
}
