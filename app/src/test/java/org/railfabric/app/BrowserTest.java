package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The pages, in headless Chromium. Any script error fails a test. */
@Tag("long")
class BrowserTest {
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final String NAMES = """
            version: 1
            duration: 6min
            network:
              lines:
                - name: '</title><b>'
                  stations: [{name: '%s', at: 0m}, {name: '=1+1', at: 1.5km}, {name: '$& <!--', at: 3km}]
            faults: [{type: radio-blackout, station: '%1$s', at: 5s, for: 6s}]
            """.formatted(SCRIPT);

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void openBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--window-size=1366,900",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        File driver = new File(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    @AfterAll
    static void closeBrowser() {
        browser.quit();
    }

    /** An alert would make this call throw. */
    @AfterEach
    void findNoScriptError() {
        browser.get("about:blank");
        assertThat(errors()).isEmpty();
    }

    private static List<String> errors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static WebElement find(String css) {
        return browser.findElement(By.cssSelector(css));
    }

    private static String text(String css) {
        return String.valueOf(browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent).join('|')", css));
    }

    private static void press(String words) {
        browser.findElement(By.xpath("//button[.='" + words + "'] | //summary[starts-with(., '" + words + "')]"))
                .click();
    }

    private static void awaitText(Running run, String css, String words) {
        run.await(words + " in " + css, () -> text(css).contains(words));
    }

    private void openReport(Object... command) {
        Cli.run(Stream.concat(Stream.of(command), Stream.of("--out", folder.resolve("out")))
                .toArray());
        browser.get(folder.resolve("out/report.html").toUri().toString());
    }

