package org.groundroll.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundroll.survey.Gather;
import org.groundroll.testing.Browser;
import org.groundroll.testing.Cli;
import org.groundroll.testing.OneMode;
import org.groundroll.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

class ReportTest {
    private static final String HOSTILE = "=<img src=x onerror=alert(1)> & {a|b}.sgy";

    @Test
    void worksOfflineInChromiumAndKeepsUsersTextAsText(@TempDir Path scratch) throws IOException {
        List<Gather> gathers = new OneMode(1, 60, 9, 51).gathers();
        Arrays.fill(gathers.get(4).samples()[7], 0);
        Cli.Run run = new Cli(scratch)
                .run(
                        "attenuation",
                        Records.write(scratch.resolve("line").resolve(HOSTILE), gathers)
                                .getParent(),
                        "report.title=</script><b>Site");
        assertThat(run.table("qc.csv")).isNotEmpty().allMatch(row -> row.is("file", "'" + HOSTILE));
        assertThat(run.text("report.html"))
                .doesNotContain("<img src=x")
                .doesNotContainPattern("<(script|link|img)[^>]* (src|href)=\"http");

        try (Browser browser = new Browser(scratch)) {
            browser.driver.get(run.folder().resolve("report.html").toUri().toString());
            List<WebElement> figures = browser.driver.findElements(By.tagName("figure"));
            assertThat(browser.driver.findElement(By.tagName("body")).getDomAttribute("data-drawn"))
                    .isEqualTo(String.valueOf(figures.size()));
            assertThat(browser.driver.findElement(By.tagName("h1")).getText()).isEqualTo("</script><b>Site");
            assertThat(browser.driver.findElements(By.tagName("h2")))
                    .extracting(WebElement::getText)
                    .containsSubsequence(
                            "Findings",
                            "The survey",
                            "Example gathers",
                            "Amplitude ratios",
                            "Attenuation along the line",
                            "Gradient and picks",
                            "Exclusions and corrections",
                            "Options used");

            WebElement section = browser.driver.findElement(By.cssSelector(".plot[aria-label='α, both directions']"));
            browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", section);
            new Actions(browser.driver).moveToElement(section, 200, 30).perform();
            Matcher readout = Pattern.compile("α \\(1/m\\): (.*)\nPosition \\(m\\): .*\nFrequency \\(Hz\\): (.*)")
                    .matcher(browser.driver.findElement(By.className("readout")).getText());
            assertThat(readout.matches()).isTrue();
            assertThat(Double.parseDouble(readout.group(1)))
                    .isCloseTo(OneMode.SMALL.alpha(Double.parseDouble(readout.group(2))), withinPercentage(3));
            // The first midpoint has too few spacings for a fit.
            new Actions(browser.driver)
                    .moveToElement(section, 75 - section.getSize().getWidth() / 2, 30)
                    .perform();
            assertThat(browser.driver.findElement(By.className("readout")).getText())
                    .contains("not measurable");

            figures.get(0).findElement(By.tagName("button")).click();
            await().untilAsserted(() -> assertThat(scratch.resolve("figure-1.png"))
                    .binaryContent()
                    .hasSizeGreaterThan(20_000)
                    .startsWith((byte) 0x89, (byte) 'P'));
            String printed = new String(
                    Base64.getDecoder()
                            .decode(browser.driver.print(new PrintOptions()).getContent()),
                    ISO_8859_1);
            assertThat(Pattern.compile("/Subtype /Image")
                            .matcher(printed)
                            .results()
                            .count())
                    .isGreaterThanOrEqualTo(figures.size());
            assertThat(browser.errors()).isEmpty();
        }
    }
}
