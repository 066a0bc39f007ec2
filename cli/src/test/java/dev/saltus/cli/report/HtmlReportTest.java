package dev.saltus.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.TextTable;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static final String HOSTILE = "<script>\"'&";

  @Test
  void textStaysTextEverywhere() {
    double[] x = {1, 2};
    String html =
        new HtmlReport(HOSTILE)
            .heading(HOSTILE)
            .subheading(HOSTILE)
            .paragraph(HOSTILE)
            .warnings(List.of(HOSTILE))
            .facts(Map.of(HOSTILE, HOSTILE))
            .code(HOSTILE)
            .table(new TextTable(HOSTILE).row(HOSTILE))
            .charts(
                List.of(
                    new Chart(HOSTILE, HOSTILE).axes(HOSTILE, HOSTILE).line(HOSTILE, x, x),
                    new BarChart(HOSTILE, HOSTILE).add(HOSTILE, 2)))
            .html();
    assertThat(html).doesNotContain("<script").contains("&lt;script&gt;&quot;&#39;&amp;");
  }

  @Test
  void chartsLeaveOutWhatAnAxisHasNoPlaceFor() {
    double[] x = {1, 2, 3, 4, 5};
    double[] y = {1, Double.NaN, 0, Double.POSITIVE_INFINITY, 100};
    String svg = new Chart("", "").logY().points("", x, y).svg();
    assertThat(svg).doesNotContain("NaN", "Infinity");
    assertThat(svg).containsPattern("class=\"points c0\" d=\"M[^M]*M[^M]*\"");
  }

  @Test
  void axesHaveRoundTicks() {
    assertThat(ticks(false, 0, 1)).containsExactly("0.0", "0.2", "0.4", "0.6", "0.8", "1.0");
    assertThat(ticks(true, 1e-4, 1)).containsExactly("1e-4", "0.001", "0.01", "0.1", "1");
    assertThat(ticks(true, 10, 100)).containsExactly("10", "20", "50", "100");
    assertThat(ticks(false, 3.8016, 3.8018)).contains("3.80165", "3.80175");
  }

  @Test
  void aConstantOrEmptySeriesStillGetsAnAxis() {
    assertThat(ticks(false, 7, 7)).contains("7.0");
    assertThat(ticks(false)).isNotEmpty();
  }

  private static List<String> ticks(boolean logarithmic, double... values) {
    ChartAxis axis = new ChartAxis(DoubleStream.of(values), logarithmic, 0, 100);
    return axis.ticks().stream().map(Figure::shown).toList();
  }
}