    @Test
    void theReportGivesTheVerdictTheChainAndEveryChart() {
        openReport("run", Cli.EXAMPLE);

        assertThat(text("h1")).endsWith("Safe, as expected");
        assertThat(text(".chain li"))
                .startsWith("radio-blackout on Blue-T3 from 0:08:30 for 8 s|")
                .contains("it lost");
        assertThat(text("figure .title").split("\\|"))
                .contains(
                        "Time (h:min:s)",
                        "Distance (km)",
                        "Speed (km/h)",
                        "Signal (dBm)",
                        "Frames lost (%)",
                        "Age (s)",
                        "Delay (s)",
                        "Wall time (s)");
        assertThat(text("figure > svg .mark title"))
                .contains("radio-blackout on Blue-T2", "0:08:33 Blue-T3 on Blue:up");
        WebElement speed = find("svg[aria-label='Speed of Blue-T3 against distance']");
        Rectangle eighty = speed.findElement(By.xpath(".//*[@class='tick'][*[.='80']]/*[name()='line']"))
                .getRect();
        assertThat(speed.findElement(By.cssSelector(".line.chosen")).getRect().getY())
                .as("it reaches the line speed")
                .isCloseTo(eighty.getY(), within(4));

        browser.findElement(By.xpath("//button[.='Show']")).sendKeys(Keys.ENTER);
        assertThat(text("svg[aria-label^='Time-distance'] .tick"))
                .startsWith("0:04:00|")
                .contains("0:13:00")
                .doesNotContain("0:14:00");
        browser.findElement(By.xpath("//label[span='Train']/select")).sendKeys(Keys.ARROW_DOWN);
        assertThat(find("svg[aria-label^='Speed of']").getDomAttribute("aria-label"))
                .isNotEqualTo("Speed of Blue-T3 against distance");
        assertThat(browser.switchTo().activeElement().getTagName())
                .as("the keyboard keeps its place")
                .isEqualTo("select");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "river-metro.yaml",
                "single-track.yaml",
                "bad-day.yaml",
                "metro-line.yaml --set duration=1s --set faults=[]",
                "metro-line.yaml --set duration=9h --set radio.radios=1"
            })
    void everyLineOfEveryKindOfRunCanBeShown(String scenario) {
        openReport(("run ../examples/" + scenario).split(" "));

        assertThat(text("h2")).contains("What went wrong", "Time and distance", "Delays", "What the cluster did");
        browser.executeScript("""
                for (const which of [0, 1, 2]) {
                  for (let index = 0; index < Math.min(8, document.querySelectorAll('select')[which]?.length); index++) {
                    Object.assign(document.querySelectorAll('select')[which], {selectedIndex: index}).dispatchEvent(new Event('change'));
                  }
                }""");
    }

    @Test
    void aCampaignsReportShowsItsFindAndItsConfidence() {
        openReport(
                "chaos",
                Cli.EXAMPLE,
                "--runs",
                3,
                "--faults",
                "threat",
                "--set",
                "duration=5min",
                "--set",
                "faults=[]",
                "--set",
                "disable=[authentication]");

        assertThat(text("h1")).containsPattern("[123] failures? in 3 runs");
        assertThat(text(".chain")).contains("masquerade");
        assertThat(find("figure > svg .interval").getRect().getHeight()).isPositive();
    }

    @Test
    void aSweepsReportHasABandForEachSeries() {
        openReport(
                "sweep",
                Cli.EXAMPLE,
                "--runs",
                2,
                "--vary",
                "radio.loss=0,0.6",
                "--vary",
                "radio.radios=1,2",
                "--set",
                "duration=5min",
                "--set",
                "expect={}");

        assertThat(text(".key")).contains("radio.radios = 1", "radio.radios = 2", "95 % confidence");
        assertThat(browser.findElements(By.cssSelector("figure > svg .interval")))
                .hasSize(4);
        assertThat(browser.findElements(By.cssSelector("tbody tr"))).hasSize(4);
    }

    @Test
    void theHeadwayReportDrawsABandForMovingBlockAndStairsForFixedBlock() {
        openReport("headway", Cli.EXAMPLE);

        List<WebElement> figures = browser.findElements(By.cssSelector("figure > svg"));
        assertThat(figures).hasSize(2);
        assertThat(figures.get(0).findElements(By.cssSelector("path.blocked1"))).isNotEmpty();
        assertThat(figures.get(1).findElements(By.cssSelector("path.blocked1"))).isEmpty();
        assertThat(figures.get(1).findElements(By.cssSelector("rect.blocked1"))).hasSizeGreaterThan(3);
    }

    @Test
    void aRunWithNoRadioStillHasItsReport() {
        openReport("run", "../examples/incidents/washington-2009.yaml");

        assertThat(text("h1")).contains("UNSAFE");
    }

    @Test
    void theReportDrawsSignalsBalisesAndCrossings() {
        openReport("run", "../examples/etcs-level-1.yaml");

        assertThat(browser.findElements(By.cssSelector(".lineside.signal"))).hasSizeGreaterThan(20);
        assertThat(browser.findElements(By.cssSelector(".lineside.switchable_group")))
                .hasSizeGreaterThan(20);
        assertThat(text(".lineside.crossing text")).isEqualTo("Mill Lane");
        assertThat(browser.findElements(By.cssSelector(".plot .closure"))).isNotEmpty();
    }

    @Test
    void theConsoleShowsWhatSignalsShowAndFailsACrossing() {
        Running run = new Running(
                "../examples/etcs-level-1.yaml",
                "--set",
                "duration=3min",
                "--set",
                "expect={}",
                "--set",
                "faults=[]",
                "--out",
                folder,
                "--console",
                0,
                "--paused");
        run.step(30);
        browser.get(run.console());

        find(".lineside.signal.proceed");
        find(".lineside.signal.stop");
        find(".lineside.crossing.open path").click();
        press("Inject");
        awaitText(run, ".outcome", "Entered: crossing-computer-failure on Mill Lane");
        run.step(5);
        awaitText(run, "#detail .facts", "failed");
        run.finish();
    }

    @Test
    void aBlackoutFromTheConsoleBrakesThatTrain() throws IOException {
        Running run = new Running(
                Cli.EXAMPLE,
                "--set",
                "duration=4min",
                "--set",
                "faults=[]",
                "--out",
                folder,
                "--console",
                0,
                "--paused");
        run.step(30);
        browser.get(run.console());

        find("[aria-label='train Blue-T1']").click();
        press("Inject");
        awaitText(run, ".outcome", "Entered: radio-blackout on Blue-T1 from 0:00:30 for 10 s");
        press("Resume");

        assertThat(find(".train.alarm").getDomAttribute("aria-label")).isEqualTo("train Blue-T1");
        awaitText(run, "#detail .facts", "✕ emergency brake");
        awaitText(run, "#alarms", "emergency brake: radio timeout");
        awaitText(run, ".telegrams", "lost to radio-blackout");
        awaitText(run, "#nodes", "Node local");
        find("body").sendKeys(Keys.TAB);
        browser.findElement(By.xpath("//label[span='Speed']/select")).sendKeys("m");
        awaitText(run, "#status", "Ended: safe, as expected");
        assertThat(run.end().status()).isZero();
    }

    @Test
    void byKeyboardARestrictionIsInForceOnlyOnceConfirmedAndAHoldUntilReleased() {
        Running run = new Running(
                Cli.EXAMPLE,
                "--set",
                "duration=4min",
                "--set",
                "faults=[]",
                "--out",
                folder,
                "--console",
                0,
                "--paused");
        run.step(10);
        browser.get(run.console());

        find("[aria-label='zone Blue-Z2']").sendKeys(Keys.ENTER);
        press("Speed restriction");
        press("Enter");
        awaitText(run, ".outcome", "Not yet in force: speed-restriction to 40 km/h on Blue from 4,");
        assertThat(run.get("/api/state").get("faults")).isEmpty();
        press("Confirm");
        awaitText(run, ".outcome", "Entered");
        new Actions(browser).sendKeys("/", "blue-t2", Keys.ENTER).perform();
        press("Hold at station");
        awaitText(run, ".outcome", "Entered: hold on Blue-T2");
        new Actions(browser).sendKeys("s", "s", "s").perform();
        awaitText(run, "#clock", "0:00:10.6");
        awaitText(run, ".stretch", "40 km/h");
        press("Release");

        run.await(
                "the release", () -> run.get("/api/state").at("/faults/1/end_s").isNumber());
        browser.get("about:blank");
        run.finish();
    }

    @Test
    void theConsoleAsksForItsToken() throws IOException {
        Path token = Files.writeString(folder.resolve("token"), "0123456789abcdef");
        Running run = new Running(
                Cli.EXAMPLE,
                "--set",
                "duration=1min",
                "--set",
                "faults=[]",
                "--out",
                folder.resolve("out"),
                "--console",
                0,
                "--paused",
                "--token-file",
                token);
        browser.get(run.console());

        find("input[type=password]").sendKeys("0123456789abcdef", Keys.ENTER);

        assertThat(find("[aria-label='zone Blue-Z1']").isDisplayed()).isTrue();
        assertThat(errors()).isNotEmpty().allMatch(error -> error.contains("401"));
        browser.get("about:blank");
        run.call("/api/step", "{\"cycles\": 300}", "Authorization", "Bearer 0123456789abcdef");
        run.end();
    }

    @Test
    void namesStayTextInPagesAndSpreadsheets() throws IOException {
        Running run = new Running(
                Files.writeString(folder.resolve("<i>.yaml"), NAMES),
                "--out",
                folder.resolve("out"),
                "--console",
                0,
                "--paused");
        run.step(20);
        browser.get(run.console());
        awaitText(run, "#alarms", "radio-blackout on " + SCRIPT);
        assertThat(text("#line .stop text")).isEqualTo(SCRIPT + "|=1+1|$& <!--");
        assertThat(text("b, i")).isEmpty();
        browser.get("about:blank");
        run.finish();

        browser.get(folder.resolve("out/report.html").toUri().toString());

        assertThat(browser.getTitle()).isEqualTo("<i>: safe");
        assertThat(text(".side title")).isEqualTo(SCRIPT + "|=1+1|$& <!--");
        assertThat(text(".chain")).contains("radio-blackout on " + SCRIPT);
        assertThat(text("b, i")).isEmpty();
        assertThat(Files.readString(folder.resolve("out/stops.csv")))
                .contains("," + SCRIPT + ",", ",'=1+1,")
                .doesNotContain(",=");
    }
}
