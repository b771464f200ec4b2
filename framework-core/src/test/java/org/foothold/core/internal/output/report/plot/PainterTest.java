package org.foothold.core.internal.output.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PainterTest {
    private static final Axis UNIT = new Axis("", Axis.Scale.LINEAR, 0, 1, List.of());
    private static final List<Series> ONE_POINT =
            List.of(new Series(Series.Geom.POINT, Style.of(0, 0), List.of(new Point(0, 0))));

    @Test
    void aLineBreaksAtAGapAndIsCutAtTheEdge() {
        List<Point> points =
                List.of(new Point(0, 0), new Point(0.25, 2), new Point(0.5, 0), Point.GAP, new Point(0.75, 0.5));
        List<Drawing.Mark> marks = new ArrayList<>();

        new SeriesPainter(marks, new Viewport(UNIT, UNIT, 0, 0, 80, 80))
                .paint(new Panel(
                        "",
                        List.of(),
                        UNIT,
                        UNIT,
                        List.of(new Series(Series.Geom.LINE, Style.of(0, 0), points)),
                        List.of()));

        assertThat(((Drawing.Lines) marks.get(0)).lines())
                .containsExactly(
                        List.of(new Position(0, 80), new Position(10, 0)),
                        List.of(new Position(30, 0), new Position(40, 80)),
                        List.of(new Position(57, 40), new Position(63, 40)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void longNamesStayInsideTheDrawing(int columns) {
        String name = "Wide name 😀 ".repeat(40);
        List<Legend> legends = List.of(new Legend(name, List.of(new Legend.Entry(name, Style.of(0, 1), true, true))));
        Panel panel =
                new Panel(name, legends, Axis.discrete(name, List.of(name, name, name)), UNIT, ONE_POINT, List.of());

        Drawing drawing = draw(new Chart(name, List.of(Collections.nCopies(columns, panel)), legends));

        assertThat(drawing.marks())
                .filteredOn(Drawing.Text.class::isInstance)
                .isNotEmpty()
                .allSatisfy(mark -> {
                    Drawing.Text text = (Drawing.Text) mark;
                    double width = text.textStyle().width(text.text()) * Math.cos(Math.toRadians(text.angle()));
                    double left = text.position().x()
                            - switch (text.anchor()) {
                                case START -> 0;
                                case MIDDLE -> width / 2;
                                case END -> width;
                            };
                    assertThat(left).isBetween(0.0, drawing.width() - width);
                    assertThat(text.position().y()).isBetween(0.0, drawing.height());
                    assertThat(text.text()).doesNotContain("\uFFFD");
                });
    }

    @Test
    void aNameWithAnEllipsisOfItsOwnStaysLevel() {
        Panel panel = new Panel(Axis.discrete("", List.of("and so on…", "other")), UNIT, ONE_POINT, List.of());

        assertThat(texts(draw(new Chart("", List.of(List.of(panel)), List.of()))))
                .hasSize(2)
                .allMatch(text -> text.angle() == 0);
    }

    @Test
    void shortenedNamesKeepTheWordsInWhichTheyDiffer() {
        String filler = "a very long name ".repeat(20);
        Panel panel = new Panel(
                Axis.discrete("", List.of(filler + "10 founders " + filler, filler + "15 founders " + filler)),
                UNIT,
                ONE_POINT,
                List.of());

        assertThat(texts(draw(new Chart("", List.of(List.of(panel)), List.of()))))
                .extracting(Drawing.Text::text)
                .containsExactly("…10 founders…", "…15 founders…");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void noTwoNamesLookAlikeEvenInDifferentCharts(int lines) {
        String filler = "x".repeat(60);
        List<String> names = new ArrayList<>(List.of("a b", "a  b", "bell\1", "bell\2"));
        Lists.cartesianProduct(Collections.nCopies(4, List.of("0", "1")))
                .forEach(digits -> names.add(String.join(filler, digits)));
        Abbreviations abbreviations = Abbreviations.among(names.stream()
                .map(name -> new Chart(
                        "",
                        List.of(),
                        List.of(new Legend("", List.of(new Legend.Entry(name, Style.of(0, 0), true, false))))))
                .toList());

        assertThat(names.stream()
                        .map(name -> String.join(" ", abbreviations.wrap(name, TextStyle.SMALL, 50, lines))
                                .replaceAll(" +", " ")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aRibbonBreaksAtAGapAndIsCutAtTheEdge() {
        List<Point> points =
                List.of(Point.between(0, 0, 0.5), Point.between(0.25, 0.25, 1.25), Point.GAP, Point.between(1, 0, 1));
        List<Drawing.Mark> marks = new ArrayList<>();

        new SeriesPainter(marks, new Viewport(UNIT, UNIT, 0, 0, 80, 80))
                .paint(new Panel(
                        UNIT, UNIT, List.of(new Series(Series.Geom.RIBBON, Style.of(0, 0), points)), List.of()));

        assertThat(marks).filteredOn(Drawing.Area.class::isInstance).hasSize(2);
        assertThat(((Drawing.Area) marks.get(0)).outline())
                .containsExactly(new Position(20, 60), new Position(0, 80), new Position(0, 40), new Position(20, 0));
    }

    private static List<Drawing.Text> texts(Drawing drawing) {
        return drawing.marks().stream()
                .filter(Drawing.Text.class::isInstance)
                .map(Drawing.Text.class::cast)
                .toList();
    }

    private static Drawing draw(Chart chart) {
        return chart.draw(Abbreviations.among(List.of(chart)));
    }
}
