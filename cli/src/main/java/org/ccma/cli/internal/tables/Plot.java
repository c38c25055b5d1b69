package org.ccma.cli.internal.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ccma.algebra.internal.markup.Markup;

/**
 * A plot of series of points, as SVG for {@link ResultTable#html}.
 *
 * @param xLabel the name of the horizontal axis
 * @param yLabel the name of the vertical axis
 * @param series what is drawn, each in its own colour
 */
public record Plot(String xLabel, String yLabel, List<Series> series) {
  private static final List<String> COLOURS =
      List.of("#1f5fa8", "#c76b00", "#1b6b2f", "#8a3ea8", "#b3261e", "#555555");
  private static final int WIDTH = 860;
  private static final int HEIGHT = 460;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 24;
  private static final int TOP = 44;
  private static final int BOTTOM = HEIGHT - 52;

  /** How a series is drawn. */
  public enum Mark {
    POINTS,
    LINE,
    BOTH
  }

  /**
   * One result.
   *
   * @param x its abscissa
   * @param y its ordinate
   * @param row the index of its row in the table, to which it links
   * @param note shown when the pointer rests on it; may have several lines
   */
  public record Point(double x, double y, int row, String note) {}

  /**
   * Points that belong together.
   *
   * @param name shown in the legend
   * @param mark how they are drawn
   * @param points in the order in which a line joins them
   */
  public record Series(String name, Mark mark, List<Point> points) {}

  /** A range from one multiple of a round step to another. */
  private record Axis(BigDecimal step, long first, long last) {
    double share(double value) {
      return (value / step.doubleValue() - (double) first) / (double) (last - first);
    }
  }

  /** The plot as a file of its own, which inherits no font and no background. */
  String file() {
    return svg()
        .replaceFirst(
            "<svg (.*)>",
            "<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' $1><rect width='100%'"
                + " height='100%' fill='#fff'/>");
  }

  String svg() {
    Axis xs = axis(Point::x);
    Axis ys = axis(Point::y);
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg viewBox='0 0 %d %d' font-size='14' aria-label=\"%s\">",
        WIDTH,
        HEIGHT,
        Markup.xml(yLabel + " against " + xLabel));
    for (long i = xs.first(); i <= xs.last(); i++) {
      BigDecimal tick = xs.step().multiply(BigDecimal.valueOf(i));
      double x = x(xs, tick.doubleValue());
      add(svg, "<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x, TOP, BOTTOM);
      text(svg, x, BOTTOM + 20, "middle", tick.toPlainString());
    }
    for (long i = ys.first(); i <= ys.last(); i++) {
      BigDecimal tick = ys.step().multiply(BigDecimal.valueOf(i));
      double y = y(ys, tick.doubleValue());
      add(svg, "<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y, RIGHT);
      text(svg, LEFT - 8, y + 5, "end", tick.toPlainString());
    }
    text(svg, (LEFT + RIGHT) / 2.0, HEIGHT - 8, "middle", xLabel);
    add(svg, "<g transform='rotate(-90)'>");
    text(svg, -(TOP + BOTTOM) / 2.0, 16, "middle", yLabel);
    add(svg, "</g>");
    int legend = LEFT;
    for (int i = 0; i < series.size(); i++) {
      String colour = COLOURS.get(i % COLOURS.size());
      add(svg, "<rect x='%d' y='14' width='12' height='12' fill='%s'/>", legend, colour);
      text(svg, legend + 18, 25, "start", series.get(i).name());
      legend += 40 + 8 * series.get(i).name().length();
      draw(svg, series.get(i), colour, xs, ys);
    }
    return svg.append("</svg>\n").toString();
  }

  private static void draw(StringBuilder svg, Series one, String colour, Axis xs, Axis ys) {
    if (one.mark() != Mark.POINTS) {
      add(svg, "<polyline fill='none' stroke='%s' stroke-width='1.5' points='", colour);
      one.points().forEach(point -> add(svg, "%.1f,%.1f", x(xs, point.x()), y(ys, point.y())));
      add(svg, "'/>");
    }
    if (one.mark() != Mark.LINE || one.points().size() == 1) {
      for (Point point : one.points()) {
        add(
            svg,
            "<a href='#row%d'><circle cx='%.1f' cy='%.1f' r='%d'"
                + " fill='%s'><title>%s</title></circle></a>",
            point.row(),
            x(xs, point.x()),
            y(ys, point.y()),
            one.points().size() > 150 ? 2 : 4,
            colour,
            Markup.xml(point.note()));
      }
    }
  }

  private Axis axis(ToDoubleFunction<Point> coordinate) {
    double[] values =
        series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate).toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(values.length == 0 ? new double[1] : values).summaryStatistics();
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    double least = Math.max((range.getMax() - range.getMin()) / 9, whole ? 1 : 0.01);
    int exponent = (int) Math.floor(Math.log10(least));
    double digits = least / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10)
            .scaleByPowerOfTen(exponent)
            .stripTrailingZeros();
    long first = (long) Math.floor(range.getMin() / step.doubleValue());
    return new Axis(
        step, first, Math.max(first + 1, (long) Math.ceil(range.getMax() / step.doubleValue())));
  }

  private static double x(Axis axis, double value) {
    return LEFT + (RIGHT - LEFT) * axis.share(value);
  }

  private static double y(Axis axis, double value) {
    return BOTTOM - (BOTTOM - TOP) * axis.share(value);
  }

  private static void text(StringBuilder svg, double x, double y, String anchor, String text) {
    add(svg, "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Markup.xml(text));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
