/**
 * The page that {@code --report} writes. An {@link HtmlReport} is a sequence of headings, tables
 * and {@link Picture pictures}, and becomes one HTML file with inline SVG: no script, and nothing
 * to fetch. Every string that is handed in is escaped, so users' text stays text. A picture is a
 * {@link BarChart}, or a {@link Chart} of {@code ChartSeries} on a {@code ChartAxis} each way.
 */
@NullMarked
package dev.saltus.cli.report;

import org.jspecify.annotations.NullMarked;
