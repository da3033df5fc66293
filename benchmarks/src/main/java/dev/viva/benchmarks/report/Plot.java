package dev.viva.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Hypervolume against time, on a logarithmic axis, as SVG. */
final class Plot {
    /** The Okabe–Ito colours, which people who are colour-blind can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<Double> TICKS = List.of(0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0, 3000.0);
    private static final double LEFT = 60;
    private static final double TOP = 40;
    private static final double WIDTH = 500;
    private static final double HEIGHT = 300;

    private final StringBuilder svg = new StringBuilder();
    private final double lastTime;
    private final double topShare;

    private Plot(List<Series> all) {
        lastTime = Math.max(1, all.stream().mapToDouble(Series::limit).max().orElse(1));
        topShare = Math.max(
                1,
                all.stream()
                        .flatMap(series -> series.curve().values().stream())
                        .max(Double::compare)
                        .orElse(1.0));
    }

    /** The title must need no escaping. */
    static String of(String title, List<Series> all) {
        Plot plot = new Plot(all);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 390' font-family='sans-serif' font-size='13'>");
        plot.add("<title>%s: hypervolume against time</title><rect width='760' height='390' fill='white'/>", title);
        plot.text(LEFT, TOP - 16, "start", title + ": share of the reference's hypervolume");
        plot.axes();
        for (int i = 0; i < all.size(); i++) {
            plot.line(all.get(i), i);
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void axes() {
        for (int fifth = 0; fifth <= 5; fifth++) {
            add("<path d='M%.1f %.1fh%.1f' stroke='#ddd'/>", LEFT, y(fifth / 5.0), WIDTH);
            text(LEFT - 8, y(fifth / 5.0) + 4, "end", Markdown.number(fifth / 5.0));
        }
        for (double tick : TICKS) {
            if (tick <= lastTime) {
                add("<path d='M%.1f %.1fv%.1f' stroke='#ddd'/>", x(tick), TOP, HEIGHT);
                text(x(tick), TOP + HEIGHT + 18, "middle", Markdown.number(tick));
            }
        }
        text(LEFT + WIDTH / 2, TOP + HEIGHT + 38, "middle", "seconds");
    }

    private void line(Series series, int index) {
        String pen = "fill='none' stroke-width='2' stroke='" + COLOURS.get(index % COLOURS.size()) + "'"
                + (index < COLOURS.size() ? "" : " stroke-dasharray='5 3'");
        String points = series.curve().tailMap(Report.FIRST_TIME).entrySet().stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.getKey()), y(point.getValue())))
                .collect(Collectors.joining(" "));
        double row = TOP + 10 + 20.0 * index;
        add("<polyline points='%s' %s/><path d='M%.1f %.1fh20' %s/>", points, pen, LEFT + WIDTH + 16, row, pen);
        text(LEFT + WIDTH + 42, row + 4, "start", series.label());
    }

    private double x(double seconds) {
        return LEFT + WIDTH * Math.log(seconds / Report.FIRST_TIME) / Math.log(lastTime / Report.FIRST_TIME);
    }

    private double y(double share) {
        return TOP + HEIGHT * (1 - share / topShare);
    }

    private void text(double x, double y, String anchor, String text) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
